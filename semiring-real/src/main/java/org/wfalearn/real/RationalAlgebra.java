package org.wfalearn.real;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.wfalearn.api.algebra.Algebra;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;

/** Rational vectors and matrices, multiplied as {@link Fractions}. */
final class RationalAlgebra implements Algebra<Rational> {
  /** The length of denominator up to which lowest terms cost less than they save. */
  private static final int CHEAP_BITS = 2048;

  private final Algebra<Rational> boxed = Algebra.generic(new Rationals());

  @Override
  public WeightBuffer<Rational> newBuffer() {
    return boxed.newBuffer();
  }

  @Override
  public Matrix<Rational> matrix(List<? extends Weights<Rational>> rows, int columns) {
    return new Integral(boxed.matrix(rows, columns));
  }

  @Override
  public Rational dot(Weights<Rational> row, Weights<Rational> column) {
    Fractions left = Fractions.of(row);
    Fractions right = Fractions.of(column);
    BigInteger top = sumOfProducts(left.numerators, right.numerators, 0, 1);
    BigInteger bottom = left.denominator.multiply(right.denominator);
    return bottom.bitLength() <= CHEAP_BITS
        ? Rational.of(BigFraction.of(top, bottom))
        : Rational.of(top, bottom);
  }

  private static BigInteger sumOfProducts(
      BigInteger[] factors, BigInteger[] entries, int first, int stride) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < factors.length; i++) {
      sum = sum.add(factors[i].multiply(entries[first + i * stride]));
    }
    return sum;
  }

  /** A matrix that also holds its entries, row after row, over one denominator. */
  private static final class Integral implements Matrix<Rational> {
    private final Matrix<Rational> entries;
    private final Fractions flat;

    Integral(Matrix<Rational> entries) {
      this.entries = entries;
      int width = entries.columns();
      this.flat =
          Fractions.of(
              IntStream.range(0, entries.rows() * width)
                  .mapToObj(i -> entries.get(i / width, i % width))
                  .toList());
    }

    @Override
    public int rows() {
      return entries.rows();
    }

    @Override
    public int columns() {
      return entries.columns();
    }

    @Override
    public Rational get(int row, int column) {
      return entries.get(row, column);
    }

    @Override
    public Weights<Rational> combineRows(Weights<Rational> coefficients) {
      return combine(Fractions.of(coefficients), columns(), 1, columns());
    }

    @Override
    public Weights<Rational> combineColumns(Weights<Rational> coefficients) {
      return combine(Fractions.of(coefficients), rows(), columns(), 1);
    }

    private Fractions combine(Fractions factors, int size, int spacing, int stride) {
      BigInteger[] sums = new BigInteger[size];
      Arrays.setAll(
          sums, i -> sumOfProducts(factors.numerators, flat.numerators, i * spacing, stride));
      return new Fractions(sums, factors.denominator).over(flat.denominator);
    }

    @Override
    public void forEachNonZero(Entries<Rational> visitor) {
      entries.forEachNonZero(visitor);
    }
  }
}
