package org.wfalearn.oracles.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wfalearn.oracles.external.Asking.AB;
import static org.wfalearn.oracles.external.Asking.LENGTHS;
import static org.wfalearn.oracles.external.Asking.expectFailure;
import static org.wfalearn.oracles.external.Asking.expectLengths;
import static org.wfalearn.oracles.external.Asking.loop;
import static org.wfalearn.oracles.external.Asking.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.run.BlackBoxException;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.LearningStopped;
import org.wfalearn.api.run.MembershipOracle;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.testing.Naturals;
import org.wfalearn.api.testing.Prerequisites;
import org.wfalearn.api.testing.RunningProcesses;

@Timeout(60)
class ProgramTest {
  private static final Duration SHORT = Duration.ofMillis(400);

  @TempDir Path folder;

  private BlackBox box(String script) throws IOException {
    Files.writeString(folder.resolve("box.sh"), script);
    return BlackBox.command("exec sh box.sh", folder);
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  @Test
  void workersShareTheWordsAndEachIsAskedOnce() throws IOException {
    BlackBox box = box(loop("echo \"$$:$w\" >>log; echo ${#w}")).workers(3).rechecks(0);
    expectLengths(box, words(3000));
    assertEquals(3000, lines("log").size());
    assertEquals(3, lines("log").stream().map(line -> line.split(":")[0]).distinct().count());
  }

  @Test
  void fullPipesInAllThreeDirectionsDoNotDeadlock() throws IOException {
    Word tail = AB.wordOf(new int[1000]);
    List<Word> words = words(300).stream().map(word -> word.concat(tail)).toList();
    expectLengths(box(loop("echo \"$w\" >&2; printf '%5000s\\n' ${#w}")), words);
  }

  @Test
  void windowsLineEndsAByteOrderMarkAndAFarewellAreAccepted() throws IOException {
    String script = "printf '\\357\\273\\277'; " + loop("printf ' %s\\r\\n' ${#w}") + "; echo bye";
    expectLengths(box(script), words(20));
  }

  @Test
  void aProgramThatKeepsCrashingIsRestartedWhileItMakesProgress() throws IOException {
    List<String> notices = new ArrayList<>();
    BlackBox box = box(loop("[ $n = 30 ] && exit 1; echo ${#w}")).notices(notices::add);
    assertTrue(expectLengths(box, words(100)).retries() >= 3);
    assertTrue(notices.get(0).contains("exited with code 1"), notices::toString);
  }

  @Test
  void aWordThatAlwaysCrashesIsNamedWithTheEndOfStderr() throws IOException {
    String crash = "if [ \"$w\" = 'b a b' ]; then seq 5000 >&2; echo boom >&2; exit 7; fi";
    BlackBox box = box("echo >>starts; " + loop(crash + "; echo ${#w}"));
    String message =
        expectFailure(box, words(40), "code 7", "answer to \"b a b\"", "3 times", "5000\n  boom");
    assertTrue(message.length() < 500, message);
    assertTrue(lines("starts").size() <= 4);
  }

  @Test
  void halfAnAnswerBeforeACrashIsNoAnswer() throws IOException {
    expectFailure(box("read -r w; printf 12"), words(1), "\"12\" without a line end");
  }

  @Test
  void aCommandThatDoesNotExistIsNotRetried() {
    String message =
        expectFailure(BlackBox.command("./absent", folder), words(1), "code 127", "absent");
    assertFalse(message.contains("tried"), message);
  }

  @Test
  void aProgramThatHangsOnceIsRestarted() throws IOException {
    String hang = "if [ $n = 5 ] && mkdir hung; then exec sleep 600; fi";
    BlackBox box = box(loop(hang + "; echo ${#w}")).queryTimeout(SHORT);
    assertTrue(expectLengths(box, words(10)).retries() >= 1);
  }

  @Test
  void aSkippedWordIsNamedAndShiftsNothing() throws IOException {
    BlackBox box = box(loop("[ \"$w\" = 'a a a' ] || echo ${#w}")).queryTimeout(SHORT).retries(1);
    WeightBuffer<Long> answers = Naturals.INSTANCE.algebra().newBuffer();
    try (Session<Long> session = Asking.open(box)) {
      MembershipOracle<Long> oracle = session.target().oracle(Parallelism.NONE);
      Asking.expectParts(
          assertThrows(
              BlackBoxException.class, () -> oracle.answer(words(40), answers, Checkpoint.NONE)),
          "silent for 0.4 s with no answer to \"a a a\"");
    }
    assertEquals(Asking.lengths(words(7)), answers.toList());
  }

  @Test
  void aProgramThatDoesNotFlushIsToldSo() throws IOException {
    // Like most programs, tr buffers what it writes to a pipe.
    BlackBox box = box(LENGTHS + " | tr -d x").queryTimeout(SHORT);
    expectFailure(box, words(3), "the empty word", "once its input was closed", "must flush");
  }

  @ParameterizedTest
  @ValueSource(strings = {"oops", "", "1 2"})
  void anAnswerThatIsNoWeightIsShown(String answer) throws IOException {
    BlackBox box = box(loop("if [ $n = 3 ]; then echo '" + answer + "'; else echo ${#w}; fi"));
    expectFailure(box, words(9), "answered \"b\" with \"" + answer + "\"", "not a weight");
  }

  @Test
  void anEndlessLineIsCutOff() throws IOException {
    expectFailure(box("read -r w; yes | tr -d '\\n'"), words(1), "the empty word", "over 1 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo ${#w}; echo ${#w}",
        "yes 1",
        "[ $n = 1 ] && echo 0; sleep 0.01; echo ${#w}",
        "[ $n -ge 20 ] && sleep 0.01; echo ${#w}; [ $n = 20 ] && echo 5"
      })
  void anExtraLineIsAnErrorAndLeavesNoWrongAnswerInTheJournal(String body) throws IOException {
    Path journal = folder.resolve("journal");
    expectFailure(box(loop(body)).journal(journal), words(30), "extra line");
    expectLengths(box(LENGTHS).journal(journal).rechecks(0), words(30));
  }

  @Test
  void aCancellationEndsAWaitAndKeepsEarlierAnswers() throws IOException {
    BlackBox box = box(loop("[ $n = 2 ] && exec sleep 600; echo ${#w}"));
    WeightBuffer<Long> answers = Naturals.INSTANCE.algebra().newBuffer();
    int[] checksSinceAnswer = {0};
    Checkpoint impatient =
        () -> {
          if (answers.size() == 1 && ++checksSinceAnswer[0] > 3) {
            throw new LearningStopped("enough");
          }
        };
    try (Session<Long> session = Asking.open(box)) {
      MembershipOracle<Long> oracle = session.target().oracle(Parallelism.NONE);
      assertThrows(LearningStopped.class, () -> oracle.answer(words(9), answers, impatient));
      assertEquals(List.of(0L), answers.toList());
      assertEquals(List.of(3L), Asking.ask(session.target(), List.of(AB.word("b", "b"))));
    }
  }

  @Test
  void noChildOrGrandchildOutlivesTheSession() throws IOException {
    Prerequisites.program("setsid");
    String script =
        """
        trap '' TERM
        echo $$ >>pids
        sleep 600 & echo $! >>pids
        (sleep 600 & echo $! >>pids)
        setsid sleep 600 & echo $! >>pids
        """;
    expectLengths(box(script + LENGTHS + "; wait").workers(2), words(20));
    assertEquals(8, lines("pids").size());
    lines("pids").forEach(RunningProcesses::expectGone);
  }

  @Test
  void whatACrashedProgramLeftBehindIsEnded() throws IOException {
    Prerequisites.program("setsid");
    expectFailure(box("sleep 600 & echo $! >>pids; exit 1").retries(0), words(1), "code 1");
    lines("pids").forEach(RunningProcesses::expectGone);
  }
}
