package org.epivalue.core.plan;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epivalue.core.extension.Contribution;
import org.epivalue.core.internal.compile.CompiledModel;
import org.epivalue.core.internal.compile.Template;
import org.epivalue.core.internal.programme.Accounting;
import org.epivalue.core.internal.programme.Interpreter;
import org.epivalue.core.internal.programme.Ledger;
import org.epivalue.core.results.Outcome;
import org.epivalue.core.simulation.Capabilities;
import org.epivalue.core.simulation.Simulator;
import org.epivalue.model.check.Names;
import org.epivalue.model.option.OptionSpec;
import org.epivalue.model.option.Values;
import org.epivalue.model.study.Counterfactual;
import org.epivalue.model.study.EliminationRule;
import org.epivalue.model.study.Study;
import org.epivalue.numerics.random.RandomKey;

/**
 * One model of a study, ready to simulate any parameter values. Parameters are given as an array in
 * the study's order. Methods throw {@link java.util.concurrent.CancellationException} when their
 * thread is interrupted.
 */
public final class ModelPlan {
  private final CompiledModel compiled;
  private final Template economics;
  private final Simulator simulator;
  private final String name;
  private final double weight;
  private final int sites;
  private final int sunkMonths;
  private final int horizonMonths;
  private final int followUpMonths;
  private final PastPlan past;
  private final EliminationRule eliminationRule;
  private final Counterfactual counterfactual;

  ModelPlan(CompiledModel compiled, Template economics, Study study, double totalWeight) {
    this.compiled = compiled;
    this.economics = economics;
    simulator = compiled.simulator().create();
    name = compiled.source().getName();
    weight = compiled.source().getWeight() / totalWeight;
    sites = study.getSites();
    horizonMonths = 12 * study.getHorizonYears();
    sunkMonths = study.isSetStartYear() ? 12 * (study.getDecisionYear() - study.getStartYear()) : 0;
    followUpMonths = 12 * study.getEconomics().getFollowUpYears();
    Set<String> used =
        Stream.of(
                compiled.inputs().parameters(),
                compiled.siteLogSds().values().stream().flatMap(Template::parameters),
                compiled.past().parameters())
            .flatMap(names -> names)
            .collect(Collectors.toSet());
    past =
        new PastPlan(
            compiled.past(),
            Names.of(study.getParameters()).stream().filter(used::contains).toList());
    eliminationRule = study.getEconomics().getElimination();
    counterfactual = study.getEconomics().getCounterfactual();
  }

  /** What the study calls the model. */
  public String name() {
    return name;
  }

  /** The weights of a study's models sum to 1. */
  public double weight() {
    return weight;
  }

  /** Call the simulator through this, so that a failure names its plug-in. */
  public Contribution<Simulator> contribution() {
    return compiled.simulator();
  }

  /** The inputs, regimens, tests, interventions and indicators of its simulator. */
  public Capabilities capabilities() {
    return new Capabilities(compiled.simulator().declaration());
  }

  /** The simulator itself, which may offer more through other interfaces. */
  public Simulator simulator() {
    return simulator;
  }

  /** The number of communities in an evaluation unit. */
  public int sites() {
    return sites;
  }

  /**
   * The indicators that are recorded monthly, besides the standard series of {@link
   * org.epivalue.core.results.Trajectory}.
   */
  public List<String> indicators() {
    return compiled.indicators();
  }

  /** The parameter that an input is set to, if it is uncertain. */
  public Optional<String> parameterOf(String input) {
    return compiled.inputs().parameterOf(input);
  }

  /** The parameters that an input is set to or worked out from. */
  public Set<String> parametersOf(String input) {
    return Collections.unmodifiableSet(compiled.inputs().parametersOf(input));
  }

  /** How it performs the past of the study's districts. */
  public PastPlan past() {
    return past;
  }

  /** The simulator's inputs, before sites vary them. */
  public Values inputs(double[] parameters) {
    return compiled.inputs().fill(parameters);
  }

  /** The inputs of one site of the unit with this key. They stay within their declared ranges. */
  public Values siteInputs(double[] parameters, RandomKey unit, int site) {
    return varied(inputs(parameters), parameters, unit, site);
  }

  private Values varied(Values common, double[] parameters, RandomKey unit, int site) {
    Values inputs = common;
    for (OptionSpec spec : capabilities().inputs()) {
      if (compiled.siteLogSds().get(spec.name()) instanceof Template spread) {
        double logFactor =
            spread.fill(parameters).number("siteLogSd")
                * siteKey(unit, site).child("spread").child(spec.name()).normal();
        double value = inputs.number(spec.name()) * StrictMath.exp(logFactor);
        inputs =
            inputs.with(
                spec.name(),
                spec.range()
                    .clamp(spec.kind() == OptionSpec.Kind.INTEGER ? Math.rint(value) : value));
      }
    }
    return inputs;
  }

  /** An evaluation unit, whose sites are brought to equilibrium when first needed. */
  public Baseline baseline(double[] parameters, RandomKey unit) {
    Values common = inputs(parameters);
    List<Values> inputs =
        IntStream.range(0, sites).mapToObj(site -> varied(common, parameters, unit, site)).toList();
    return new Baseline(
        compiled.simulator(),
        simulator,
        inputs,
        IntStream.range(0, sites).mapToObj(site -> siteKey(unit, site)).toList());
  }

  /** A district's unit, with a future of its own under this key. */
  public Baseline baseline(DistrictFitter.FittedUnit fitted, SettingPlan district, RandomKey unit) {
    RandomKey own = unit.child("future").child(district.name());
    return new Baseline(
            compiled.simulator(),
            simulator,
            fitted.sites().stream().map(site -> inputs(site.parameters())).toList(),
            IntStream.range(0, fitted.sites().size()).mapToObj(site -> siteKey(own, site)).toList())
        .having(fitted.sites(), district.population());
  }

  /** Every strategy's outcome from this baseline, which is left as it is. */
  public List<Outcome> runStrategies(Baseline baseline, double[] parameters) {
    return runStrategies(baseline, parameters, false);
  }

  /**
   * With {@code triesStopping}, each survey also finds what would follow if nothing more were done.
   */
  public List<Outcome> runStrategies(
      Baseline baseline, double[] parameters, boolean triesStopping) {
    Accounting rules = accounting(parameters);
    return compiled
        .simulator()
        .call(
            () ->
                Interpreter.run(
                    baseline.unit(indicators()),
                    compiled.strategies(),
                    parameters,
                    rules,
                    triesStopping));
  }

  /** What the strategies did in some draw, at this model's prices under these parameters. */
  public List<Outcome> priced(List<Outcome> outcomes, double[] parameters) {
    var ledger = new Ledger(accounting(parameters));
    return IntStream.range(0, outcomes.size())
        .mapToObj(
            place -> {
              Outcome was = outcomes.get(place);
              return ledger.outcome(
                  was.strategy(),
                  compiled.strategies().get(place).fill(parameters),
                  was.activity(),
                  was.elimination(),
                  was.trajectory());
            })
        .toList();
  }

  private Accounting accounting(double[] parameters) {
    Values values = economics.fill(parameters);
    double costRate = values.number("discountRate");
    return new Accounting(
        sunkMonths,
        horizonMonths,
        costRate,
        values.has("effectDiscountRate") ? values.number("effectDiscountRate") : costRate,
        values.number("restartCostFactor"),
        eliminationRule,
        followUpMonths,
        counterfactual);
  }

  private static RandomKey siteKey(RandomKey unit, int site) {
    return unit.child("site").child(site);
  }
}
