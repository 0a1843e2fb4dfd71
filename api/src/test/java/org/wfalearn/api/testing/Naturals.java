package org.wfalearn.api.testing;

import org.wfalearn.api.spi.Metric;

/** The natural numbers with plus and times: a semiring for tests that need no particular one. */
public final class Naturals implements Metric<Long> {
  public static final Naturals INSTANCE = new Naturals();

  @Override
  public String name() {
    return "naturals";
  }

  @Override
  public Long zero() {
    return 0L;
  }

  @Override
  public Long one() {
    return 1L;
  }

  @Override
  public Long plus(Long left, Long right) {
    return left + right;
  }

  @Override
  public Long times(Long left, Long right) {
    return left * right;
  }

  @Override
  public Long parse(String text) {
    return Long.parseUnsignedLong(text.strip());
  }

  @Override
  public String format(Long weight) {
    return weight.toString();
  }

  @Override
  public boolean isCommutative() {
    return true;
  }

  @Override
  public String defaultSolver() {
    return "none";
  }

  @Override
  public double toDouble(Long weight) {
    return weight;
  }
}
