package org.wfalearn.experiment;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.experiment.plan.PlannedRun;

/**
 * A share of an experiment's runs, the same on every machine.
 *
 * @param index which share, from 1
 * @param count how many there are
 */
public record Shard(int index, int count) {
  /** All the runs. */
  public static final Shard WHOLE = new Shard(1, 1);

  /**
   * Checks that there is such a share.
   *
   * @throws InvalidInputException unless the index is from 1 to the count
   */
  public Shard {
    if (index < 1 || index > count) {
      throw new InvalidInputException(
          "the shard " + index + "/" + count + " is not K/N with K from 1 to N");
    }
  }

  /**
   * Deals out the distinct runs in the order of their keys, which mixes cheap and expensive ones.
   */
  List<PlannedRun> of(List<PlannedRun> runs) {
    Map<String, PlannedRun> byKey = new TreeMap<>();
    runs.forEach(run -> byKey.putIfAbsent(run.key(), run));
    List<PlannedRun> ordered = List.copyOf(byKey.values());
    return IntStream.range(0, ordered.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(ordered::get)
        .toList();
  }
}
