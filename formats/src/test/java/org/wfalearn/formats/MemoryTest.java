package org.wfalearn.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.testing.LongRound;
import org.wfalearn.real.Rationals;
import org.wfalearn.real.Reals;

/** Input that would fill the heap is refused before the collector has to give up. */
class MemoryTest extends FileFixture {
  @LongRound
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model | Parallel | 500000  | ''      | # # a 1.#
          model | G1       | 500000  | ''      | # # a 1.5
          words | Parallel | 2000000 | ''      | 1 0 1
          words | Serial   | 2000000 | 9999 2  | 2 0 1
          model | Parallel | 500000  | I: (state) | (#) 0.5
          """)
  void aLargeFileIsRefusedWhileThereIsRoom(
      String kind, String collector, int lines, String header, String line) throws Exception {
    try (Writer out = Files.newBufferedWriter(folder.resolve("large"))) {
      out.write(header + "\n");
      for (int i = 0; i < lines; i++) {
        out.write(line.replace("#", Integer.toString(i)) + "\n");
      }
    }
    String command = "'%s/bin/java' -Xmx40m -XX:+Use%sGC -cp '%s' '%s' %s large";

    String output =
        shell(
            command.formatted(
                System.getProperty("java.home"),
                collector,
                System.getProperty("java.class.path"),
                SmallHeap.class.getName(),
                kind));

    assertTrue(output.contains("large: too large for Java's memory limit"), output);
    // G1 can lack a gap for one large array while there is room. It then fails at once.
    assertFalse(!collector.equals("G1") && output.contains("OutOfMemoryError"), output);
  }

  @Test
  void aLargeModelIsRefusedWhileThereIsRoom() throws Exception {
    aLargeFileIsRefusedWhileThereIsRoom("model", "Parallel", 500_000, "", "# # a 1.#");
  }

  @Test
  void longExactWeightsCountTowardsTheLimitOnEpsilonArcs() {
    String chain =
        IntStream.range(0, 1_000)
            .mapToObj(q -> q + " " + (q + 1) + " <eps> 0.61\n" + q + " " + q + " a 1.5\n")
            .collect(Collectors.joining());
    Path file = file("m.att", chain);

    assertEquals(1_001, READER.read(file, Reals.INSTANCE).states());
    assertRefused(() -> READER.read(file, Rationals.INSTANCE), "epsilon arcs", "limit");
  }

  /** Reads a file in a JVM of its own, and prints the refusal with its causes. */
  static final class SmallHeap {
    public static void main(String[] args) {
      try {
        if (args[0].equals("words")) {
          WordLists.read(Path.of(args[1]), Alphabet.of("0", "1"));
        } else {
          READER.read(Path.of(args[1]));
        }
      } catch (InvalidInputException e) {
        e.printStackTrace(System.out);
      }
    }
  }
}
