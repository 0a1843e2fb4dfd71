package org.wfalearn.integer;

import java.math.BigInteger;
import java.util.Optional;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Spans;
import org.wfalearn.api.spi.Table;

/**
 * Reduces an integer hypothesis to its rank. A row can be a rational combination of others without
 * being an integer one, so a table has more rows than that; a basis of their lattice has not.
 */
public final class LatticeReduction implements Reduction {
  static final String NAME = "lattice";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "as many states as the rank, with integer weights";
  }

  @Override
  public Optional<String> refusal(Semiring<?> semiring) {
    return semiring instanceof Integers
        ? Optional.empty()
        : Optional.of("it is for integer; try " + semiring.defaultReduction());
  }

  @Override
  public <W> Automaton<W> reduce(Automaton<W> hypothesis, Table<W> table, Checkpoint checkpoint) {
    Automaton<BigInteger> integral = hypothesis.as(Integers.INSTANCE).orElseThrow();
    return Spans.minimise(
            integral, table.prefixes(), table.suffixes(), () -> new Lattice(checkpoint), checkpoint)
        .as(hypothesis.semiring())
        .orElseThrow();
  }
}
