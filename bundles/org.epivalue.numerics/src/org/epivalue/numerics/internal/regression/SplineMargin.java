package org.epivalue.numerics.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.epivalue.numerics.internal.RadixSort;
import org.epivalue.numerics.internal.Vectors;

/**
 * The cubic splines of one predictor as functions that are orthonormal on the data, from smoothest
 * to roughest (Demmler and Reinsch 1975). Function 0 is the straight line. The prior is a random
 * walk in the slope.
 */
final class SplineMargin implements Margin {
  /** The B-splines that are not zero at a point. */
  static final int IN_A_ROW = 4;

  private static final int INTERVALS = 12;
  private static final int DEGREE = 3;
  private static final int ROWS_FOR_KNOTS = 10_000;
  private static final double LEAST_KNOT_GAP = 1e-9;
  private static final double NEGLIGIBLE_VARIANCE = 1e-13;

  private final double[] scores;
  private final double[] knots;

  /** By row, the first B-spline that is not zero. */
  private final byte[] firsts;

  /** The B-splines' sums of products over the rows. */
  private final double[][] products;

  /** By degree and then knot, one over the distance back to the knot so many places before. */
  private final double[][] perWidth;

  /** By B-spline and then function. */
  private final double[][] coefficients;

  private final double[] variances;

  /** With at most so many functions; a predictor with few values has fewer. */
  SplineMargin(double[] scores, int mostFunctions) {
    this.scores = scores;
    knots = knots(scores);
    perWidth = new double[DEGREE + 1][knots.length];
    for (int degree = 1; degree <= DEGREE; degree++) {
      for (int i = degree; i < knots.length; i++) {
        perWidth[degree][i] = 1 / (knots[i] - knots[i - degree]);
      }
    }
    int splines = knots.length - DEGREE - 1;
    double[] line = new double[splines];
    Arrays.setAll(line, i -> (knots[i + 1] + knots[i + 2] + knots[i + 3]) / DEGREE);
    firsts = new byte[scores.length];
    products = new double[splines][splines];
    double[] scratch = new double[IN_A_ROW];
    for (int row = 0; row < scores.length; row++) {
      place(row, scratch);
    }
    RealMatrix gram = MatrixUtils.createRealMatrix(products).scalarMultiply(1.0 / scores.length);
    RealMatrix bends = bends(line);
    double size = product(bends.transpose(), gram, bends).getTrace();
    double[] constant = new double[splines];
    Arrays.fill(constant, 1);
    RealMatrix straight = MatrixUtils.createRealMatrix(new double[][] {constant, line});
    bends = bends.subtract(product(straight.transpose(), product(straight, gram, bends)));
    RealMatrix covariance = product(bends.transpose(), gram, bends).scalarMultiply(1 / size);
    var eigen = new EigenDecomposition(covariance.add(covariance.transpose()).scalarMultiply(0.5));
    double[] values = eigen.getRealEigenvalues();
    int curves =
        (int)
            Arrays.stream(values)
                .filter(value -> value > NEGLIGIBLE_VARIANCE)
                .limit(mostFunctions - 1L)
                .count();
    RealMatrix functions = product(bends, eigen.getV());
    variances = new double[curves + 1];
    Arrays.setAll(variances, f -> f == 0 ? 1 : values[f - 1] / values[0]);
    coefficients = new double[splines][curves + 1];
    for (int i = 0; i < splines; i++) {
      coefficients[i][0] = line[i];
      for (int f = 0; f < curves; f++) {
        coefficients[i][f + 1] = functions.getEntry(i, f) / Math.sqrt(values[f] * size);
      }
    }
  }

  @Override
  public int functions() {
    return variances.length;
  }

  @Override
  public double variance(int function) {
    return variances[function];
  }

  @Override
  public void evaluate(int row, double[] scratch, double[] out, int offset) {
    int first = splinesAt(row, scratch);
    double[] a = coefficients[first];
    double[] b = coefficients[first + 1];
    double[] c = coefficients[first + 2];
    double[] d = coefficients[first + 3];
    for (int f = 0; f < a.length; f++) {
      out[offset + f] =
          scratch[0] * a[f] + scratch[1] * b[f] + scratch[2] * c[f] + scratch[3] * d[f];
    }
  }

  int splines() {
    return products.length;
  }

  /** Its coefficients, by B-spline. */
  double[] function(int function) {
    return Arrays.stream(coefficients).mapToDouble(spline -> spline[function]).toArray();
  }

