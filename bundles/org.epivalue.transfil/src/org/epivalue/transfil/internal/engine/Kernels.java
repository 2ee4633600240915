package org.epivalue.transfil.internal.engine;

/**
 * The loops over hosts that run every month. Most are short and have no branch, so that the JIT
 * vectorises them. They use only exactly rounded arithmetic, so that results are the same if it
 * does not. A mask is all ones for true.
 */
final class Kernels {
  /** Sums are of integers, which may be added in any order, and of at most so many hosts. */
  static final int HOSTS_IN_SUM = 2048;

  /** What the greatest such sum is scaled to. */
  static final int UNITS_IN_SUM = 1 << 30;

  static final double SATURATION_ERROR = 3e-5;

  private static final int BLOCK = Integer.SIZE;

  private Kernels() {}

  /**
   * Arrays of hosts are padded with empty ones to this length: one host, whom the JIT always takes
   * alone, and whole blocks. Any left over would each cost as much as a vector of them.
   */
  static int padded(int hosts) {
    return hosts == 0 ? 0 : 1 + (hosts + BLOCK - 2) / BLOCK * BLOCK;
  }

  static void breed(
      float[] mf,
      int[] males,
      int[] females,
      int[] sterileUntil,
      int month,
      float survival,
      float birthRate,
      int hosts) {
    for (int i = 0; i < hosts; i++) {
      int fertile = (-males[i] & sterileUntil[i] - month) >> 31;
      mf[i] = mf[i] * survival + (females[i] & fertile) * birthRate;
    }
  }

  static void breedInPairs(
      float[] mf,
      int[] males,
      int[] females,
      int[] sterileUntil,
      int month,
      float survival,
      float birthRate,
      float femalesPerMale,
      int hosts) {
    for (int i = 0; i < hosts; i++) {
      int fertile = sterileUntil[i] - month >> 31;
      mf[i] =
          mf[i] * survival + Math.min(females[i] & fertile, males[i] * femalesPerMale) * birthRate;
    }
  }

