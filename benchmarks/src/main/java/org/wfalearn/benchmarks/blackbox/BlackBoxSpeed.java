package org.wfalearn.benchmarks.blackbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.MembershipOracle;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.benchmarks.Processes;
import org.wfalearn.benchmarks.ScratchFolder;
import org.wfalearn.learner.Learning;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.oracles.external.BlackBox;
import org.wfalearn.oracles.external.Session;

/** Prints the gain from workers on a slow program, and the words a second from a trivial one. */
public final class BlackBoxSpeed {
  private static final int RUNS = 3;
  private static final int WORDS = 500_000;
  private static final int BATCH = 10_000;
  private static final int WORD_LENGTH = 12;
  private static final Alphabet ALPHABET = Alphabet.of("abcdefghijklmnop".split(""));

  /** Python starts in milliseconds; eight JVMs would time the cores rather than the workers. */
  private static final String SLEEPER =
      """
      import sys, time
      for line in sys.stdin:
          time.sleep(0.005)
          before = total = 0
          for symbol in line.split():
              total += 1 + before * ord(symbol) % 13
              before = ord(symbol)
          print(total, flush=True)
      """;

  private static final String TRIVIAL =
      """
      import sys
      for line in sys.stdin:
          print(len(line), flush=True)
      """;

  private BlackBoxSpeed() {}

  /** Takes no arguments, and needs python3. */
  public static void main(String[] args) throws IOException, InterruptedException {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path folder = scratch.path();
      String python =
          Processes.output(List.of("python3", "-c", "import sys; print(sys.executable)")).strip();
      String run = "'" + python + "' -S ";
      workers(run + Files.writeString(folder.resolve("sleeper.py"), SLEEPER));
      throughput(run + Files.writeString(folder.resolve("trivial.py"), TRIVIAL), folder);
    }
  }

  private record Timed(LearningResult<Double> result, double seconds) {}

  private static void workers(String command) {
    Markdown.header("Workers, 5 ms a word", "Words", "States", "Seconds", "Speed-up", "Same model");
    learn(command, 32); // Warms up the JVM.
    Timed alone = learn(command, 1);
    for (int workers : new int[] {1, 2, 4, 8}) {
      Timed run = workers == 1 ? alone : learn(command, workers);
      Automaton<Double> model = run.result().model();
      Markdown.row(
          workers,
          run.result().queries().words(),
          model.states(),
          run.seconds(),
          alone.seconds() / run.seconds(),
          model.isIdenticalTo(alone.result().model()) ? "yes" : "NO");
    }
  }

  /** From before the first process starts until the last has ended. The table computes little. */
  private static Timed learn(String command, int workers) {
    long start = System.nanoTime();
    try (Session<Double> session =
        BlackBox.command(command).workers(workers).open(MaxPlus.INSTANCE, ALPHABET)) {
      LearningResult<Double> result =
          Learning.of(session.target()).with(o -> o.algorithm("column-closed")).run();
      session.finish(Checkpoint.NONE);
      if (!result.status().isSuccess()) {
        throw new IllegalStateException(result.reason());
      }
      return new Timed(result, (System.nanoTime() - start) / 1e9);
    }
  }

  private static void throughput(String command, Path folder) {
    Markdown.header("One trivial child", "Words", "Words a second, median of " + RUNS);
    Map<String, List<Double>> rates = new LinkedHashMap<>();
    for (int run = 0; run < RUNS; run++) {
      BlackBox plain = BlackBox.command(command);
      BlackBox kept = plain.journal(folder.resolve(run + ".db"));
      rates.computeIfAbsent("no journal", k -> new ArrayList<>()).add(rate(plain, WORDS));
      rates.computeIfAbsent("writing a journal", k -> new ArrayList<>()).add(rate(kept, WORDS));
      rates.computeIfAbsent("resuming from it", k -> new ArrayList<>()).add(rate(kept, 0));
    }
    rates.forEach((name, values) -> Markdown.row(name, WORDS, Processes.median(values)));
  }

  /** Opening and closing the journal are part of the time. */
  private static double rate(BlackBox box, int expectedFromChild) {
    long start = System.nanoTime();
    try (Session<Double> session = box.open(MaxPlus.INSTANCE, ALPHABET)) {
      MembershipOracle<Double> oracle = session.target().oracle(Parallelism.NONE);
      for (int from = 0; from < WORDS; from += BATCH) {
        List<Word> words =
            IntStream.range(from, from + BATCH).mapToObj(BlackBoxSpeed::word).toList();
        oracle.answer(words, MaxPlus.INSTANCE.algebra().newBuffer(), Checkpoint.NONE);
      }
      session.finish(Checkpoint.NONE);
      if (session.traffic().asked() != expectedFromChild) {
        throw new IllegalStateException("unexpected " + session.traffic());
      }
    }
    return WORDS / ((System.nanoTime() - start) / 1e9);
  }

  /** The number's digits in the base of the alphabet. */
  private static Word word(int number) {
    int[] letters = new int[WORD_LENGTH];
    for (int i = 0, rest = number; i < letters.length; i++, rest /= ALPHABET.size()) {
      letters[i] = rest % ALPHABET.size();
    }
    return ALPHABET.wordOf(letters);
  }
}
