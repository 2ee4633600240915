package org.epivalue.transfil.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.epivalue.core.plan.Baseline;
import org.epivalue.core.plan.Plan;
import org.epivalue.core.plan.SettingPlan;
import org.epivalue.model.prior.JointPrior;
import org.epivalue.numerics.random.RandomKey;
import org.epivalue.testing.Checkout;
import org.epivalue.testing.Invocation;
import org.epivalue.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The screen that rejects a candidate from its first sites accepts what a full look would. */
class BandScreenTest {
  private static final double[][] BANDS = {
    {0, 0.03}, {0.01, 0.03}, {0.05, 0.1}, {0.1, 0.2}, {0.2, 0.3}
  };

  /**
   * With Anopheles, infection is gone from most sites near the threshold and common in the rest.
   */
  @ParameterizedTest
  @CsvSource({"culex,1200,0.1", "anopheles,3000,0.4"})
  void theAcceptedSampleIsThatOfAFullLook(String vector, int mostBites, double mostAggregation)
      throws IOException {
    String study = Files.readString(Checkout.example("lf-stopping-thresholds.study"));
    study =
        Studies.edit(
            study,
            "<input name=\"population\" value=\"1500\"/>",
            "<input name=\"population\" value=\"200\"/><input name=\"burnInYears\" value=\"50\"/><input name=\"vector\" value=\""
                + vector
                + "\"/>");
    study =
        Studies.edit(
            Studies.edit(study, "max=\"1200\"", "max=\"" + mostBites + "\""),
            "max=\"0.1\"",
            "max=\"" + mostAggregation + "\"");
    Plan plan = Studies.plan(study);
    JointPrior prior = plan.settings().getFirst().prior();
    int inBand = 0;
    int lost = 0;
    for (int candidate = 0; candidate < 300; candidate++) {
      RandomKey key = RandomKey.ofSeed(candidate);
      Baseline baseline = plan.models().getFirst().baseline(prior.draw(key), key);
      for (double[] band : BANDS) {
        var setting = new SettingPlan("band", band[0], band[1], prior);
        boolean belongs = setting.admits(baseline.prevalence());
        boolean isAccepted = baseline.isWithin(setting);
        assertTrue(belongs || !isAccepted);
        inBand += belongs ? 1 : 0;
        lost += belongs && !isAccepted ? 1 : 0;
      }
    }
    assertTrue(inBand > 250);
    assertTrue(lost <= 0.01 * inBand, lost + " of " + inBand + " were lost");
  }

  /** For a band above the ceilings, one site is enough. */
  @ParameterizedTest
  @CsvSource({"0,0.01,4", "0.7,0.8,1"})
  void aUnitFarFromTheBandIsJudgedFromItsFirstSites(double least, double most, int sites)
      throws IOException {
    Plan plan = Studies.plan(Files.readString(Checkout.example("lf-stopping-thresholds.study")));
    JointPrior prior = plan.settings().getFirst().prior();
    double[] parameters = prior.draw(RandomKey.ofSeed(1));
    parameters[plan.parameters().indexOf("annual biting rate")] = 1000;
    Baseline baseline = plan.models().getFirst().baseline(parameters, RandomKey.ofSeed(1));
    assertFalse(baseline.isWithin(new SettingPlan("far", least, most, prior)));
    double judgedAt = baseline.prevalenceSoFar();
    assertEquals(
        Arrays.stream(baseline.sitePrevalences()).limit(sites).average().orElseThrow(),
        judgedAt,
        1e-12);
  }

  @Test
  void aBandOutOfReachIsRefusedWithTheRangeThatIsReached(@TempDir Path folder) throws IOException {
    String study =
        Studies.edit(
            ExamplesTest.small("lf-stopping-thresholds"),
            "minPrevalence=\"0.05\" maxPrevalence=\"0.1\"",
            "minPrevalence=\"0.5\" maxPrevalence=\"0.6\"");
    Invocation.epivalue(
            "run", Studies.save(study, folder), "--out", folder.resolve("out"), "--threads", 1)
        .refused("does not reach", "ran from about 0.0% to 2");
  }
}
