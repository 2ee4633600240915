package org.epivalue.whatif.internal.sensitivity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epivalue.base.BadInputException;
import org.epivalue.base.Problem;
import org.epivalue.cea.Estimated;
import org.epivalue.cea.internal.Comparison;
import org.epivalue.cea.internal.Wording;
import org.epivalue.core.analysis.AnalysisContext;
import org.epivalue.core.analysis.AnalysisRequest;
import org.epivalue.core.analysis.DataFile;
import org.epivalue.core.analysis.Evidence;
import org.epivalue.core.figure.Block;
import org.epivalue.core.plan.Plan;
import org.epivalue.core.results.Sample;
import org.epivalue.model.prior.JointPrior;
import org.epivalue.model.prior.Marginal;
import org.epivalue.model.study.Variation;
import org.epivalue.whatif.internal.Trials;
import org.epivalue.whatif.internal.Variants;
import org.epivalue.whatif.internal.Varied;
import org.epivalue.whatif.internal.WrittenValue;

/** A study under several sets of changes, all on the same draws. */
final class Scenarios {
  private static final int MOST = 1000;
  private static final long MOST_OUTCOMES = 10_000_000;
  private static final int DRAWS_TO_SIMULATE = 200;
  private static final double TAIL = 0.025;
  private static final Set<String> OF_THE_SAMPLE =
      Set.of("draws", "seed", "study.draws", "study.seed");

  private final AnalysisContext context;
  private final List<Map<String, String>> changes;
  private final List<Evidence> evidence;
  private final int draws;

  Scenarios(AnalysisContext context, List<Map<String, String>> changes) {
    this.context = context;
    this.changes = changes;
    Plan plan = Variants.simulationOf(context).plan();
    List<Plan> variants = changes.stream().map(change -> variant(plan, change)).toList();
    int stored = plan.study().getDraws();
    draws =
        context.options().has("draws")
            ? context.options().integer("draws")
            : variants.stream().allMatch(plan::differsOnlyInPrices)
                ? stored
                : Math.min(stored, DRAWS_TO_SIMULATE);
    requireRoom(plan, changes.size(), draws);
    List<List<Sample>> samples =
        new Trials(context)
            .ofFirstDraws(context.request().contribution().declaration().name(), variants, draws);
    evidence =
        IntStream.range(0, variants.size())
            .mapToObj(
                place ->
                    new Evidence(
                        samples.get(place),
                        variants.get(place).valuation(),
                        context.evidence().seed(),
                        Optional.empty()))
            .toList();
  }

  private static Plan variant(Plan plan, Map<String, String> change) {
    try {
      return Variants.assigning(
          plan,
          change.entrySet().stream()
              .map(entry -> entry.getKey() + "=" + entry.getValue())
              .toList());
    } catch (BadInputException e) {
      Problem reason = e.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
      throw new BadInputException(
          "",
          "The study is not valid with " + describe(change) + ". " + reason.cause(),
          reason.remedy());
    }
  }

  static String describe(Map<String, String> change) {
    return change.entrySet().stream()
        .map(entry -> entry.getKey() + " at " + entry.getValue())
        .collect(Collectors.joining(" and "));
  }

  static void requireRoom(Plan plan, long scenarios, int draws) {
    if (scenarios > MOST) {
      throw new BadInputException(
          "",
          "There are " + scenarios + " points to try; the limit is " + MOST + ".",
          "Give fewer values.");
    }
    long outcomes = scenarios * draws * plan.settings().size() * plan.strategies().size();
    if (outcomes > MOST_OUTCOMES) {
      throw new BadInputException(
          "",
          "Points x draws x settings x strategies is "
              + outcomes
              + "; the limit is "
              + MOST_OUTCOMES
              + ".",
          "Give fewer values, or lower the option 'draws'.");
    }
  }

