package org.epivalue.numerics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RadixSortTest {
  private static final double[] AWKWARD = {
    0.0,
    -0.0,
    1,
    -1,
    Double.MIN_VALUE,
    -Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  @Test
  void givesWhatJavasSortGivesAndLeavesItsInput() {
    var random = new SplittableRandom(1);
    for (int length = 0; length < 5000; length += 1 + length / 3) {
      double[] values = new double[length];
      Arrays.setAll(
          values,
          i ->
              switch (random.nextInt(3)) {
                case 0 -> AWKWARD[random.nextInt(AWKWARD.length)];
                case 1 -> 1 + Math.ulp(1.0) * random.nextInt(5000);
                default -> Math.scalb(random.nextGaussian(), random.nextInt(-1050, 1000));
              });
      double[] given = values.clone();
      assertArrayEquals(Arrays.stream(values).sorted().toArray(), RadixSort.sorted(given));
      assertArrayEquals(values, given);
    }
  }
}
