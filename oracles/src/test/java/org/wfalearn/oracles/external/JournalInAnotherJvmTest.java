package org.wfalearn.oracles.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wfalearn.oracles.external.Asking.expectLengths;
import static org.wfalearn.oracles.external.Asking.words;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.testing.Naturals;

/** A JVM loads SQLite once, and locks keep out other processes, so each case starts a JVM. */
@Timeout(120)
class JournalInAnotherJvmTest {
  @TempDir Path folder;

  /** Uses a journal, and prints how that went. */
  static final class JournalUser {
    public static void main(String[] args) {
      try {
        expectLengths(BlackBox.command(Asking.LENGTHS).journal(Path.of("j.db")), words(1));
        System.out.println("done");
      } catch (InvalidInputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private List<String> run(String limit, String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", "-c", limit + "; exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), JournalUser.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process child = builder.redirectErrorStream(true).start();
    List<String> lines = child.inputReader().lines().toList();
    assertEquals(0, child.waitFor(), lines::toString);
    return lines;
  }

  /** A limit on file sizes stands for a full disk, and a library for another CPU for noexec. */
  @ParameterizedTest
  @CsvSource({
    "ulimit -f 8, ., -Dunused",
    "true,        ., -Dorg.sqlite.osinfo.architecture=ppc64",
    "true,   absent, -Dunused"
  })
  void oneLineNamesTheFolderAndTheProperty(String limit, String name, String option)
      throws Exception {
    Path temporary = folder.resolve(name);
    List<String> lines = run(limit, "-Djava.io.tmpdir=" + temporary, option);
    // From JDK 20 on, the JVM has a warning of its own for a missing folder.
    lines = lines.stream().filter(line -> !line.startsWith("WARNING: java.io.tmpdir")).toList();
    assertEquals(1, lines.size(), lines::toString);
    String line = lines.get(0);
    assertTrue(line.contains(temporary + " (") && line.contains("-Dorg.sqlite.tmpdir="), line);
    assertFalse(line.contains("j.db") || Files.exists(folder.resolve("j.db")), line);
  }

  @Test
  void lookingAtAJournalInUseKeepsItLocked() throws Exception {
    Path journal = folder.resolve("j.db");
    try (Session<Long> session = Asking.open(BlackBox.command(Asking.LENGTHS).journal(journal))) {
      Asking.ask(session.target(), words(3));
      assertTrue(JournalLog.recognises(journal));
      assertThrows(
          InvalidInputException.class,
          () -> JournalLog.forLearning(journal, name -> Naturals.INSTANCE));

      List<String> lines = run("true");
      assertTrue(lines.get(lines.size() - 1).contains("in use"), lines::toString);
    }
  }

  @Test
  void theAdviceWorks() throws Exception {
    List<String> lines = run("true", "-Djava.io.tmpdir=absent", "-Dorg.sqlite.tmpdir=" + folder);
    assertEquals("done", lines.get(lines.size() - 1));
  }
}
