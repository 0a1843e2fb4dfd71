package org.wfalearn.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wfalearn.api.testing.Launch;
import org.wfalearn.api.testing.LongRound;
import org.wfalearn.api.testing.Prerequisites;

/** The example plugin, through the packaged command line. */
class PluginIT {
  @TempDir static Path project;
  private static Path plugin;
  private static Path network;

  @TempDir Path folder;

  @BeforeAll
  static void install() throws IOException {
    plugin = Examples.installPlugin(project);
    network = project.resolve("network.json");
  }

  private static JsonNode summary(Launch run) throws IOException {
    return new ObjectMapper().readTree(run.expectExit(0).out());
  }

  @Test
  void learnsWithItsSemiringAndPolicy() throws Exception {
    JsonNode summary =
        summary(
            Launch.ofWfalearn(
                folder,
                "learn",
                network,
                "--plugin",
                plugin,
                "--refinement",
                "first-failure",
                "-o",
                "model.json",
                "--json"));
    assertEquals("tested", summary.get("status").asText());
    assertTrue(summary.get("equivalenceQueries").asInt() > 1, "the policy was never needed");

    Files.write(
        folder.resolve("words.txt"),
        List.of("", "fibre", "fibre fibre", "fibre radio", "radio fibre", "radio radio radio"));
    Launch weights =
        Launch.ofWfalearn(folder, "eval", "model.json", "--plugin", plugin, "--words", "words.txt");
    assertEquals(
        List.of("-inf", "-inf", "40", "25", "10", "5"),
        weights.expectExit(0).out().lines().toList());
  }

  @Test
  void itsPolicyServesABuiltInSemiring() throws Exception {
    Path paper = Prerequisites.projectRoot().resolve("examples/paper.json");
    Launch run =
        Launch.ofWfalearn(
            folder, "learn", paper, "--plugin", plugin, "--refinement", "first-failure", "--json");
    assertEquals("proved", summary(run).get("status").asText());
  }

  @LongRound
  @Test
  void takesPartInAComparisonThroughConfigurationAlone() throws Exception {
    Files.copy(plugin, folder.resolve("bottleneck.jar"));
    Files.copy(network, folder.resolve("network.json"));
    Files.writeString(
        folder.resolve("grid.yaml"),
        """
        plugins: [bottleneck.jar]
        targets:
          - network.json
          - random: {semiring: bottleneck, states: 3, letters: 2, weights: integer 1 9, missing: 0.3}
        learners:
          - van-heerdt
          - {name: theirs, refinement: first-failure}
        """);
    Launch.ofWfalearn(folder, "compare", "grid.yaml", "-o", "out").expectExit(0);
    List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
    assertEquals(
        4,
        rows.stream().filter(row -> row.matches(".*,tested,[^,]+,bottleneck,.*")).count(),
        rows::toString);
    assertEquals(2, rows.stream().filter(row -> row.contains(",theirs,")).count());
  }

  @Test
  void isListedWithTheJarAndUnknownWithoutIt() throws Exception {
    String listed = Launch.ofWfalearn(folder, "plugins", "--plugin", plugin).expectExit(0).out();
    assertTrue(listed.contains("bottleneck") && listed.contains("first-failure"), listed);
    String error = Launch.ofWfalearn(folder, "learn", network).expectExit(2).err();
    assertTrue(
        error.contains("unknown semiring \"bottleneck\"") && error.contains("--plugin"), error);
  }

  private Launch withPlugin(Object... args) throws Exception {
    return Launch.ofWfalearn(
        folder, Stream.concat(Stream.of(args), Stream.of("--plugin", plugin)).toArray());
  }

  @Test
  void aSemiringTakesAtMostFortyLines() throws IOException {
    for (String name : List.of("Modular", "Viterbi")) {
      Path source =
          Examples.SOURCES.resolve("plugin/src/main/java/org/example/bottleneck/" + name + ".java");
      assertTrue(Files.readAllLines(source).size() <= 40, name);
    }
  }

  @Test
  void aFieldWithAnArgumentIsProvedAndSavedInThePluginsFormat() throws Exception {
    Path target = project.resolve("checksum.arcs");
    JsonNode summary = summary(withPlugin("learn", target, "-o", "m.arcs", "--json"));
    assertEquals("proved", summary.get("status").asText());
    assertTrue(Files.readString(folder.resolve("m.arcs")).startsWith("arcs\tmod:7\t2\t"));
    Files.write(folder.resolve("w.txt"), List.of("1 1 0 0", "1 1 1"));
    assertEquals(
        List.of("5", "0"),
        withPlugin("eval", "m.arcs", "--words", "w.txt").expectExit(0).out().lines().toList());
  }

  @Test
  void viterbiIsAnalysedOnItsOwnScale() throws Exception {
    String found =
        withPlugin("analyze", project.resolve("weather.json"), "--length", "2").expectExit(0).out();
    assertTrue(found.contains("0.63 per symbol") && found.contains("0.23814"), found);
  }

  @Test
  void theOtherProvidersTakePartInAComparisonToo() throws Exception {
    Launch.ofWfalearn(folder, "compare", project.resolve("compare.yaml"), "-o", "out")
        .expectExit(0);
    List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
    Map<String, Integer> expected =
        Map.of(
            "proved,[^,]+,mod:7",
            2,
            "proved,[^,]+,mod:11",
            1,
            "tested,[^,]+,viterbi",
            2,
            "tested,[^,]+,mod:\\d+",
            3);
    expected.forEach(
        (ending, count) ->
            assertEquals(
                (long) count,
                rows.stream().filter(row -> row.matches(".*," + ending + ",.*")).count(),
                rows::toString));
  }
}
