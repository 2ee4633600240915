package org.epivalue.transfil.internal.engine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.epivalue.model.option.Values;
import org.epivalue.numerics.random.RandomKey;

/**
 * One community under TRANSFIL, for one thread at a time. Hosts are numbered from the most bitten
 * to the least; a newborn takes the number of the person who died.
 */
public final class Village {
  /** Imported people come from a place with this larval density. */
  private static final double LARVAE_ELSEWHERE = 10;

  private static final int MONTHS_BETWEEN_TIDYING = 32;
  private static final int EXPOSURE_BITS = BiteRisks.SPARE_BITS;

  private static final int ARRIVALS_AT_ONCE = 256;

  private enum Event {
    NET_USE,
    HOST_DEATH,
    WORM_DEATH,
    WORM_ARRIVAL,
    IMPORTATION
  }

  private final Biology biology;
  private final Hosts hosts;
  private final Parasites parasites;
  private final Morbidity morbidity;
  private BiteRisks bites;
  private @Nullable NetUse netUse;
  private double bitesPerMonth;
  private double importationRate;
  private double larvalDensity;

  private Village(Values inputs, RandomKey random) {
    int size = inputs.integer("population");
    biology = Biology.of(inputs);
    // The consortium's program takes the monthly death rate for a yearly one when it draws ages.
    hosts =
        new Hosts(size, biology.hostDeathRate() / (biology.followsConsortium() ? 12 : 1), random);
    parasites = new Parasites(size, biology);
    morbidity = new Morbidity(hosts, inputs);
    bites = new BiteRisks(size, inputs.number("biteAggregation"), random.child("bites"));
    importationRate = inputs.number("importationRate");
    larvalDensity = inputs.number("initialLarvae");
    setAnnualBitingRate(inputs.number("annualBitingRate"));
  }

  private Village(Village other) {
    biology = other.biology;
    hosts = new Hosts(other.hosts);
    parasites = new Parasites(other.parasites);
    morbidity = new Morbidity(other.morbidity, hosts);
    bites = other.bites;
    netUse = other.netUse instanceof NetUse use ? new NetUse(use, hosts) : null;
    bitesPerMonth = other.bitesPerMonth;
    importationRate = other.importationRate;
    larvalDensity = other.larvalDensity;
  }

  /**
   * A village after its burn-in.
   *
   * @param inputs those that the simulator declares
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Village atBaseline(Values inputs, RandomKey random) {
    var village = new Village(inputs, random);
    new BurnIn(village, village.biology, inputs, random).run();
    village.hosts.countYoung();
    return village;
  }

  public Village copy() {
    return new Village(this);
  }

  public void advanceMonth(RandomKey random) {
    advance(random.bits());
  }

  /** Gives a round now, and returns the hosts treated. */
  public int[] treat(Round round, RandomKey random) {
    int[] treated = dose(round, random);
    return Arrays.copyOf(treated, Kernels.listFlagged(treated, Kernels.padded(hosts.size)));
  }

  /** Gives the same round, and returns only how many were treated. */
  public int treatAndCount(Round round, RandomKey random) {
    return Kernels.countFlagged(dose(round, random), hosts.size);
  }

  /** A host's worms breed again so many months from now, whatever earlier doses did. */
  public void setSterileMonths(int host, int months) {
    parasites.setSterileUntil(host, hosts.month + months);
  }

  /** Replaces any earlier nets. People keep their rank in willingness to use one. */
  public void distribute(Nets nets) {
    NetUse use = netUse instanceof NetUse earlier ? earlier : new NetUse(hosts);
    use.distribute(nets);
    netUse = use;
  }

  public void setAnnualBitingRate(double annualBitingRate) {
    biology.checkBitingRate(annualBitingRate);
    bitesPerMonth = annualBitingRate / 12;
  }

  /** Draws bite risks anew. People keep their rank. */
  public void setBiteAggregation(double aggregation, RandomKey random) {
    bites = new BiteRisks(hosts.size, aggregation, random);
  }

  /** A person a month. */
  public void setImportationRate(double rate) {
    importationRate = rate;
  }

