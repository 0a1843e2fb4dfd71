package org.wfalearn.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.algebra.Span;
import org.wfalearn.api.algebra.Weights;

/** The rational combinations of some vectors. Its basis is those that were new when they came. */
final class RationalSpan implements Span<Rational> {
  private final List<Fractions> basis = new ArrayList<>();
  private final Residues residues = new Residues();
  private final Adjugate adjugate = new Adjugate();

  /** A vector whose residues show it to be independent needs no exact arithmetic yet. */
  @Override
  public boolean add(Weights<Rational> vector) {
    Fractions fractions = Fractions.of(vector);
    boolean independent =
        (residues.rank() == rank() && residues.add(fractions.numerators)) || !contains(fractions);
    if (independent) {
      basis.add(fractions);
    }
    return independent;
  }

  @Override
  public int rank() {
    return basis.size();
  }

  @Override
  public List<Weights<Rational>> basis() {
    return List.copyOf(basis);
  }

  boolean contains(Weights<Rational> vector) {
    return rank() == vector.size() || exact().solve(Fractions.of(vector).numerators).isPresent();
  }

  @Override
  public Optional<Weights<Rational>> coordinates(Weights<Rational> vector) {
    Fractions fractions = Fractions.of(vector);
    return exact().solve(fractions.numerators).map(shares -> scale(shares, fractions.denominator));
  }

  private Weights<Rational> scale(BigInteger[] shares, BigInteger denominator) {
    BigInteger divisor = adjugate.determinant().multiply(denominator);
    BigInteger sign = BigInteger.valueOf(divisor.signum());
    Arrays.setAll(shares, i -> shares[i].multiply(basis.get(i).denominator).multiply(sign));
    return new Fractions(shares, BigInteger.ONE).over(divisor.abs());
  }

  private synchronized Adjugate exact() {
    while (adjugate.rank() < rank()) {
      adjugate.add(basis.get(adjugate.rank()).numerators);
    }
    return adjugate;
  }
}
