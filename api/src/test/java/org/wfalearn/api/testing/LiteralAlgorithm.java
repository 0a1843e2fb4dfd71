package org.wfalearn.api.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.AutomatonBuilder;
import org.wfalearn.api.Word;
import org.wfalearn.api.spi.Semiring;

/**
 * The paper's Algorithm 1 over max-plus, line by line and with nothing tuned: answers are memoised,
 * and every check builds its subblock and solves it afresh. It shares no code with the learner.
 */
public final class LiteralAlgorithm {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  private final Semiring<Double> maxPlus;
  private final Alphabet alphabet;
  private final Function<Word, Double> membership;
  private final double tolerance;
  private final Map<Word, Double> memo = new HashMap<>();
  private final List<Word> prefixes = new ArrayList<>();
  private final List<Word> suffixes = new ArrayList<>();

  public LiteralAlgorithm(
      Semiring<Double> maxPlus,
      Alphabet alphabet,
      Function<Word, Double> membership,
      double tolerance) {
    this.maxPlus = maxPlus;
    this.alphabet = alphabet;
    this.membership = membership;
    this.tolerance = tolerance;
  }

  /** Learn: the equivalence oracle gives a counterexample, or nothing. */
  public Automaton<Double> learn(Function<Automaton<Double>, Optional<Word>> equivalence) {
    prefixes.add(alphabet.word());
    suffixes.add(alphabet.word());
    while (true) {
      Automaton<Double> hypothesis = extract();
      Optional<Word> answer = equivalence.apply(hypothesis);
      if (answer.isEmpty()) {
        return hypothesis;
      }
      Word word = answer.get();
      int known = word.length();
      while (!prefixes.contains(word.prefix(known))) {
        known--;
      }
      for (int length = 1; length <= word.length() - 1 - known; length++) {
        if (!suffixes.contains(word.suffix(length))) {
          suffixes.add(word.suffix(length));
        }
      }
    }
  }

  private Automaton<Double> extract() {
    boolean updated;
    do {
      updated = enclose(prefixes, Word::append, words -> subblock(words, suffixes));
      updated |= enclose(suffixes, Word::prepend, words -> transpose(subblock(prefixes, words)));
    } while (updated);
    AutomatonBuilder<Double> builder = Automaton.builder(maxPlus, alphabet, prefixes.size());
    builder.addInitial(0, 0.0);
    for (int from = 0; from < prefixes.size(); from++) {
      builder.addFinal(from, subblock(List.of(prefixes.get(from)), suffixes)[0][0]);
      for (int letter = 0; letter < alphabet.size(); letter++) {
        double[] next = subblock(List.of(prefixes.get(from).append(letter)), suffixes)[0];
        double[] x = solve(subblock(prefixes, suffixes), next).orElseThrow();
        for (int to = 0; to < x.length; to++) {
          builder.addArc(from, letter, to, x[to]);
        }
      }
    }
    return builder.build();
  }

  private boolean enclose(
      List<Word> labels,
      BiFunction<Word, Integer, Word> extend,
      Function<List<Word>, double[][]> lines) {
    for (boolean updated = false; ; updated = true) {
      Word adding = null;
      for (int pair = 0; pair < labels.size() * alphabet.size() && adding == null; pair++) {
        Word next = extend.apply(labels.get(pair / alphabet.size()), pair % alphabet.size());
        if (solve(lines.apply(labels), lines.apply(List.of(next))[0]).isEmpty()) {
          adding = next;
        }
      }
      if (adding == null) {
        return updated;
      }
      labels.add(adding);
    }
  }

  private double[][] subblock(List<Word> rows, List<Word> columns) {
    double[][] block = new double[rows.size()][columns.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.size(); j++) {
        block[i][j] = memo.computeIfAbsent(rows.get(i).concat(columns.get(j)), membership);
      }
    }
    return block;
  }

  private static double[][] transpose(double[][] block) {
    double[][] result = new double[block[0].length][];
    Arrays.setAll(result, j -> Stream.of(block).mapToDouble(row -> row[j]).toArray());
    return result;
  }

  private Optional<double[]> solve(double[][] a, double[] b) {
    double[] x = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (int j = 0; j < b.length; j++) {
        least = a[i][j] == NONE ? least : Math.min(least, b[j] - a[i][j]);
      }
      x[i] = least == Double.POSITIVE_INFINITY ? NONE : least;
    }
    double shortfall = 0;
    for (int j = 0; j < b.length; j++) {
      double reached = NONE;
      for (int i = 0; i < a.length; i++) {
        reached = Math.max(reached, x[i] + a[i][j]);
      }
      shortfall = b[j] == NONE ? shortfall : Math.max(shortfall, b[j] - reached);
    }
    double shift = shortfall / 2;
    return shift <= tolerance
        ? Optional.of(DoubleStream.of(x).map(v -> v + shift).toArray())
        : Optional.empty();
  }
}
