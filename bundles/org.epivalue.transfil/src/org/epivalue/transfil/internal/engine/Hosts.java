package org.epivalue.transfil.internal.engine;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.epivalue.numerics.random.RandomKey;

/**
 * The people of a village and the clock. A person's lifelong traits are a function of their place
 * and month of birth, so a birth draws nothing until a trait is needed.
 */
final class Hosts {
  static final int MAX_AGE_MONTHS = 1200;

  /** Children are bitten less, in proportion to their age up to this one. */
  static final int FULL_EXPOSURE_MONTHS = 108;

  static final int FIVE_YEARS = 60;

  private static final int MONTHS_BETWEEN_LISTS = 64;
  private static final int RECENT_MONTHS = 64;

  /** Below this death rate, ages are as good as even. */
  private static final double LEAST_DEATH_RATE = 1e-12;

  /** What is drawn once for a person. */
  enum Trait {
    SEX,
    SUSCEPTIBILITY,
    NEVER_TREATED,
    NET_USE
  }

  final int size;
  final int[] birthMonth;

  /** For {@link Kernels#coin}. They never change. */
  final int[] salts;

  /** The same for {@link #adherenceRank}, which every round asks of everyone. */
  private final int[] adherenceSalts;

  /** Months since the burn-in began. */
  int month;

  private final long traits;

  /**
   * Those who may pass the greatest age up to a month, eldest first: a month of birth above a host.
   */
  private long[] oldest = {};

  private int oldestUntil;
  private int nextOldest;

  /** The living who were born in each of the last months, by the month's last bits. */
  private final int[] recentBirths;

  /** Their sum over the last five years, since every month's prevalence needs it. */
  private int underFive;

  Hosts(int size, double deathRate, RandomKey random) {
    this.size = size;
    traits = random.child("traits").bits();
    birthMonth = new int[Kernels.padded(size)];
    salts = new int[birthMonth.length];
    adherenceSalts = new int[birthMonth.length];
    long salting = random.child("salts").bits();
    for (int host = 0; host < salts.length; host++) {
      long bits = Chance.bits(salting, host);
      salts[host] = (int) bits | 1;
      adherenceSalts[host] = (int) (bits >>> 32) | 1;
    }
    var ages = ZigguratSampler.Exponential.of(random.child("ages").stream());
    double meanAge = 1 / Math.max(deathRate, LEAST_DEATH_RATE);
    for (int host = 0; host < size; host++) {
      // An exponential has no memory, so its remainder is the exponential cut at that age.
      birthMonth[host] = (int) -((long) (meanAge * ages.sample()) % MAX_AGE_MONTHS);
    }
    recentBirths = new int[RECENT_MONTHS];
  }

  Hosts(Hosts other) {
    size = other.size;
    birthMonth = other.birthMonth.clone();
    salts = other.salts;
    adherenceSalts = other.adherenceSalts;
    month = other.month;
    traits = other.traits;
    oldest = other.oldest;
    oldestUntil = other.oldestUntil;
    nextOldest = other.nextOldest;
    recentBirths = other.recentBirths.clone();
    underFive = other.underFive;
  }

  void startMonth() {
    int turningFive = ++month - FIVE_YEARS & RECENT_MONTHS - 1;
    underFive -= recentBirths[turningFive];
    recentBirths[turningFive] = 0;
  }

  void replaceByNewborn(int host) {
    countBirth(birthMonth[host], -1);
    countBirth(month, 1);
    birthMonth[host] = month;
  }

  /** It must be called before anyone is counted, and after the last leap. */
  void countYoung() {
    Arrays.fill(recentBirths, 0);
    underFive = 0;
    for (int host = 0; host < size; host++) {
      countBirth(birthMonth[host], 1);
    }
  }

  /**
   * Lets so many months pass, and flags those born in them. Death strikes a Poisson number of
   * blows, and the last that a host takes dates the birth.
   */
  void leap(int months, double deathRate, long stream, int[] isNew) {
    month += months;
    oldestUntil = 0;
    int blows = Poisson.count(deathRate * size * months, stream);
    for (int blow = 0; blow < blows; blow++) {
      long bits = Chance.bits(stream, blow);
      int host = (int) Math.unsignedMultiplyHigh(bits, size);
      int born = month - (((int) bits & 0xFFFFFF) * months >>> 24);
      birthMonth[host] = Math.max(born, birthMonth[host]);
    }
    Kernels.replaceTooOld(
        birthMonth, month - MAX_AGE_MONTHS, MAX_AGE_MONTHS + 1, month - months, isNew);
  }

  /** Sets {@code out} to the first 23 bits of each rank above the first 8 of a coin. */
  void ranksAndCoins(int minAgeMonths, int stream, int[] out) {
    int bornBefore = month - minAgeMonths + 1;
    for (int i = 0; i < size; i++) {
      int isOldEnough = birthMonth[i] - bornBefore >> 31;
      out[i] = adherenceRank(i) & ~0xFF & isOldEnough | salts[i] * stream >>> 24;
    }
  }

  /** The person's place in willingness to be treated, in 31 bits. */
  int adherenceRank(int host) {
    return Kernels.coin(adherenceSalts[host], birthMonth[host] * 0x3C6EF372 + 0x7F4A7C15);
  }

  int ageMonths(int host) {
    return month - birthMonth[host];
  }

  long traitBits(Trait trait, int host) {
    return Chance.bits(
        traits, ((long) birthMonth[host] << 32) + ((long) host << 3) + trait.ordinal());
  }

  /** The person's place in the trait's distribution, strictly between 0 and 1. */
  double rank(Trait trait, int host) {
    return ((traitBits(trait, host) >>> 12) + 0.5) * 0x1p-52;
  }

  boolean isMale(int host) {
    return traitBits(Trait.SEX, host) < 0;
  }

  int countAged(int minAgeMonths) {
    return switch (minAgeMonths) {
      case 0 -> size;
      case FIVE_YEARS -> size - underFive;
      case MAX_AGE_MONTHS + 1 -> 0;
      default -> Kernels.countBornBefore(birthMonth, month - minAgeMonths + 1, size);
    };
  }

  /** One who is past the greatest age and must be replaced, or -1. */
  int nextTooOld() {
    if (month > oldestUntil) {
      listOldest();
    }
    while (nextOldest < oldest.length && month - (oldest[nextOldest] >> 32) > MAX_AGE_MONTHS) {
      int host = (int) oldest[nextOldest++];
      if (ageMonths(host) > MAX_AGE_MONTHS) {
        return host;
      }
    }
    return -1;
  }

  private void listOldest() {
    oldestUntil = month + MONTHS_BETWEEN_LISTS;
    int[] listed = Scratch.ints(birthMonth.length);
    Kernels.flagBornBefore(birthMonth, oldestUntil - MAX_AGE_MONTHS, listed, size);
    Arrays.fill(listed, size, birthMonth.length, 0);
    oldest = new long[Kernels.listFlagged(listed, birthMonth.length)];
    for (int i = 0; i < oldest.length; i++) {
      oldest[i] = (long) birthMonth[listed[i]] << 32 | listed[i];
    }
    Arrays.sort(oldest);
    nextOldest = 0;
  }

  private void countBirth(int born, int change) {
    int counted = change & month - born - FIVE_YEARS >> 31;
    recentBirths[born & RECENT_MONTHS - 1] += counted;
    underFive += counted;
  }
}