  /** The sum of the hosts' shares of saturation times their bite risks, in whole units. */
  static int culexUptake(float[] mf, float scale, float[] risk, float units, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += (int) (saturation(mf[i], scale) * (risk[i] * units));
    }
    return sum;
  }

  static int anophelesUptake(float[] mf, float scale, float[] risk, float units, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      float share = saturation(mf[i], scale);
      sum += (int) (share * share * (risk[i] * units));
    }
    return sum;
  }

  /** The sum of the chances of a positive smear in those born before a month, in whole units. */
  static int smears(float[] mf, int[] birthMonth, int month, float units, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += (int) (saturation(mf[i], 1) * units + 0.5f) & birthMonth[i] - month >> 31;
    }
    return sum;
  }

  /** 1 - exp(-scale mf), within {@link #SATURATION_ERROR}. */
  static float saturation(float mf, float scale) {
    float x = mf * (scale / 8);
    // A series for exp(x) - 1, whose argument is then doubled three times. Its terms are grouped
    // so that few wait for one another.
    float square = x * x;
    float grown = x + square * (1f / 2 + x * (1f / 6) + square * (1f / 24));
    grown *= grown + 2;
    grown *= grown + 2;
    grown += 1;
    return 1 - 1 / (grown * grown);
  }

  /**
   * Sets {@code out} to 1 where half of either sex's coin is below the bound times its worms, else
   * 0.
   */
  static void flagLosers(
      int[] males,
      int[] females,
      int[] salts,
      int maleStream,
      int femaleStream,
      int bound,
      int[] out,
      int hosts) {
    int certain = (1 << 30) / bound + 1;
    for (int i = 0; i < hosts; i++) {
      int male = (coin(salts[i], maleStream) >>> 1) - bound * Math.min(males[i], certain);
      int female = (coin(salts[i], femaleStream) >>> 1) - bound * Math.min(females[i], certain);
      out[i] = (male | female) >>> 31;
    }
  }

  /** Also flags the hosts who have a coin below their scaled risk in either stream. */
  static void flagBitten(
      float[] risk, float scale, int[] salts, int stream, int otherStream, int[] flags, int hosts) {
    for (int i = 0; i < hosts; i++) {
      int least = Math.min(coin(salts[i], stream), coin(salts[i], otherStream));
      flags[i] |= least - (int) (risk[i] * scale) >>> 31;
    }
  }

  /**
   * Overwrites flags with a list of the hosts whose flag is 1, and returns how many. The length
   * must be {@link #padded}.
   */
  static int listFlagged(int[] flags, int hosts) {
    if (hosts == 0) {
      return 0;
    }
    int count = flags[0];
    flags[0] = 0;
    for (int first = 1; first < hosts; first += BLOCK) {
      int bits =
          eightFlags(flags, first)
              | eightFlags(flags, first + 8) << 8
              | eightFlags(flags, first + 16) << 16
              | eightFlags(flags, first + 24) << 24;
      int end = count + Integer.bitCount(bits);
      // Four at a time, needed or not, so that the processor seldom mistakes the loop's end.
      do {
        flags[count] = first + Integer.numberOfTrailingZeros(bits);
        bits &= bits - 1;
        flags[count + 1] = first + Integer.numberOfTrailingZeros(bits);
        bits &= bits - 1;
        flags[count + 2] = first + Integer.numberOfTrailingZeros(bits);
        bits &= bits - 1;
        flags[count + 3] = first + Integer.numberOfTrailingZeros(bits);
        bits &= bits - 1;
        count += 4;
      } while (bits != 0);
      count = end;
    }
    return count;
  }

  private static int eightFlags(int[] flags, int at) {
    return flags[at + 7] * 128
        + flags[at]
        + 2 * flags[at + 1]
        + 4 * (flags[at + 2] + 2 * flags[at + 3])
        + 16 * (flags[at + 4] + 2 * flags[at + 5] + 4 * flags[at + 6]);
  }

  static int countFlagged(int[] flags, int hosts) {
    int count = 0;
    for (int i = 0; i < hosts; i++) {
      count += flags[i] & 1;
    }
    return count;
  }

  /** Sets {@code out} to the flags of the hosts who have a worm. */
  static void flagCarriers(int[] males, int[] females, int[] flags, int[] out, int hosts) {
    for (int i = 0; i < hosts; i++) {
      out[i] = -(males[i] | females[i]) >>> 31 & flags[i];
    }
  }

  static void sterilise(int[] sterileUntil, int[] flags, int month) {
    for (int i = 0; i < sterileUntil.length; i++) {
      sterileUntil[i] = Math.max(sterileUntil[i], month & -flags[i]);
    }
  }

  static void killMf(float[] mf, int[] flags, float share, int hosts) {
    for (int i = 0; i < hosts; i++) {
      mf[i] *= 1 - share * flags[i];
    }
  }

  /** Those born before a month give way to heirs, and those born after another are flagged. */
  static void replaceTooOld(int[] birthMonth, int before, int lifespan, int after, int[] flags) {
    for (int i = 0; i < birthMonth.length; i++) {
      int born = birthMonth[i] + (birthMonth[i] - before >> 31 & lifespan);
      birthMonth[i] = born;
      flags[i] = after - born >>> 31;
    }
  }

  static void setFlagged(int[] values, int[] flags, int value, int hosts) {
    for (int i = 0; i < hosts; i++) {
      values[i] ^= (values[i] ^ value) & -flags[i];
    }
  }

  static void flagAged(int[] birthMonth, int month, Ages ages, int[] out, int hosts) {
    for (int i = 0; i < hosts; i++) {
      out[i] = ages.holds(month - birthMonth[i]);
    }
  }

  static void flagBornBefore(int[] birthMonth, int month, int[] out, int hosts) {
    for (int i = 0; i < hosts; i++) {
      out[i] = birthMonth[i] - month >>> 31;
    }
  }

  static int countBornBefore(int[] birthMonth, int month, int hosts) {
    int count = 0;
    for (int i = 0; i < hosts; i++) {
      count += birthMonth[i] - month >>> 31;
    }
    return count;
  }

  /** How many hosts' {@link #coin} falls below their 31-bit chance. */
  static int countSuccesses(int[] chances, int[] salts, int stream, int hosts) {
    int count = 0;
    for (int i = 0; i < hosts; i++) {
      count += coin(salts[i], stream) - chances[i] >>> 31;
    }
    return count;
  }

  /**
   * 31 random bits from a host's salt and a month's stream, both odd and random. They are exactly
   * uniform for any salt, and 32-bit multiplication vectorises where 64-bit does not.
   */
  static int coin(int salt, int stream) {
    return salt * stream >>> 1;
  }

  static void raiseToZero(int[] counts, int hosts) {
    for (int i = 0; i < hosts; i++) {
      counts[i] = Math.max(0, counts[i]);
    }
  }

  /** Rounds away densities that no test or mosquito can tell from 0, and so slow denormals. */
  static void dropTraces(float[] mf, int hosts) {
    for (int i = 0; i < hosts; i++) {
      mf[i] = mf[i] + 0x1p-6f - 0x1p-6f;
    }
  }
}
