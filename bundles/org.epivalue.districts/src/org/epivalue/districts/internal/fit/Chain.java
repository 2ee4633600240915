package org.epivalue.districts.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.epivalue.districts.internal.fit.Strides.Stride;
import org.epivalue.numerics.random.RandomKey;

/**
 * Samples the posterior of a country by Metropolis steps within Gibbs sweeps. It simulates nothing:
 * every likelihood is a weighted mean over the bank.
 */
final class Chain {
  // The three levels' variances add up to about 1, so a village of an unknown country has the
  // study's prior.
  private static final double COUNTRY_SD = 0.65;
  private static final double USUAL_SPREAD = 0.5;
  private static final double SPREAD_LOG_SD = 0.4;

  /** A narrower district would rest on too few of the bank's villages. */
  private static final double LEAST_VILLAGE_SPREAD = 0.3;

  /**
   * Past the edge of the bank a district would be a handful of villages, picked for their luck. The
   * chain is held back there, and the next part of the bank is drawn where it presses.
   */
  private static final double FEWEST_VILLAGES = 25;

  private static final int FEWEST_STEPS = 2;
  private static final int MOST_STEPS = 12;
  private static final int UNKNOWNS_A_SWEEP = 2;

  private final Bank bank;
  private final Surveys surveys;
  private final UniformRandomProvider random;
  private final NormalizedGaussianSampler normal;
  private final float[] weights;
  private final Strides strides;
  private final MeasurementSampler measuring;
  private final double[] country;
  private final double[] betweenDistricts;
  private double[] betweenVillages;
  private double[][] centres;
  private Measurement measurement;

  /**
   * By district, at its centre: the log likelihood of its sites, and the means for its cluster
   * surveys.
   */
  private double[] logOfSites;

  private double[][] means;
  private double logLeftOutOfSites;

  /**
   * States of the warm-up, whose differences show the directions in which the posterior is wide.
   */
  private final List<State> archive;

  private int turn;

  /**
   * {@code usual} is the centre of the measurement's prior. It goes on from the last of the earlier
   * states.
   */
  Chain(Bank bank, Surveys surveys, Measurement usual, List<State> earlier, RandomKey key) {
    State start = earlier.getLast();
    archive = new ArrayList<>(earlier);
    this.bank = bank;
    this.surveys = surveys;
    random = key.stream();
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    strides = new Strides(random);
    measuring = new MeasurementSampler(bank, surveys, usual, random, strides);
    weights = new float[bank.size()];
    country = start.country().clone();
    betweenDistricts = start.betweenDistricts().clone();
    betweenVillages = start.betweenVillages();
    centres = start.centres().clone();
    measurement = start.measurement();
    logOfSites = new double[centres.length];
    means = new double[centres.length][];
    remeasure();
  }

  static State priorCentre(int unknowns, int districts, Measurement usual) {
    double[] spreads = DoubleStream.generate(() -> USUAL_SPREAD).limit(unknowns).toArray();
    return new State(
        new double[unknowns], spreads, spreads, new double[districts][unknowns], usual);
  }

  State sweep(boolean warmingUp) {
    strides.setWarmingUp(warmingUp);
    for (int district = 0; district < centres.length; district++) {
      moveDistrict(district);
    }
    for (int unknown = 0; unknown < country.length; unknown++) {
      moveCountryAmongDistricts(unknown);
    }
    for (int count = 0; count < UNKNOWNS_A_SWEEP; count++) {
      moveCountryWithDistricts(turn++ % country.length);
    }
    moveAlongRidge();
    measurement = measuring.next(measurement, centres, betweenVillages, means);
    remeasure();
    var state =
        new State(
            country.clone(),
            betweenDistricts.clone(),
            betweenVillages,
            centres.clone(),
            measurement);
    if (warmingUp) {
      archive.add(state);
    }
    return state;
  }

