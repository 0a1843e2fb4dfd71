package org.wfalearn.maxplus;

import java.util.ServiceLoader;

/** Doubles and -inf under max and +: a word weighs what its heaviest path does. */
public final class MaxPlus extends Tropical {
  /** The semiring. */
  public static final MaxPlus INSTANCE = new MaxPlus();

  /** For {@link ServiceLoader}; use {@link #INSTANCE}. */
  public MaxPlus() {
    super(Direction.MAX);
  }

  @Override
  public String name() {
    return "max-plus";
  }

  @Override
  public String description() {
    return "doubles and -inf under max and +: worst-case times, best rewards";
  }
}
