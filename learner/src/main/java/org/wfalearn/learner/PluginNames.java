package org.wfalearn.learner;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Text;
import org.wfalearn.api.spi.Algorithm;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.LogAlgorithm;
import org.wfalearn.api.spi.ModelFormat;
import org.wfalearn.api.spi.Parameterised;
import org.wfalearn.api.spi.Plugin;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.SolverFactory;
import org.wfalearn.api.spi.TableClosure;
import org.wfalearn.api.spi.TestSuite;

/** Finds the provider that a user's text names, or says what there is and where to get more. */
final class PluginNames {
  private static final Map<Class<?>, String> NOUNS =
      Map.of(
          Semiring.class,
          "semiring",
          SolverFactory.class,
          "solver",
          TableClosure.class,
          "closure",
          CounterexamplePolicy.class,
          "refinement",
          Reduction.class,
          "reduction",
          TestSuite.class,
          "equivalence",
          Algorithm.class,
          "algorithm",
          LogAlgorithm.class,
          "algorithm for logs",
          ModelFormat.class,
          "format");

  /** The names that are no provider's. */
  private static final Map<Class<?>, List<String>> RESERVED =
      Map.of(
          Algorithm.class,
          List.of(Auto.NAME),
          LogAlgorithm.class,
          List.of(Auto.NAME),
          TestSuite.class,
          List.of("auto", "exact"));

  private PluginNames() {}

  /** What users call a provider of a kind. */
  static String noun(Class<?> kind) {
    return NOUNS.getOrDefault(kind, "provider");
  }

  static boolean isReserved(Plugin plugin, String name) {
    return RESERVED.entrySet().stream()
        .anyMatch(
            e ->
                e.getKey().isInstance(plugin)
                    && e.getValue().stream().anyMatch(name::equalsIgnoreCase));
  }

  /** A name without its argument. */
  static String stem(String name) {
    return StringUtils.substringBefore(name, ':');
  }

  /**
   * The provider of a name.
   *
   * @param noun what such a provider is called in a message
   */
  static Plugin find(Class<?> kind, String noun, String text, List<Plugin> among) {
    String name = text.strip();
    for (Plugin plugin : among) {
      if (plugin.name().equalsIgnoreCase(name)) {
        return plugin;
      }
    }
    for (Plugin plugin : among) {
      if (plugin instanceof Parameterised family
          && stem(plugin.name()).equalsIgnoreCase(stem(name))) {
        return member(
            family, noun + " " + Text.quote(name), StringUtils.substringAfter(name, ':').strip());
      }
    }
    List<String> names =
        Stream.concat(
                RESERVED.getOrDefault(kind, List.of()).stream(), among.stream().map(Plugin::name))
            .distinct()
            .toList();
    throw new InvalidInputException(
        "unknown "
            + noun
            + " "
            + Text.quote(text)
            + "; there are "
            + StringUtils.defaultIfEmpty(String.join(", ", names), "none")
            + Artifacts.whereToGet(kind, name));
  }

  private static Plugin member(Parameterised family, String wanted, String argument) {
    if (argument.isEmpty()) {
      throw new InvalidInputException(
          "the " + wanted + " needs an argument after a colon, as in " + family.name());
    }
    Plugin member;
    try {
      member = family.withArgument(argument);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InvalidInputException(
          "there is no " + wanted + ": " + Text.abbreviate(String.valueOf(e.getMessage()), 200), e);
    }
    // Stored files know a provider by its name alone.
    if (!member.name().startsWith(stem(family.name()) + ":")) {
      throw new InvalidInputException(
          family.getClass().getName()
              + " calls the "
              + wanted
              + " "
              + Text.quote(member.name())
              + "; the name must hold the argument");
    }
    return member;
  }
}