  /** The proposal keeps the prior (Cotter et al. 2013), so only the likelihood judges it. */
  private void moveDistrict(int district) {
    Stride stride = strides.of("district", district);
    double current =
        logOfSites[district] + logOfPooled(surveys.pooledIn(district), means, measurement);
    for (int left =
            Math.clamp(Math.round(1.5 / (stride.length * stride.length)), FEWEST_STEPS, MOST_STEPS);
        left > 0;
        left--) {
      double kept = Math.sqrt(1 - stride.length * stride.length);
      double[] centre = new double[country.length];
      Arrays.setAll(
          centre,
          unknown ->
              country[unknown]
                  + kept * (centres[district][unknown] - country[unknown])
                  + stride.length * betweenDistricts[unknown] * normal.sample());
      double[] before = means[district];
      double ofSites = evaluate(district, centre, betweenVillages, means);
      double proposed = ofSites + logOfPooled(surveys.pooledIn(district), means, measurement);
      if (stride.accepts(proposed - current)) {
        centres[district] = centre;
        logOfSites[district] = ofSites;
        current = proposed;
      } else {
        means[district] = before;
      }
    }
  }

  /** With the districts held still, which mixes well where their surveys are strong. */
  private void moveCountryAmongDistricts(int unknown) {
    double each = 1 / (betweenDistricts[unknown] * betweenDistricts[unknown]);
    double precision = 1 / (COUNTRY_SD * COUNTRY_SD) + centres.length * each;
    country[unknown] =
        each * Arrays.stream(centres).mapToDouble(centre -> centre[unknown]).sum() / precision
            + normal.sample() / Math.sqrt(precision);
    double squares =
        Arrays.stream(centres)
            .mapToDouble(centre -> square(centre[unknown] - country[unknown]))
            .sum();
    DoubleUnaryOperator logDensity =
        spread ->
            logPriorOfSpread(spread)
                - centres.length * StrictMath.log(spread)
                - squares / (2 * spread * spread);
    Stride stride = strides.of("spread", unknown);
    double spread = betweenDistricts[unknown] * StrictMath.exp(stride.length * normal.sample());
    if (stride.accepts(
        logDensity.applyAsDouble(spread) - logDensity.applyAsDouble(betweenDistricts[unknown]))) {
      betweenDistricts[unknown] = spread;
    }
  }

  /** With the districts carried along, which mixes well where their surveys are weak. */
  private void moveCountryWithDistricts(int unknown) {
    Stride shifting = strides.of("shift", unknown);
    double shift = shifting.length * normal.sample();
    if (movesAll(
        shifting,
        along(unknown, score -> score + shift),
        measurement,
        betweenVillages,
        (square(country[unknown]) - square(country[unknown] + shift)) / (2 * square(COUNTRY_SD)))) {
      country[unknown] += shift;
    }
    Stride stretching = strides.of("stretch", unknown);
    double stretch = StrictMath.exp(stretching.length * normal.sample());
    if (movesAll(
        stretching,
        along(unknown, score -> country[unknown] + stretch * (score - country[unknown])),
        measurement,
        betweenVillages,
        logPriorOfSpread(stretch * betweenDistricts[unknown])
            - logPriorOfSpread(betweenDistricts[unknown]))) {
      betweenDistricts[unknown] *= stretch;
    }
    Stride widening = strides.of("widen", unknown);
    double[] spreads = betweenVillages.clone();
    spreads[unknown] *= StrictMath.exp(widening.length * normal.sample());
    if (spreads[unknown] >= LEAST_VILLAGE_SPREAD) {
      movesAll(
          widening,
          centre -> centre,
          measurement,
          spreads,
          logPriorOfSpread(spreads[unknown]) - logPriorOfSpread(betweenVillages[unknown]));
    }
  }

