package org.wfalearn.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wfalearn.api.testing.Prerequisites;

/** The example plugin, through the packaged command line. */
class PluginIT {
  private static final Path NETWORK = Launch.EXAMPLES.resolve("plugin/network.json");

  @TempDir Path folder;

  @Test
  void learnsWithItsSemiringAndPolicy() throws Exception {
    JsonNode summary =
        Launch.wfalearn(
                folder,
                "learn",
                NETWORK,
                "--plugin",
                Launch.PLUGIN,
                "--refinement",
                "first-failure",
                "-o",
                "model.json",
                "--json")
            .expectExit(0)
            .json();
    assertEquals("tested", summary.get("status").asText());
    assertTrue(summary.get("equivalenceQueries").asInt() > 1, "the policy was never needed");

    Files.write(
        folder.resolve("words.txt"),
        List.of("", "fibre", "fibre fibre", "fibre radio", "radio fibre", "radio radio radio"));
    Launch weights =
        Launch.wfalearn(
            folder, "eval", "model.json", "--plugin", Launch.PLUGIN, "--words", "words.txt");
    assertEquals(
        List.of("-inf", "-inf", "40", "25", "10", "5"),
        weights.expectExit(0).out().lines().toList());
  }

  @Test
  void itsPolicyServesABuiltInSemiring() throws Exception {
    Path paper = Prerequisites.projectRoot().resolve("examples/paper.json");
    Launch run =
        Launch.wfalearn(
            folder,
            "learn",
            paper,
            "--plugin",
            Launch.PLUGIN,
            "--refinement",
            "first-failure",
            "--json");
    assertEquals("proved", run.expectExit(0).json().get("status").asText());
  }

  @Test
  void isListedWithTheJarAndUnknownWithoutIt() throws Exception {
    String listed =
        Launch.wfalearn(folder, "plugins", "--plugin", Launch.PLUGIN).expectExit(0).out();
    assertTrue(listed.contains("bottleneck") && listed.contains("first-failure"), listed);
    String error = Launch.wfalearn(folder, "learn", NETWORK).expectExit(2).err();
    assertTrue(error.contains("unknown semiring \"bottleneck\""), error);
  }
}
