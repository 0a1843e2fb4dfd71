package org.wfalearn.real;

import java.util.ArrayList;
import java.util.List;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.DoubleWeights;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.Weights;

/** What rounding explains in the weight of a word. */
final class Rounding {
  /** Smaller differences are lost to underflow. */
  static final double UNDERFLOW = 1e-300;

  /** The relative error accepted on any word: room for 12-digit answers on long words. */
  private static final double RELATIVE = 1e-8;

  /** The relative error of one term of a sum, which matters when the terms cancel. */
  private static final double PER_TERM = 1e-10;

  /** What the last few bits of the terms amount to. No model in doubles can do better. */
  private static final double LAST_BITS = 1e-14;

  /** Terms that cancel to this share of their size have given zero, if that is the answer. */
  private static final double VANISHED = 1e-6;

  /** So have those that cancel to this share, if what is left is {@link #NEGLIGIBLE}. */
  private static final double FADED = 1e-3;

  private static final double NEGLIGIBLE = 1e-9;

  /** No cancellation excuses more than this share of the largest answers of a word's length. */
  private static final double AT_MOST = 1e-6;

  /**
   * What a black box that subtracts may have lost of the largest answers of a word's length, as far
   * as the word's own terms allow.
   */
  private static final double SUBTRACTED = 1e-12;

  private static final double SHORT_DECIMAL = 1e6;
  private static final double NEAR = 1e-14;

  private Rounding() {}

  /** The error accepted on a weight. One that overflowed says nothing, so anything matches it. */
  static double of(double weight) {
    return Double.isFinite(weight)
        ? RELATIVE * Math.abs(weight) + UNDERFLOW
        : Double.POSITIVE_INFINITY;
  }

  static double byCancellation(
      Automaton<Double> model, Word word, double weight, double scale, boolean bothSigns) {
    Word own = word.over(model.alphabet());
    List<Weights<Double>> forward = forward(model, own);
    double terms = terms(model, own, forward);
    return (weight == 0
            ? Math.max(VANISHED * terms, Math.min(FADED * terms, NEGLIGIBLE * scale))
            : Math.max(
                Math.min(PER_TERM * terms, AT_MOST * scale),
                Math.min(LAST_BITS * terms, NEGLIGIBLE * heaviestPrefix(model, forward))))
        + (bothSigns ? Math.min(SUBTRACTED * scale, VANISHED * terms) : 0);
  }

  /**
   * How far a word's weight can move, to first order, when each weight of the model is off by a
   * rounding error. Without cancellation that is a tiny share of the weight, however small it is.
   */
  static double inModel(Automaton<Double> model, Word word) {
    Word own = word.over(model.alphabet());
    return PER_TERM * terms(model, own, forward(model, own));
  }

  /** The state vector after each prefix of a word, from the empty one to the whole. */
  private static List<Weights<Double>> forward(Automaton<Double> model, Word word) {
    List<Weights<Double>> forward = new ArrayList<>(List.of(model.initialWeights()));
    for (int i = 0; i < word.length(); i++) {
      forward.add(model.transitions(word.letter(i)).combineRows(forward.get(i)));
    }
    return forward;
  }

  /** A scale for a word that is far lighter than others, where those are not at hand. */
  private static double heaviestPrefix(Automaton<Double> model, List<Weights<Double>> forward) {
    return forward.subList(0, forward.size() - 1).stream()
        .mapToDouble(vector -> Math.abs(Reals.INSTANCE.algebra().dot(vector, model.finalWeights())))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** The sizes of the terms that make up a word's weight, summed over the steps of reading it. */
  private static double terms(Automaton<Double> model, Word word, List<Weights<Double>> forward) {
    double terms = 0;
    Weights<Double> backward = model.finalWeights();
    for (int i = word.length(); ; i--) {
      double[] before = DoubleWeights.arrayOf(forward.get(i));
      double[] after = DoubleWeights.arrayOf(backward);
      for (int state = 0; state < model.states(); state++) {
        terms += Math.abs(before[state] * after[state]);
      }
      if (i == 0) {
        return Double.isFinite(terms) ? terms : 0;
      }
      Matrix<Double> matrix = model.transitions(word.letter(i - 1));
      terms += magnitude(DoubleWeights.arrayOf(forward.get(i - 1)), matrix, after);
      backward = matrix.combineColumns(backward);
    }
  }

  private static double magnitude(double[] before, Matrix<Double> matrix, double[] after) {
    if (matrix instanceof RealAlgebra.Dense dense) {
      return dense.magnitude(before, after);
    }
    double[] sum = {0};
    matrix.forEachNonZero((from, to, arc) -> sum[0] += Math.abs(before[from] * arc * after[to]));
    return sum[0];
  }

  /** Replaces each weight that is a few units in the last place from a short decimal. */
  static Automaton<Double> tidy(Automaton<Double> automaton) {
    return automaton.map(Reals.INSTANCE, Rounding::tidy);
  }

  private static double tidy(double weight) {
    double decimal = Math.rint(weight * SHORT_DECIMAL) / SHORT_DECIMAL;
    return Math.abs(decimal - weight) <= NEAR * Math.abs(weight) ? decimal : weight;
  }
}
