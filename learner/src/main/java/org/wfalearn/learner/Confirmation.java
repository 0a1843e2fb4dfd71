package org.wfalearn.learner;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.LearningStopped;
import org.wfalearn.api.run.MembershipOracle;
import org.wfalearn.api.run.Outcome;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.run.Verdict;
import org.wfalearn.oracles.QueryCache;

/** Keeps a verdict from resting on answers that an earlier run left in a journal. */
final class Confirmation<W> {
  private final MembershipOracle<W> blackBox;
  private final QueryCache<W> cache;
  private final Ledger<W> ledger;

  /** The numbers in the cache of the words behind each verdict that accepted a model. */
  private final IdentityHashMap<Verdict, BitSet> grounds = new IdentityHashMap<>();

  Confirmation(MembershipOracle<W> blackBox, QueryCache<W> cache, Ledger<W> ledger) {
    this.blackBox = blackBox;
    this.cache = cache;
    this.ledger = ledger;
  }

  /** A verdict that is given again asks nothing, and keeps its first tests. */
  void restsOn(Verdict verdict, BitSet tests) {
    grounds.putIfAbsent(verdict, tests);
  }

  /** The outcome, once the black box itself has answered the tests that a success rests on. */
  Outcome<W> of(Outcome<W> outcome) {
    Optional<BitSet> tests = ledger.verdictOn(outcome.model()).map(grounds::get);
    if (outcome.status() != Status.TESTED || tests.isEmpty()) {
      return outcome;
    }
    int[] numbers = tests.get().stream().toArray();
    List<Word> words =
        new AbstractList<>() {
          @Override
          public Word get(int index) {
            return cache.word(numbers[index]);
          }

          @Override
          public int size() {
            return numbers.length;
          }
        };
    ledger.confirming();
    try {
      return blackBox
          .confirm(words, ledger::checkBeyondBudget)
          .map(
              doubt ->
                  new Outcome<>(outcome.status(), outcome.reason() + "; " + doubt, outcome.model()))
          .orElse(outcome);
    } catch (LearningStopped e) {
      return new Outcome<>(
          Status.STOPPED,
          e.reason() + " before the tests that the journal answered were asked again",
          outcome.model());
    }
  }
}
