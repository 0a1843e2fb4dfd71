package org.wfalearn.api.run;

import java.time.Duration;
import java.util.Optional;

/**
 * Where a run stands.
 *
 * @param algorithm who is working
 * @param activity on what
 * @param prefixes the table's rows, or 0 without a table
 * @param suffixes the table's columns, or 0 without a table
 * @param states the states of the best model so far, or 0
 * @param score the errors of that model, if there is one
 * @param queries the queries so far; the round in progress is their equivalence queries plus 1
 * @param elapsed the time since the run began
 */
public record Progress(
    String algorithm,
    String activity,
    int prefixes,
    int suffixes,
    int states,
    Optional<Score> score,
    QueryCounts queries,
    Duration elapsed) {}
