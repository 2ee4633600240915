package org.epivalue.voi.internal.estimate;

import java.util.Arrays;
import org.epivalue.numerics.internal.Vectors;
import org.epivalue.voi.DecisionProblem;
import org.epivalue.voi.Price;

/** Incremental net benefit, at one price, as a linear function of expected increments. */
public final class Payoff {
  /** The place of the reference among the alternatives. */
  static final int REFERENCE = -1;

  private final double[][] loadings;
  private final double[] offsets;

  /** By alternative, the columns that count. */
  private final int[][] terms;

  Payoff(double[][] loadings, double[] offsets) {
    this.loadings = loadings;
    this.offsets = offsets;
    terms = new int[loadings.length][];
    int[] found = new int[loadings[0].length];
    for (int alternative = 0; alternative < terms.length; alternative++) {
      int count = 0;
      for (int column = 0; column < found.length; column++) {
        if (loadings[alternative][column] != 0) {
          found[count++] = column;
        }
      }
      terms[alternative] = Arrays.copyOf(found, count);
    }
  }

  public static Payoff at(DecisionProblem problem, Price price) {
    double[][] loadings = problem.loadings(price);
    return new Payoff(loadings, new double[loadings.length]);
  }

  /** For columns that are net benefits already, each multiplied about its mean by a factor. */
  static Payoff ofBenefits(double[] means, double factor) {
    double[][] loadings = new double[means.length][means.length];
    for (int i = 0; i < means.length; i++) {
      loadings[i][i] = factor;
    }
    return new Payoff(loadings, Arrays.stream(means).map(mean -> mean - factor * mean).toArray());
  }

  /** By alternative and then column. */
  double[][] loadings() {
    return loadings;
  }

  int[] terms(int alternative) {
    return terms[alternative];
  }

  /** Other loadings, with the same net benefit at the columns' means. */
  Payoff reshaped(double[][] others, double[] means) {
    double[] shifted = new double[offsets.length];
    Arrays.setAll(
        shifted, i -> offsets[i] + Vectors.dot(loadings[i], means) - Vectors.dot(others[i], means));
    return new Payoff(others, shifted);
  }

  /** E[max] - max E. */
  double valueOf(double[][] columns, double[] means) {
    return Columns.mean(gains(columns, means));
  }

  /** At each point, what is gained by choosing there rather than on average. */
  double[] gains(double[][] columns, double[] means) {
    double[] gains = new double[columns[0].length];
    gains(columns, means, gains);
    return gains;
  }

  void gains(double[][] columns, double[] means, double[] out) {
    int best = bestAt(means);
    Arrays.fill(out, 0);
    for (int alternative = 0; alternative < offsets.length; alternative++) {
      if (alternative != best) {
        raise(out, alternative, offsets[alternative], columns);
      }
    }
    if (best != REFERENCE) {
      Columns.keepExcess(out, benefit(best, offsets[best], columns));
    }
  }

  /**
   * Raises each value to an alternative's net benefit there, with this offset in place of its own.
   */
  void raise(double[] highest, int alternative, double offset, double[][] columns) {
    int[] term = terms[alternative];
    double[] loading = loadings[alternative];
    if (term.length == 0 || term.length > 3) {
      double[] benefit = benefit(alternative, offset, columns);
      Columns.raise(highest, 0, 1, benefit, 0, benefit, 0, benefit);
      return;
    }
    // A term for each measure is the usual case, and takes one pass.
    int second = term[Math.min(1, term.length - 1)];
    int third = term[term.length - 1];
    Columns.raise(
        highest,
        offset,
        loading[term[0]],
        columns[term[0]],
        term.length > 1 ? loading[second] : 0,
        columns[second],
        term.length > 2 ? loading[third] : 0,
        columns[third]);
  }

  /** Writes an alternative's net benefit at each point. */
  void benefit(int alternative, double[][] columns, double[] out) {
    Columns.combine(offsets[alternative], terms[alternative], loadings[alternative], columns, out);
  }

  /** Writes {@link #reach(int, double[])} for the bounds at each point. */
  void reach(int alternative, double[][] bounds, double[] out) {
    double[] sizes = Arrays.stream(loadings[alternative]).map(Math::abs).toArray();
    Columns.combine(0, terms[alternative], sizes, bounds, out);
  }

  private double[] benefit(int alternative, double offset, double[][] columns) {
    double[] out = new double[columns[0].length];
    Columns.combine(offset, terms[alternative], loadings[alternative], columns, out);
    return out;
  }

  int bestAt(double[] point) {
    int best = REFERENCE;
    for (int alternative = 0; alternative < offsets.length; alternative++) {
      best = at(alternative, point) > at(best, point) ? alternative : best;
    }
    return best;
  }

  /** The most by which one choice can lead another, if each column stays within its range. */
  double greatestLead(int choice, int other, double[] lows, double[] highs) {
    double lead = at(choice, lows) - at(other, lows);
    for (int column = 0; column < lows.length; column++) {
      lead +=
          Math.max(0, loading(choice, column) - loading(other, column))
              * (highs[column] - lows[column]);
    }
    return lead;
  }

  private double loading(int choice, int column) {
    return choice == REFERENCE ? 0 : loadings[choice][column];
  }

  /** An alternative's net benefit at one point. */
  double at(int alternative, double[] point) {
    if (alternative == REFERENCE) {
      return 0;
    }
    double benefit = offsets[alternative];
    for (int column : terms[alternative]) {
      benefit += loadings[alternative][column] * point[column];
    }
    return benefit;
  }

  /** The most that it can move, if each column moves by no more than its bound. */
  double reach(int alternative, double[] bounds) {
    double reach = 0;
    for (int column : terms[alternative]) {
      reach += Math.abs(loadings[alternative][column]) * bounds[column];
    }
    return reach;
  }
}
