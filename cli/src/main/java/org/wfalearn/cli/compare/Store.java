package org.wfalearn.cli.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.formats.AtomicFile;

/** The output folder. Each run has files of its own, so any number of processes can share it. */
record Store(Path folder) {
  void create() {
    for (String part : List.of("runs", "models", "targets")) {
      try {
        Files.createDirectories(folder.resolve(part));
      } catch (IOException e) {
        throw new InvalidInputException(
            folder.resolve(part) + ": cannot be made a folder: " + e.getMessage(), e);
      }
    }
    AtomicFile.check(table());
  }

  Path result(Trial trial) {
    return folder.resolve("runs").resolve(trial.key() + ".json");
  }

  Path model(Trial trial) {
    return folder.resolve("models").resolve(trial.key() + ".json");
  }

  Path target(RandomTarget target) {
    return folder
        .resolve("targets")
        .resolve(Digests.of(target.recipe()).substring(0, 20) + ".json");
  }

  Path table() {
    return folder.resolve("results.csv");
  }

  Path report() {
    return folder.resolve("report.html");
  }

  Optional<Measurement> read(Trial trial) {
    return Measurement.read(result(trial));
  }

  /** A failure may have been the black box's or the machine's, so it is tried again. */
  boolean isFinished(Trial trial) {
    return Files.exists(model(trial))
        && read(trial).filter(result -> !result.is(Measurement.FAILED)).isPresent();
  }
}
