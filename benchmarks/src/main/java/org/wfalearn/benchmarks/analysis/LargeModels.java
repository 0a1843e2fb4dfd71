package org.wfalearn.benchmarks.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Numerals;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.benchmarks.Processes;
import org.wfalearn.formats.ModelReader;
import org.wfalearn.formats.ModelWriter;
import org.wfalearn.maxplus.MaxPlus;

/** Times files and analysis on dense random max-plus models of 1,000 states. */
public final class LargeModels {
  private static final int STATES = 1_000;
  private static final MaxPlus SEMIRING = MaxPlus.INSTANCE;

  private LargeModels() {}

  /** Prints a row for each alphabet size among the arguments; by default, 2, 5 and 20. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Markdown.header(
        "Symbols", "JSON, MB", "Write, s", "Read, s", "Growth rate, s", "`analyze` in all, s");
    for (String symbols : args.length == 0 ? List.of("2", "5", "20") : List.of(args)) {
      Path file = Files.createTempFile("wfalearn", ".json");
      try {
        measure(Integer.parseInt(symbols), file);
      } finally {
        Files.delete(file);
      }
    }
  }

  private static void measure(int symbols, Path file) throws IOException, InterruptedException {
    Automaton<Double> model =
        Automata.random(SEMIRING, STATES, symbols, new Random(1)::nextGaussian);
    long start = System.nanoTime();
    new ModelWriter().write(model, file);
    long written = System.nanoTime();
    Automaton<Double> back = ModelReader.of().read(file, SEMIRING);
    long read = System.nanoTime();
    double rate = SEMIRING.growth(back).orElseThrow().rate();
    long grown = System.nanoTime();
    String output = Processes.output(List.of("./wfalearn", "analyze", file.toString()));
    long end = System.nanoTime();
    if (!output.contains(Numerals.format(rate))) {
      throw new IllegalStateException("the command found another growth rate: " + output);
    }
    Markdown.row(
        symbols,
        Files.size(file) / 1e6,
        (written - start) / 1e9,
        (read - written) / 1e9,
        (grown - read) / 1e9,
        (end - grown) / 1e9);
  }
}