  /**
   * What an analysis varies, with the ends of each tried. An uncertain parameter needs no range.
   */
  static List<Varied> varied(AnalysisRequest request, Plan plan, int points) {
    List<Varied> all = new ArrayList<>();
    for (Variation element : Varied.elementsOf(request)) {
      String name = Varied.nameOf(element);
      Function<String, Optional<Problem>> fault =
          value -> Variants.fault(() -> Variants.assigning(plan, List.of(name + "=" + value)));
      Varied varied =
          Varied.of(
              withPriorRange(element, plan), name, points, value -> fault.apply(value).isEmpty());
      if (OF_THE_SAMPLE.contains(name) && !plan.parameters().contains(name)) {
        throw varied.error(
            "'" + name + "' decides the random numbers, which must be the same throughout.",
            "Run the study again with --" + element.getTarget() + ".");
      }
      for (String value : varied.valuesToCheck()) {
        if (fault.apply(value).orElse(null) instanceof Problem reason) {
          throw varied.refusal(value, reason);
        }
      }
      all.add(varied);
    }
    return all;
  }

  private static Variation withPriorRange(Variation element, Plan plan) {
    String name = Varied.nameOf(element);
    if (!element.getValues().isBlank()
        || element.isSetMin()
        || element.isSetMax()
        || !plan.parameters().contains(name)) {
      return element;
    }
    Marginal prior = new JointPrior(plan.study(), List.of()).marginal(name);
    if (prior.isConstant()) {
      return element;
    }
    Variation ranged = EcoreUtil.copy(element);
    ranged.setMin(tidy(prior.quantile(TAIL), prior));
    ranged.setMax(tidy(prior.quantile(1 - TAIL), prior));
    return ranged;
  }

  private static double tidy(double value, Marginal prior) {
    return prior.support().clamp(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
  }

  int draws() {
    return draws;
  }

  Comparison choice(int scenario, String setting) {
    return new Comparison(evidence.get(scenario), evidence.get(scenario).sample(setting));
  }

  /** The end of a caption. */
  String note() {
    return " Every point has the same " + Wording.count(draws, "draw") + ".";
  }

  /** For a value that is overridden or unused, or that no outcome depends on. */
  List<Block> warningIfIdle(String name, IntStream scenarios) {
    boolean matters =
        scenarios
                .mapToObj(evidence::get)
                .map(
                    each ->
                        each.samples().stream()
                            .map(sample -> new Comparison(each, sample))
                            .flatMap(
                                choice ->
                                    choice.strategies().stream()
                                        .map(
                                            strategy ->
                                                choice.decision().expected(strategy).value()))
                            .toList())
                .distinct()
                .count()
            > 1;
    return matters
        ? List.of()
        : List.of(
            new Block.Warning(
                "Changing '"
                    + name
                    + "' changes no net benefit. If it is a variable, the strategies may bind their own values; a search varies those."));
  }

  /** Every strategy in every scenario, which changes one value or two. */
  DataFile file() {
    return new DataFile(
        context.request().contribution().id() + ".csv",
        List.of(
            "setting",
            "target",
            "value",
            "target2",
            "value2",
            "strategy",
            "cost",
            "dalys_averted",
            "elimination",
            "einmb",
            "se",
            "chosen"),
        () ->
            context.evidence().samples().stream()
                .flatMap(
                    sample ->
                        IntStream.range(0, changes.size())
                            .boxed()
                            .flatMap(scenario -> rows(scenario, sample.setting()))));
  }

  private Stream<List<?>> rows(int scenario, String setting) {
    Comparison choice = choice(scenario, setting);
    List<Object> start = new ArrayList<>(List.of(setting));
    changes
        .get(scenario)
        .forEach((name, value) -> start.addAll(List.of(name, WrittenValue.cell(value))));
    start.addAll(Collections.nCopies(2 * (2 - changes.get(scenario).size()), ""));
    return choice.strategies().stream()
        .map(
            strategy -> {
              List<Object> row = new ArrayList<>(start);
              row.add(choice.name(strategy));
              for (String measure : List.of(Sample.COST, Sample.EFFECT, Sample.ELIMINATION)) {
                row.add(
                    choice.sample().has(measure)
                        ? Estimated.meanOf(choice.sample().measure(measure)[strategy]).value()
                        : Double.NaN);
              }
              Estimated benefit = choice.decision().expected(strategy);
              row.addAll(List.of(benefit.value(), benefit.se(), strategy == choice.best() ? 1 : 0));
              return row;
            });
  }
}
