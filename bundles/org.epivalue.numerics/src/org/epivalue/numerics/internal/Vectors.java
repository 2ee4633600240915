package org.epivalue.numerics.internal;

/** The inner loops on plain arrays. A length limits one to so many leading entries. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** In four running sums, which the processor can work on at once. */
  public static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      s0 += a[i] * b[i];
    }
    return s0 + s1 + s2 + s3;
  }

  public static void addMultiple(double[] sum, double factor, double[] term) {
    addMultiple(sum, factor, term, sum.length);
  }

  public static void addMultiple(double[] sum, double factor, double[] term, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** Three terms in one pass. */
  public static void addMultiples(
      double[] sum, double a, double[] x, double b, double[] y, double c, double[] z) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + a * x[i] + b * y[i] + c * z[i];
    }
  }

  /** Of the values at the first so many places. */
  public static double sumAt(double[] values, int[] places, int count) {
    double s0 = 0;
    double s1 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 += values[places[i]] + values[places[i + 1]];
      s1 += values[places[i + 2]] + values[places[i + 3]];
    }
    for (; i < count; i++) {
      s0 += values[places[i]];
    }
    return s0 + s1;
  }

  public static double least(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
    }
    return least;
  }

  public static double greatest(double[] values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }

  public static double largestSize(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  public static void subtract(double[] a, double[] b, double[] difference) {
    for (int i = 0; i < difference.length; i++) {
      difference[i] = a[i] - b[i];
    }
  }

  public static void scale(double[] vector, double factor) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factor;
    }
  }

  /** Measured from the first row, so that the mean of a constant column is exact. */
  public static double[] mean(double[][] rows) {
    double[] mean = new double[rows[0].length];
    double[] gap = new double[mean.length];
    for (double[] row : rows) {
      subtract(row, rows[0], gap);
      addMultiple(mean, 1.0 / rows.length, gap);
    }
    addMultiple(mean, 1, rows[0]);
    return mean;
  }

  /** At most so many row numbers, evenly spread. */
  public static int[] spread(int rows, int most) {
    int count = Math.min(rows, most);
    int[] spread = new int[count];
    for (int i = 0; i < count; i++) {
      spread[i] = (int) ((long) i * rows / count);
    }
    return spread;
  }

  /** A copy of at most so many values, evenly spread. */
  public static double[] thinned(double[] values, int most) {
    return at(values, spread(values.length, most));
  }

  public static double[] at(double[] values, int[] places) {
    double[] chosen = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      chosen[i] = values[places[i]];
    }
    return chosen;
  }
}
