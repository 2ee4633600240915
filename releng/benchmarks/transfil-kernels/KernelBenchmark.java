package org.epivalue.transfil.internal.engine;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.epivalue.numerics.random.RandomKey;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One month's loops in a village of 1,500 at about 10% prevalence, where they cover 512 hosts. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
  private static final int HOSTS = 512;
  private static final int PADDED = Kernels.padded(HOSTS);
  private static final int BURN_IN_MONTHS = 1200;
  private static final float UPTAKE_SCALE = 0.055f / 4.395f;

  private final int bound = new WormDeaths(0.0104).boundPerWorm;
  private final int[] salts = new Hosts(HOSTS, 0.00167, RandomKey.ofSeed(1)).salts;
  private final BiteRisks bites = new BiteRisks(1500, 0.05, RandomKey.ofSeed(1));
  private final int[] males = new int[PADDED];
  private final int[] females = new int[PADDED];
  private final int[] sterileUntil = new int[PADDED];
  private final int[] losers = new int[PADDED];
  private final float[] mf = new float[PADDED];
  private int month = 1;

  @Setup
  public void infect() {
    for (int host = 0; host < HOSTS; host++) {
      males[host] = Poisson.count(0.7 * bites.risk[host], Chance.bits(1, host));
      females[host] = Poisson.count(0.7 * bites.risk[host], Chance.bits(2, host));
      mf[host] = males[host] > 0 ? 10 * females[host] : 0;
    }
  }

  @TearDown
  public void checkThatTheyAgree() {
    month = 0;
    int[] plain = Arrays.copyOf(losers, losers());
    month = 0;
    if (uptake() != uptakeVector()
        || !Arrays.equals(plain, Arrays.copyOf(losers, losersVector()))) {
      throw new IllegalStateException("The Vector API gives other results");
    }
  }

  @Benchmark
  public float[] breed() {
    Kernels.breed(mf, males, females, sterileUntil, 1, 0.9f, 1, PADDED);
    return mf;
  }

  @Benchmark
  public int poisson() {
    return Poisson.count(26.3, month++);
  }

  @Benchmark
  public double uptake() {
    return Kernels.culexUptake(mf, UPTAKE_SCALE, bites.risk, bites.unitsPerRisk(0), 0, PADDED);
  }

  @Benchmark
  public double uptakeVector() {
    return VectorKernels.culexUptake(mf, UPTAKE_SCALE, bites.risk, bites.unitsPerRisk(0), HOSTS);
  }

  @Benchmark
  public int losers() {
    long stream = Chance.bits(3, month++);
    Kernels.flagLosers(
        males, females, salts, (int) stream | 1, (int) (stream >>> 32) | 1, bound, losers, PADDED);
    return Kernels.listFlagged(losers, PADDED);
  }

  @Benchmark
  public int losersVector() {
    long stream = Chance.bits(3, month++);
    return VectorKernels.listLosers(
        males, females, salts, (int) stream | 1, (int) (stream >>> 32) | 1, bound, losers, HOSTS);
  }

  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1, batchSize = BURN_IN_MONTHS)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public double cold() {
    return uptake() + losers();
  }

  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1, batchSize = BURN_IN_MONTHS)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public double coldVector() {
    return uptakeVector() + losersVector();
  }
}