  public double importationRate() {
    return importationRate;
  }

  public double larvalDensity() {
    return larvalDensity;
  }

  /** The share of people who slept under a net last month. */
  public double shareUnderNets() {
    return netUse instanceof NetUse use ? use.shareUnderNets() : 0;
  }

  /** A view of the people that follows the village as it changes. */
  public Census census() {
    return new Census(hosts, parasites, morbidity);
  }

  int month() {
    return hosts.month;
  }

  /**
   * Goes to a later month in one step. There must have been no nets or treatment.
   *
   * @param larvalMonths the larval density, summed over the leap's months
   */
  void leap(Leap leap, int toMonth, double larvalMonths, long stream) {
    int months = toMonth - hosts.month;
    int[] isNew = Scratch.ints(hosts.birthMonth.length);
    hosts.leap(
        months, biology.hostDeathRate(), Chance.bits(stream, Event.HOST_DEATH.ordinal()), isNew);
    parasites.replaceByNewborns(isNew);
    morbidity.forgetAll(isNew);
    parasites.breed(toMonth, leap.mfSurvival, leap.mfPerFirstFemale);
    long journeys = Chance.bits(stream, Event.IMPORTATION.ordinal());
    importWorms(leap.months / 2, months, Chance.bits(journeys, 0));
    new Turnover(
            leap, hosts, parasites, morbidity, Chance.bits(stream, Event.WORM_ARRIVAL.ordinal()))
        .run(bites.risk, bitesPerMonth * biology.wormsPerLarva() * larvalMonths);
    importWorms(leap.months / 2, 0, Chance.bits(journeys, 1));
    parasites.breed(toMonth, 1, leap.mfPerLastFemale);
    parasites.tidy();
    larvalDensity = biology.larvalDensity(parasites.uptake(bites), 0, 0);
  }

  void advance(long stream) {
    if (hosts.month % MONTHS_BETWEEN_TIDYING == 0) {
      parasites.tidy();
    }
    hosts.startMonth();
    replaceDead(Chance.bits(stream, Event.HOST_DEATH.ordinal()));
    NetUse nets = netUse;
    if (nets != null) {
      nets.startMonth(Chance.bits(stream, Event.NET_USE.ordinal()));
    }
    parasites.loseWorms(hosts.salts, Chance.bits(stream, Event.WORM_DEATH.ordinal()));
    gainWorms(Chance.bits(stream, Event.WORM_ARRIVAL.ordinal()), nets);
    parasites.breed(hosts.month);
    importWorms(1, 0, Chance.bits(stream, Event.IMPORTATION.ordinal()));
    double uptake = parasites.uptake(bites);
    if (nets == null) {
      larvalDensity = biology.larvalDensity(uptake, 0, 0);
    } else {
      double share = nets.shareUnderNets();
      larvalDensity =
          biology.larvalDensity(uptake, share * nets.protection(), share * nets.mosquitoKill());
      nets.endMonth();
    }
  }

  /** Gives a round, and returns the thread's scratch with 1 for each host treated. */
  private int[] dose(Round round, RandomKey random) {
    int[] isTreated = Scratch.ints(Kernels.padded(hosts.size));
    int stream = (int) random.child("attendance").bits() | 1;
    Adherence.of(round).flagTakers(hosts, round.minAgeMonths(), stream, isTreated);
    Arrays.fill(isTreated, hosts.size, Kernels.padded(hosts.size), 0);
    if (round.neverTreated() > 0) {
      for (int host = 0; host < hosts.size; host++) {
        isTreated[host] &=
            hosts.rank(Hosts.Trait.NEVER_TREATED, host) > round.neverTreated() ? 1 : 0;
      }
    }
    parasites.dose(isTreated, round, hosts.month, random.child("kills").bits());
    return isTreated;
  }

