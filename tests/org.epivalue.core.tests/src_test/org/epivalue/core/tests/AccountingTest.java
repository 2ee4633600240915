package org.epivalue.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epivalue.core.results.Activity;
import org.epivalue.core.results.Draw;
import org.epivalue.core.results.Event;
import org.epivalue.core.results.Outcome;
import org.epivalue.core.results.Trajectory;
import org.epivalue.core.run.DrawSimulator;
import org.epivalue.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The interpreter's sums, against values worked out by hand on the geometric simulator. */
class AccountingTest {
  private static final String END = "<step xsi:type='End' name='end'/>";

  private static Outcome outcome(String inputs, String steps, String economics) {
    return draw("sites='2'", inputs, steps, economics).outcomes().getFirst();
  }

  private static Draw draw(String root, String inputs, String steps, String economics) {
    String study =
        Studies.wrap(
            "horizonYears='10' " + root,
            "<model name='m' simulator='geometric' record='cases'>"
                + inputs
                + "</model><programme name='p'>"
                + steps
                + "</programme><strategy name='s' programme='p'/><economics "
                + economics
                + "/>");
    return new DrawSimulator(Studies.plan(study)).simulate(1).getFirst();
  }

  private static String input(String name, Object value) {
    return "<input name='" + name + "' value='" + value + "'/>";
  }

  private static String treat(String attributes) {
    return "<step xsi:type='Treat' name='mda' regimen='cure' " + attributes + "/>";
  }

  @Test
  void roundsAreDiscountedFromTheirMonth() {
    Outcome outcome =
        outcome(
            "",
            treat(
                    "coverage='0.5' rounds='3' intervalMonths='6' costPerRound='100' costPerPerson='2' next='end'")
                + END,
            "discountRate='0.05'");
    assertEquals(List.of(0, 6, 12), outcome.activity().roundMonths());
    assertEquals(3000, outcome.activity().peopleTreated());
    assertEquals(2100 * (1 + Math.pow(1.05, -0.5) + 1 / 1.05), outcome.cost(), 1e-9);
    assertEquals(0.1, outcome.trajectory().series(Trajectory.PREVALENCE)[0], 1e-15);
    assertEquals(0.05, outcome.trajectory().series(Trajectory.PREVALENCE)[6], 1e-15);
    assertEquals(12.5, outcome.trajectory().series("cases")[13], 1e-12);
  }

  @Test
  void dalysAvertedMatchTheIntegral() {
    Outcome outcome =
        outcome(
            input("disabilityWeight", 0.2),
            treat("coverage='0.5' next='end'") + END,
            "discountRate='0.5' effectDiscountRate='0.03'");
    double avertedAYear = 2 * 1000 * 0.05 * 0.2;
    double annuity = (1 - Math.pow(1.03, -10)) / Math.log(1.03);
    double halfOfTheFirstMonth = Math.pow(1.03, -1.0 / 24) / 24;
    assertEquals(avertedAYear * (annuity - halfOfTheFirstMonth), outcome.dalysAverted(), 1e-4);
  }

  @Test
  void doingNothingAvertsNothingAgainstNoProgramme() {
    String inputs = input("disabilityWeight", 0.2) + input("growth", 1.01) + input("noise", 0.1);
    assertEquals(0, outcome(inputs, END, "counterfactual='no-programme'").dalysAverted());
    assertTrue(outcome(inputs, END, "").dalysAverted() < 0);
  }

  @Test
  void aModelWithoutBurdenReportsNoneAndNotZero() {
    assertTrue(Double.isNaN(outcome("", END, "").dalysAverted()));
  }

  private static String watch(String surveyAttributes) {
    return treat("coverage='0.95' costPerRound='100' next='wait'")
        + "<step xsi:type='Wait' name='wait' months='24' next='tas'/><step xsi:type='Survey' name='tas' test='exact' sampleSize='1000' cost='10' pass='wait' fail='mda' "
        + surveyAttributes
        + "/>";
  }

  @Test
  void aFailAfterAPassIsARestartAndRaisesLaterCosts() {
    // Prevalence is 0.5% after a round and doubles every 24 months: pass at 1%, fail at 2%, then
    // pass twice.
    Outcome outcome =
        outcome(
            input("growth", Math.pow(2, 1.0 / 24)),
            watch("threshold='0.015'"),
            "discountRate='0' restartCostFactor='2'");
    assertEquals(List.of(0, 48), outcome.activity().roundMonths());
    assertEquals(1, outcome.activity().restarts());
    assertEquals(4, outcome.activity().surveys());
    assertEquals(3, outcome.activity().timesTaken(2, false));
    assertEquals(1, outcome.activity().timesTaken(2, true));
    assertEquals(100 + 10 + 10 + 2 * (100 + 10 + 10), outcome.cost(), 1e-9);
  }

  @Test
  void aSurveyKnowsWhatWouldFollowIfNothingMoreWereDone() {
    String strategies =
        Stream.of("0.015", "0.03", "0.5", "0.005")
            .map(
                limit ->
                    "<strategy name='"
                        + limit
                        + "' programme='p'><bind name='limit' value='"
                        + limit
                        + "'/></strategy>")
            .collect(Collectors.joining());
    String study =
        Studies.wrap(
            "horizonYears='10' sites='2'",
            "<model name='m' simulator='geometric'>"
                + input("growth", Math.pow(2, 1.0 / 24))
                + "</model><programme name='p'><variable name='limit' value='0.5'/>"
                + watch("threshold='limit'")
                + "</programme>"
                + strategies
                + "<economics/>");
    for (Outcome outcome :
        new DrawSimulator(Studies.plan(study)).simulate(1).getFirst().outcomes()) {
      // Untreated, 10% would double five times. Each round leaves a twentieth.
      double atHorizon = 0.1 * 32;
      for (Event event : outcome.activity().events()) {
        if (event instanceof Event.Survey survey) {
          assertEquals(atHorizon, survey.prevalenceIfStopped(), 1e-12, outcome.strategy());
        } else {
          atHorizon /= 20;
        }
      }
      assertEquals(4, outcome.activity().surveys());
    }
  }

