package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Acceptance;
import org.wfalearn.api.run.BlackBoxException;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.oracles.Sample;
import org.wfalearn.oracles.external.BlackBox;
import org.wfalearn.oracles.external.Session;

/** The check of a noisy black box must pass ordinary noise, and still notice a change. */
class NoiseTest {
  private static final Alphabet ALPHABET = Alphabet.of("a");

  @TempDir Path folder;

  /** A program that answers with the next of some seeded normal numbers, whatever the word. */
  private BlackBox noisy(int seed, double mean) throws IOException {
    Random random = new Random(seed);
    Files.write(
        folder.resolve("noise"),
        Stream.generate(() -> "" + (mean + 0.1 * random.nextGaussian())).limit(1000).toList());
    return BlackBox.command("while read -r w; do read -r x <&3; echo $x; done 3<noise", folder)
        .journal(folder.resolve("journal"));
  }

  private static List<Double> ask(BlackBox box, int count) {
    List<Word> words =
        IntStream.range(0, count).mapToObj(n -> ALPHABET.wordOf(new int[n])).toList();
    try (Session<Double> session = box.open(MaxPlus.INSTANCE, ALPHABET)) {
      Sample<Double> sample =
          Sample.ask(session.target(), words, Parallelism.NONE, Checkpoint.NONE);
      session.finish(Checkpoint.NONE);
      return sample.weights();
    }
  }

  @ParameterizedTest
  @CsvSource({"0.12, 1", "0, 2", "0, 3", "0, 5"})
  void noisePassesAndAShiftDoesNot(double rmse, int repeat) throws IOException {
    Acceptance acceptance = new Acceptance(0, OptionalDouble.of(rmse));
    for (int seed = 1; seed <= 6; seed++) {
      assertEquals(
          10 * seed, ask(noisy(seed, 5).acceptance(acceptance).repeat(repeat), 10 * seed).size());
    }
    BlackBox shifted = noisy(0, 6).acceptance(acceptance).repeat(repeat);
    String message = assertThrows(BlackBoxException.class, () -> ask(shifted, 60)).getMessage();
    assertTrue(message.contains("in two ways"), message);
  }

  @Test
  void anEvenNumberOfRepeatsTakesTheMeanOfTheMiddleTwo() {
    BlackBox box = BlackBox.command("for x in 9 1 2 4; do read -r w; echo $x; done");
    assertEquals(List.of(3.0), ask(box.repeat(4).rechecks(0), 1));
  }
}
