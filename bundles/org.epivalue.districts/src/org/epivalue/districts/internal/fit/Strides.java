package org.epivalue.districts.internal.fit;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/** The lengths of a chain's Metropolis steps, which adapt during the warm-up. */
final class Strides {
  /** Of one kind of step. */
  final class Stride {
    double length = 0.3;

    boolean accepts(double logRatio) {
      boolean accepted = StrictMath.log(random.nextDouble()) < logRatio;
      if (isWarmingUp) {
        length = Math.clamp(length * (accepted ? 1.07 : 0.965), 0.005, 1);
      }
      return accepted;
    }
  }

  private final UniformRandomProvider random;
  private final Map<String, Stride> byKind = new HashMap<>();
  private boolean isWarmingUp;

  Strides(UniformRandomProvider random) {
    this.random = random;
  }

  void setWarmingUp(boolean warmingUp) {
    isWarmingUp = warmingUp;
  }

  Stride of(String kind, int place) {
    return byKind.computeIfAbsent(kind + place, key -> new Stride());
  }
}
