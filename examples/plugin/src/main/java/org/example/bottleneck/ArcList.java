package org.example.bottleneck;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.AutomatonBuilder;
import org.wfalearn.api.Text;
import org.wfalearn.api.spi.ModelFormat;
import org.wfalearn.api.spi.ModelSource;
import org.wfalearn.api.spi.Semiring;

/**
 * A line for each weight, with tabs between the fields: {@code initial STATE WEIGHT}, {@code final
 * STATE WEIGHT} or {@code arc FROM SYMBOL TO WEIGHT}. Before them comes {@code arcs SEMIRING STATES
 * SYMBOL...}.
 */
public final class ArcList implements ModelFormat.Reading, ModelFormat.Writing {
  @Override
  public String name() {
    return "arcs";
  }

  @Override
  public String description() {
    return "a line for each weight, with tabs between the fields";
  }

  @Override
  public List<String> extensions() {
    return List.of(".arcs");
  }

  @Override
  public boolean recognises(String start) {
    return start.startsWith("arcs\t");
  }

  @Override
  public <W> void write(Automaton<W> model, Writer out) throws IOException {
    Semiring<W> semiring = model.semiring();
    List<String> symbols = model.alphabet().symbols();
    StringBuilder text = new StringBuilder("arcs\t" + semiring.name() + "\t" + model.states());
    for (String symbol : symbols) {
      if (symbol.chars().anyMatch(Character::isISOControl)) {
        throw new IllegalArgumentException(
            "the symbol " + Text.quote(symbol) + " has a control character");
      }
      text.append("\t" + symbol);
    }
    for (int state = 0; state < model.states(); state++) {
      text.append(
          "\ninitial\t" + state + "\t" + semiring.format(model.initialWeights().get(state)));
      text.append("\nfinal\t" + state + "\t" + semiring.format(model.finalWeights().get(state)));
    }
    for (String symbol : symbols) {
      model
          .transitions(model.alphabet().letter(symbol))
          .forEachNonZero(
              (from, to, weight) ->
                  text.append(
                      "\narc\t"
                          + from
                          + "\t"
                          + symbol
                          + "\t"
                          + to
                          + "\t"
                          + semiring.format(weight)));
    }
    out.write(text + "\n");
  }

  @Override
  public Automaton<?> read(ModelSource source) throws IOException {
    LineNumberReader lines = new LineNumberReader(source.text());
    try {
      List<String> header = List.of(Objects.toString(lines.readLine(), "").split("\t", -1));
      if (header.size() < 3 || !header.get(0).equals("arcs")) {
        throw new IllegalArgumentException("expected arcs, a semiring and a number of states");
      }
      return read(source, source.semiring(header.get(1)), header, lines);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "line " + lines.getLineNumber() + ": " + e.getMessage(), e);
    }
  }

  private static <W> Automaton<W> read(
      ModelSource source, Semiring<W> semiring, List<String> header, LineNumberReader lines)
      throws IOException {
    int states = numberBelow(1_000_000, header.get(2));
    AutomatonBuilder<W> model =
        Automaton.builder(semiring, Alphabet.of(header.subList(3, header.size())), states);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.isBlank()) {
        continue;
      }
      String[] fields = line.split("\t", -1);
      switch (fields[0] + "/" + fields.length) {
        case "initial/3" ->
            model.addInitial(numberBelow(states, fields[1]), source.weight(semiring, fields[2]));
        case "final/3" ->
            model.addFinal(numberBelow(states, fields[1]), source.weight(semiring, fields[2]));
        case "arc/5" ->
            model.addArc(
                numberBelow(states, fields[1]),
                fields[2],
                numberBelow(states, fields[3]),
                source.weight(semiring, fields[4]));
        default -> throw new IllegalArgumentException("expected an initial, final or arc line");
      }
    }
    return model.build();
  }

  private static int numberBelow(int limit, String text) {
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) >= limit) {
      throw new IllegalArgumentException(Text.quote(text) + " is no whole number below " + limit);
    }
    return Integer.parseInt(text);
  }
}
