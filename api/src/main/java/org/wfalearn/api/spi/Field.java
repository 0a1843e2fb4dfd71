package org.wfalearn.api.spi;

/**
 * A commutative semiring with subtraction and division. Over it, a table with closed, independent
 * rows has closed columns too.
 *
 * @param <W> the type of weights
 */
public interface Field<W> extends Semiring<W>, Divisible<W> {
  /** The weight that gives zero when added to this one. */
  W negate(W weight);

  /** The weight that gives {@code dividend} when multiplied by a non-zero {@code divisor}. */
  @Override
  W divide(W dividend, W divisor);

  /**
   * Whether no operation rounds. Then the field has exact equivalence and minimal models. The
   * default is true unless its weights are doubles or floats, or it has a {@link
   * Metric#roundingError}. Override it if the field rounds in another way, or a run could end as
   * {@code proved} when it is not.
   */
  default boolean hasExactArithmetic() {
    return !(one() instanceof Double || one() instanceof Float)
        && !(this instanceof Metric<W> metric && metric.roundingError(one(), 1) > 0);
  }
}
