package org.epivalue.core.internal.programme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.epivalue.core.internal.compile.StrategyTemplate;
import org.epivalue.core.results.Outcome;
import org.epivalue.core.results.Trajectory;
import org.epivalue.core.simulation.Observation;
import org.epivalue.model.study.Counterfactual;
import org.epivalue.model.study.EliminationRule;

/**
 * Runs all strategies of a draw on any simulator. Strategies share one unit until they first act
 * differently, and only then is it copied. Since chance is keyed by month, each gets exactly the
 * result that it would get alone.
 */
public final class Interpreter {
  private record Branch(Unit unit, History history, List<Course> courses) {}

  private final Accounting rules;
  private final List<Site> sites;
  private final Deque<Branch> unfinished = new ArrayDeque<>();
  private final Map<Course, History> histories = new IdentityHashMap<>();
  private final Map<Course, Double> freeAfterStopping = new IdentityHashMap<>();

  private Interpreter(Accounting rules, List<Site> sites) {
    this.rules = rules;
    this.sites = sites;
  }

  /**
   * Uses the unit up. With {@code triesStopping}, each survey also finds what would follow if
   * nothing more were done.
   */
  public static List<Outcome> run(
      Unit unit,
      List<StrategyTemplate> strategies,
      double[] parameters,
      Accounting rules,
      boolean triesStopping) {
    List<Course> courses = new ArrayList<>();
    strategies.forEach(
        strategy ->
            courses.add(new Course(strategy, parameters, rules, Integer.MAX_VALUE, triesStopping)));
    if (rules.counterfactual() == Counterfactual.NO_PROGRAMME) {
      // The past has happened, so it is that of the first strategy.
      courses.add(
          new Course(strategies.getFirst(), parameters, rules, rules.sunkMonths() - 1, false));
    }
    var interpreter = new Interpreter(rules, unit.sites());
    interpreter.unfinished.push(new Branch(unit, unit.startHistory(rules), courses));
    while (!interpreter.unfinished.isEmpty()) {
      interpreter.step(interpreter.unfinished.pop());
    }
    double[] otherwise = interpreter.historyOf(courses.getLast()).dalysPerYear().clone();
    if (rules.counterfactual() == Counterfactual.BASELINE) {
      Arrays.fill(otherwise, interpreter.historyOf(courses.getFirst()).dalysPerYear()[0]);
    }
    var ledger = new Ledger(rules);
    return IntStream.range(0, strategies.size())
        .mapToObj(
            i -> interpreter.outcome(strategies.get(i).name(), courses.get(i), ledger, otherwise))
        .toList();
  }

  private Outcome outcome(String strategy, Course course, Ledger ledger, double[] otherwise) {
    History history = historyOf(course);
    long endemic = sites.stream().filter(Site::wasEndemic).count();
    double[] elimination =
        endemic == 0
            ? new double[otherwise.length]
            : rules.eliminationRule() == EliminationRule.EVERY_SITE
                ? Arrays.stream(history.sitesEliminated())
                    .map(count -> count == sites.size() ? 1 : 0)
                    .toArray()
                : Arrays.stream(history.endemicSitesEliminated())
                    .map(count -> count / endemic)
                    .toArray();
    Map<String, double[]> series = new HashMap<>(history.indicators());
    series.putAll(
        Map.of(
            Trajectory.PREVALENCE,
            history.prevalence(),
            Trajectory.DALYS_PER_YEAR,
            history.dalysPerYear(),
            Trajectory.ELIMINATION,
            elimination,
            Trajectory.PEOPLE,
            history.people(),
            Ledger.COUNTERFACTUAL,
            otherwise));
    return ledger.outcome(
        strategy,
        course.steps(),
        course.activity(),
        freeAfterStopping.getOrDefault(course, elimination[rules.horizonMonths()]),
        name -> series.get(name));
  }

  private History historyOf(Course course) {
    return Objects.requireNonNull(histories.get(course));
  }

  /** The courses of a branch have had the same rounds, so they share the follow-up. */
  private void finish(Branch branch) {
    branch.courses.forEach(course -> histories.put(course, branch.history));
    if (rules.eliminationRule() == EliminationRule.AFTER_STOPPING) {
      List<Course> stopped = branch.courses.stream().filter(Course::hasStopped).toList();
      double share =
          stopped.isEmpty()
              ? 0
              : sitesFree(branch, stopped.getFirst().lastRoundMonth() + rules.followUpMonths())
                  / sites.size();
      branch.courses.forEach(
          course -> freeAfterStopping.put(course, stopped.contains(course) ? share : 0));
    }
  }

  private double sitesFree(Branch branch, int month) {
    return month <= rules.endMonth()
        ? branch.history.sitesEliminated()[Math.max(0, month - rules.sunkMonths())]
        : branch.unit.leftAloneUntil(month).stream().filter(Observation::eliminated).count();
  }

  private void step(Branch branch) {
    if (branch.unit.month() == rules.endMonth()) {
      branch.unit.settleOutlook(rules.endMonth());
      finish(branch);
      return;
    }
    Map<Course.Action, List<Course>> byAction = new LinkedHashMap<>();
    branch.courses.forEach(
        course ->
            byAction
                .computeIfAbsent(course.nextAction(branch.unit), action -> new ArrayList<>())
                .add(course));
    if (!byAction.containsKey(new Course.Rest())) {
      branch.unit.settleOutlook(rules.endMonth());
    }
    int groupsLeft = byAction.size();
    for (Map.Entry<Course.Action, List<Course>> group : byAction.entrySet()) {
      boolean isLast = --groupsLeft == 0;
      var own =
          new Branch(
              isLast ? branch.unit : branch.unit.copy(),
              isLast ? branch.history : branch.history.copy(),
              group.getValue());
      perform(group.getKey(), own);
      unfinished.push(own);
    }
  }

  private void perform(Course.Action action, Branch branch) {
    int month = branch.unit.month();
    switch (action) {
      case Course.Dose dose -> {
        double people = branch.unit.treat(dose);
        double shareOfSites = (double) dose.sites().cardinality() / sites.size();
        branch.courses.forEach(course -> course.treated(people, shareOfSites, month));
      }
      case Course.Apply apply -> {
        branch.unit.intervene(apply.interventions());
        branch.courses.forEach(course -> course.intervened(month));
      }
      case Course.Rest rest -> {
        int months =
            branch.courses.stream()
                    .mapToInt(Course::nextActiveMonth)
                    .reduce(rules.endMonth(), Math::min)
                - month;
        branch.unit.advance(months, branch.history, rules.sunkMonths());
      }
    }
  }
}
