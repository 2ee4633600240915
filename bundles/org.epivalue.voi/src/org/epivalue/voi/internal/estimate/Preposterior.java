package org.epivalue.voi.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import org.epivalue.base.Progress;
import org.epivalue.numerics.internal.regression.Noise;
import org.epivalue.numerics.internal.regression.RegressionFit;
import org.epivalue.numerics.internal.regression.WildBootstrap;
import org.epivalue.numerics.statistics.Summary;
import org.epivalue.voi.DecisionProblem;

/**
 * The expected increments after each of many equally likely results, with bootstrap replicates of
 * the error in them.
 *
 * @param columns by column of the increments and then result
 * @param resampled the results for which there are replicates
 * @param noise the change in the columns at those results
 */
record Preposterior(double[][] columns, int[] resampled, Noise noise) {
  /** Prices share the errors at a result, and this bounds the memory that they take together. */
  private static final int PRICES_AT_ONCE = 64;

  /**
   * A value, with the parts of its error.
   *
   * @param spread the variance of the gain between results
   * @param roughness half the mean squared difference in gain between neighbouring results
   * @param noise the variance of the value that comes from error in the expected increments
   * @param bias by how much that error raises the value, since a maximum picks the lucky
   * @param changes the change in the value in each replicate
   */
  record Appraisal(
      double value, double spread, double roughness, double noise, double bias, double[] changes) {
    static Appraisal of(double[] gains, double[] changes) {
      double value = Columns.mean(gains);
      return new Appraisal(
          value,
          Columns.variance(gains, value),
          Columns.meanSquaredStep(gains) / 2,
          Summary.variance(changes),
          Columns.mean(changes),
          changes);
    }
  }

  /**
   * One for each price. At one price alone, it is quicker to turn the fit into net benefit first.
   */
  static List<Appraisal> appraise(
      RegressionFit fit, DecisionProblem problem, List<PricePoint> points) {
    if (points.size() != 1) {
      return new Preposterior(fit.fitted(), fit.resampledRows(), fit.noise())
          .appraise(problem, points);
    }
    double[][] loadings = problem.loadings(points.getFirst().price());
    return new Preposterior(
            Columns.combine(loadings, fit.fitted()),
            fit.resampledRows(),
            fit.noise().combined(loadings))
        .appraise(List.of(Payoff.ofBenefits(new double[loadings.length], 1)));
  }

  /** One for each price. */
  List<Appraisal> appraise(DecisionProblem problem, List<PricePoint> points) {
    List<Appraisal> appraisals = new ArrayList<>();
    for (int from = 0; from < points.size(); from += PRICES_AT_ONCE) {
      appraisals.addAll(
          appraise(
              points.stream()
                  .skip(from)
                  .limit(PRICES_AT_ONCE)
                  .map(point -> Payoff.at(problem, point.price()))
                  .toList()));
    }
    return appraisals;
  }

  List<Appraisal> appraise(List<Payoff> payoffs) {
    Progress.NONE.checkCancelled();
    double[] means = Columns.means(columns);
    var screen = new ChoiceScreen(this, payoffs.getFirst().loadings().length);
    List<Payoff> open = payoffs.stream().filter(payoff -> screen.mayChange(payoff, means)).toList();
    double[][] changes = Replication.changesInValue(noise, screen, means, open);
    double[] gains = new double[columns[0].length];
    List<Appraisal> appraisals = new ArrayList<>();
    for (Payoff payoff : payoffs) {
      int place = open.indexOf(payoff);
      if (place < 0) {
        appraisals.add(new Appraisal(0, 0, 0, 0, 0, new double[WildBootstrap.REPLICATES]));
      } else {
        payoff.gains(columns, means, gains);
        appraisals.add(Appraisal.of(gains, changes[place]));
      }
    }
    return appraisals;
  }
}
