package org.wfalearn.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Naturals;
import org.wfalearn.api.testing.Prerequisites;

class AttTest extends FileFixture {
  private final ModelWriter writer = new ModelWriter();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 a 1.5\n1 2 b\n2 .5",
        "0 1 a a 1.5\n1 2 b b\n2 .5\n",
        "7 1 a 1\r\n1 3 b 1 \r\n\r\n3\r\n",
        "5 Infinity\n2 2.\n5 1 a a\n1 2 b b\n",
        "0 1 a 1\n1 3 <eps> 5\n1 4 0 .25\n4 3 <EPSILON> .25\n3 1 <eps>\n3 2 b .5\n2"
      })
  void readsEachLayoutAndNegatesCostsForMaxPlus(String text) {
    Path file = file("m.txt", text);

    assertEquals("2", weight(READER.read(file), "a", "b"));
    assertEquals("inf", weight(READER.read(file), "a"));
    assertEquals(-2.0, READER.read(file, MAX).weightOf("a", "b"));
    assertEquals("-2", weight(READER.read(file, EXACT), "a", "b"));
  }

  @Test
  void countsEachEpsilonPathOnceWhereSumsDoNotAbsorb() {
    Path file = file("m.att", "0 1 a\n1 2 0 2\n1 3 0 3\n2 3 0 5\n3 4 0 7\n4");

    assertEquals((2 * 5 + 3) * 7L, READER.read(file, Naturals.INSTANCE).weightOf("a"));
  }

  @Test
  void refusesEpsilonArcsThatWouldSquareTheModel() {
    String chain =
        IntStream.range(0, 5_000)
            .mapToObj(q -> q + " " + (q + 1) + " 0\n" + q + " " + q + " a\n")
            .collect(Collectors.joining());

    assertRefused(() -> READER.read(file("m.att", chain)), "limit", "fstrmepsilon");
  }

  @Test
  void asksWhenFourColumnsCanBeReadInTwoWays() {
    Path file = file("m.att", "0 1 3 3\n1");

    assertRefused(() -> READER.read(file), "line 1", "two ways", "--acceptor");
    assertEquals("3", weight(READER.withAcceptor(true).read(file), "3"));
    assertEquals("0", weight(READER.withAcceptor(false).read(file), "3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1 a 0,5;1                | line 1: "0,5" has a comma
          0 1 a b;1                  | fstproject
          0 1 a;1 2 a a 1;2          | line 2: 5 columns
          0 1 a b c d                | line 1: more than 5 columns
          0 2000000000 a             | line 1: state 2000000000 is past the limit
          0 1 a;x                    | line 2: expected a state
          0 1 a;1 2;1 3              | line 3: a second, different final weight
          0 1 a -Infinity            | line 1: "-Infinity" is no cost
          0 1 a;1 2 0 1;2 1 0 -2;1   | cycle of epsilon arcs
          <eps> 0;a 1                | looks like a symbol table
          """)
  void namesTheLineAndTheCause(String lines, String message) {
    assertRefused(() -> READER.read(file("m.att", lines.replace(';', '\n'))), "m.att: ", message);
  }

  @Test
  void takesLabelsAsNamesOrIdsOfATable() {
    ModelReader reader = READER.withSymbols(file("syms", "- 0\r\nb 1\r\na 2\r\nunused 7"));

    for (String text : List.of("0 1 a\n1 2 -\n2 3", "0 1 2\n1 2 0\n2 3")) {
      Automaton<?> model = reader.read(file("m.att", text));
      assertEquals(Alphabet.of("b", "a", "unused"), model.alphabet());
      assertEquals("3", weight(model, "a"));
    }
    assertRefused(
        () -> reader.read(file("m.att", "0 1 a\n1 2 c")),
        "line 2",
        "\"c\" is not in the symbol table");
    assertRefused(
        () -> READER.withSymbols(file("s", "a 1\nb 1")).read(file("m.att", "0")),
        "s: line 2",
        "two symbols");
  }

  @Test
  void aTableThatExistsKeepsItsEntries() throws IOException {
    Path table = file("words.txt", "<epsilon> 0\nb 5\nz 6\n");
    Path out = folder.resolve("m.att");

    writer.withSymbols(table).write(Automata.paper(MAX), out);

    assertEquals("<epsilon>\t0\nb\t5\nz\t6\na\t7\n", Files.readString(table));
    Automata.assertAgree(Automata.paper(MAX), READER.withSymbols(table).read(out, MAX), 4);
  }

  @Test
  void refusesWhatItCannotHoldAndLeavesNoFile() throws IOException {
    Path out = folder.resolve("m.fst.txt");

    assertRefused(() -> writer.check(Naturals.INSTANCE, Alphabet.of("a"), out), "not naturals");
    assertRefused(() -> writer.check(MAX, Alphabet.of("a b"), out), "\"a b\"");
    assertRefused(() -> writer.check(MAX, Alphabet.of("<eps>"), out), "empty word");
    assertRefused(() -> writer.check(EXACT, Alphabet.of("a"), out), "1/3");
    assertRefused(() -> writer.write(Automata.parse(EXACT, "0", "0", "1/3"), out), "\"1/3\"");
    assertRefused(() -> writer.withSymbols(out).write(Automata.paper(MAX), out), "a file each");
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(), left.toList());
    }
  }

  @Test
  void readsThePublicAcceptors() {
    Path data = Prerequisites.data("openfst");
    ModelReader kaldi = READER.withSymbols(data.resolve("kaldi-digits/words.txt"));
    ModelReader print = READER.withSymbols(data.resolve("print/p1.map"));

    for (ModelReader reader : List.of(READER, kaldi)) {
      assertEquals(
          3 * 2.4849,
          reader.read(data.resolve("kaldi-digits/G.txt"), MIN).weightOf("OH", "SIX"),
          1e-12);
    }
    assertEquals(
        "0", weight(READER.read(data.resolve("print/p1.txt")), "1", "2", "3", "4", "5", "5"));
    for (String name : List.of("p1.txt", "p1-nosyms.txt", "p1-syms.txt")) {
      Automaton<Double> model = print.read(data.resolve("print").resolve(name), MIN);
      assertEquals(
          List.of("a b c d", "a b c d e", "a b c d e e"),
          Automata.wordsUpTo(model.alphabet(), 6).stream()
              .filter(word -> model.weightOf(word) == 0)
              .map(Word::toString)
              .toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "print/p1.fst,fstprint",
    "jopenfst/basic.fst.txt,fstproject",
    "jopenfst/cyclic.fst.txt,fstproject",
    "jopenfst-rmepsilon/A.fst.txt,fstproject",
    "jopenfst-rmepsilon/expected.fst.txt,fstproject",
    "jopenfst/basic.input.syms,symbol table",
    "jopenfst/basic.output.syms,symbol table",
    "jopenfst/cyclic.input.syms,symbol table",
    "jopenfst/cyclic.output.syms,symbol table",
    "jopenfst-rmepsilon/expected.input.syms,symbol table",
    "jopenfst-rmepsilon/expected.output.syms,symbol table",
    "kaldi-digits/words.txt,symbol table",
    "print/p1.map,symbol table",
    "print/LICENSE,not a model"
  })
  void saysWhatTheOtherPublicFilesAre(String name, String message) {
    Path file = Prerequisites.data("openfst/" + name);

    assertRefused(() -> READER.read(file), name, message);
  }
}
