package org.wfalearn.real;

import java.util.Optional;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Spans;
import org.wfalearn.api.spi.Table;

/** Reduces a rational hypothesis to its rank, which no automaton with its weights is below. */
public final class MinimalReduction implements Reduction {
  static final String NAME = "minimal";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "as many states as the rank, over the rationals";
  }

  @Override
  public Optional<String> refusal(Semiring<?> semiring) {
    return semiring instanceof Rationals
        ? Optional.empty()
        : Optional.of("it is for rational; try " + semiring.defaultReduction());
  }

  @Override
  public <W> Automaton<W> reduce(Automaton<W> hypothesis, Table<W> table, Checkpoint checkpoint) {
    return hypothesis
        .as(Rationals.INSTANCE)
        .map(
            own ->
                Spans.minimise(
                    own, table.prefixes(), table.suffixes(), RationalSpan::new, checkpoint))
        .flatMap(minimal -> minimal.as(hypothesis.semiring()))
        .orElseThrow();
  }
}
