package org.wfalearn.oracles.external.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Metric;
import org.wfalearn.api.spi.Semiring;

/** Asks each word several times, and answers with the median. */
public final class Median<W> implements AnswerSource<W> {
  /** Turns the typical median absolute deviation into a generous bound on a median's own error. */
  private static final double MARGIN = 2.5;

  private static final int SLICE = 1 << 16;

  private final AnswerSource<W> source;
  private final Semiring<W> semiring;
  private final int times;
  private final Comparator<W> order;
  private double squaredDeviations;
  private long medians;

  public Median(AnswerSource<W> source, Semiring<W> semiring, int times) {
    this.source = source;
    this.semiring = semiring;
    this.times = times;
    // Without numbers any order serves: an answer that has the majority is in the middle.
    Comparator<W> byText = Comparator.comparing(semiring::format);
    this.order =
        semiring instanceof Metric<W> metric
            ? Comparator.comparingDouble(metric::toDouble).thenComparing(byText)
            : byText;
  }

  @Override
  public void ask(List<Word> words, Consumer<List<Arrival<W>>> receiver, Checkpoint checkpoint) {
    int step = Math.max(1, SLICE / times);
    for (int from = 0; from < words.size(); from += step) {
      List<Word> repeated = new ArrayList<>();
      for (Word word : words.subList(from, Math.min(words.size(), from + step))) {
        repeated.addAll(Collections.nCopies(times, word));
      }
      int offset = from;
      Map<Integer, List<W>> open = new HashMap<>();
      source.ask(repeated, answers -> receiver.accept(gather(answers, offset, open)), checkpoint);
    }
  }

  @Override
  public double noise() {
    return medians == 0 ? 0 : MARGIN * Math.sqrt(squaredDeviations / medians);
  }

  private List<Arrival<W>> gather(
      List<Arrival<W>> answers, int offset, Map<Integer, List<W>> open) {
    List<Arrival<W>> complete = new ArrayList<>();
    for (Arrival<W> answer : answers) {
      int position = offset + answer.position() / times;
      List<W> weights = open.computeIfAbsent(position, p -> new ArrayList<>());
      weights.add(answer.weight());
      if (weights.size() == times) {
        open.remove(position);
        complete.add(new Arrival<>(position, median(weights)));
      }
    }
    return complete;
  }

  private W median(List<W> weights) {
    weights.sort(order);
    W lower = weights.get((times - 1) / 2);
    if (!(semiring instanceof Metric<W> metric)) {
      return lower;
    }
    W median = between(metric, lower, weights.get(times / 2));
    double[] deviations =
        weights.stream().mapToDouble(weight -> metric.distance(median, weight)).sorted().toArray();
    double deviation = deviations[times / 2];
    if (Double.isFinite(deviation)) {
      squaredDeviations += deviation * deviation;
      medians++;
    }
    return median;
  }

  /** The mean of two weights where arithmetic is rounded anyway, and otherwise the lower. */
  private W between(Metric<W> metric, W lower, W upper) {
    double mean = metric.toDouble(lower) / 2 + metric.toDouble(upper) / 2;
    boolean rounded = metric.roundingError(lower, 1) + metric.roundingError(upper, 1) > 0;
    return !lower.equals(upper) && rounded && Double.isFinite(mean)
        ? metric.fromDouble(mean)
        : lower;
  }
}
