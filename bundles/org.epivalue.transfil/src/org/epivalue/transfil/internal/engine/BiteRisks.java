package org.epivalue.transfil.internal.engine;

import java.util.Arrays;
import org.epivalue.numerics.random.RandomKey;

/**
 * Each host's share of the bites, from the most bitten to the least, so that the hosts with mf
 * gather at the front of every array. Immutable.
 */
final class BiteRisks {
  /** Keeps products of risks clear of denormal floats, which are slow. */
  private static final double LEAST_RISK = 1e-20;

  /** The bits of a random number that {@link #pick} leaves to its caller. */
  static final int SPARE_BITS = 22;

  private static final long PICKS = 1L << 40;
  private static final double SHARE_OF_TAIL = 0.002;

  final int size;
  final float[] risk;
  final double total;
  private final float[] unitsPerRisk;

  /**
   * Walker's alias tables: a 31-bit chance of keeping the column's host, above the other host. The
   * hosts who get nearly all bites have a table of their own, which is small enough to stay in
   * cache.
   */
  private final long[] columns;

  private final int headSize;
  private final long headLimit;
  private final double headScale;
  private final double tailScale;

  BiteRisks(int size, double aggregation, RandomKey random) {
    this.size = size;
    risk = new float[Kernels.padded(size)];
    var gamma = new Gamma(aggregation);
    for (int host = 0; host < size; host++) {
      risk[host] = (float) -Math.max(gamma.draw(Chance.bits(random.bits(), host)), LEAST_RISK);
    }
    Arrays.sort(risk, 0, size);
    unitsPerRisk = new float[Math.ceilDiv(size, Kernels.HOSTS_IN_SUM)];
    double sum = 0;
    for (int from = 0; from < size; from += Kernels.HOSTS_IN_SUM) {
      double part = 0;
      for (int host = from; host < Math.min(size, from + Kernels.HOSTS_IN_SUM); host++) {
        risk[host] = -risk[host];
        part += risk[host];
      }
      unitsPerRisk[from / Kernels.HOSTS_IN_SUM] = (float) (Kernels.UNITS_IN_SUM / part);
      sum += part;
    }
    total = sum;
    int head = size;
    double tail = 0;
    while (tail + risk[head - 1] < SHARE_OF_TAIL * total) {
      tail += risk[--head];
    }
    headSize = head;
    headLimit = (long) Math.ceil(PICKS * (1 - tail / total));
    headScale = head * 0x1p31 / headLimit;
    tailScale = (size - head) * 0x1p31 / (PICKS - headLimit);
    columns = new long[size];
    fillTable(0, head, total - tail);
    if (head < size) {
      fillTable(head, size, tail);
    }
  }

  /** What scales the risks in the sum that starts at this host to {@link Kernels#UNITS_IN_SUM}. */
  float unitsPerRisk(int from) {
    return unitsPerRisk[from / Kernels.HOSTS_IN_SUM];
  }

  /** A host, in proportion to risk. */
  int pick(long bits) {
    long pick = bits >>> SPARE_BITS + 2;
    long scaled =
        pick < headLimit
            ? (long) (pick * headScale)
            : ((long) headSize << 31) + (long) ((pick - headLimit) * tailScale);
    int column = (int) (scaled >>> 31);
    long entry = columns[column];
    int coin = (int) scaled & Integer.MAX_VALUE;
    int keep = coin - (int) (entry >>> 32) >> 31;
    return column & keep | (int) entry & ~keep;
  }

  /** Since risks are in order, donors come from the front and short columns from the back. */
  private void fillTable(int from, int to, double sum) {
    double scale = (to - from) / sum;
    int donor = from;
    double left = risk[from] * scale;
    for (int last = to - 1; donor < last; ) {
      if (left >= 1) {
        double height = Math.min(1, risk[last] * scale);
        columns[last--] = column(height, donor);
        left -= 1 - height;
      } else {
        columns[donor] = column(left, donor + 1);
        left += risk[++donor] * scale - 1;
      }
    }
    columns[donor] = column(1, donor);
  }

  private static long column(double height, int other) {
    return (long) (int) (height * 0x1p31) << 32 | other;
  }
}
