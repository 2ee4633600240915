package org.epivalue.numerics.internal.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.epivalue.numerics.internal.Vectors;

/**
 * The error in fitted values, kept as the error in their coefficients. It keeps the correlation
 * between responses, and allows for noise of unequal size.
 */
public final class FitNoise implements Noise {
  /** By function and then point. */
  private final double[][] basis;

  /** By response, the functions that its fit uses. */
  private final int[][] used;

  /** By response, used function and replicate. */
  private final double[][][] changes;

  private final double[][] largest;

  /** From changes by response, function and replicate; a function that is not used has none. */
  FitNoise(double[][] basis, double[][][] byFunction) {
    this.basis = basis;
    used = new int[byFunction.length][];
    changes = new double[byFunction.length][][];
    largest = new double[byFunction.length][];
    for (int response = 0; response < used.length; response++) {
      double[][] all = byFunction[response];
      used[response] = IntStream.range(0, all.length).filter(i -> all[i].length > 0).toArray();
      changes[response] =
          Arrays.stream(used[response]).mapToObj(i -> all[i]).toArray(double[][]::new);
      largest[response] =
          Arrays.stream(changes[response]).mapToDouble(Vectors::largestSize).toArray();
    }
  }

  /** That of a weighted sum of the responses, for each row of weights. */
  public FitNoise combined(double[][] weights) {
    double[][][] sums = new double[weights.length][basis.length][0];
    for (int sum = 0; sum < sums.length; sum++) {
      for (int response = 0; response < used.length; response++) {
        for (int i = 0; weights[sum][response] != 0 && i < used[response].length; i++) {
          int function = used[response][i];
          if (sums[sum][function].length == 0) {
            sums[sum][function] = new double[WildBootstrap.REPLICATES];
          }
          Vectors.addMultiple(sums[sum][function], weights[sum][response], changes[response][i]);
        }
      }
    }
    return new FitNoise(basis, sums);
  }

  @Override
  public double bound(int response, int point) {
    int[] functions = used[response];
    double bound = 0;
    for (int i = 0; i < functions.length; i++) {
      bound += Math.abs(basis[functions[i]][point]) * largest[response][i];
    }
    return bound;
  }

  @Override
  public void at(int response, int point, double[] replicates) {
    int[] functions = used[response];
    double[][] change = changes[response];
    Arrays.fill(replicates, 0);
    int i = 0;
    for (; i + 2 < functions.length; i += 3) {
      Vectors.addMultiples(
          replicates,
          basis[functions[i]][point],
          change[i],
          basis[functions[i + 1]][point],
          change[i + 1],
          basis[functions[i + 2]][point],
          change[i + 2]);
    }
    for (; i < functions.length; i++) {
      Vectors.addMultiple(replicates, basis[functions[i]][point], change[i]);
    }
  }

  @Override
  public void addSum(int response, int[] points, int count, double factor, double[] replicates) {
    for (int i = 0; i < used[response].length; i++) {
      double sum = Vectors.sumAt(basis[used[response][i]], points, count);
      Vectors.addMultiple(replicates, factor * sum, changes[response][i]);
    }
  }
}
