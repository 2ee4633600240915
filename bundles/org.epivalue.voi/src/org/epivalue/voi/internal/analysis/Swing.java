package org.epivalue.voi.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.epivalue.base.Numbers;
import org.epivalue.numerics.internal.RadixSort;
import org.epivalue.numerics.internal.Vectors;
import org.epivalue.voi.DecisionProblem;
import org.epivalue.voi.internal.estimate.Columns;

/**
 * A bar of the tornado: the lead of the best strategy over whichever is then next best, if one
 * parameter were known to be low or high.
 *
 * @param low the parameter's 2.5th percentile, or the level with the least lead; {@code high}
 *     likewise
 */
public record Swing(String low, String high, double leadAtLow, double leadAtHigh) {
  private static final double TAIL = 0.025;
  private static final int MOST_ROWS = 2000;

  /** The lead with nothing known. */
  public static double lead(DecisionProblem problem) {
    double[] means = benefits(problem, Columns.means(problem.increments()));
    return lead(means, best(means));
  }

  /** The levels are empty unless the parameter is categorical. */
  static Swing of(
      DecisionProblem problem, double[] parameter, List<String> levels, double[][] fitted) {
    int best = best(benefits(problem, Columns.means(problem.increments())));
    DoubleUnaryOperator leadAt =
        value -> {
          int row = firstRow(parameter, value);
          return lead(
              benefits(problem, Arrays.stream(fitted).mapToDouble(column -> column[row]).toArray()),
              best);
        };
    double[] ordered;
    if (levels.isEmpty()) {
      ordered = RadixSort.sorted(Vectors.thinned(parameter, MOST_ROWS));
    } else {
      ordered =
          Arrays.stream(parameter)
              .distinct()
              .boxed()
              .sorted(Comparator.comparingDouble(leadAt::applyAsDouble))
              .mapToDouble(Double::doubleValue)
              .toArray();
    }
    int skipped = levels.isEmpty() ? (int) (TAIL * ordered.length) : 0;
    double low = ordered[skipped];
    double high = ordered[ordered.length - 1 - skipped];
    DoubleFunction<String> name =
        value -> levels.isEmpty() ? Numbers.rounded(value, 3) : levels.get((int) value);
    return new Swing(
        name.apply(low), name.apply(high), leadAt.applyAsDouble(low), leadAt.applyAsDouble(high));
  }

  private static int firstRow(double[] parameter, double value) {
    int row = 0;
    while (parameter[row] != value) {
      row++;
    }
    return row;
  }

  /** With the reference last. */
  private static double[] benefits(DecisionProblem problem, double[] increments) {
    return DoubleStream.concat(
            Arrays.stream(problem.loadings(problem.prices().getFirst()))
                .mapToDouble(loadings -> Vectors.dot(loadings, increments)),
            DoubleStream.of(0))
        .toArray();
  }

  private static int best(double[] benefits) {
    return new ArrayRealVector(benefits, false).getMaxIndex();
  }

  private static double lead(double[] benefits, int best) {
    return benefits[best]
        - IntStream.range(0, benefits.length)
            .filter(i -> i != best)
            .mapToDouble(i -> benefits[i])
            .max()
            .orElseThrow();
  }
}
