package org.wfalearn.cli.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builds an experiment's outputs from the runs in its folder. */
public final class Merge {
  private final Experiment experiment;
  private final Store store;
  private final List<Row> rows = new ArrayList<>();
  private final List<Trial> missing = new ArrayList<>();

  /** Reads the runs that the experiment asks for; those of other settings are left alone. */
  public Merge(Experiment experiment, Path folder) {
    this.experiment = experiment;
    this.store = new Store(folder);
    for (Trial trial : experiment.trials()) {
      store
          .read(trial)
          .ifPresentOrElse(result -> rows.add(new Row(trial, result)), () -> missing.add(trial));
    }
  }

  /** The runs that the folder lacks. */
  public List<String> missing() {
    return missing.stream().map(Trial::describe).toList();
  }

  /** Writes results.csv and report.html, and returns the text for the terminal. */
  public String write() {
    if (rows.isEmpty()) {
      return store.folder() + " holds none of the runs, so nothing was written\n";
    }
    ResultsCsv.write(rows, store);
    ComparisonReport.of(String.valueOf(experiment.file().getFileName()), rows, missing)
        .write(store.report());
    return Overview.of(rows).stream().map(Overview::text).collect(Collectors.joining())
        + "Written: "
        + store.table()
        + ", "
        + store.report()
        + "\n";
  }
}
