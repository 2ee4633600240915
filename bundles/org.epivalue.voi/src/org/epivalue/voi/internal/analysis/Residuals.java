package org.epivalue.voi.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.epivalue.numerics.internal.RadixSort;
import org.epivalue.numerics.internal.Vectors;
import org.epivalue.numerics.statistics.Summary;
import org.epivalue.voi.DecisionProblem;
import org.epivalue.voi.internal.estimate.Columns;

/**
 * A check of a regression, on the comparison where the fit most often matters: the best strategy
 * against its main rival.
 *
 * @param parameter the first parameter in some rows, and likewise {@code fitted} and {@code
 *     observed} for the rival's lead
 * @param explained the share of the lead's variance that the fit explains
 * @param patterned whether the residuals still follow a parameter
 */
public record Residuals(
    String rival,
    String best,
    double[] parameter,
    double[] fitted,
    double[] observed,
    double explained,
    boolean patterned) {
  private static final int MOST_PLOTTED = 500;
  private static final int BINS = 50;
  private static final int LEAST_IN_A_BIN = 10;

  /** Chi-squared on so many bins exceeds this about once in 100,000 times. */
  private static final double BEYOND_CHANCE = 105;

  /** Less missed variance than this, as a share of what is explained, changes the value little. */
  private static final double NEGLIGIBLE_SHARE = 0.05;

  static Residuals of(DecisionProblem problem, double[][] parameters, double[][] fittedIncrements) {
    double[][] loadings = problem.loadings(problem.prices().getFirst());
    double[][] observed = withReference(Columns.combine(loadings, problem.increments()));
    double[][] fitted = withReference(Columns.combine(loadings, fittedIncrements));
    double[] means = Columns.means(observed);
    int best = new ArrayRealVector(means, false).getMaxIndex();
    double[] gains =
        Arrays.stream(fitted).mapToDouble(column -> summedLead(column, fitted[best])).toArray();
    int rival =
        IntStream.range(0, fitted.length)
            .filter(strategy -> strategy != best)
            .boxed()
            .max(
                Comparator.<Integer>comparingDouble(strategy -> gains[strategy])
                    .thenComparingDouble(strategy -> means[strategy]))
            .orElseThrow();
    double[] lead = MathArrays.ebeSubtract(observed[rival], observed[best]);
    double[] fittedLead = MathArrays.ebeSubtract(fitted[rival], fitted[best]);
    double[] residuals = MathArrays.ebeSubtract(lead, fittedLead);
    double explained = Columns.variance(fittedLead);
    List<String> names =
        Stream.concat(problem.alternatives().stream(), Stream.of(problem.reference())).toList();
    return new Residuals(
        names.get(rival),
        names.get(best),
        Vectors.thinned(parameters[0], MOST_PLOTTED),
        Vectors.thinned(fittedLead, MOST_PLOTTED),
        Vectors.thinned(lead, MOST_PLOTTED),
        Math.max(0, 1 - Columns.variance(residuals) / Columns.variance(lead)),
        lead.length >= BINS * LEAST_IN_A_BIN
            && Arrays.stream(parameters)
                .anyMatch(
                    values ->
                        missedVariance(values, residuals)
                            > NEGLIGIBLE_SHARE * explained + 1e-12 * Columns.variance(lead)));
  }

  /** The variance of the residuals' means in bins of a parameter; zero if chance explains it. */
  private static double missedVariance(double[] parameter, double[] residuals) {
    double[] sorted = RadixSort.sorted(Vectors.thinned(parameter, BINS * 40));
    double[] edges =
        IntStream.range(1, BINS)
            .mapToDouble(i -> Summary.quantileOfSorted(sorted, (double) i / BINS))
            .toArray();
    double[] sums = new double[BINS];
    double[] squares = new double[BINS];
    int[] counts = new int[BINS];
    for (int row = 0; row < residuals.length; row++) {
      int bin = 0;
      for (int step = Integer.highestOneBit(edges.length); step > 0; step /= 2) {
        int next = Math.min(bin + step, edges.length);
        bin = edges[next - 1] < parameter[row] ? next : bin;
      }
      sums[bin] += residuals[row];
      squares[bin] += residuals[row] * residuals[row];
      counts[bin]++;
    }
    double chiSquared = 0;
    double missed = 0;
    for (int bin = 0; bin < BINS; bin++) {
      if (squares[bin] > 0) {
        chiSquared += sums[bin] * sums[bin] / squares[bin];
        missed += (sums[bin] * sums[bin] - squares[bin]) / counts[bin] / residuals.length;
      }
    }
    return chiSquared > BEYOND_CHANCE ? missed : 0;
  }

  private static double[][] withReference(double[][] alternatives) {
    return Stream.concat(Arrays.stream(alternatives), Stream.of(new double[alternatives[0].length]))
        .toArray(double[][]::new);
  }

  private static double summedLead(double[] benefit, double[] other) {
    double sum = 0;
    for (int row = 0; row < benefit.length; row++) {
      sum += Math.max(0, benefit[row] - other[row]);
    }
    return sum;
  }
}