  /** The sum over the rows of a function, given by its coefficients, times each B-spline. */
  double[] productsWithSplines(double[] function) {
    return Arrays.stream(products).mapToDouble(spline -> Vectors.dot(spline, function)).toArray();
  }

  /** Adds a multiple of what {@link #splinesAt} gave to a sum for each B-spline. */
  static void add(double[] sums, int first, double factor, double[] values) {
    sums[first] += factor * values[0];
    sums[first + 1] += factor * values[1];
    sums[first + 2] += factor * values[2];
    sums[first + 3] += factor * values[3];
  }

  /** Quantiles of the distinct values, closer together in the tails, with the ends repeated. */
  private static double[] knots(double[] scores) {
    double[] sorted = RadixSort.sorted(Vectors.thinned(scores, ROWS_FOR_KNOTS));
    int distinct = 0;
    for (double value : sorted) {
      if (distinct == 0 || value > sorted[distinct - 1]) {
        sorted[distinct++] = value;
      }
    }
    double min = Vectors.least(scores);
    double max = Vectors.greatest(scores);
    List<Double> knots = new ArrayList<>(Collections.nCopies(DEGREE + 1, min));
    for (int i = 1; i < INTERVALS; i++) {
      double share = (1 - StrictMath.cos(Math.PI * i / INTERVALS)) / 2;
      double knot =
          sorted[
              distinct <= INTERVALS
                  ? Math.min(i, distinct - 1)
                  : (int) Math.round(share * (distinct - 1))];
      if (knot > knots.getLast() + LEAST_KNOT_GAP && knot < max - LEAST_KNOT_GAP) {
        knots.add(knot);
      }
    }
    knots.addAll(Collections.nCopies(DEGREE + 1, max));
    return knots.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * A column for each change of slope. Changes are larger where knots are close, which suits skewed
   * predictors.
   */
  private static RealMatrix bends(double[] line) {
    double[][] bends = new double[line.length][line.length - 2];
    for (int at = 1; at < line.length - 1; at++) {
      for (int i = at + 1; i < line.length; i++) {
        bends[i][at - 1] = (line[i] - line[at]) / Math.sqrt(line[at + 1] - line[at - 1]);
      }
    }
    return MatrixUtils.createRealMatrix(bends);
  }

  /** Commons Math multiplies other kinds of matrix entry by entry, with a check of each index. */
  private static RealMatrix product(RealMatrix... factors) {
    return Arrays.stream(factors)
        .map(factor -> new Array2DRowRealMatrix(factor.getData(), false))
        .reduce(Array2DRowRealMatrix::multiply)
        .orElseThrow();
  }

  /** Finds a row's place among the knots, and adds it to the products. */
  private void place(int row, double[] values) {
    int first = 0;
    for (int i = DEGREE + 1; i < knots.length - DEGREE - 1; i++) {
      // The sign bit, since a branch here could not be foreseen.
      first += (int) (~Double.doubleToRawLongBits(scores[row] - knots[i]) >>> 63);
    }
    firsts[row] = (byte) first;
    splinesAt(row, values);
    for (int i = 0; i < IN_A_ROW; i++) {
      add(products[first + i], first, values[i], values);
    }
  }

  /**
   * De Boor's recurrence for the B-splines that are not zero in a row. Returns the number of the
   * first.
   */
  int splinesAt(int row, double[] values) {
    double x = scores[row];
    int span = DEGREE + firsts[row];
    double left1 = x - knots[span];
    double left2 = x - knots[span - 1];
    double left3 = x - knots[span - 2];
    double right1 = knots[span + 1] - x;
    double right2 = knots[span + 2] - x;
    double right3 = knots[span + 3] - x;
    double linear0 = right1 * perWidth[1][span + 1] * perWidth[2][span + 1];
    double linear1 = left1 * perWidth[1][span + 1] * perWidth[2][span + 2];
    double square0 = right1 * linear0 * perWidth[3][span + 1];
    double square1 = (left2 * linear0 + right2 * linear1) * perWidth[3][span + 2];
    double square2 = left1 * linear1 * perWidth[3][span + 3];
    values[0] = right1 * square0;
    values[1] = left3 * square0 + right2 * square1;
    values[2] = left2 * square1 + right3 * square2;
    values[3] = left1 * square2;
    return span - DEGREE;
  }
}
