package org.wfalearn.api.run;

import org.wfalearn.api.Automaton;
import org.wfalearn.api.spi.Algorithm;

/**
 * What an {@link Algorithm} returns. A run rejects a success whose model it has not accepted in an
 * equivalence query.
 *
 * @param <W> the type of weights
 * @param status how it ended
 * @param reason why, in words for a user
 * @param model the accepted model, or the best so far
 */
public record Outcome<W>(Status status, String reason, Automaton<W> model) {
  /** The outcome for a hypothesis that a verdict accepted. */
  public static <W> Outcome<W> accepted(Automaton<W> model, Verdict verdict) {
    if (!verdict.accepted()) {
      throw new IllegalArgumentException("the hypothesis was refuted");
    }
    Status status = verdict.kind() == Verdict.Kind.PROVED ? Status.PROVED : Status.TESTED;
    return new Outcome<>(status, verdict.reason(), model);
  }
}
