package org.epivalue.voi.internal.estimate;

import java.util.Arrays;
import org.epivalue.numerics.internal.Vectors;

/** Arithmetic on columns of numbers. */
public final class Columns {
  private Columns() {}

  public static double[][] transpose(double[][] values) {
    double[][] turned = new double[values[0].length][values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < turned.length; j++) {
        turned[j][i] = values[i][j];
      }
    }
    return turned;
  }

  /** A weighted sum of the columns for each row of weights. */
  public static double[][] combine(double[][] weights, double[][] columns) {
    double[][] sums = new double[weights.length][columns[0].length];
    for (int i = 0; i < sums.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        addMultiple(sums[i], weights[i][j], columns[j]);
      }
    }
    return sums;
  }

  /** Writes the offset plus the listed columns, each times its weight. */
  static void combine(
      double offset, int[] listed, double[] weights, double[][] columns, double[] out) {
    Arrays.fill(out, offset);
    int i = 0;
    for (; i + 2 < listed.length; i += 3) {
      Vectors.addMultiples(
          out,
          weights[listed[i]],
          columns[listed[i]],
          weights[listed[i + 1]],
          columns[listed[i + 1]],
          weights[listed[i + 2]],
          columns[listed[i + 2]]);
    }
    for (; i < listed.length; i++) {
      Vectors.addMultiple(out, weights[listed[i]], columns[listed[i]]);
    }
  }

  /** Raises each value to the offset plus a weighted sum of three columns. */
  static void raise(
      double[] highest,
      double offset,
      double a,
      double[] x,
      double b,
      double[] y,
      double c,
      double[] z) {
    for (int i = 0; i < highest.length; i++) {
      highest[i] = Math.max(highest[i], offset + a * x[i] + b * y[i] + c * z[i]);
    }
  }

  /** Leaves of each value what exceeds the other, or 0. */
  static void keepExcess(double[] values, double[] over) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(0, values[i] - over[i]);
    }
  }

  static void addMultiple(double[] sum, double factor, double[] values) {
    if (factor != 0) {
      Vectors.addMultiple(sum, factor, values);
    }
  }

  /** Four sums at once, since each addition must otherwise wait for the last. */
  static double mean(double[] values) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < values.length; i += 4) {
      a += values[i];
      b += values[i + 1];
      c += values[i + 2];
      d += values[i + 3];
    }
    for (; i < values.length; i++) {
      a += values[i];
    }
    return (a + b + (c + d)) / values.length;
  }

  /** With the n - 1 divisor. */
  public static double variance(double[] values) {
    return variance(values, mean(values));
  }

  static double variance(double[] values, double mean) {
    double even = 0;
    double odd = values.length % 2 == 0 ? 0 : square(values[values.length - 1] - mean);
    for (int i = 0; i < values.length - 1; i += 2) {
      even += square(values[i] - mean);
      odd += square(values[i + 1] - mean);
    }
    return (even + odd) / (values.length - 1);
  }

  /** Of the differences between neighbours. */
  static double meanSquaredStep(double[] values) {
    double sum = 0;
    for (int i = 1; i < values.length; i++) {
      sum += square(values[i] - values[i - 1]);
    }
    return sum / (values.length - 1);
  }

  private static double square(double value) {
    return value * value;
  }

  public static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  public static double[] means(double[][] columns) {
    return Arrays.stream(columns).mapToDouble(Columns::mean).toArray();
  }

  static double[][] select(double[][] columns, int[] rows) {
    return Arrays.stream(columns).map(column -> Vectors.at(column, rows)).toArray(double[][]::new);
  }
}
