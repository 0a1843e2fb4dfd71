package org.wfalearn.api.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside the project. Without it the test is skipped, or fails in CI. */
public final class Prerequisites {
  private Prerequisites() {}

  /** The root of the checkout. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("wfalearn.root", "..")).toAbsolutePath().normalize();
  }

  /**
   * A file or folder of the public data sets, which lie beside the checkout. A clone that has no
   * such folder at all skips the test in CI too.
   */
  public static Path data(String relative) {
    Path shared = projectRoot().resolveSibling("shared");
    Assumptions.assumeTrue(Files.exists(shared), "there is no public data at " + shared);
    Path path = shared.resolve("data").resolve(relative);
    require(Files.exists(path), "the public data is not at " + path);
    return path;
  }

  /** A program on the search path. */
  public static Path program(String name) {
    Optional<Path> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), "the program " + name + " is not installed");
    return found.orElseThrow();
  }

  /** Any other condition. */
  public static void require(boolean met, String otherwise) {
    if (Rounds.inCi()) {
      assertTrue(met, otherwise);
    }
    Assumptions.assumeTrue(met, otherwise);
  }
}
