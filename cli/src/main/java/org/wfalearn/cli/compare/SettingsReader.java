package org.wfalearn.cli.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wfalearn.api.Text;
import org.wfalearn.api.spi.Algorithm;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.Plugin;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.SolverFactory;
import org.wfalearn.api.spi.TableClosure;
import org.wfalearn.cli.config.OptionKeys;
import org.wfalearn.cli.config.Setting;
import org.wfalearn.cli.config.YamlNode;
import org.wfalearn.learner.Plugins;

/** Reads the options of {@code learn} in an experiment, and checks the names and files in them. */
final class SettingsReader {
  private static final Map<String, Class<? extends Plugin>> KINDS =
      Map.of(
          "semiring", Semiring.class,
          "target-semiring", Semiring.class,
          "algorithm", Algorithm.class,
          "closure", TableClosure.class,
          "refinement", CounterexamplePolicy.class,
          "reduction", Reduction.class,
          "solver", SolverFactory.class);

  private final OptionKeys keys;
  private final List<Path> jars;
  private final Function<List<Path>, Plugins> loader;
  private final Map<List<Path>, Plugins> loaded = new HashMap<>();

  SettingsReader(OptionKeys keys, List<Path> jars, Function<List<Path>, Plugins> loader) {
    this.keys = keys;
    this.jars = jars;
    this.loader = loader;
  }

  Map<String, YamlNode> fields(YamlNode node, String... more) {
    return node.fields(keys.namesAnd(more));
  }

  Map<String, Setting> read(Map<String, YamlNode> fields) {
    Map<String, Setting> settings = keys.read(fields);
    for (Setting setting : settings.values()) {
      YamlNode node = Objects.requireNonNull(fields.get(setting.key()));
      if (setting.key().startsWith("journal")) {
        throw node.error("a comparison takes no journal: one run's answers would help the next");
      }
      for (String path : setting.isPath() ? setting.values() : List.<String>of()) {
        if (!Files.isRegularFile(Path.of(path))) {
          throw node.error(path + ": no such file");
        }
      }
    }
    fields.forEach((key, node) -> checkName(key, node, settings));
    return settings;
  }

  /** The experiment's plugins, and those that these settings add. */
  List<Path> jars(Map<String, Setting> settings) {
    Stream<Path> own =
        Stream.ofNullable(settings.get("plugin")).flatMap(s -> s.values().stream()).map(Path::of);
    return Stream.concat(jars.stream(), own).distinct().toList();
  }

  Plugins plugins(Map<String, Setting> settings) {
    return loaded.computeIfAbsent(jars(settings), loader);
  }

  void checkName(String key, YamlNode node, Map<String, Setting> settings) {
    Class<? extends Plugin> kind = KINDS.get(key);
    if (kind != null) {
      Stream<String> auto = kind == Algorithm.class ? Stream.of("auto") : Stream.empty();
      List<String> names =
          Stream.concat(auto, plugins(settings).all(kind).stream().map(Plugin::name))
              .distinct()
              .toList();
      if (names.stream().noneMatch(node.text()::equalsIgnoreCase)) {
        throw node.error(
            "unknown "
                + key
                + " "
                + Text.quote(node.text())
                + "; there are "
                + String.join(", ", names));
      }
    }
  }
}
