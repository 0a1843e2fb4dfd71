package org.wfalearn.cli;

import static org.wfalearn.cli.AlgorithmOptions.set;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.oracles.external.BlackBox;
import picocli.CommandLine.Option;

/** The options that say how to ask a command or URL; they mirror {@link BlackBox}. */
final class BlackBoxOptions {
  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description = "Keeps every answer here, so that a later run asks nothing twice.")
  private @Nullable Path journal;

  @Option(
      names = "--reuse-journal",
      description = "Accepts a journal of another command or URL for the same system.")
  private boolean reuseJournal;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Processes, or requests at once; 1 by default.")
  private @Nullable Integer workers;

  @Option(
      names = "--query-timeout",
      paramLabel = "TIME",
      description = "How long an answer may take; 30s by default.")
  private @Nullable Duration queryTimeout;

  @Option(
      names = "--retries",
      paramLabel = "N",
      description = "More tries after a failure; by default 2 for a command and 5 for a URL.")
  private @Nullable Integer retries;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Takes the median of N answers to each word, for a noisy black box.")
  private @Nullable Integer repeat;

  @Option(
      names = "--recheck",
      paramLabel = "N",
      description = "Words asked again to check the black box; 8 by default, 0 for none.")
  private @Nullable Integer recheck;

  @Option(
      names = "--header",
      paramLabel = "'NAME: VALUE'",
      description = "Adds a header to each request to the URL. Repeatable.")
  private List<String> headers = new ArrayList<>();

  /** Refuses the first of these options that is given. */
  void refuseForFile() {
    refuse(journal != null, "--journal");
    refuse(reuseJournal, "--reuse-journal");
    refuse(workers != null, "--workers");
    refuse(queryTimeout != null, "--query-timeout");
    refuse(retries != null, "--retries");
    refuse(repeat != null, "--repeat");
    refuse(recheck != null, "--recheck");
    refuse(!headers.isEmpty(), "--header");
  }

  /** The black box of a command or, without one, of a URL. */
  BlackBox resolve(@Nullable String command, @Nullable String url, Path directory) {
    if (command != null && !headers.isEmpty()) {
      throw new InvalidInputException("--header is for --url, not for --command");
    }
    if (reuseJournal && journal == null) {
      throw new InvalidInputException("--reuse-journal needs --journal");
    }
    BlackBox box =
        command != null
            ? BlackBox.command(command, directory)
            : BlackBox.url(Objects.requireNonNull(url), headers);
    box = set(box, "--journal", journal, BlackBox::journal);
    box = set(box, "--workers", workers, BlackBox::workers);
    box = set(box, "--query-timeout", queryTimeout, BlackBox::queryTimeout);
    box = set(box, "--retries", retries, BlackBox::retries);
    box = set(box, "--repeat", repeat, BlackBox::repeat);
    box = set(box, "--recheck", recheck, BlackBox::rechecks);
    return reuseJournal ? box.reuseJournal() : box;
  }

  private static void refuse(boolean given, String flag) {
    if (given) {
      throw new InvalidInputException(flag + " is for a command or URL, not for a target file");
    }
  }
}
