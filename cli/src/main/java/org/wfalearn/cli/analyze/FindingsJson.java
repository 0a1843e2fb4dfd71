package org.wfalearn.cli.analyze;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.Numerals;
import org.wfalearn.api.Word;
import org.wfalearn.api.spi.PathAnalysis.Growth;
import org.wfalearn.api.spi.PathAnalysis.Route;
import org.wfalearn.cli.terminal.JsonValues;

/** What {@code analyze --json} prints. A weight is a number or a string, as in a model. */
final class FindingsJson<W> {

  private final Findings<W> findings;

  FindingsJson(Findings<W> findings) {
    this.findings = findings;
  }

  @Override
  public String toString() {
    return JsonValues.line(this::writeFields);
  }

  private void writeFields(JsonGenerator out) throws IOException {
    out.writeStringField("semiring", findings.model().semiring().name());
    JsonValues.writeSymbols(out, "alphabet", findings.model().alphabet().symbols());
    out.writeNumberField("states", findings.structure().states());
    out.writeNumberField("usefulStates", findings.structure().usefulStates());
    out.writeNumberField("arcs", findings.structure().arcs());
    if (findings.hasBestPaths()) {
      writeGrowth(out, findings.growth());
    }
    if (findings.extreme().isPresent()) {
      Optional<Route<W>> route = findings.extreme().get().route();
      writeRoute(out, "extreme", route.map(Route::word), route);
    }
    if (findings.explanation().isPresent()) {
      Findings.Answer<Word, W> answer = findings.explanation().get();
      writeRoute(out, "explanation", Optional.of(answer.question()), answer.route());
    }
  }

  private void writeGrowth(JsonGenerator out, Optional<Growth<W>> growth) throws IOException {
    out.writeFieldName("growthRate");
    out.writeRawValue(growth.map(found -> Numerals.format(found.rate())).orElse("null"));
    JsonValues.writeSymbols(
        out, "criticalCycle", growth.map(found -> found.cycle().symbols()).orElse(List.of()));
    writeStates(out, "cycleStates", growth.map(Growth::states).orElse(List.of()));
    if (growth.isPresent()) {
      out.writeFieldName("cycleWeight");
      JsonValues.writeWeight(out, findings.model().semiring().format(growth.get().weight()));
    }
  }

  private void writeRoute(
      JsonGenerator out, String name, Optional<Word> word, Optional<Route<W>> route)
      throws IOException {
    out.writeObjectFieldStart(name);
    if (word.isPresent()) {
      JsonValues.writeSymbols(out, "word", word.get().symbols());
    } else {
      out.writeNullField("word");
    }
    out.writeFieldName("weight");
    JsonValues.writeWeight(out, findings.weight(route));
    writeStates(out, "path", route.map(Route::states).orElse(List.of()));
    out.writeArrayFieldStart("terms");
    for (W term : route.map(findings::terms).orElse(List.of())) {
      JsonValues.writeWeight(out, findings.model().semiring().format(term));
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  private static void writeStates(JsonGenerator out, String name, List<Integer> states)
      throws IOException {
    out.writeFieldName(name);
    out.writeArray(states.stream().mapToInt(Integer::intValue).toArray(), 0, states.size());
  }
}
