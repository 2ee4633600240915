package org.epivalue.transfil.internal.engine;

/** The worms and microfilariae in every host. */
final class Parasites {
  final int[] males;
  final int[] females;
  final float[] mf;
  private final int[] sterileUntil;
  private final Biology biology;
  private final WormDeaths deaths;

  /** No host from here on has a worm. */
  private int wormEnd;

  /** No host from here on has worms of both sexes or any mf. */
  private int mfEnd;

  /** Whether some count of worms is below 0. */
  private boolean isOverdrawn;

  Parasites(int size, Biology biology) {
    int length = Kernels.padded(size);
    this.biology = biology;
    males = new int[length];
    females = new int[length];
    mf = new float[length];
    sterileUntil = new int[length];
    deaths = WormDeaths.at(biology.wormDeathRate());
  }

  Parasites(Parasites other) {
    biology = other.biology;
    males = other.males.clone();
    females = other.females.clone();
    mf = other.mf.clone();
    sterileUntil = other.sterileUntil.clone();
    deaths = other.deaths;
    wormEnd = other.wormEnd;
    mfEnd = other.mfEnd;
  }

  /** Counts may be negative until {@link #breed}, since the month's arrivals are added first. */
  void loseWorms(int[] salts, long stream) {
    int maleStream = (int) stream | 1;
    int femaleStream = (int) (stream >>> 32) | 1;
    int[] losers = Scratch.ints(wormEnd);
    Kernels.flagLosers(
        males, females, salts, maleStream, femaleStream, deaths.boundPerWorm, losers, wormEnd);
    int count = Kernels.listFlagged(losers, wormEnd);
    int signs = 0;
    for (int i = 0; i < count; i++) {
      int host = losers[i];
      males[host] -= deaths.among(males[host], Kernels.coin(salts[host], maleStream));
      females[host] -= deaths.among(females[host], Kernels.coin(salts[host], femaleStream));
      signs |= males[host] | females[host];
    }
    isOverdrawn = signs < 0;
  }

  /**
   * Takes a host who has gained worms into the monthly loops. Those before {@link #mfEnd} are in.
   */
  void notice(int host) {
    wormEnd = Math.max(wormEnd, Kernels.padded(host + 1));
    if (isMated(host)) {
      mfEnd = Math.max(mfEnd, Kernels.padded(host + 1));
    }
  }

  void breed(int month) {
    if (isOverdrawn) {
      Kernels.raiseToZero(males, wormEnd);
      Kernels.raiseToZero(females, wormEnd);
    }
    breed(month, (float) (1 - biology.mfDeathRate()), (float) biology.mfBirthRate());
  }

  /** Keeps this share of mf, and adds so many for each fertile female. */
  void breed(int month, float survival, float birthRate) {
    if (biology.monogamy() == 0) {
      Kernels.breed(mf, males, females, sterileUntil, month, survival, birthRate, mfEnd);
    } else {
      float femalesPerMale = (float) Math.min(1 / biology.monogamy(), Integer.MAX_VALUE);
      Kernels.breedInPairs(
          mf, males, females, sterileUntil, month, survival, birthRate, femalesPerMale, mfEnd);
    }
  }

  /** Leaves a host with so many worms of each sex, and no mf. */
  void replace(int host, int pairs) {
    males[host] = pairs;
    females[host] = pairs;
    mf[host] = 0;
    if (pairs > 0) {
      notice(host);
    }
  }

  void replaceByNewborn(int host) {
    // The first host past the end stands in for the rest, who then stay out of the cache.
    replace(Math.min(host, wormEnd), 0);
    sterileUntil[host] = 0;
  }

  /** For the hosts whose flag is 1, before any treatment. */
  void replaceByNewborns(int[] flags) {
    Kernels.setFlagged(males, flags, 0, wormEnd);
    Kernels.setFlagged(females, flags, 0, wormEnd);
    Kernels.killMf(mf, flags, 1, mfEnd);
  }

  void setSterileUntil(int host, int month) {
    sterileUntil[host] = month;
  }

  /** Treats the hosts whose flag is 1. */
  void dose(int[] isTreated, Round round, int month, long stream) {
    Kernels.sterilise(sterileUntil, isTreated, month + round.sterileMonths());
    Kernels.killMf(mf, isTreated, (float) round.mfKill(), mfEnd);
    int[] carriers = Scratch.otherInts(wormEnd);
    Kernels.flagCarriers(males, females, isTreated, carriers, wormEnd);
    for (int i = 0, count = Kernels.listFlagged(carriers, wormEnd); i < count; i++) {
      int host = carriers[i];
      males[host] = round.survivors(males[host], stream, 2L * host);
      females[host] = round.survivors(females[host], stream, 2L * host + 1);
    }
  }

  /** What a mosquito takes up in an average bite, as a share of saturation. */
  double uptake(BiteRisks bites) {
    float scale = (float) (biology.uptakeRate() / biology.uptakeSaturation());
    double sum = 0;
    for (int from = 0; from < Math.min(mfEnd, bites.size); from += Kernels.HOSTS_IN_SUM) {
      int to = Math.min(from + Kernels.HOSTS_IN_SUM, mfEnd);
      float units = bites.unitsPerRisk(from);
      double part =
          biology.isAnopheles()
              ? Kernels.anophelesUptake(mf, scale, bites.risk, units, from, to)
              : Kernels.culexUptake(mf, scale, bites.risk, units, from, to);
      sum += part / (units * bites.total);
    }
    return sum;
  }

  /** The expected number of positive blood smears among those born before a month. */
  double mfPositives(int[] birthMonth, int month) {
    float units = Kernels.UNITS_IN_SUM / Kernels.HOSTS_IN_SUM;
    double sum = 0;
    for (int from = 0; from < mfEnd; from += Kernels.HOSTS_IN_SUM) {
      int to = Math.min(from + Kernels.HOSTS_IN_SUM, mfEnd);
      sum += Kernels.smears(mf, birthMonth, month, units, from, to);
    }
    return sum / units;
  }

  int carriers(Hosts hosts, Ages ages) {
    int[] counted = Scratch.ints(wormEnd);
    Kernels.flagAged(hosts.birthMonth, hosts.month, ages, counted, wormEnd);
    Kernels.flagCarriers(males, females, counted, counted, wormEnd);
    return Kernels.countFlagged(counted, wormEnd);
  }

  long worms(Hosts hosts, Ages ages) {
    int[] counted = Scratch.ints(wormEnd);
    Kernels.flagAged(hosts.birthMonth, hosts.month, ages, counted, wormEnd);
    long worms = 0;
    for (int host = 0; host < wormEnd; host++) {
      worms += males[host] + females[host] & -counted[host];
    }
    return worms;
  }

  boolean isEliminated(double mfDensity) {
    for (int host = 0; host < mfEnd; host++) {
      if (mf[host] >= mfDensity || isMated(host)) {
        return false;
      }
    }
    return true;
  }

  int wormEnd() {
    return wormEnd;
  }

  int mfEnd() {
    return mfEnd;
  }

  /** Drops hosts who have become free of infection from the monthly loops. */
  void tidy() {
    Kernels.dropTraces(mf, mfEnd);
    int end = mfEnd;
    while (end > 0 && mf[end - 1] == 0 && !isMated(end - 1)) {
      end--;
    }
    mfEnd = Kernels.padded(end);
    end = wormEnd;
    while (end > mfEnd && (males[end - 1] | females[end - 1]) == 0) {
      end--;
    }
    wormEnd = Kernels.padded(end);
  }

  private boolean isMated(int host) {
    return males[host] > 0 && females[host] > 0;
  }
}
