package org.epivalue.whatif.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epivalue.cea.Estimated;
import org.epivalue.cea.internal.Settings;
import org.epivalue.core.analysis.Analyser;
import org.epivalue.core.analysis.AnalysisContext;
import org.epivalue.core.analysis.AnalysisRequest;
import org.epivalue.core.analysis.DataFile;
import org.epivalue.core.analysis.Findings;
import org.epivalue.core.analysis.Valuation;
import org.epivalue.core.plan.Plan;
import org.epivalue.core.results.Sample;
import org.epivalue.model.option.Values;
import org.epivalue.model.study.Strategy;
import org.epivalue.whatif.internal.Trials;
import org.epivalue.whatif.internal.Variants;
import org.epivalue.whatif.internal.Varied;
import org.epivalue.whatif.internal.WrittenValue;

/**
 * Searches a programme's variables for the highest expected net benefit. Each setting gets its own
 * rule, and the districts of a country get one between them.
 */
public final class SearchAnalyser implements Analyser {
  /** Draws are numbered past any study's own, so choosing and valuing never share one. */
  private static final int FIRST_TO_SEARCH = 10_000_001;

  private static final int FIRST_FRESH = 20_000_001;
  private static final int FEWEST_FOR_CURVES = 20;
  private static final int DRAWS_FOR_EACH_OF_A_CURVE = 8;

  @Override
  public void check(AnalysisRequest request, Plan plan) {
    Grid.of(request, plan, Grid.starts(request, plan).getFirst());
  }

  @Override
  public Findings analyse(AnalysisContext context) {
    Plan plan = Variants.simulationOf(context).plan();
    var trials = new Trials(context);
    List<Found> found = new ArrayList<>();
    if (plan.districts().isPresent()) {
      found.add(search(context, trials, plan, "", context.evidence().samples()));
    } else {
      for (Sample sample : context.evidence().samples()) {
        found.add(
            search(
                context, trials, only(plan, sample.setting()), sample.setting(), List.of(sample)));
      }
    }
    String title = context.request().name().isBlank() ? "Best rule" : context.request().name();
    return Settings.joined(
            found.stream()
                .map(each -> new SearchFindings(each, title, context.evidence()).findings())
                .toList())
        .plus(
            new Findings(
                List.of(),
                List.of(),
                List.of(),
                List.of(Winners.file(found, plan.settings().size() > 1), triedFile(found))));
  }

  private static Plan only(Plan plan, String setting) {
    return Variants.of(
        plan,
        study -> {
          study.getSettings().removeIf(other -> !other.getName().equals(setting));
          study.getSettings().forEach(kept -> kept.setComparatorSetting(""));
          study.getEconomics().setComparatorSetting("");
        });
  }

  private static Found search(
      AnalysisContext context, Trials trials, Plan plan, String setting, List<Sample> samples) {
    Values options = context.options();
    Valuation valuation = context.evidence().valuation();
    Limits limits = Limits.of(options);
    Function<Strategy, Score> inStudy =
        strategy -> Score.of(samples, plan.strategies().indexOf(strategy.getName()), valuation);
    Strategy rival =
        limits
            .ranked(
                plan.study().getStrategies().stream()
                    .filter(strategy -> !strategy.isYardstick())
                    .toList(),
                inStudy,
                0)
            .getFirst();
    Grid grid =
        Grid.of(
            context.request(),
            plan,
            limits.ranked(Grid.starts(context.request(), plan), inStudy, 0).getFirst());
    int draws = options.has("draws") ? options.integer("draws") : plan.study().getDraws();
    int freshDraws = options.has("freshDraws") ? options.integer("freshDraws") : draws;

    var searching = new Scorer(trials, plan, valuation, "Searching", FIRST_TO_SEARCH);
    Rule winner =
        new Race(searching, limits, draws)
            .best(grid, grid.spread(options.integer("rules"), context.random()), Rule.of(rival));

    var fresh = new Scorer(trials, plan, valuation, "Valuing the winner", FIRST_FRESH);
    List<List<Rule>> lines =
        grid.variables().stream().map(varied -> fresh.valid(grid.line(winner, varied))).toList();
    List<Rule> pair = List.of(winner, Rule.of(rival));
    int curveDraws =
        Math.min(freshDraws, Math.max(FEWEST_FOR_CURVES, freshDraws / DRAWS_FOR_EACH_OF_A_CURVE));
    fresh.score(
        Stream.concat(pair.stream(), lines.stream().flatMap(List::stream)).toList(), curveDraws);
    fresh.score(pair, freshDraws);
    return new Found(
        setting, plan, grid, limits, winner, rival, lines, curveDraws, searching, fresh);
  }

  private static DataFile triedFile(List<Found> found) {
    List<String> variables =
        found.getFirst().grid().variables().stream().map(Varied::name).toList();
    return new DataFile(
        "search.csv",
        Stream.concat(
                Stream.of("setting", "draws", "cost", "elimination", "behind_winner", "se"),
                variables.stream())
            .toList(),
        () ->
            found.stream()
                .flatMap(
                    each -> each.tried().stream().map(rule -> triedRow(each, rule, variables))));
  }

  private static List<?> triedRow(Found found, Rule rule, List<String> variables) {
    Score score = found.searching().of(rule);
    Score winner = found.searching().of(found.winner());
    int both = Math.min(score.draws(), winner.draws());
    Estimated behind = winner.first(both).leadOver(score.first(both));
    List<Object> row =
        new ArrayList<>(
            List.of(
                found.setting(),
                score.draws(),
                Estimated.meanOf(score.cost()).value(),
                Estimated.meanOf(score.elimination()).value(),
                behind.value(),
                behind.se()));
    for (String variable : variables) {
      String value = Objects.requireNonNull(rule.values().get(variable));
      row.add(WrittenValue.cell(value));
    }
    return row;
  }
}
