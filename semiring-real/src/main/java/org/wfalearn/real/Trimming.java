package org.wfalearn.real;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.AutomatonBuilder;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Table;

/**
 * Drops the states that lie on no path from an initial to a final weight. It does no arithmetic, so
 * it adds no rounding error, and it serves any semiring.
 */
public final class Trimming implements Reduction {
  static final String NAME = "trim";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "drops the states that no path with a weight passes";
  }

  @Override
  public <W> Automaton<W> reduce(Automaton<W> hypothesis, Table<W> table, Checkpoint checkpoint) {
    Semiring<W> semiring = hypothesis.semiring();
    List<BitSet> after = Stream.generate(BitSet::new).limit(hypothesis.states()).toList();
    List<BitSet> before = Stream.generate(BitSet::new).limit(hypothesis.states()).toList();
    for (int letter = 0; letter < hypothesis.alphabet().size(); letter++) {
      hypothesis
          .transitions(letter)
          .forEachNonZero(
              (from, to, weight) -> {
                after.get(from).set(to);
                before.get(to).set(from);
              });
    }
    BitSet useful = reach(semiring, hypothesis.initialWeights(), after);
    useful.and(reach(semiring, hypothesis.finalWeights(), before));
    return useful.cardinality() == hypothesis.states()
        ? hypothesis
        : keep(hypothesis, useful.stream().toArray());
  }

  private static <W> BitSet reach(Semiring<W> semiring, Weights<W> start, List<BitSet> next) {
    BitSet reached = new BitSet();
    BitSet open = new BitSet();
    IntStream.range(0, start.size()).forEach(i -> open.set(i, !semiring.isZero(start.get(i))));
    while (!open.isEmpty()) {
      int state = open.nextSetBit(0);
      reached.set(state);
      open.or(next.get(state));
      open.andNot(reached);
    }
    return reached;
  }

  private static <W> Automaton<W> keep(Automaton<W> automaton, int[] states) {
    AutomatonBuilder<W> kept =
        Automaton.builder(automaton.semiring(), automaton.alphabet(), states.length);
    for (int from = 0; from < states.length; from++) {
      kept.addInitial(from, automaton.initialWeights().get(states[from]));
      kept.addFinal(from, automaton.finalWeights().get(states[from]));
      for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
        Matrix<W> matrix = automaton.transitions(letter);
        for (int to = 0; to < states.length; to++) {
          kept.addArc(from, letter, to, matrix.get(states[from], states[to]));
        }
      }
    }
    return kept.build();
  }
}
