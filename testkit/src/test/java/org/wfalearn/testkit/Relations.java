package org.wfalearn.testkit;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.wfalearn.api.spi.Semiring;

/** The relations on two points under union and composition, as four bits. It does not commute. */
class Relations implements Semiring<Integer> {
  static final Relations INSTANCE = new Relations();

  FiniteSolvers<Integer> solvers(boolean honoursSide) {
    return new FiniteSolvers<>(this, IntStream.range(0, 16).boxed().toList(), honoursSide);
  }

  /** Few pairs, since dense relations soon compose to the full one. */
  static Integer sparse(RandomGenerator random) {
    return random.nextInt(16) & random.nextInt(16);
  }

  @Override
  public String name() {
    return "relations";
  }

  @Override
  public Integer zero() {
    return 0;
  }

  @Override
  public Integer one() {
    return 0b1001;
  }

  @Override
  public Integer plus(Integer left, Integer right) {
    return left | right;
  }

  @Override
  public Integer times(Integer left, Integer right) {
    return image(left, right) | image(left >> 2, right) << 2;
  }

  private static int image(int points, int relation) {
    return (points & 1) * (relation & 3) | (points >> 1 & 1) * (relation >> 2);
  }

  @Override
  public Integer parse(String text) {
    return Integer.parseInt(text, 2);
  }

  @Override
  public String format(Integer weight) {
    return Integer.toBinaryString(weight);
  }

  @Override
  public boolean isCommutative() {
    return false;
  }

  @Override
  public String defaultSolver() {
    return FiniteSolvers.NAME;
  }
}
