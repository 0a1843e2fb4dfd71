package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
  private static final Path PAPER = Invocation.example("paper.json");

  @TempDir Path folder;

  @Test
  void aMaxPlusModelComesBackFromAttText() {
    Path text = folder.resolve("paper.fst.txt");
    Path table = folder.resolve("words.txt");
    Path back = folder.resolve("back");

    Invocation written = Invocation.of("convert", PAPER, text, "--symbols", table).expectExit(0);
    Invocation.of(
            "convert", text, back, "--to", "JSON", "--symbols", table, "--semiring", "max-plus")
        .expectExit(0);

    assertTrue(written.err().contains("negated"), written.err());
    assertEquals("-35\n", Invocation.withInput("ab\n", "eval", text).out());
    Invocation.of("equiv", PAPER, back).expectExit(0);
  }

  @Test
  void learnReadsAndWritesAttText() throws IOException {
    Path target = Files.writeString(folder.resolve("target"), "0 0 1 1\n0 0 2 2\n0\n");
    Path model = folder.resolve("model.att");

    Invocation.of("learn", target, "-o", model).expectRefusal("line 1", "--acceptor");
    Invocation.of("learn", "--acceptor", target, "-o", model).expectExit(0);

    assertEquals("5\n", Invocation.withInput("1 2 2\n", "eval", model).out());
    assertEquals("0\n", Invocation.withInput("1 2 2\n", "eval", target, "--acceptor=false").out());
  }

  @Test
  void aRefusalTouchesNoFile() throws IOException {
    Path out = Files.writeString(folder.resolve("kept.json"), "old");

    Invocation.of("convert", PAPER, folder.resolve("m.png")).expectRefusal("m.png", "--to");
    Invocation.of("convert", PAPER, out, "--to", "xml").expectRefusal("--to", "\"xml\"");
    Invocation.of("convert", PAPER, out, "--to", "pautomac").expectRefusal("only read");
    Invocation.of("convert", PAPER, out, "--from", "att").expectRefusal("paper.json: line 1");

    assertEquals("old", Files.readString(out));
  }

  @ParameterizedTest
  @CsvSource({"rational,\"-1/3\"", "integer,123456789012345678901234567890", "real,7e-243"})
  void jsonKeepsEveryDigit(String semiring, String weight) throws IOException {
    String model = "{\"semiring\": \"%s\", \"initial\": [%s], \"final\": [1], \"transitions\": {}}";
    Path in = Files.writeString(folder.resolve("in.json"), model.formatted(semiring, weight));
    Path out = folder.resolve("out.json");

    Invocation.of("convert", in, out).expectExit(0);

    assertTrue(Files.readString(out).contains("[" + weight + "]"));
    Invocation.of("convert", in, folder.resolve("out.att")).expectRefusal("not " + semiring);
  }
}
