package org.wfalearn.experiment.results;

import org.wfalearn.experiment.plan.PlannedRun;

/** A cell of the grid with its result. */
record Row(PlannedRun run, Measurement result) {}
