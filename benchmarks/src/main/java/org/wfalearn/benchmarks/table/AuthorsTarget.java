package org.wfalearn.benchmarks.table;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.formats.ModelReader;
import org.wfalearn.formats.WordLists;
import org.wfalearn.learner.Learning;
import org.wfalearn.maxplus.MaxPlus;

/** One of the authors' targets, such as {@code wfa0_a5_d10}, with their settings and word lists. */
record AuthorsTarget(String name) {
  static final double TOLERANCE = 0.1;
  static final double RMSE = 0.316;

  private static final Path DATA = Path.of("../shared/data/tropical");

  Automaton<Double> automaton() {
    return ModelReader.of(MaxPlus.INSTANCE).read(file(), MaxPlus.INSTANCE);
  }

  List<Word> testWords() {
    return WordLists.read(words("test-words"), automaton().alphabet());
  }

  Learning<Double> learning() {
    List<Word> tests = testWords();
    return Learning.of(automaton())
        .with(
            o ->
                o.algorithm("column-closed").tolerance(TOLERANCE).acceptRmse(RMSE).testWords(tests))
        .with(o -> o.timeout(Duration.ofMinutes(10)));
  }

  List<String> command() {
    return List.of(
        "./wfalearn",
        "learn",
        file().toString(),
        "--algorithm=column-closed",
        "--tolerance=" + TOLERANCE,
        "--accept-rmse=" + RMSE,
        "--test-words=" + words("test-words"),
        "--validate=" + words("validation-words"),
        "--json");
  }

  private Path file() {
    return DATA.resolve("automata").resolve(name + ".json");
  }

  private Path words(String folder) {
    return DATA.resolve(folder).resolve(name.split("_", -1)[1] + ".txt");
  }
}
