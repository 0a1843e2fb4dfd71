package org.wfalearn.maxplus;

import java.util.ServiceLoader;

/** Doubles and +inf under min and +: a word weighs what its lightest path does. */
public final class MinPlus extends Tropical {
  /** The semiring. */
  public static final MinPlus INSTANCE = new MinPlus();

  /** For {@link ServiceLoader}; use {@link #INSTANCE}. */
  public MinPlus() {
    super(Direction.MIN);
  }

  @Override
  public String name() {
    return "min-plus";
  }

  @Override
  public String description() {
    return "doubles and inf under min and +: least costs, distances";
  }
}
