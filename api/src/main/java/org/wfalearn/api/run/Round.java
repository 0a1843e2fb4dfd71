package org.wfalearn.api.run;

import java.time.Duration;

/**
 * One equivalence query.
 *
 * @param algorithm who made the hypothesis
 * @param states the hypothesis's states
 * @param queries the queries made up to the end of this one
 * @param verdict its answer
 * @param elapsed the time since the run began
 */
public record Round(
    String algorithm, int states, QueryCounts queries, Verdict verdict, Duration elapsed) {}