  @Test
  void aSurveyAfterARoundIsNotTakenFromOneBeforeIt() {
    String survey =
        "<step xsi:type='Survey' name='tas' test='exact' sampleSize='1000' threshold='0.5' pass='%1$s' fail='%1$s'/>";
    String study =
        Studies.wrap(
            "horizonYears='1' sites='1'",
            "<model name='m' simulator='geometric'/><programme name='before'>"
                + survey.formatted("mda")
                + treat("coverage='0.5' next='end'")
                + END
                + "</programme><programme name='after'>"
                + treat("coverage='0.5' next='tas'")
                + survey.formatted("end")
                + END
                + "</programme><strategy name='a' programme='before'/><strategy name='b' programme='after'/><economics/>");
    assertEquals(
        List.of(100, 50),
        new DrawSimulator(Studies.plan(study))
            .simulate(1).getFirst().outcomes().stream()
                .flatMap(outcome -> outcome.activity().events().stream())
                .filter(Event.Survey.class::isInstance)
                .map(event -> ((Event.Survey) event).positive())
                .toList());
  }

  @Test
  void aSurveyThatDoesNotStopTreatmentCausesNoRestart() {
    assertEquals(
        0,
        outcome(
                input("growth", Math.pow(2, 1.0 / 24)),
                watch("threshold='0.015' stopsTreatment='false'"),
                "")
            .activity()
            .restarts());
  }

  // 10 of 2,000 are positive. By R's pbinom, P(X <= 10) is 0.077 at 0.8% and 0.030 at 0.9%.
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "threshold='0.005',false",
        "threshold='0.005' rule='share-at-most',true",
        "threshold='0.008' rule='critical-number',false",
        "threshold='0.009' rule='critical-number',true",
        "threshold='0.02' rule='critical-number' criticalNumber='9',false",
        "threshold='0.02' rule='critical-number' criticalNumber='10',true",
        "threshold='0.5' minAge='120',false"
      })
  void rulesDecideAtTheirEdges(String rule, boolean passes) {
    assertEquals(passes, outcome("", watch(rule), "").activity().timesTaken(2, true) == 0);
  }

  @Test
  void sentinelSitesAreTheWorstAtBaseline() {
    String inputs = "<input name='prevalence' value='0.1' siteLogSd='0.5'/>";
    double worst =
        Arrays.stream(draw("sites='20'", inputs, END, "").sitePrevalences()).max().orElseThrow();
    for (double offset : new double[] {-0.001, 0.001}) {
      String survey =
          "<step xsi:type='Survey' name='s' test='exact' sampleSize='1000' sentinelSites='1' threshold='"
              + (worst + offset)
              + "' pass='end' fail='end'/>";
      Activity did = draw("sites='20'", inputs, survey + END, "").outcomes().getFirst().activity();
      assertEquals(1000, did.peopleTested());
      assertEquals(offset > 0 ? 1 : 0, did.timesTaken(0, false));
    }
  }

  @Test
  void runningCostsLastUntilTheNextChange() {
    String steps =
        "<step xsi:type='BedNets' name='on' coverage='0.1' cost='7' costPerYear='120' next='wait'/><step xsi:type='Wait' name='wait' months='18' next='off'/><step xsi:type='BedNets' name='off' coverage='0' next='end'/>"
            + END;
    Outcome outcome = outcome("", steps, "discountRate='0'");
    assertEquals(187, outcome.cost(), 1e-9);
    assertEquals(
        0.1 * Math.pow(0.9, 18), outcome.trajectory().series(Trajectory.PREVALENCE)[120], 1e-12);
  }

  @Test
  void eliminationIsAShareOfEndemicSitesOrAllSites() {
    String inputs = "<input name='prevalence' value='0.001' siteLogSd='1'/>";
    Draw draw = draw("sites='40'", inputs, END, "");
    double share =
        Arrays.stream(draw.sitePrevalences()).filter(prevalence -> prevalence < 0.001).count()
            / 40.0;
    assertTrue(share > 0 && share < 1);
    assertEquals(40 * (1 - share), draw.endemicSites(), 1e-9);
    assertEquals(0, draw.outcomes().getFirst().elimination(), "doing nothing eliminates nothing");
    double halved =
        Arrays.stream(draw.sitePrevalences())
            .filter(prevalence -> prevalence >= 0.001 && prevalence < 0.002)
            .count();
    assertEquals(
        halved / draw.endemicSites(),
        draw("sites='40'", inputs, treat("coverage='0.5' next='end'") + END, "")
            .outcomes()
            .getFirst()
            .elimination());
    assertEquals(
        0,
        draw("sites='40'", inputs, END, "elimination='every-site'")
            .outcomes()
            .getFirst()
            .elimination());
    assertEquals(
        1,
        draw(
                "sites='40'",
                inputs,
                treat("coverage='1' next='end'") + END,
                "elimination='every-site'")
            .outcomes()
            .getFirst()
            .elimination());
  }
}
