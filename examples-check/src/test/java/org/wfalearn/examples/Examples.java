package org.wfalearn.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.wfalearn.api.testing.Prerequisites;
import org.wfalearn.api.testing.Rounds;

/** The example projects. In CI, Maven has built copies of them, as a user would. */
final class Examples {
  static final Path SOURCES = Prerequisites.projectRoot().resolve("examples");

  /** The copies that Maven has built, in CI only. */
  static final Path BUILT = Prerequisites.projectRoot().resolve("examples-check/target/examples");

  private Examples() {}

  /** Puts the plugin's jar and the files that go with it in a folder, and returns the jar. */
  static Path installPlugin(Path folder) throws IOException {
    Path project = SOURCES.resolve("plugin");
    try (Stream<Path> files = Files.list(project)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Path jar = Files.createDirectory(folder.resolve("target")).resolve("bottleneck.jar");
    if (Rounds.inCi()) {
      return Files.copy(BUILT.resolve("plugin/target/bottleneck.jar"), jar);
    }
    String classes = folder.resolve("target/classes").toString();
    String api = Prerequisites.projectRoot().resolve("api/target/classes").toString();
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-cp", api, "-d", classes));
    try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(javac::add);
    }
    run("javac", javac.toArray(String[]::new));
    String resources = project.resolve("src/main/resources").toString();
    run("jar", "--create", "--file", jar.toString(), "-C", classes, ".", "-C", resources, ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }
}