  /**
   * The country and the measurement trade off, so they also move together (ter Braak and Vrugt
   * 2008).
   */
  private void moveAlongRidge() {
    State one = archive.get(random.nextInt(archive.size()));
    State other = archive.get(random.nextInt(archive.size()));
    Stride stride = strides.of("ridge", 0);
    UnaryOperator<double[]> shift =
        scores -> shifted(scores, stride.length, one.country(), other.country());
    double[] moved = shift.apply(country);
    var tried =
        new Measurement(
            measurement.tests(),
            shifted(
                measurement.values(),
                stride.length,
                one.measurement().values(),
                other.measurement().values()));
    double leftOut = surveys.sites().mapToDouble(site -> site.measure(tried)).sum();
    double logRatio =
        leftOut
            - logLeftOutOfSites
            + measuring.logPrior(tried)
            - measuring.logPrior(measurement)
            + IntStream.range(0, moved.length)
                    .mapToDouble(unknown -> square(country[unknown]) - square(moved[unknown]))
                    .sum()
                / (2 * square(COUNTRY_SD));
    if (movesAll(stride, shift, tried, betweenVillages, logRatio)) {
      System.arraycopy(moved, 0, country, 0, moved.length);
      measurement = tried;
      logLeftOutOfSites = leftOut;
    } else {
      surveys.sites().forEach(Site::undoMeasure);
    }
  }

  private boolean movesAll(
      Stride stride,
      UnaryOperator<double[]> move,
      Measurement tried,
      double[] spreads,
      double logPriorRatio) {
    double[][] moved = new double[centres.length][];
    double[][] movedMeans = new double[centres.length][];
    double[] logs = new double[centres.length];
    double logRatio = logPriorRatio;
    for (int district = 0; district < centres.length; district++) {
      moved[district] = move.apply(centres[district]);
      logs[district] = evaluate(district, moved[district], spreads, movedMeans);
      logRatio += logs[district] - logOfSites[district];
    }
    if (!stride.accepts(
        logRatio
            + logOfPooled(surveys.pooled(), movedMeans, tried)
            - logOfPooled(surveys.pooled(), means, measurement))) {
      return false;
    }
    centres = moved;
    betweenVillages = spreads;
    means = movedMeans;
    logOfSites = logs;
    return true;
  }

  private void remeasure() {
    logLeftOutOfSites = surveys.sites().mapToDouble(site -> site.measure(measurement)).sum();
    for (int district = 0; district < centres.length; district++) {
      logOfSites[district] = evaluate(district, centres[district], betweenVillages, means);
    }
  }

  /** Returns the log likelihood of the district's sites, and sets its means. */
  private double evaluate(
      int district, double[] centre, double[] spreads, double[][] meansByDistrict) {
    double total = bank.weigh(centre, spreads, weights);
    meansByDistrict[district] = surveys.means(district, weights, total);
    double shortfall =
        Math.max(
            0,
            Math.min(FEWEST_VILLAGES, bank.size() / 50.0) * Bank.sumOfSquares(weights, total) - 1);
    return surveys.logLikelihood(district, weights, total) - shortfall * shortfall;
  }

  private static UnaryOperator<double[]> along(int unknown, DoubleUnaryOperator move) {
    return centre -> {
      double[] moved = centre.clone();
      moved[unknown] = move.applyAsDouble(centre[unknown]);
      return moved;
    };
  }

  private static double[] shifted(double[] values, double share, double[] to, double[] from) {
    return IntStream.range(0, values.length)
        .mapToDouble(place -> values[place] + share * (to[place] - from[place]))
        .toArray();
  }

  private static double logOfPooled(
      List<Surveys.Pooled> results, double[][] means, Measurement measurement) {
    double log = 0;
    for (Surveys.Pooled result : results) {
      log += result.logLikelihood(means, measurement);
    }
    return log;
  }

  /** As a density of the spread's logarithm, in which steps are taken. */
  private static double logPriorOfSpread(double spread) {
    return -square(StrictMath.log(spread / USUAL_SPREAD) / SPREAD_LOG_SD) / 2;
  }

  private static double square(double value) {
    return value * value;
  }
}
