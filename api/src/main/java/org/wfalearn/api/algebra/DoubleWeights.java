package org.wfalearn.api.algebra;

import java.util.Arrays;
import java.util.Objects;

/** A vector of primitive doubles, for the semirings whose weights are doubles. */
public final class DoubleWeights implements WeightBuffer<Double> {
  private double[] entries;
  private int size;

  /** An empty vector. */
  public DoubleWeights() {
    this(new double[0]);
  }

  private DoubleWeights(double[] entries) {
    this.entries = entries;
    this.size = entries.length;
  }

  /** A vector that takes over this array. */
  public static DoubleWeights wrap(double... entries) {
    return new DoubleWeights(entries);
  }

  /**
   * The entries of any vector as an array that must not be changed. It may be longer than the
   * vector, and is left behind when the vector grows. Nothing is copied for a vector of this class.
   */
  public static double[] arrayOf(Weights<Double> weights) {
    if (weights instanceof DoubleWeights primitive) {
      return primitive.entries;
    }
    double[] copy = new double[weights.size()];
    Arrays.setAll(copy, weights::get);
    return copy;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Double get(int index) {
    return entries[Objects.checkIndex(index, size)];
  }

  @Override
  public void add(Double weight) {
    append(weight);
  }

  @Override
  public void addFrom(Weights<Double> source, int index) {
    append(
        source instanceof DoubleWeights primitive
            ? primitive.entries[Objects.checkIndex(index, primitive.size)]
            : source.get(index));
  }

  private void append(double weight) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, size + size / 2 + 4);
    }
    entries[size++] = weight;
  }

  @Override
  public void set(int index, Double weight) {
    entries[Objects.checkIndex(index, size)] = weight;
  }

  @Override
  public void reserve(int capacity) {
    if (capacity > entries.length) {
      entries = Arrays.copyOf(entries, Math.max(capacity, size + size / 8));
    }
  }

  @Override
  public String toString() {
    return toList().toString();
  }
}
