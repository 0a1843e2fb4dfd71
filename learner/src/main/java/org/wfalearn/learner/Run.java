package org.wfalearn.learner;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Acceptance;
import org.wfalearn.api.run.Answers;
import org.wfalearn.api.run.BlackBoxException;
import org.wfalearn.api.run.Budget;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.EquivalenceOracle;
import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.run.LearningStopped;
import org.wfalearn.api.run.MembershipOracle;
import org.wfalearn.api.run.Outcome;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.run.QueryCounts;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.run.Verdict;
import org.wfalearn.api.spi.Attempt;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.learner.table.TableLearner;
import org.wfalearn.learner.table.TableLimits;
import org.wfalearn.oracles.Examiner;
import org.wfalearn.oracles.QueryCache;
import org.wfalearn.oracles.Sample;
import org.wfalearn.oracles.Target;
import org.wfalearn.oracles.verdict.Contradictions;

/** Gives an algorithm its oracles, and enters what it does in the ledger. */
final class Run<W> implements LearningRun<W> {
  private static final int SAMPLE_WORDS = 500;

  /** Fewer words than this say too little about which of two models is better. */
  private static final int FEWEST_WORDS = 64;

  private final Target<W> target;
  private final LearningOptions options;
  private final Ledger<W> ledger;
  private final TableLearner tableLearner;
  private final String advice;
  private final QueryCache<W> cache;
  private final EquivalenceOracle<W> equivalence;
  private final MembershipOracle<W> blackBox;
  private final Optional<Automaton<W>> start;
  private final Confirmation<W> confirmation;
  private @Nullable Plugins hints;
  private int equivalenceQueries;
  private boolean adopted;

  Run(
      Target<W> target,
      Extras<W> extras,
      Examination<W> examination,
      LearningOptions options,
      Ledger<W> ledger,
      TableLearner tableLearner,
      String advice) {
    this.target = target;
    this.options = options;
    this.ledger = ledger;
    this.tableLearner = tableLearner;
    this.advice = advice;
    this.start = extras.start();
    this.hints = extras.hints().orElse(null);
    this.blackBox = target.oracle(options.parallelism);
    this.cache =
        new QueryCache<>(
            target.semiring(),
            target.alphabet(),
            target.automaton().isEmpty() ? watched() : blackBox,
            options.budget.queries(),
            ledger);
    this.equivalence = examination.oracle(cache, ledger.scoring(ledger));
    this.confirmation = new Confirmation<>(blackBox, cache, ledger);
    ledger.compareOn(this::spread);
  }

  /** Keeps a slow black box's time off the clock, and the counts moving while it answers. */
  private MembershipOracle<W> watched() {
    return new MembershipOracle<>() {
      @Override
      public void answer(List<Word> words, WeightBuffer<W> answers, Checkpoint checkpoint) {
        Checkpoint counting =
            () -> {
              if (ledger.isProgressDue()) {
                ledger.counted(cache.counts(ledger.queries().equivalence()));
              }
              checkpoint.check();
            };
        ledger.clock().await(words.size(), () -> blackBox.answer(words, answers, counting));
      }

      @Override
      public void earlierAnswers(BiConsumer<Word, W> visitor) {
        blackBox.earlierAnswers(visitor);
      }
    };
  }

  @Override
  public Semiring<W> semiring() {
    return target.semiring();
  }

  @Override
  public Alphabet alphabet() {
    return target.alphabet();
  }

  @Override
  public long seed() {
    return options.seed;
  }

  @Override
  public Parallelism parallelism() {
    return options.parallelism;
  }

  @Override
  public Acceptance acceptance() {
    return options.acceptance;
  }

  @Override
  public Budget budget() {
    return options.budget;
  }

  @Override
  public Optional<Automaton<W>> start() {
    return start;
  }

  @Override
  public void check() {
    ledger.check();
  }

  @Override
  public Weights<W> ask(List<Word> words) {
    suggestSemiring();
    return counting(() -> cache.ask(words));
  }

  @Override
  public Answers<W> known() {
    if (!adopted) {
      adopted = true;
      cache.adoptEarlierAnswers();
    }
    return cache;
  }

