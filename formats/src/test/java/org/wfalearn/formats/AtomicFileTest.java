package org.wfalearn.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Prerequisites;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest extends FileFixture {
  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = file("kept", "old");
    AtomicFile.Content failing =
        out -> {
          out.write("new".repeat(100_000));
          throw new IOException("No space left on device");
        };

    assertRefused(() -> AtomicFile.write(file, failing), "kept: cannot be written: No space");
    AtomicFile.check(folder.resolve("other"));

    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void linksStayLinksAndPermissionsStay() throws IOException {
    Path target = folder.resolve("target");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));

    AtomicFile.write(link, "first");
    assertEquals(
        Files.getPosixFilePermissions(file("plain", "")), Files.getPosixFilePermissions(target));
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    AtomicFile.write(link, "é");

    assertTrue(Files.isSymbolicLink(link));
    assertEquals("é", Files.readString(target));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
  }

  @Test
  void aPipeIsWrittenToAndReadFrom() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(
        0,
        new ProcessBuilder(Prerequisites.program("mkfifo").toString(), pipe.toString())
            .start()
            .waitFor());
    CompletableFuture<Automaton<Double>> received =
        CompletableFuture.supplyAsync(() -> READER.read(pipe, MAX));

    new ModelWriter().write(Automata.paper(MAX), pipe);

    Automata.assertAgree(Automata.paper(MAX), received.get(20, TimeUnit.SECONDS), 3);
    assertFalse(Files.isRegularFile(pipe));
  }

  @Test
  void refusesUpFrontWhatCannotBeWritten() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

    assertRefused(() -> AtomicFile.check(folder), "it is a folder");
    assertRefused(() -> AtomicFile.check(folder.resolve("none/m.json")), "there is no folder");
    assertRefused(() -> AtomicFile.check(loop), "loop");
    assertRefused(() -> AtomicFile.check(folder.resolve("n".repeat(300))), "cannot be written");
  }
}
