package org.wfalearn.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example that uses wfalearn as a library. */
class LibraryIT {
  private static final Path BUILT = Launch.EXAMPLES.resolve("library/target");

  @Test
  void learnsALambda(@TempDir Path folder) throws Exception {
    Launch run = Launch.jar(folder, BUILT.resolve("workshop.jar")).expectExit(0);
    assertEquals(List.of("TESTED with 2 states", "36.0"), run.out().lines().toList());
    // Guice makes newer JDKs warn, unless the application turns off its bytecode generation.
    assertEquals(List.of(), run.err().lines().filter(line -> !line.startsWith("WARNING")).toList());
  }

  @Test
  void takesOnlyWhatItAskedFor() {
    List<String> jars = List.of(BUILT.resolve("dependency").toFile().list());
    assertTrue(jars.stream().anyMatch(jar -> jar.startsWith("semiring-maxplus")), jars::toString);
    for (String unwanted :
        List.of("semiring-real", "semiring-integer", "picocli", "sqlite", "jackson", "junit")) {
      assertFalse(jars.stream().anyMatch(jar -> jar.contains(unwanted)), jars::toString);
    }
  }
}
