package org.epivalue.transfil.internal.engine;

import org.epivalue.model.option.Values;

/**
 * A baseline prevalence that a village hardly ever exceeds, from a deterministic model of its mean
 * burden. That model errs upwards: everyone is an adult who never dies, the burn-in starts from
 * saturation, and the bite risks are a lucky sample. Given a bite risk worms are Poisson, so every
 * mean over people has a closed form.
 */
public final class Ceiling {
  private static final double STANDARD_ERRORS = 3;

  /** Worms must outlive their mf by this factor, for mf to be taken as following them. */
  private static final double LEAST_RATIO_OF_LIVES = 4;

  /** The burden only falls, so any step gives a ceiling. One that keeps this share is the last. */
  private static final double SETTLED = 0.97;

  private static final int MOST_WORM_LIVES = 20;
  private static final double LEFT_AFTER_A_LIFE = 1 / Math.E;

  private final Biology biology;
  private final double aggregation;
  private final double mfPerFemale;

  private Ceiling(Biology biology, double aggregation) {
    this.biology = biology;
    this.aggregation = aggregation;
    mfPerFemale = biology.mfBirthRate() / biology.mfDeathRate();
  }

  /** It is 1 where the deterministic model does not hold. */
  public static double prevalence(Values inputs) {
    Biology biology = Biology.of(inputs);
    if (inputs.number("importationRate") > 0
        || biology.mfDeathRate() < LEAST_RATIO_OF_LIVES * biology.wormDeathRate()) {
      return 1;
    }
    var ceiling = new Ceiling(biology, inputs.number("biteAggregation"));
    double people = inputs.number("population");
    // Transmission goes with the risks' sum of squares over their sum, which has this error.
    double luck = 1 + STANDARD_ERRORS * Math.sqrt(2 / (people * ceiling.aggregation));
    double mated =
        ceiling.shareMated(
            ceiling.femalesAtBaseline(
                luck * inputs.number("annualBitingRate") / 12,
                inputs.number("initialLarvae"),
                12 * inputs.number("burnInYears")));
    double counted = people * StrictMath.exp(-biology.hostDeathRate() * Hosts.FIVE_YEARS);
    double prevalence =
        mated + STANDARD_ERRORS * (Math.sqrt(Math.max(0, mated) / counted) + 1 / counted);
    return prevalence < 1 ? prevalence : 1;
  }

  /** For a bite risk of 1, in steps of a worm's mean life. */
  private double femalesAtBaseline(double bitesPerMonth, double firstLarvae, double months) {
    double arrivalsPerLarva = bitesPerMonth * biology.wormsPerLarva() / 2;
    double femalesPerLarva = arrivalsPerLarva / biology.wormDeathRate();
    double females =
        Math.max(femalesPerLarva * biology.larvalDensity(1, 0, 0), arrivalsPerLarva * firstLarvae);
    double lives = Math.min(MOST_WORM_LIVES, months * biology.wormDeathRate());
    double before = Double.POSITIVE_INFINITY;
    for (int life = 1; life <= lives && females < SETTLED * before; life++) {
      before = females;
      double sustained = femalesPerLarva * biology.larvalDensity(uptake(females), 0, 0);
      females = sustained + LEFT_AFTER_A_LIFE * (females - sustained);
    }
    return females;
  }

  /** The share with worms of both sexes, or with mf that such worms have left. */
  private double shareMated(double females) {
    double each = females * lingering(mfPerFemale);
    return 1 - 2 * none(each, aggregation) + none(2 * each, aggregation);
  }

  /** What a mosquito takes up in an average bite, as a share of saturation. */
  private double uptake(double females) {
    double perFemale = mfPerFemale * biology.uptakeRate() / biology.uptakeSaturation();
    double each = females * lingering(perFemale);
    double mated = withMale(each, 0);
    double shortOfSaturation = withMale(each, -StrictMath.expm1(-perFemale));
    return biology.isAnopheles()
        ? mated - 2 * shortOfSaturation + withMale(each, -StrictMath.expm1(-2 * perFemale))
        : mated - shortOfSaturation;
  }

  /** The share of bites on people who have a male, and no female among this share of them. */
  private double withMale(double each, double shareOfFemales) {
    // Weighting a gamma distribution by its own value adds 1 to its shape.
    return none(shareOfFemales * each, aggregation + 1)
        - none((1 + shareOfFemales) * each, aggregation + 1);
  }

  /** The chance of no worm, where a bite risk of 1 expects so many. */
  private double none(double worms, double shape) {
    return StrictMath.pow(1 + worms / aggregation, -shape);
  }

  /** By what factor a worm seems to live longer, when its mf are so many times what saturates. */
  private double lingering(double saturations) {
    return 1 + StrictMath.log1p(saturations) * biology.wormDeathRate() / biology.mfDeathRate();
  }
}