  @Override
  public QueryCounts queries() {
    return ledger.queries();
  }

  @Override
  public List<Word> contradictions(Automaton<W> model) {
    return options.acceptance.rmse().isPresent()
        ? List.of()
        : Contradictions.among(
            cache,
            cache.size(),
            options.equivalence.maxLength(),
            (words, weights) ->
                ledger.scoring(Checkpoint.NONE).predict(model, new Sample<>(words, weights)));
  }

  @Override
  public Verdict test(Automaton<W> hypothesis) {
    suggestSemiring();
    cache.takeTests();
    ledger.proposed(hypothesis, cache.membershipAnswers());
    equivalenceQueries++;
    Verdict verdict;
    try {
      verdict = counting(() -> equivalence.examine(hypothesis));
    } catch (LearningStopped | BlackBoxException e) {
      offer(hypothesis);
      throw e;
    }
    if (verdict.accepted()) {
      hints = null;
      confirmation.restsOn(verdict, cache.takeTests());
    }
    ledger.examined(hypothesis, verdict, sample());
    return verdict;
  }

  @Override
  public void offer(Automaton<W> model) {
    ledger.offered(model, sample());
  }

  @Override
  public void reportLowerBound(int states) {
    ledger.bounded(states);
  }

  @Override
  public Outcome<W> giveUp(Status status, String reason) {
    return ledger.giveUp(status, reason);
  }

  @Override
  public void report(String algorithm, String activity) {
    ledger.working(algorithm, activity);
  }

  @Override
  public Outcome<W> learnByTable(long allowance) {
    return tableAttempt()
        .takeTurn(allowance - queries().membership())
        .orElseGet(
            () ->
                giveUp(
                    Status.STOPPED,
                    "the table outgrew its allowance of " + allowance + " queries"));
  }

  @Override
  public Attempt<W> tableAttempt() {
    Checkpoint clock = () -> ledger.clock().check(Clock.TABLE_DEFAULT);
    return tableLearner.attempt(this, new TableLimits(clock, advice), ledger);
  }

  /** The outcome, once the black box itself has answered the tests that a success rests on. */
  Outcome<W> confirmed(Outcome<W> outcome) {
    return confirmation.of(outcome);
  }

  /** Once, when the run has not ended quickly. The words that this asks count as tests. */
  private void suggestSemiring() {
    Plugins plugins = hints;
    if (plugins != null && SemiringTrials.isHintDue(queries(), options, alphabet())) {
      hints = null;
      counting(
              () ->
                  new SemiringTrials<>(
                          semiring(), alphabet(), cache, options, plugins, ledger.cancellation())
                      .hint())
          .ifPresent(ledger::advise);
    }
  }

  /**
   * Words from all over the run. The longest tenth are left out: the errors on a few very long
   * words would outweigh all others.
   */
  private Sample<W> spread() {
    Sample<W> all = Sample.spread(cache, SAMPLE_WORDS);
    int count = all.words().size();
    List<Integer> kept =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingInt(i -> all.words().get(i).length()))
            .limit(count - count / 10)
            .toList();
    return new Sample<>(
        kept.stream().map(all.words()::get).toList(),
        kept.stream().map(all.weights()::get).toList());
  }

  /** The latest tests, with some of the other answers if they are few. */
  private Sample<W> sample() {
    Sample<W> tests = equivalence instanceof Examiner<W> e ? e.latest() : Sample.empty();
    if (tests.words().size() >= FEWEST_WORDS) {
      return tests;
    }
    Sample<W> others = Sample.spread(cache, tests.words().isEmpty() ? SAMPLE_WORDS : FEWEST_WORDS);
    Map<Word, W> both = new LinkedHashMap<>();
    for (Sample<W> part : List.of(tests, others)) {
      for (int i = 0; i < part.words().size(); i++) {
        both.put(part.words().get(i), part.weights().get(i));
      }
    }
    return new Sample<>(List.copyOf(both.keySet()), List.copyOf(both.values()));
  }

  private <T> T counting(Supplier<T> query) {
    try {
      return query.get();
    } finally {
      ledger.counted(cache.counts(equivalenceQueries));
    }
  }
}
