package org.wfalearn.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wfalearn.api.run.Checkpoint;

/**
 * The basis reduction of Lenstra, Lenstra and Lovász, in integers alone. In a Hermite basis a
 * model's weights have hundreds of digits; in a short one they have a few.
 */
final class ShortBasis {
  private final List<BigInteger[]> rows = new ArrayList<>();

  /** At i, the Gram determinant of the first i rows. */
  private final BigInteger[] gram;

  /** At [i][j], the Gram-Schmidt coefficient of row i on row j, times {@code gram[j + 1]}. */
  private final BigInteger[][] shares;

  private ShortBasis(int size) {
    gram = new BigInteger[size + 1];
    gram[0] = BigInteger.ONE;
    shares = new BigInteger[size][size];
  }

  /** Short vectors with the same integer combinations as these independent ones. */
  static List<BigInteger[]> of(List<BigInteger[]> independent, Checkpoint checkpoint) {
    ShortBasis basis = new ShortBasis(independent.size());
    for (BigInteger[] row : independent) {
      basis.append(row.clone());
      for (int k = Math.max(1, basis.rows.size() - 1); k < basis.rows.size(); ) {
        checkpoint.check();
        k = basis.improve(k);
      }
    }
    return basis.rows;
  }

  private void append(BigInteger[] row) {
    int k = rows.size();
    rows.add(row);
    for (int j = 0; j <= k; j++) {
      BigInteger product = BigInteger.ZERO;
      for (int i = 0; i < row.length; i++) {
        product = product.add(row[i].multiply(rows.get(j)[i]));
      }
      for (int i = 0; i < j; i++) {
        product =
            gram[i + 1]
                .multiply(product)
                .subtract(shares[k][i].multiply(shares[j][i]))
                .divide(gram[i]);
      }
      shares[k][j] = product;
    }
    gram[k + 1] = shares[k][k];
  }

  /** Shortens a row or swaps it with the one before, and returns the row to look at next. */
  private int improve(int k) {
    shorten(k, k - 1);
    BigInteger swapped =
        gram[k - 1].multiply(gram[k + 1]).add(shares[k][k - 1].pow(2)).divide(gram[k]);
    if (swapped.shiftLeft(2).compareTo(gram[k].multiply(BigInteger.valueOf(3))) < 0) {
      swap(k, swapped);
      return Math.max(1, k - 1);
    }
    for (int j = k - 2; j >= 0; j--) {
      shorten(k, j);
    }
    return k + 1;
  }

  private void shorten(int k, int by) {
    BigInteger factor = HermiteForm.nearest(shares[k][by], gram[by + 1]);
    HermiteForm.subtract(rows.get(k), factor, rows.get(by));
    for (int j = 0; j <= by && factor.signum() != 0; j++) {
      shares[k][j] = shares[k][j].subtract(factor.multiply(j < by ? shares[by][j] : gram[by + 1]));
    }
  }

  private void swap(int k, BigInteger newGram) {
    Collections.swap(rows, k, k - 1);
    for (int j = 0; j < k - 1; j++) {
      BigInteger lower = shares[k][j];
      shares[k][j] = shares[k - 1][j];
      shares[k - 1][j] = lower;
    }
    BigInteger share = shares[k][k - 1];
    for (int i = k + 1; i < rows.size(); i++) {
      BigInteger old = shares[i][k];
      shares[i][k] =
          gram[k + 1].multiply(shares[i][k - 1]).subtract(share.multiply(old)).divide(gram[k]);
      shares[i][k - 1] =
          newGram.multiply(old).add(share.multiply(shares[i][k])).divide(gram[k + 1]);
    }
    gram[k] = newGram;
  }
}
