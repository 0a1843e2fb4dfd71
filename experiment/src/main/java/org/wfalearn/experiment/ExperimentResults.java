package org.wfalearn.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.experiment.results.Merge;

/** The results of an {@link Experiment} that its folder held when they were read. */
public final class ExperimentResults {
  private final Merge merge;

  ExperimentResults(Merge merge) {
    this.merge = merge;
  }

  /**
   * A row for each run that has a result, in the order of the experiment file. Its keys are the
   * columns of {@code results.csv}, to which a later release may add. A measure that a run did not
   * reach is an empty text, and paths are relative to the folder. Nothing in it can be changed.
   */
  public List<Map<String, String>> rows() {
    return merge.cells();
  }

  /** The runs that have no result, each in words for a user. A failed run has one. */
  public List<String> missing() {
    return merge.missing();
  }

  /** What the runs had to guess about their files, each once and in words for a user. */
  public List<String> guesses() {
    return merge.guesses();
  }

  /** How the runs ended and what they cost, as tables of plain text for a user. */
  public String overview() {
    return merge.overview();
  }

  /**
   * Writes {@code results.csv} and {@code report.html} into the folder, unless there are no rows.
   *
   * @return the files that were written
   * @throws InvalidInputException if one cannot be written
   */
  public List<Path> write() {
    return merge.write();
  }
}
