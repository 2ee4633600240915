package org.epivalue.numerics.internal;

/**
 * Sorts thousands of numbers in a few short loops. Java's own sort is several times slower until
 * the JIT has finished with it, by when an analysis is over.
 */
public final class RadixSort {
  private static final int DIGIT_BITS = 11;
  private static final int LAST_DIGIT = (1 << DIGIT_BITS) - 1;

  private RadixSort() {}

  /** A copy in rising order. No value may be NaN. */
  public static double[] sorted(double[] values) {
    long[] keys = keysOf(values);
    long[] spare = new long[keys.length];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      long[] dealt = spare;
      deal(keys, shift, starts(keys, shift), dealt);
      spare = keys;
      keys = dealt;
    }
    return valuesOf(keys);
  }

  /** Unsigned whole numbers in the order of the values. */
  private static long[] keysOf(double[] values) {
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      keys[i] = bits ^ (bits >> 63 | Long.MIN_VALUE);
    }
    return keys;
  }

  private static double[] valuesOf(long[] keys) {
    double[] values = new double[keys.length];
    for (int i = 0; i < keys.length; i++) {
      values[i] = Double.longBitsToDouble(keys[i] ^ (~keys[i] >> 63 | Long.MIN_VALUE));
    }
    return values;
  }

  /** By digit, how many keys have a lower one. */
  private static int[] starts(long[] keys, int shift) {
    int[] starts = new int[LAST_DIGIT + 2];
    for (long key : keys) {
      starts[1 + ((int) (key >>> shift) & LAST_DIGIT)]++;
    }
    for (int digit = 1; digit <= LAST_DIGIT; digit++) {
      starts[digit] += starts[digit - 1];
    }
    return starts;
  }

  private static void deal(long[] keys, int shift, int[] starts, long[] out) {
    for (long key : keys) {
      out[starts[(int) (key >>> shift) & LAST_DIGIT]++] = key;
    }
  }
}
