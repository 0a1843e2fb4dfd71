package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Prerequisites;
import org.wfalearn.api.testing.Rounds;
import org.wfalearn.formats.ModelReader;
import org.wfalearn.formats.ModelWriter;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.real.Reals;

/** Real targets, from a file to a file. */
class RealSemiringTest {
  @TempDir Path folder;

  private Path write(String name, Automaton<?> automaton) {
    new ModelWriter().write(automaton, folder.resolve(name));
    return folder.resolve(name);
  }

  /** Deterministic, hidden Markov and general targets. The benchmarks run all of them. */
  static List<Integer> problems() {
    return Rounds.of(List.of(3, 7, 9, 12, 23, 25, 29, 39), List.of(12));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void pautomacTargetsMatchTheirPublishedSolutions(int id) throws IOException {
    Path target = Prerequisites.data("pautomac/" + id + ".pautomac_model.txt");
    Path model = folder.resolve("model.json");
    JsonNode summary = Invocation.of("learn", target, "-o", model, "--json").expectExit(0).json();
    assertEquals("tested", summary.get("status").asText());
    assertTrue(
        summary.get("states").asInt() <= ModelReader.of(Reals.INSTANCE).read(target).states());

    double[] learned =
        Invocation.of("eval", model, "--words", target.resolveSibling(id + ".pautomac.test"))
            .expectExit(0)
            .out()
            .lines()
            .mapToDouble(Double::parseDouble)
            .toArray();
    List<String> published =
        Files.readAllLines(target.resolveSibling(id + ".pautomac_solution.txt"));
    double sum = DoubleStream.of(learned).sum();
    long close =
        IntStream.range(0, learned.length)
            .filter(
                i ->
                    Math.abs(learned[i] / sum / Double.parseDouble(published.get(i + 1)) - 1)
                        <= 1e-6)
            .count();
    assertTrue(close >= 990, close + " of 1000 words are close");
  }

  @Test
  void nothingIsProved() {
    Path half = write("half.json", Automata.parse(Reals.INSTANCE, "1", "1", "0.5"));
    Path more = write("more.json", Automata.parse(Reals.INSTANCE, "1", "1", "0.500001"));
    assertTrue(Invocation.of("equiv", half, half).expectExit(3).out().startsWith("undecided"));
    Invocation.of("equiv", half, more).expectExit(1);
    Invocation.of("equiv", half, half, "--semiring", "rational").expectExit(0);
    Invocation.of("learn", half, "--equivalence", "exact").expectRefusal("rounded");
  }

  @Test
  void aMaxPlusTargetIsLearnedOverTheReals() {
    Path paper = Invocation.example("paper.json");
    Path model = folder.resolve("model.json");
    Invocation.of(
            "learn", paper, "--target-semiring", "max-plus", "--semiring", "real", "-o", model)
        .expectExit(0);
    Automaton<Double> learned = ModelReader.of(Reals.INSTANCE).read(model, Reals.INSTANCE);
    Automaton<Double> target = Automata.paper(MaxPlus.INSTANCE);
    for (Word word : Automata.wordsUpTo(target.alphabet(), 7)) {
      assertEquals(target.weightOf(word), learned.weightOf(word), 1e-6, word::describe);
    }
  }

  @Test
  void aWordWithNoMaxPlusWeightHasNoRealOne() {
    Path file = write("gap.json", Automata.parse(MaxPlus.INSTANCE, "0", "0", "1", "-inf"));
    Invocation.of("learn", file, "--target-semiring", "max-plus", "--semiring", "real")
        .expectRefusal("-inf", "real");
  }
}
