package org.wfalearn.cli.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Text;
import org.wfalearn.cli.config.OptionKeys;
import org.wfalearn.cli.config.Setting;
import org.wfalearn.cli.config.YamlNode;
import org.wfalearn.learner.Plugins;

/** An experiment file, read and checked whole before anything runs. */
public final class Experiment {
  private static final List<String> KEYS =
      List.of(
          "targets",
          "learners",
          "seeds",
          "budget",
          "defaults",
          "plugins",
          "memory",
          "validation-words");
  private static final List<String> BUDGET_KEYS = List.of("timeout", "max-states", "max-queries");
  private static final int MAX_TRIALS = 500_000;

  private final Path file;
  private final Map<String, YamlNode> fields;
  private final SettingsReader reader;
  private final Digests digests = new Digests();
  private final String memory;
  private final long validationWords;
  private final List<Trial> trials = new ArrayList<>();

  /**
   * Reads an experiment.
   *
   * @param keys the options that a run takes
   * @param commandLine settings that hold wherever the file gives none, and plugins to add
   * @param loader opens plugin jars
   */
  public Experiment(
      Path file,
      OptionKeys keys,
      Map<String, Setting> commandLine,
      Function<List<Path>, Plugins> loader) {
    this.file = file;
    YamlNode root = YamlNode.read(file);
    fields = root.fields(KEYS);
    if (!fields.containsKey("targets") || !fields.containsKey("learners")) {
      throw root.error("an experiment needs targets and learners");
    }
    List<Path> jars = new ArrayList<>();
    Stream.ofNullable(commandLine.get("plugin"))
        .flatMap(s -> s.values().stream())
        .map(Path::of)
        .forEach(jars::add);
    items("plugins")
        .forEach(
            jar ->
                jars.addAll(
                    jar.parse(text -> Globs.expand(jar.folder(), text)).stream()
                        .map(jar.folder()::resolve)
                        .toList()));
    reader = new SettingsReader(keys, jars, loader);
    memory = field("memory").map(node -> node.parse(Experiment::heapSize)).orElse("");
    validationWords =
        field("validation-words").map(node -> node.integer(0, 1_000_000)).orElse(1000L);
    Map<String, Setting> common = new LinkedHashMap<>(commandLine);
    field("defaults").ifPresent(node -> common.putAll(reader.read(reader.fields(node))));
    field("budget").ifPresent(node -> common.putAll(reader.read(node.fields(BUDGET_KEYS))));
    List<Long> seeds =
        items("seeds").stream()
            .map(n -> n.integer(Long.MIN_VALUE, Long.MAX_VALUE))
            .distinct()
            .toList();
    Map<String, Map<String, Setting>> learners = learners();
    Set<String> names = new HashSet<>();
    for (YamlNode entry : items("targets")) {
      for (Subject subject : new SubjectReader(reader).read(entry)) {
        if (!names.add(subject.name())) {
          throw entry.error(
              "two targets are called " + Text.quote(subject.name()) + "; give one a name");
        }
        learners.forEach(
            (name, own) -> add(subject, name, merge(common, subject.settings(), own), seeds));
        if (trials.size() > MAX_TRIALS) {
          throw entry.error("an experiment may have " + MAX_TRIALS + " runs at most");
        }
      }
    }
  }

  Path file() {
    return file;
  }

  /** The heap of each run, as {@code -Xmx} takes it; empty for the JVM's default. */
  String memory() {
    return memory;
  }

  long validationWords() {
    return validationWords;
  }

  List<Trial> trials() {
    return trials;
  }

  private Optional<YamlNode> field(String key) {
    return Optional.ofNullable(fields.get(key));
  }

  private List<YamlNode> items(String key) {
    return field(key).map(YamlNode::items).orElse(List.of());
  }

  private Map<String, Map<String, Setting>> learners() {
    Map<String, Map<String, Setting>> learners = new LinkedHashMap<>();
    for (YamlNode entry : items("learners")) {
      Map<String, YamlNode> own =
          entry.isText() ? Map.of("algorithm", entry) : reader.fields(entry, "name");
      if (own.containsKey("command") || own.containsKey("url")) {
        throw entry.error("a command or URL belongs under targets");
      }
      Map<String, Setting> settings = reader.read(own);
      String name =
          Optional.ofNullable(own.get("name"))
              .map(YamlNode::text)
              .orElseGet(() -> defaultName(settings.values()));
      if (learners.put(name, settings) != null) {
        throw entry.error("two learners are called " + Text.quote(name) + "; give one a name");
      }
    }
    return learners;
  }

  private static String defaultName(Collection<Setting> settings) {
    String name =
        settings.stream()
            .map(
                s ->
                    (s.key().equals("algorithm") ? "" : s.key() + "=")
                        + String.join(",", s.values()))
            .collect(Collectors.joining(" "));
    return name.isEmpty() ? "auto" : name;
  }

  /** A learner's settings win. If it names a semiring, the target keeps its own as the target's. */
  private Map<String, Setting> merge(
      Map<String, Setting> common, Map<String, Setting> target, Map<String, Setting> learner) {
    Map<String, Setting> merged = new LinkedHashMap<>(common);
    merged.putAll(target);
    Setting ofTarget = target.get("semiring");
    if (ofTarget != null && learner.containsKey("semiring")) {
      merged.putIfAbsent(
          "target-semiring", Setting.of("target-semiring", ofTarget.values().get(0)));
    }
    merged.putAll(learner);
    List<String> jars =
        Stream.of(common, target, learner)
            .flatMap(s -> reader.jars(s).stream())
            .map(Path::toString)
            .distinct()
            .toList();
    merged.put("plugin", new Setting("plugin", jars, true));
    return merged;
  }

  private void add(
      Subject subject, String learner, Map<String, Setting> settings, List<Long> seeds) {
    Setting fixed = settings.get("seed");
    List<String> chosen =
        fixed != null
            ? fixed.values()
            : seeds.isEmpty() ? List.of("0") : seeds.stream().map(String::valueOf).toList();
    for (String seed : chosen) {
      Map<String, Setting> seeded = new LinkedHashMap<>(settings);
      seeded.put("seed", Setting.of("seed", seed));
      String recipe = subject.random().map(RandomTarget::recipe).orElse(subject.revision());
      String key = digests.key(seeded, recipe, memory, Long.toString(validationWords));
      trials.add(new Trial(key, subject, learner, seed, seeded));
    }
  }

  private static String heapSize(String text) {
    if (!text.matches("(?i)[1-9]\\d{0,5}g|([2-9]\\d|[1-9]\\d{2,6})m")) {
      throw new InvalidInputException(
          Text.quote(text) + " is not a size of 20m or more, such as 512m or 2g");
    }
    return text.toLowerCase(Locale.ROOT);
  }
}
