package org.epivalue.voi.internal.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epivalue.numerics.internal.regression.Regression;
import org.epivalue.numerics.internal.regression.RegressionFit;
import org.epivalue.numerics.internal.regression.WildBootstrap;
import org.epivalue.numerics.statistics.Summary;
import org.junit.jupiter.api.Test;

/** The short cuts past settled prices and points, against valuing each point in each replicate. */
class PreposteriorTest {
  private static final int ROWS = 61;
  private static final double ROUNDING = 1e-10;

  @Test
  void shortCutsChangeNoValueAndNoReplicate() {
    int certain = 0;
    int doubtfulOnlyInReplicates = 0;
    int worthSomething = 0;
    for (int seed = 0; seed < 30; seed++) {
      var random = new SplittableRandom(seed);
      int columns = 1 + seed % 5;
      int alternatives = 1 + seed % 3;
      RegressionFit fit = fit(random, columns);
      List<Payoff> payoffs =
          Stream.generate(() -> payoff(random, alternatives, columns)).limit(8).toList();
      List<Preposterior.Appraisal> appraisals =
          new Preposterior(fit.fitted(), fit.resampledRows(), fit.noise()).appraise(payoffs);
      double[][][] replicates = replicates(fit);
      for (int price = 0; price < payoffs.size(); price++) {
        double[][] loadings = payoffs.get(price).loadings();
        Preposterior.Appraisal appraisal = appraisals.get(price);
        double[] gains = gains(loadings, fit.fitted());
        double value = Summary.mean(gains);
        assertEquals(value, appraisal.value(), ROUNDING);
        assertEquals(Summary.variance(gains), appraisal.spread(), ROUNDING);
        assertEquals(
            IntStream.range(1, ROWS)
                .mapToDouble(row -> Math.pow(gains[row] - gains[row - 1], 2) / 2)
                .average()
                .orElseThrow(),
            appraisal.roughness(),
            ROUNDING);
        for (int replicate = 0; replicate < replicates.length; replicate++) {
          assertEquals(
              Summary.mean(gains(loadings, replicates[replicate])) - value,
              appraisal.changes()[replicate],
              ROUNDING);
        }
        certain += appraisal.noise() == 0 ? 1 : 0;
        doubtfulOnlyInReplicates += value == 0 && appraisal.bias() > ROUNDING ? 1 : 0;
        worthSomething += value > 0 ? 1 : 0;
      }
    }
    assertTrue(certain > 10 && doubtfulOnlyInReplicates > 10 && worthSomething > 10);
  }

  private static RegressionFit fit(SplittableRandom random, int columns) {
    double[] predictor = random.doubles(ROWS, -1, 1).toArray();
    double[][] responses = new double[columns][];
    for (int column = 0; column < columns; column++) {
      double level = random.nextGaussian();
      double slope = random.nextGaussian(0, 0.5);
      responses[column] =
          Arrays.stream(predictor)
              .map(x -> level + slope * x + random.nextGaussian(0, 0.5))
              .toArray();
    }
    return Regression.TENSOR_SPLINES.fit(new double[][] {predictor}, responses);
  }

  /** Some columns count for nothing, as a measure does at a price of 0. */
  private static Payoff payoff(SplittableRandom random, int alternatives, int columns) {
    double[][] loadings = new double[alternatives][columns];
    for (double[] loading : loadings) {
      Arrays.setAll(loading, column -> random.nextInt(5) == 0 ? 0 : random.nextGaussian());
    }
    return new Payoff(loadings, new double[alternatives]);
  }

  /** By replicate, column and row. */
  private static double[][][] replicates(RegressionFit fit) {
    double[][][] replicates = new double[WildBootstrap.REPLICATES][fit.fitted().length][ROWS];
    double[] errors = new double[WildBootstrap.REPLICATES];
    for (int column = 0; column < fit.fitted().length; column++) {
      for (int row = 0; row < ROWS; row++) {
        fit.noise().at(column, row, errors);
        for (int replicate = 0; replicate < errors.length; replicate++) {
          replicates[replicate][column][row] = fit.fitted()[column][row] + errors[replicate];
        }
      }
    }
    return replicates;
  }

  private static double[] gains(double[][] loadings, double[][] columns) {
    double[][] benefits = new double[loadings.length + 1][ROWS];
    double[] best = benefits[loadings.length];
    double[] highest = new double[ROWS];
    for (int choice = 0; choice < loadings.length; choice++) {
      for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < columns.length; column++) {
          benefits[choice][row] += loadings[choice][column] * columns[column][row];
        }
        highest[row] = Math.max(highest[row], benefits[choice][row]);
      }
      best = Summary.mean(benefits[choice]) > Summary.mean(best) ? benefits[choice] : best;
    }
    for (int row = 0; row < ROWS; row++) {
      highest[row] -= best[row];
    }
    return highest;
  }
}
