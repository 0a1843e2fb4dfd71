package org.example.bottleneck;

import org.wfalearn.api.Numerals;
import org.wfalearn.api.spi.Semiring;

/** A path is as wide as its narrowest arc, and a word as wide as its widest path. */
public final class Bottleneck implements Semiring<Double> {
  @Override
  public String name() {
    return "bottleneck";
  }

  @Override
  public String description() {
    return "doubles under max and min: the capacity of the widest path";
  }

  @Override
  public Double zero() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public Double one() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Double plus(Double left, Double right) {
    return Math.max(left, right);
  }

  @Override
  public Double times(Double left, Double right) {
    return Math.min(left, right);
  }

  @Override
  public Double parse(String text) {
    int infinity = Numerals.infinitySign(text);
    return infinity == 0 ? Numerals.parseDouble(text) : infinity * Double.POSITIVE_INFINITY;
  }

  @Override
  public String format(Double weight) {
    return weight.isInfinite() ? (weight < 0 ? "-inf" : "inf") : Numerals.format(weight);
  }

  @Override
  public boolean isCommutative() {
    return true;
  }

  @Override
  public String defaultSolver() {
    return "widest";
  }
}
