package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlackBoxCommandTest {
  @TempDir Path folder;
  private FlowShop shop;

  @BeforeEach
  void setUp() {
    shop = new FlowShop(folder);
  }

  private JsonNode learn(String twist, Object... more) throws IOException {
    return Invocation.of(shop.learn(twist, more)).expectExit(0).json();
  }

  @Test
  void theCountsAreWhatTheProgramSawWhateverTheWorkers() throws IOException {
    JsonNode summary = learn("");
    shop.expectRightModel();
    List<String> log = shop.takeLog();
    int distinct = summary.get("membershipQueries").asInt() + summary.get("testQueries").asInt();
    assertEquals(distinct, Set.copyOf(log).size());
    assertEquals(distinct + summary.get("reaskedWords").asInt(), log.size());

    String model = Files.readString(shop.model());
    learn("", "--workers", 4, "--recheck", 0);
    assertEquals(model, Files.readString(shop.model()));
    assertEquals(Set.copyOf(log), Set.copyOf(shop.takeLog()));
    shop.expectNoProcesses();
  }

  @Test
  void aJournalServesValidationAndAnotherAlgorithm() throws IOException {
    Path words = Files.writeString(folder.resolve("words"), "a\n" + "abc".repeat(50) + "\n");
    List<Object> common = List.of("--journal", shop.journal(), "--validate", words, "--recheck", 0);
    JsonNode first = learn("", common.toArray());
    JsonNode again = learn("", common.toArray());
    assertEquals(0, again.get("askedWords").asInt());
    assertEquals(first.get("askedWords"), again.get("journalAnswers"));
    assertEquals(first.get("testQueries"), again.get("testQueries"));
    assertEquals(1, again.at("/validation/withinTolerance").asDouble());

    learn("", Stream.concat(common.stream(), Stream.of("--algorithm", "van-heerdt")).toArray());
    List<String> log = shop.takeLog();
    assertEquals(log.size(), Set.copyOf(log).size());
  }

  @ParameterizedTest
  @CsvSource({"-inf, max-plus", "-Infinity, max-plus", "inf, min-plus", "-inf, max-plus-exact"})
  void answersAreReadAsProgramsPrintThem(String none, String semiring) throws IOException {
    String twist =
        "case $word in *c*) time=" + none + ";; a*) time=${time}0e-1;; *) time=$time.0;; esac";
    learn(twist, "--semiring", semiring, "--tests", 100);
    assertEquals(
        "10\n" + (none.startsWith("-") ? "-inf\n" : "inf\n"),
        Invocation.withInput("b\nc\n", "eval", shop.model()).out());
  }

  @Test
  void anIntegerMayBePrintedWithAPointButNotWithAFraction() throws IOException {
    learn("time=${#word}.0", "--semiring", "integer", "--tests", 100);
    assertEquals("5\n", Invocation.withInput("a b c\n", "eval", shop.model()).out());
    Invocation run = Invocation.of(shop.learn("time=3.5", "--semiring", "integer")).expectExit(4);
    assertTrue(run.err().contains("\"3.5\", which is not a weight in integer"), run.err());
  }

  @Test
  void answersCanBeReadInAnotherSemiring() throws IOException {
    JsonNode summary = learn("", "--target-semiring", "max-plus-exact", "--tests", 100);
    assertEquals("max-plus", summary.get("semiring").asText());
    shop.expectRightModel();
  }

  @Test
  void aFailureWritesTheBestModelAndExitsWith4() throws IOException {
    Invocation run =
        Invocation.of(shop.learn("[ ${#word} -gt 30 ] && echo jammed >&2 && exit 9")).expectExit(4);
    assertEquals("stopped", run.json().get("status").asText());
    assertTrue(run.err().contains("code 9") && run.err().contains("jammed"), run.err());
    assertEquals("10\n", Invocation.withInput("b\n", "eval", shop.model()).out());
    shop.expectNoProcesses();
  }

  @Test
  void aRunWithoutAnyAnswerLeavesAnEarlierModel() throws IOException {
    learn("", "--tests", 100);
    Invocation.of(shop.learn("exit 1", "--retries", 0)).expectExit(4);
    shop.expectRightModel();
  }

  @Test
  void aFailureInValidationKeepsTheModelAndTheSummary() throws IOException {
    Path words = Files.writeString(folder.resolve("words"), "a".repeat(2000));
    Object[] arguments = shop.learn("[ ${#word} -gt 3000 ] && time=NaN", "--validate", words, "-q");
    assertEquals("stopped", Invocation.of(arguments).expectExit(4).json().get("status").asText());
    shop.expectRightModel();
  }

  @Test
  void theTimeoutEndsAWaitForAnAnswer() throws IOException {
    Invocation run =
        Invocation.of(shop.learn("exec sleep 600", "--timeout", "200ms")).expectExit(3);
    assertTrue(run.err().contains("timeout of 0.2 s"), run.err());
    shop.expectNoProcesses();
  }

  @Test
  void twoAnswersToOneWordAreReported() throws IOException {
    Invocation run = Invocation.of(shop.learn("time=$((time + 100 * n))")).expectExit(4);
    assertTrue(
        run.err().matches("(?s).*\"[abc ]+\" in two ways: \\d+ and then \\d+;.*"), run.err());
    learn("time=$time.0$((n % 7))", "--tolerance", 0.5, "--max-length", 4, "--tests", 100);
  }

  @Test
  void theMedianOfRepeatsRemovesOutliers() throws IOException {
    JsonNode summary = learn("[ $((n % 4)) = 0 ] && time=999", "--repeat", 3, "--tests", 200);
    shop.expectRightModel();
    assertEquals(
        3 * (summary.get("askedWords").asInt() + summary.get("reaskedWords").asInt()),
        shop.takeLog().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --url http://unused.invalid/   | only one target
          --workers 0                    | --workers: the number of workers
          --repeat 0                     | --repeat
          --query-timeout 0s             | --query-timeout
          --header A:b                   | --header is for --url
          --algorithm nonsense           | nonsense
          --equivalence exact            | not possible
          --validate absent.txt          | absent.txt
          """)
  void badOptionsStartNothingAndCreateNothing(String options, String part) throws IOException {
    Object[] more =
        Stream.concat(Stream.of("--journal", shop.journal()), Stream.of(options.split(" ")))
            .toArray();
    Invocation.of(shop.learn("", more)).expectRefusal(part);
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(folder.resolve("shop.sh")), files.toList());
    }
  }

  @Test
  void optionsThatDoNotFitTheTargetAreRefused() {
    Path file = Invocation.example("paper.json");
    Invocation.of("learn", file, "--workers", 2).expectRefusal("--workers", "target file");
    Invocation.of("learn", file, "--journal", shop.journal()).expectRefusal("--journal");
    Invocation.of("learn", "--command", "cat").expectRefusal("--alphabet");
    Invocation.of("learn", "--command", "cat", "--alphabet", "a b").expectRefusal("white space");
    Invocation.of("learn", "--url", "ftp://unused.invalid", "--alphabet", "a")
        .expectRefusal("http://");
  }

  @Test
  void theOutputNeverReplacesAnInput() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), shop.model());
    Invocation.of(shop.learn("", "--journal", link)).expectRefusal("--output", "--journal");
    Files.copy(Invocation.example("paper.json"), shop.model());
    Invocation.of("learn", link, "-o", shop.model()).expectRefusal("--output", "the target");
    assertEquals(-1, Files.mismatch(link, Invocation.example("paper.json")));
  }
}
