package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOptionTest {
  @TempDir Path folder;

  @Test
  void aReportThatCannotBeWrittenIsRefusedBeforeLearning() throws IOException {
    Path target = Files.copy(Invocation.example("paper.json"), folder.resolve("target.json"));
    Path model = folder.resolve("model.json");

    Invocation.of("learn", target, "-o", model, "--report", folder.resolve("none/r.html"))
        .expectRefusal("no folder");
    Invocation.of("learn", target, "-o", model, "--report", model).expectRefusal("in use");
    Invocation.of("learn", target, "--report", target).expectRefusal("in use");

    assertFalse(Files.exists(model));
  }
}
