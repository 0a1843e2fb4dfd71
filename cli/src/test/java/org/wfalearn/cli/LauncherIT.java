package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wfalearn.api.testing.Launch;
import org.wfalearn.api.testing.Prerequisites;
import org.wfalearn.api.testing.Rounds;

class LauncherIT {
  private static final Path ROOT = Prerequisites.projectRoot();
  private static final Path JAR = ROOT.resolve("cli/target/wfalearn.jar");

  @TempDir Path folder;

  /**
   * This JDK, and those of version 17 or later that are installed beside it. Outside CI, the last.
   */
  static Stream<Path> javas() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    Set<Path> homes = new TreeSet<>(Set.of(own));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      for (Path home : siblings.filter(path -> Files.exists(path.resolve("release"))).toList()) {
        if (Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
            .matcher(Files.readString(home.resolve("release")))
            .find()) {
          homes.add(home.toRealPath());
        }
      }
    }
    return homes.stream()
        .skip(Rounds.of(0, homes.size() - 1))
        .map(home -> home.resolve("bin/java"));
  }

  @ParameterizedTest
  @MethodSource("javas")
  void theJarRunsAloneWithoutWarnings(Path java) throws Exception {
    Files.copy(JAR, folder.resolve("wfalearn.jar"));
    Files.copy(Invocation.example("divergent.json"), folder.resolve("target.json"));
    ProcessBuilder learn =
        new ProcessBuilder(
            java.toString(),
            "-jar",
            "wfalearn.jar",
            "learn",
            "target.json",
            "--json",
            "--quiet",
            "--report",
            "r.html");
    Invocation run = Invocation.ofProcess(learn.directory(folder.toFile())).expectExit(0);
    assertEquals("", run.err());
    assertEquals(3, run.json().get("states").asInt());
  }

  @Test
  void theLauncherBuildsOnlyWhenItMustAndKeepsStdoutForResults() throws Exception {
    Path checkout = Files.createDirectories(folder.resolve("a checkout"));
    Path source = Files.createDirectories(checkout.resolve("api/src/main")).resolve("Word.java");
    Files.copy(
        ROOT.resolve("wfalearn"), checkout.resolve("wfalearn"), StandardCopyOption.COPY_ATTRIBUTES);
    // Without this file the launcher does without its archive of classes, which takes seconds.
    if (Rounds.inCi()) {
      Files.copy(
          Invocation.example("paper.json"),
          Files.createDirectory(checkout.resolve("examples")).resolve("paper.json"));
    }
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("wfalearn"), Path.of("../a checkout/wfalearn"));
    Files.writeString(
        bin.resolve("mvn"), "#!/bin/sh\necho compiling\ncp \"$JAR\" cli/target/wfalearn.jar\n");
    assertTrue(bin.resolve("mvn").toFile().setExecutable(true));
    ProcessBuilder launcher =
        new ProcessBuilder(bin.resolve("wfalearn").toString(), "--version").directory(bin.toFile());
    launcher.environment().put("JAR", JAR.toString());
    launcher
        .environment()
        .merge("PATH", bin.toString(), (path, first) -> first + File.pathSeparator + path);

    Invocation first = Invocation.ofProcess(launcher).expectExit(0);
    assertTrue(first.out().matches("wfalearn \\d+\\.\\d+\\.\\d+\n"), first.out());
    assertTrue(first.err().contains("compiling"), first.err());
    assertEquals(new Invocation(0, first.out(), ""), Invocation.ofProcess(launcher));

    Files.setLastModifiedTime(
        Files.createFile(source), FileTime.from(Instant.now().plusSeconds(60)));
    Files.writeString(bin.resolve("mvn"), "#!/bin/sh\nexit 1\n");
    assertTrue(Invocation.ofProcess(launcher).expectExit(2).err().contains("the build failed"));
  }

  @Test
  void theLauncherBecomesTheJvmSoThatSignalsReachIt() throws Exception {
    Process eval =
        new ProcessBuilder(Launch.wfalearn(List.of(), "eval", Invocation.example("paper.json")))
            .start();
    try {
      eval.outputWriter().append("a b\n").flush();
      assertEquals("35", eval.inputReader().readLine());
      assertTrue(eval.info().command().orElseThrow().endsWith("java"));
    } finally {
      eval.destroy();
    }
  }
}