  /** A Poisson number of blows, of which a host takes at least one with chance 1 - exp(-rate). */
  private void replaceDead(long stream) {
    int blows = Poisson.count(biology.hostDeathRate() * hosts.size, stream);
    for (int blow = 0; blow < blows; blow++) {
      replaceByNewborn(Chance.below(hosts.size, stream, blow));
    }
    for (int host = hosts.nextTooOld(); host >= 0; host = hosts.nextTooOld()) {
      replaceByNewborn(host);
    }
  }

  private void replaceByNewborn(int host) {
    hosts.replaceByNewborn(host);
    parasites.replaceByNewborn(host);
    morbidity.forget(host);
    if (netUse instanceof NetUse use) {
      use.drawPerson(host);
    }
  }

  /**
   * One Poisson total for the village, placed by bite risk and thinned by age and nets. A lower
   * force of infection gets the first of the same arrivals.
   */
  private void gainWorms(long stream, @Nullable NetUse nets) {
    int arrivals =
        Poisson.count(
            bitesPerMonth * biology.wormsPerLarva() * larvalDensity * bites.total, stream);
    int[] worms = Scratch.ints(ARRIVALS_AT_ONCE);
    for (int first = 0; first < arrivals; first += ARRIVALS_AT_ONCE) {
      int count = Math.min(ARRIVALS_AT_ONCE, arrivals - first);
      place(first, count, stream, nets, worms);
      settle(worms, count);
    }
  }

  /**
   * Sets {@code out} to each arrival's host, above a bit for a female worm and one for a male. A
   * loop that also wrote to the hosts would keep the processor from overlapping its turns.
   */
  private void place(int first, int count, long stream, @Nullable NetUse nets, int[] out) {
    int stopped = nets == null ? 0 : (int) (nets.protection() * (1 << EXPOSURE_BITS));
    for (int i = 0; i < count; i++) {
      long bits = Chance.bits(stream, first + i);
      int host = bites.pick(bits);
      int reach = (1 << EXPOSURE_BITS) - (nets == null ? 0 : stopped * nets.isUnderNet(host));
      int coin = (int) bits & (1 << EXPOSURE_BITS) - 1;
      int settles =
          coin * Hosts.FULL_EXPOSURE_MONTHS
                  - reach * Math.min(hosts.ageMonths(host), Hosts.FULL_EXPOSURE_MONTHS)
              >>> 31;
      int male = (int) bits >>> EXPOSURE_BITS & settles;
      out[i] = host << 2 | 2 * settles - male;
    }
  }

  private void settle(int[] worms, int count) {
    int[] males = parasites.males;
    int[] females = parasites.females;
    int[] wormsToOnset = morbidity.wormsToOnset;
    for (int i = 0; i < count; i++) {
      int host = worms[i] >>> 2;
      int male = worms[i] & 1;
      int female = worms[i] >>> 1 & 1;
      males[host] += male;
      females[host] += female;
      wormsToOnset[host] -= male + female;
      if (host >= parasites.mfEnd()) {
        parasites.notice(host);
      }
      morbidity.examineIfDue(host);
    }
  }

  /** The journeys of so many months, which end some months ago. */
  private void importWorms(double months, int monthsAgo, long stream) {
    int journeys =
        importationRate == 0 ? 0 : Poisson.count(importationRate * hosts.size * months, stream);
    if (journeys == 0) {
      return;
    }
    double adultPairs =
        0.5 * bitesPerMonth * LARVAE_ELSEWHERE * biology.wormsPerLarva() / biology.wormDeathRate();
    Set<Integer> travellers = new HashSet<>();
    for (int journey = 0; journey < journeys; journey++) {
      int host = Chance.below(hosts.size, stream, journey);
      if (travellers.add(host)) {
        int age = Math.clamp(hosts.ageMonths(host) - monthsAgo, 0, Hosts.FULL_EXPOSURE_MONTHS);
        int pairs = (int) (adultPairs * ((double) age / Hosts.FULL_EXPOSURE_MONTHS));
        parasites.replace(host, pairs);
        if (biology.followsConsortium()) {
          morbidity.forget(host);
        }
        morbidity.wormsToOnset[host] -= 2 * pairs;
        morbidity.examineIfDue(host);
      }
    }
  }
}
