package org.epivalue.voi.internal.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.epivalue.numerics.internal.Vectors;
import org.epivalue.numerics.internal.regression.Noise;

/**
 * Finds the prices, and the resampled points, whose choice no replicate could overturn, from bounds
 * on their errors. It takes all points at once, in loops that the JIT vectorises. For one thread at
 * a time.
 */
final class ChoiceScreen {
  static final int IN_DOUBT = Payoff.REFERENCE - 1;

  /** By column and then point, as are the bounds. */
  private final double[][] values;

  private final double[][] bounds;

  /** By column, its range over all points and replicates. */
  private final double[] lows;

  private final double[] highs;

  /** By alternative and then point, the least that its net benefit can be. */
  private final double[][] floors;

  private final double[] reaches;

  /** By point, the highest and the next of the most that each choice's net benefit can be. */
  private final double[] topCeilings;

  private final double[] nextCeilings;

  ChoiceScreen(Preposterior expected, int alternatives) {
    int points = expected.resampled().length;
    values = Columns.select(expected.columns(), expected.resampled());
    bounds = new double[values.length][points];
    lows = new double[values.length];
    highs = new double[values.length];
    for (int column = 0; column < bounds.length; column++) {
      fillBounds(expected.noise(), column, bounds[column]);
      double error = Vectors.greatest(bounds[column]);
      lows[column] = Vectors.least(expected.columns()[column]) - error;
      highs[column] = Vectors.greatest(expected.columns()[column]) + error;
    }
    floors = new double[alternatives][points];
    reaches = new double[points];
    topCeilings = new double[points];
    nextCeilings = new double[points];
  }

  private static void fillBounds(Noise noise, int column, double[] out) {
    for (int point = 0; point < out.length; point++) {
      out[point] = noise.bound(column, point);
    }
  }

  int points() {
    return reaches.length;
  }

  /**
   * False if the choice that is best on average is certainly so at every point, in every replicate.
   */
  boolean mayChange(Payoff payoff, double[] means) {
    int best = payoff.bestAt(means);
    return !IntStream.range(Payoff.REFERENCE, floors.length)
        .allMatch(other -> other == best || payoff.greatestLead(other, best, lows, highs) < 0);
  }

  double value(int column, int point) {
    return values[column][point];
  }

  double bound(int column, int point) {
    return bounds[column][point];
  }

  /** By point, the choice whose floor is above every other's ceiling, or {@link #IN_DOUBT}. */
  int[] choices(Payoff payoff) {
    Arrays.fill(topCeilings, 0);
    Arrays.fill(nextCeilings, Double.NEGATIVE_INFINITY);
    for (int alternative = 0; alternative < floors.length; alternative++) {
      payoff.benefit(alternative, values, floors[alternative]);
      payoff.reach(alternative, bounds, reaches);
      widen(floors[alternative], reaches, topCeilings, nextCeilings);
    }
    int[] choices = new int[reaches.length];
    Arrays.fill(choices, IN_DOUBT);
    // The reference's net benefit is exactly 0.
    Arrays.fill(reaches, 0);
    settle(Payoff.REFERENCE, reaches, choices);
    for (int alternative = 0; alternative < floors.length; alternative++) {
      settle(alternative, floors[alternative], choices);
    }
    return choices;
  }

  /** Turns an alternative's net benefits into floors, and counts its ceilings. */
  private static void widen(double[] benefits, double[] reaches, double[] top, double[] next) {
    for (int point = 0; point < benefits.length; point++) {
      double ceiling = benefits[point] + reaches[point];
      next[point] = Math.max(next[point], Math.min(top[point], ceiling));
      top[point] = Math.max(top[point], ceiling);
      benefits[point] -= reaches[point];
    }
  }

  private void settle(int choice, double[] floor, int[] choices) {
    for (int point = 0; point < choices.length; point++) {
      choices[point] = floor[point] > nextCeilings[point] ? choice : choices[point];
    }
  }
}
