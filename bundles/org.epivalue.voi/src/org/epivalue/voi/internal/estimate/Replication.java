package org.epivalue.voi.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epivalue.numerics.internal.Vectors;
import org.epivalue.numerics.internal.regression.Noise;
import org.epivalue.numerics.internal.regression.WildBootstrap;

/**
 * How a value changes in each bootstrap replicate of the expected increments, at several prices.
 * Most points have a choice that no replicate could overturn. The change is linear there, so their
 * errors are summed first and only the rest are valued replicate by replicate.
 */
final class Replication {
  private static final int REPLICATES = WildBootstrap.REPLICATES;

  private final Noise noise;
  private final ChoiceScreen screen;
  private final List<Payoff> payoffs;
  private final int alternatives;
  private final int points;

  /** By payoff and then point, as {@link ChoiceScreen#choices} gives them. */
  private final int[][] settled;

  /** By payoff and then replicate, the summed change in the highest net benefit. */
  private final double[][] sums;

  // Of the point in hand.
  private final double[] values;
  private final double[] bounds;
  private final double[][] errors;
  private final int[] errorsOfPoint;
  private final double[] benefits;
  private final double[] ceilings;

  /** By replicate, the highest net benefit so far. The reference's is 0. */
  private final double[] highest = new double[REPLICATES];

  private Replication(Noise noise, ChoiceScreen screen, int columns, List<Payoff> payoffs) {
    this.payoffs = payoffs;
    this.noise = noise;
    this.screen = screen;
    alternatives = payoffs.getFirst().loadings().length;
    points = screen.points();
    settled = payoffs.stream().map(screen::choices).toArray(int[][]::new);
    sums = new double[payoffs.size()][REPLICATES];
    values = new double[columns];
    bounds = new double[values.length];
    errors = new double[values.length][REPLICATES];
    errorsOfPoint = new int[values.length];
    Arrays.fill(errorsOfPoint, -1);
    benefits = new double[alternatives];
    ceilings = new double[alternatives];
  }

  /** By payoff and then replicate. */
  static double[][] changesInValue(
      Noise noise, ChoiceScreen screen, double[] means, List<Payoff> payoffs) {
    if (payoffs.isEmpty()) {
      return new double[0][];
    }
    var replication = new Replication(noise, screen, means.length, payoffs);
    for (int point = 0; point < replication.points; point++) {
      replication.visit(point);
    }
    return replication.changes(means);
  }

  private void visit(int point) {
    for (int column = 0; column < values.length; column++) {
      values[column] = screen.value(column, point);
      bounds[column] = screen.bound(column, point);
    }
    for (int i = 0; i < settled.length; i++) {
      if (settled[i][point] == ChoiceScreen.IN_DOUBT) {
        addChanges(payoffs.get(i), point, sums[i]);
      }
    }
  }

  /** Adds each replicate's change at a point that is in doubt. */
  private void addChanges(Payoff payoff, int point, double[] sum) {
    double top = 0;
    double floor = 0;
    for (int alternative = 0; alternative < alternatives; alternative++) {
      double expected = payoff.at(alternative, values);
      double reach = payoff.reach(alternative, bounds);
      benefits[alternative] = expected;
      ceilings[alternative] = expected + reach;
      top = Math.max(top, expected);
      floor = Math.max(floor, expected - reach);
    }

    for (int alternative = 0; alternative < alternatives; alternative++) {
      if (ceilings[alternative] >= floor) {
        for (int column : payoff.terms(alternative)) {
          if (errorsOfPoint[column] != point) {
            noise.at(column, point, errors[column]);
            errorsOfPoint[column] = point;
          }
        }
        payoff.raise(highest, alternative, benefits[alternative], errors);
      }
    }
    takeChange(top, 1, sum);
  }

  /** Adds a multiple of how far {@link #highest} is from its expected value, and clears it. */
  private void takeChange(double top, double factor, double[] sum) {
    for (int replicate = 0; replicate < sum.length; replicate++) {
      sum[replicate] += factor * (highest[replicate] - top);
      highest[replicate] = 0;
    }
  }

  /** Writes the points that have this choice, and returns how many. */
  private static int listPoints(int[] choices, int choice, int[] out) {
    int count = 0;
    for (int point = 0; point < choices.length; point++) {
      out[count] = point;
      count += choices[point] == choice ? 1 : 0;
    }
    return count;
  }

  /** Adds the settled points, and takes off the change in the best choice on average. */
  private double[][] changes(double[] means) {
    int[] all = IntStream.range(0, points).toArray();
    double[][] meanErrors = new double[means.length][REPLICATES];
    for (int column = 0; column < means.length; column++) {
      noise.addSum(column, all, points, 1.0 / points, meanErrors[column]);
    }
    for (int i = 0; i < payoffs.size(); i++) {
      Payoff payoff = payoffs.get(i);
      for (int alternative = 0; alternative < alternatives; alternative++) {
        int count = listPoints(settled[i], alternative, all);
        for (int column : payoff.terms(alternative)) {
          noise.addSum(column, all, count, payoff.loadings()[alternative][column], sums[i]);
        }
        payoff.raise(highest, alternative, payoff.at(alternative, means), meanErrors);
      }
      Vectors.scale(sums[i], 1.0 / points);
      takeChange(payoff.at(payoff.bestAt(means), means), -1, sums[i]);
    }
    return sums;
  }
}
