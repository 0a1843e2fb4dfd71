package org.wfalearn.internal;

import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.ExactEquivalence;
import org.wfalearn.api.spi.Field;

/** An exact field, given the {@link GenericEquivalence} that every such field has. */
record ComparingField<W>(Field<W> field) implements ExactEquivalence<W> {
  @Override
  public Comparison compare(Automaton<W> left, Automaton<W> right, Checkpoint checkpoint) {
    return GenericEquivalence.between(left, right, checkpoint);
  }

  @Override
  public String name() {
    return field.name();
  }

  @Override
  public W zero() {
    return field.zero();
  }

  @Override
  public W one() {
    return field.one();
  }

  @Override
  public W plus(W left, W right) {
    return field.plus(left, right);
  }

  @Override
  public W times(W left, W right) {
    return field.times(left, right);
  }

  @Override
  public W parse(String text) {
    return field.parse(text);
  }

  @Override
  public String format(W weight) {
    return field.format(weight);
  }

  @Override
  public boolean isCommutative() {
    return true;
  }
}
