package org.epivalue.transfil.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.epivalue.numerics.random.RandomKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine's running counts and whole-number sums, against a look at every person. */
class CountingTest {
  @Test
  void theYoungAreCountedAndNobodyOutlivesTheGreatestAge() {
    var hosts = new Hosts(300, 0.0002, RandomKey.ofSeed(1));
    for (int leap = 0; leap < 5; leap++) {
      hosts.leap(27, 0.002, leap, new int[hosts.birthMonth.length]);
    }
    hosts.countYoung();
    var random = new SplittableRandom(1);
    for (int month = 0; month < 400; month++) {
      hosts.startMonth();
      hosts.replaceByNewborn(random.nextInt(hosts.size));
      for (int host = hosts.nextTooOld(); host >= 0; host = hosts.nextTooOld()) {
        assertEquals(Hosts.MAX_AGE_MONTHS + 1, hosts.ageMonths(host));
        hosts.replaceByNewborn(host);
      }
      Hosts copy = new Hosts(hosts);
      for (int age : new int[] {0, 60, 240, Hosts.MAX_AGE_MONTHS + 1}) {
        assertEquals(
            sum(hosts.size, host -> copy.ageMonths(host) >= age ? 1 : 0), copy.countAged(age));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,false", "33,0.001,true", "2048,1000,false", "2049,0.3,true", "70000,0.05,false"})
  void sumsHoldAtAnySize(int size, double aggregation, boolean isAnopheles) {
    var biology =
        new Biology(isAnopheles, 10, 0.37, 4, 0.05, 5, 0.4, 0.0004, 0.01, 1, 0.1, 0, 0.002, false);
    var hosts = new Hosts(size, 0.002, RandomKey.ofSeed(size));
    var bites = new BiteRisks(size, aggregation, RandomKey.ofSeed(size));
    var parasites = new Parasites(size, biology);
    var random = new SplittableRandom(size);
    for (int host = 0; host < size; host++) {
      parasites.replace(host, random.nextInt(4) * random.nextInt(200));
    }
    parasites.breed(1);

    IntToDoubleFunction share = host -> -Math.expm1(-parasites.mf[host] * 0.05 / 4);
    assertEquals(
        sum(
                size,
                host -> bites.risk[host] * Math.pow(share.applyAsDouble(host), isAnopheles ? 2 : 1))
            / bites.total,
        parasites.uptake(bites),
        2 * Kernels.SATURATION_ERROR);
    assertEquals(
        sum(size, host -> hosts.ageMonths(host) >= 60 ? -Math.expm1(-parasites.mf[host]) : 0),
        parasites.mfPositives(hosts.birthMonth, -59),
        size * Kernels.SATURATION_ERROR);
    var ages = new Ages(24, 600);
    IntToDoubleFunction worms =
        host -> 2 * parasites.males[host] * ages.holds(hosts.ageMonths(host));
    assertEquals(sum(size, worms), parasites.worms(hosts, ages));
    assertEquals(
        sum(size, host -> Math.signum(worms.applyAsDouble(host))), parasites.carriers(hosts, ages));
  }

  private static double sum(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).sum();
  }
}
