package org.epivalue.transfil.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.epivalue.core.simulation.Community;
import org.epivalue.core.simulation.Intervention;
import org.epivalue.core.simulation.Observation;
import org.epivalue.core.simulation.Sampling;
import org.epivalue.core.simulation.Tally;
import org.epivalue.core.simulation.Treatment;
import org.epivalue.filariasis.internal.CaseBurden;
import org.epivalue.filariasis.internal.ImportationTrend;
import org.epivalue.model.option.Values;
import org.epivalue.numerics.random.RandomKey;
import org.epivalue.transfil.internal.engine.Ages;
import org.epivalue.transfil.internal.engine.Census;
import org.epivalue.transfil.internal.engine.Nets;
import org.epivalue.transfil.internal.engine.Round;
import org.epivalue.transfil.internal.engine.Village;

/** Performs a programme's steps on a village. */
final class TransfilCommunity implements Community {
  private static final int FIVE_YEARS = 60;

  private final Village village;
  private final Census people;
  private final CaseBurden burden;
  private final double eliminationMfDensity;
  private final double baselineImportation;
  private final double baselineBitingRate;
  private final double bitingKeptEachYear;
  private final int bitingDeclineMonths;
  private int month;
  private @Nullable ImportationTrend importation;

  /** Decides who tests positive in this month, should everyone be tested. */
  private RandomKey latestKey;

  TransfilCommunity(Village village, Values inputs, RandomKey burnIn) {
    this.village = village;
    latestKey = burnIn;
    people = village.census();
    burden = CaseBurden.of(inputs);
    eliminationMfDensity = inputs.number("eliminationMfDensity");
    baselineImportation = village.importationRate();
    baselineBitingRate = inputs.number("annualBitingRate");
    bitingKeptEachYear = 1 - inputs.number("bitingDecline");
    bitingDeclineMonths = 12 * inputs.integer("bitingDeclineYears");
  }

  private TransfilCommunity(TransfilCommunity other) {
    village = other.village.copy();
    latestKey = other.latestKey;
    people = village.census();
    burden = other.burden;
    eliminationMfDensity = other.eliminationMfDensity;
    baselineImportation = other.baselineImportation;
    baselineBitingRate = other.baselineBitingRate;
    bitingKeptEachYear = other.bitingKeptEachYear;
    bitingDeclineMonths = other.bitingDeclineMonths;
    month = other.month;
    importation = other.importation instanceof ImportationTrend trend ? trend.copy() : null;
  }

  @Override
  public void advanceMonth(RandomKey random) {
    if (importation instanceof ImportationTrend trend) {
      village.setImportationRate(Math.min(1, baselineImportation * trend.nextFactor(prevalence())));
    }
    village.advanceMonth(random);
    if (++month % 12 == 0 && month <= bitingDeclineMonths && bitingKeptEachYear < 1) {
      village.setAnnualBitingRate(
          baselineBitingRate * StrictMath.pow(bitingKeptEachYear, month / 12));
    }
    latestKey = random;
  }

  @Override
  public int treat(Treatment treatment, RandomKey random) {
    if (importation instanceof ImportationTrend trend) {
      trend.beforeRound(prevalence());
    }
    Values options = treatment.options();
    var round =
        new Round(
            treatment.coverage(),
            options.number("adherenceCorrelation"),
            options.number("neverTreated"),
            months(options.number("minAge")),
            options.number("wormKill"),
            options.text("wormKillRule").equals("floor"),
            options.number("mfKill"),
            options.integer("sterileMonths"));
    return village.treatAndCount(round, random);
  }

  @Override
  public double eligibleShare(Treatment treatment, RandomKey random) {
    Values options = treatment.options();
    return (1 - options.number("neverTreated"))
        * people.count(Ages.from(months(options.number("minAge"))))
        / people.size();
  }

  @Override
  public Tally test(Sampling sampling, RandomKey random) {
    int[] sample = sample(sampling, random);
    IntPredicate isPositive = isPositive(sampling, random);
    int positives = 0;
    for (int host : sample) {
      positives += isPositive.test(host) ? 1 : 0;
    }
    return new Tally(sample.length, positives);
  }

  @Override
  public int confirm(Sampling first, Sampling second, RandomKey random) {
    // With the first test's key, the luck of the two tests would be the same.
    return (int)
        Arrays.stream(sample(first, random))
            .filter(isPositive(first, random))
            .filter(isPositive(second, random.child("second test")))
            .count();
  }

  private int[] sample(Sampling sampling, RandomKey random) {
    return people.sample(
        new Ages(months(sampling.minAgeYears()), months(sampling.belowAgeYears())),
        sampling.people(),
        random);
  }

  private IntPredicate isPositive(Sampling sampling, RandomKey random) {
    if (sampling.test().equals("mf")) {
      return host -> people.isMfPositive(host, random);
    }
    double sensitivity = sampling.options().number("sensitivity");
    double specificity = sampling.options().number("specificity");
    return host -> people.isAntigenPositive(host, sensitivity, specificity, random);
  }

  @Override
  public void intervene(Intervention intervention, RandomKey random) {
    Values options = intervention.options();
    if (intervention.id().equals(Intervention.BED_NETS)) {
      village.distribute(
          new Nets(
              options.number(Intervention.COVERAGE),
              options.number("useCorrelation"),
              options.number("protection"),
              options.number("mosquitoKill"),
              options.has("halfLifeYears")
                  ? 12 * options.number("halfLifeYears")
                  : Double.POSITIVE_INFINITY));
    } else {
      importation = new ImportationTrend(options, prevalence());
    }
  }

  @Override
  public Observation observe() {
    return new Observation(
        people.size(),
        prevalence(),
        burden.dalysPerYear(people.lymphoedemaCases(), people.hydroceleCases()),
        people.isEliminated(eliminationMfDensity));
  }

  @Override
  public double indicator(String id) {
    return switch (id) {
      case "mf_all_ages" -> people.mfPrevalence(0);
      case "mf_tested" -> people.smearPrevalence(Ages.from(0), latestKey.child("smears"));
      case "worm_prevalence" -> people.wormPrevalence(Ages.from(FIVE_YEARS));
      case "mean_worms" -> people.meanWorms(Ages.from(FIVE_YEARS));
      case "no_worms" -> people.meanWorms(Ages.from(0)) == 0 ? 1 : 0;
      case "lymphoedema" -> (double) people.lymphoedemaCases() / people.size();
      case "hydrocele" -> (double) people.hydroceleCases() / people.size();
      case "larval_density" -> village.larvalDensity();
      default -> throw new IllegalArgumentException(id);
    };
  }

  @Override
  public Community copy() {
    return new TransfilCommunity(this);
  }

  private double prevalence() {
    return people.mfPrevalence(FIVE_YEARS);
  }

  /** The first whole month at which a person is this old; the cast caps an endless age. */
  private static int months(double years) {
    return (int) Math.ceil(12 * years - 1e-9);
  }
}
