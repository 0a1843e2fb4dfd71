package org.wfalearn.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Rounds;
import org.wfalearn.learner.Learning;
import org.wfalearn.learner.LearningOptions;

/** Every target here is a function, so that nothing can look inside it. */
class RealLearningTest {
  private static final Reals R = Reals.INSTANCE;
  private static final int SEEDS = Integer.getInteger("seeds", Rounds.of(3, 1));

  private static Automaton<Double> learn(
      Alphabet alphabet,
      int rank,
      Function<Word, Double> box,
      UnaryOperator<LearningOptions> options) {
    LearningResult<Double> result =
        Learning.over(R, alphabet).from(box).with(o -> o.maxStates(50)).with(options).run();
    assertEquals(Status.TESTED, result.status(), result.reason());
    assertTrue(result.model().states() <= rank, result.model()::toString);
    return result.model();
  }

  /** At least 99% of some unseen words must be within a relative 1e-6. */
  private static void assertClose(Automaton<Double> target, Automaton<Double> model, int longest) {
    SplittableRandom random = new SplittableRandom(99);
    int letters = target.alphabet().size();
    long wrong =
        Stream.generate(
                () ->
                    target
                        .alphabet()
                        .wordOf(random.ints(random.nextInt(longest + 1), 0, letters).toArray()))
            .limit(300)
            .filter(word -> target.weightOf(word) != 0)
            .filter(word -> !(Math.abs(model.weightOf(word) / target.weightOf(word) - 1) <= 1e-6))
            .count();
    assertTrue(wrong <= 3, wrong + " of 300 words are wrong");
  }

  @ParameterizedTest
  @CsvSource({
    "true, 1, 1, 17",
    "true, 1, 1, 15",
    "true, 1, 1, 12",
    "true, 0.3, 1, 17",
    "true, 0.3, 1, 12",
    "true, 1, 1e6, 17",
    "true, 1, 1e-9, 17",
    "false, 1, 0.1, 17",
    "false, 1, 0.1, 12",
    "false, 0.2, 0.3, 17",
    "false, 0.2, 0.3, 12",
    "false, 0.4, 1e-9, 15",
    "false, 0.4, 1e6, 17"
  })
  void randomTargets(boolean signed, double density, double size, int digits) {
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int states = 4 + seed * 5 % 12;
      Automaton<Double> target =
          Automata.random(
              R,
              states,
              3,
              () ->
                  random.nextDouble() < density ? size * random.nextDouble(signed ? -1 : 0, 1) : 0);
      MathContext printed = new MathContext(digits);
      Function<Word, Double> box =
          word -> new BigDecimal(target.weightOf(word), printed).doubleValue();
      long runSeed = seed;
      assertClose(target, learn(target.alphabet(), states, box, o -> o.seed(runSeed)), 25);
    }
  }

  @Test
  void sumsThatCancelToNoise() {
    double[] steps = {0.1, 0.2, -0.3};
    Function<Word, Double> balance =
        word ->
            IntStream.range(0, word.length())
                .mapToDouble(i -> steps[word.letter(i)])
                .reduce(0, (a, b) -> a + b);
    Alphabet alphabet = Automata.letters(3);
    for (int seed = 0; seed < SEEDS; seed++) {
      long runSeed = seed;
      assertEquals(
          -0.5, learn(alphabet, 2, balance, o -> o.seed(runSeed)).weightOf("c", "a", "c"), 1e-12);
      Automaton<Double> square =
          learn(alphabet, 3, balance.andThen(x -> x * x), o -> o.seed(runSeed));
      assertEquals(0.25, square.weightOf("c", "a", "c"), 1e-12);
    }
  }

  @Test
  void aRotationThatPassesThroughZero() {
    Automaton<Double> model =
        learn(Automata.letters(1), 2, word -> Math.cos(word.length() * Math.PI / 6), o -> o);
    assertEquals(1, model.weightOf(model.alphabet().wordOf(new int[600])), 1e-9);
  }

  @Test
  void aBranchFarBelowTheRest() {
    Automaton<Double> target =
        Automata.parse(
            R,
            "1 0 0",
            "0.5 0.25 0.125",
            "0.3 0 0; 0 0.2 0.1; 0 0.4 0.1",
            "0 1e-120 0; 0 0 0.6; 0 0.1 0.2");
    assertClose(target, learn(target.alphabet(), 3, target::weightOf, o -> o), 30);
  }

  @Test
  void theZeroFunctionHasNoStatesAndSaysWhatItsTestsSaw() {
    LearningResult<Double> result = Learning.over(R, Automata.letters(2)).from(word -> 0.0).run();
    assertEquals(0, result.model().states());
    assertEquals(0.0, result.model().weightOf("a"));
    assertTrue(result.reason().contains("no word among them had a weight"), result.reason());
  }

  @Test
  void oneWordAmongThousandsHasAWeight() {
    Alphabet alphabet = Automata.letters(6);
    Word secret = alphabet.word("f", "a", "c", "e");
    assertEquals(
        0.25, learn(alphabet, 5, word -> word.equals(secret) ? 0.25 : 0, o -> o).weightOf(secret));
  }

  @Test
  void aToleranceIsAbsolute() {
    Function<Word, Double> fading =
        word -> Math.pow(0.5, word.length()) + 1e-4 * Math.pow(-0.9, word.length());
    assertEquals(2, learn(Automata.letters(1), 2, fading, o -> o).states());
    assertEquals(1, learn(Automata.letters(1), 1, fading, o -> o.tolerance(0.01)).states());
  }

  @Test
  void aToleranceAbsorbsRoundedAnswers() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Automaton<Double> target = Automata.random(R, 5, 2, () -> random.nextDouble(-0.5, 0.5));
      Automaton<Double> model =
          learn(
              target.alphabet(),
              5,
              word -> Math.rint(target.weightOf(word) * 1e9) / 1e9,
              o -> o.tolerance(1e-6));
      for (Word word : Automata.wordsUpTo(target.alphabet(), 6)) {
        assertEquals(target.weightOf(word), model.weightOf(word), 2e-6);
      }
    }
  }

  @Test
  void weightsComeOutAsShortDecimals() {
    Automaton<Double> model = learn(Automata.letters(1), 2, word -> 0.1 * word.length(), o -> o);
    assertEquals(
        List.of(-1.0, 2.0),
        List.of(model.transitions(0).get(1, 0), model.transitions(0).get(1, 1)));
  }
}
