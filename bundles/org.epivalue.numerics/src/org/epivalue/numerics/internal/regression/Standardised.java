package org.epivalue.numerics.internal.regression;

import org.epivalue.numerics.internal.Vectors;

/** A column with mean 0 and mean square 1, or all zeros if it is constant. */
record Standardised(double[] scores, double mean, double scale) {
  /** Less variation than this, relative to the values, is rounding error. */
  private static final double ROUNDING = 1e-14;

  static Standardised of(double[] values) {
    int rows = values.length;
    double largest = 0;
    double shift = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
      shift += value - values[0];
    }
    if (!Double.isFinite(shift)) {
      throw new IllegalArgumentException("A value is not finite");
    }
    double mean = values[0] + shift / rows;
    double[] scores = new double[rows];
    double squares = 0;
    for (int row = 0; row < rows; row++) {
      double relative = (values[row] - mean) / largest;
      squares += relative * relative;
    }
    double relativeScale = Math.sqrt(squares / rows);
    if (!(relativeScale > ROUNDING)) {
      return new Standardised(scores, mean, 0);
    }
    double scale = relativeScale * largest;
    for (int row = 0; row < rows; row++) {
      scores[row] = (values[row] - mean) / scale;
    }
    return new Standardised(scores, mean, scale);
  }

  /** Overwrites scores with the values that they stand for. */
  void restore(double[] others) {
    for (int row = 0; row < others.length; row++) {
      others[row] = mean + scale * others[row];
    }
  }

  boolean isConstant() {
    return scale == 0;
  }

  boolean isCollinearWith(double[] otherScores) {
    return Math.abs(Vectors.dot(scores, otherScores, scores.length)) > (1 - 1e-10) * scores.length;
  }
}
