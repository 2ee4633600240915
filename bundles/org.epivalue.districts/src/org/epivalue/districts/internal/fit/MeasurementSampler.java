package org.epivalue.districts.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.epivalue.districts.internal.data.Survey;
import org.epivalue.districts.internal.fit.Strides.Stride;

/**
 * The part of a {@link Chain}'s sweep that moves the measurement, with the districts held still.
 */
final class MeasurementSampler {
  private final Bank bank;
  private final Surveys surveys;
  private final Measurement usual;
  private final UniformRandomProvider random;
  private final NormalizedGaussianSampler normal;
  private final Strides strides;
  private final float[] weights;

  /** {@code usual} is the centre of the prior. */
  MeasurementSampler(
      Bank bank,
      Surveys surveys,
      Measurement usual,
      UniformRandomProvider random,
      Strides strides) {
    this.bank = bank;
    this.surveys = surveys;
    this.usual = usual;
    this.random = random;
    this.strides = strides;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    weights = new float[bank.size()];
  }

  /** Each site is first matched to one village of the bank, after which a step costs little. */
  Measurement next(
      Measurement start, double[][] centres, double[] betweenVillages, double[][] means) {
    List<Survey> done = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    for (int district = 0; district < centres.length; district++) {
      bank.weigh(centres[district], betweenVillages, weights);
      for (Site site : surveys.sitesIn(district)) {
        int village = match(site.likelihood());
        for (Site.Visit visit : site.fitted()) {
          done.add(visit.survey());
          shares.add(Readings.shareOfGrade(visit.grades()[village]));
        }
      }
    }
    for (Surveys.Pooled result : surveys.pooled()) {
      done.add(result.survey());
      shares.add(result.share(means));
    }
    ToDoubleFunction<Measurement> logLikelihood =
        tried ->
            IntStream.range(0, done.size())
                .mapToDouble(
                    place ->
                        tried
                            .count(done.get(place))
                            .apply(shares.get(place))
                            .logChanceOfOneOrder(done.get(place).positive()))
                .sum();
    Measurement measurement = start;
    double current = logLikelihood.applyAsDouble(measurement);
    for (int place = 0; place < usual.values().length; place++) {
      Stride stride = strides.of("measurement", place);
      Measurement tried = measurement.moved(place, 2 * stride.length * normal.sample());
      double proposed = logLikelihood.applyAsDouble(tried);
      if (stride.accepts(proposed - current + logPrior(tried) - logPrior(measurement))) {
        measurement = tried;
        current = proposed;
      }
    }
    return measurement;
  }

  private int match(float[] likelihood) {
    double left = random.nextDouble() * Bank.dot(weights, likelihood);
    int village = 0;
    while (village < weights.length - 1 && (left -= weights[village] * likelihood[village]) > 0) {
      village++;
    }
    return village;
  }

  double logPrior(Measurement tried) {
    return -IntStream.range(0, usual.values().length)
            .mapToDouble(
                place ->
                    (tried.values()[place] - usual.values()[place]) / Measurement.priorSd(place))
            .map(score -> score * score)
            .sum()
        / 2;
  }
}
