package org.wfalearn.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wfalearn.api.testing.Launch;
import org.wfalearn.api.testing.LongRound;
import org.wfalearn.api.testing.Prerequisites;

/** The example that uses wfalearn as a library. {@link ModulePathIT} runs it without Maven. */
class LibraryIT {
  private static final Path BUILT = Examples.BUILT.resolve("library/target");

  @LongRound
  @Test
  void learnsALambda(@TempDir Path folder) throws Exception {
    Launch run =
        Launch.of(folder, Launch.java(List.of(), "-jar", BUILT.resolve("workshop.jar")))
            .expectExit(0);
    assertEquals(List.of("TESTED with 2 states", "36.0"), run.out().lines().toList());
    // Guice makes newer JDKs warn, unless the application turns off its bytecode generation.
    assertEquals(List.of(), run.err().lines().filter(line -> !line.startsWith("WARNING")).toList());
  }

  @LongRound
  @Test
  void getsTheWholeDefaultAndNoHeavyLibrary() {
    List<String> jars = List.of(BUILT.resolve("dependency").toFile().list());
    for (String wanted :
        List.of(
            "learner-fit",
            "learner-deterministic",
            "semiring-maxplus",
            "semiring-real",
            "semiring-integer")) {
      assertTrue(jars.stream().anyMatch(jar -> jar.startsWith(wanted)), jars::toString);
    }
    for (String unwanted : List.of("picocli", "sqlite", "jackson", "junit")) {
      assertFalse(jars.stream().anyMatch(jar -> jar.contains(unwanted)), jars::toString);
    }
  }

  @Test
  void theBomListsEveryLibraryModule() throws IOException {
    Path root = Prerequisites.projectRoot();
    String bom = Files.readString(root.resolve("bom/pom.xml"));
    for (String module : root.toFile().list()) {
      if (Files.exists(root.resolve(module).resolve("src/main/java/module-info.java"))) {
        assertTrue(bom.contains("<artifactId>" + module + "</artifactId>"), module);
      }
    }
  }
}
