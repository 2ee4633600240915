package org.epivalue.transfil.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.epivalue.core.internal.ceiling.HasCeiling;
import org.epivalue.model.option.Values;
import org.epivalue.numerics.random.RandomKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bound from which units are rejected unseen, against the sites that it bounds. */
class CeilingTest {
  private static final int SITES = Integer.getInteger("transfil.ceilingSites", 1500);
  private static final double MOST_ABOVE = 0.001;

  private static double ceiling(Values inputs) {
    return ((HasCeiling) Transfil.SIMULATOR).ceiling(inputs).prevalence();
  }

  @ParameterizedTest
  @ValueSource(strings = {"vector=culex", "vector=anopheles", "monogamy=1 conventions=consortium"})
  void hardlyAnySiteIsAboveItsCeiling(String fixed) {
    var random = new SplittableRandom(fixed.length());
    int above = 0;
    int close = 0;
    int ruledOut = 0;
    for (int site = 0; site < SITES; site++) {
      Values inputs =
          Transfil.inputs(fixed)
              .with("population", Math.rint(between(20, 1000, random)))
              .with("burnInYears", Math.rint(between(2, 150, random)))
              .with("initialLarvae", between(0.5, 500, random))
              .with("annualBitingRate", between(50, 6000, random))
              .with("biteAggregation", between(0.005, 2, random))
              .with("bitesPerMosquito", between(3, 30, random))
              .with("uptakeRate", between(0.02, 2, random))
              .with("wormDeathRate", between(0.004, 0.04, random))
              .with("mfBirthRate", between(0.3, 10, random))
              .with("mfDeathRate", between(0.03, 0.5, random))
              .with("hostDeathRate", between(0.0005, 0.004, random));
      double ceiling = ceiling(inputs);
      double prevalence =
          Transfil.SIMULATOR
              .equilibrate(inputs, new RandomKey(random.nextLong()))
              .observe()
              .prevalence();
      above += prevalence > ceiling ? 1 : 0;
      close += prevalence > 0.6 * ceiling && ceiling < 1 ? 1 : 0;
      ruledOut += ceiling < 0.05 ? 1 : 0;
    }

    double expected = MOST_ABOVE * SITES;
    assertTrue(above <= expected + 3 * Math.sqrt(expected), above + " were above");
    assertTrue(
        close > SITES / 50 && ruledOut > SITES / 100, "A ceiling must be low enough to matter");
  }

  @Test
  void thereIsNoneWhereInfectionIsImported() {
    assertTrue(ceiling(Transfil.inputs("annualBitingRate=50")) < 0.01);
    assertEquals(1, ceiling(Transfil.inputs("annualBitingRate=50 importationRate=0.0001")));
  }

  private static double between(double least, double most, SplittableRandom random) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
