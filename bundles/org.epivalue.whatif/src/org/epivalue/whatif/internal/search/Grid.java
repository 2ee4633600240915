package org.epivalue.whatif.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epivalue.base.BadInputException;
import org.epivalue.base.Problem;
import org.epivalue.base.Spelling;
import org.epivalue.cea.internal.Wording;
import org.epivalue.core.analysis.AnalysisRequest;
import org.epivalue.core.plan.Plan;
import org.epivalue.model.check.Names;
import org.epivalue.model.io.StudyDocument;
import org.epivalue.model.study.Strategy;
import org.epivalue.model.study.Variation;
import org.epivalue.numerics.random.RandomKey;
import org.epivalue.whatif.internal.Variants;
import org.epivalue.whatif.internal.Varied;

/**
 * The rules that a search may try. A point is a place among the values of each variable.
 *
 * @param start gives the programme, and the values that are not varied
 */
record Grid(Rule start, List<Varied> variables) {
  private static final int POINTS_OF_A_RANGE = 41;
  private static final int MOST_VARIABLES = 12;
  private static final int MOST_ON_A_CURVE = 9;

  /** Neighbours lie 1, 3, 9 and so on places away, so that a climb can cross a plateau. */
  private static final int STRIDE = 3;

  /** The strategies that a search may start from: the one named, or any with its variables. */
  static List<Strategy> starts(AnalysisRequest request, Plan plan) {
    List<Variation> elements = Varied.elementsOf(request);
    if (elements.size() > MOST_VARIABLES) {
      throw new BadInputException(
          "",
          "A search varies at most " + MOST_VARIABLES + " variables, not " + elements.size() + ".",
          "Search for some at a time.");
    }
    String named = request.element().orElseThrow().getStrategy();
    List<Strategy> starts =
        plan.study().getStrategies().stream()
            .filter(strategy -> named.isBlank() || strategy.getName().equals(named))
            .toList();
    Set<String> targets = new HashSet<>();
    for (Variation element : elements) {
      int line = StudyDocument.line(element, null);
      if (!targets.add(element.getTarget())) {
        throw new BadInputException(
            "", line, "'" + element.getTarget() + "' is varied twice.", "Remove one.");
      }
      List<String> known =
          starts.stream()
              .flatMap(strategy -> variablesOf(plan, strategy).stream())
              .distinct()
              .toList();
      List<String> programmes =
          starts.stream()
              .map(Strategy::getProgramme)
              .distinct()
              .map(name -> "'" + name + "'")
              .toList();
      starts =
          starts.stream()
              .filter(
                  strategy ->
                      variablesOf(plan, strategy).contains(element.getTarget())
                          && (element.getOwner().isBlank()
                              || element.getOwner().equals(strategy.getProgramme())))
              .toList();
      if (starts.isEmpty()) {
        throw new BadInputException(
            "",
            line,
            "A search varies a programme's variables, and '"
                + Varied.nameOf(element)
                + "' is not one of "
                + Wording.list(programmes)
                + ".",
            (known.isEmpty() ? "" : Spelling.suggest(element.getTarget(), known) + " ")
                + "To vary a value of a step, add a variable and have the step name it.");
      }
    }
    return starts.stream().allMatch(Strategy::isYardstick)
        ? starts
        : starts.stream().filter(strategy -> !strategy.isYardstick()).toList();
  }

  private static List<String> variablesOf(Plan plan, Strategy strategy) {
    return Names.of(
        Names.find(plan.study().getProgrammes(), strategy.getProgramme())
            .orElseThrow()
            .getVariables());
  }

  /** Bad input if an end of a range is legal neither in the start nor with the others at an end. */
  static Grid of(AnalysisRequest request, Plan plan, Strategy strategy) {
    Rule start = Rule.of(strategy);
    var grid =
        new Grid(
            start,
            Varied.elementsOf(request).stream()
                .map(
                    element ->
                        Varied.of(
                            element,
                            element.getTarget(),
                            POINTS_OF_A_RANGE,
                            value -> fault(plan, start.with(element.getTarget(), value)).isEmpty()))
                .toList());
    List<Rule> corners =
        List.of(
            grid.rule(grid.variables.stream().map(varied -> 0).toList()),
            grid.rule(grid.variables.stream().map(varied -> varied.size() - 1).toList()));
    for (Varied varied : grid.variables) {
      for (String value : varied.valuesToCheck()) {
        if (fault(plan, start.with(varied.name(), value)).orElse(null) instanceof Problem reason
            && corners.stream()
                .allMatch(corner -> fault(plan, corner.with(varied.name(), value)).isPresent())) {
          throw varied.refusal(value, reason);
        }
      }
    }
    return grid;
  }

  static Optional<Problem> fault(Plan plan, Rule rule) {
    return Variants.fault(() -> Rule.studyOf(plan, List.of(rule)));
  }

  double size() {
    return variables.stream().mapToDouble(Varied::size).reduce(1, (a, b) -> a * b);
  }

  Rule rule(List<Integer> point) {
    Rule rule = start;
    for (int variable = 0; variable < point.size(); variable++) {
      rule =
          rule.with(
              variables.get(variable).name(),
              variables.get(variable).values().get(point.get(variable)));
    }
    return rule;
  }

  boolean contains(Rule rule) {
    List<Integer> point = variables.stream().map(varied -> place(rule, varied)).toList();
    return !point.contains(-1) && rule(point).equals(rule);
  }

  /** The place of a rule's value of one variable. */
  int place(Rule rule, Varied varied) {
    return varied.values().indexOf(rule.values().getOrDefault(varied.name(), ""));
  }

  /** All the rules if there are no more than this, and otherwise a Latin hypercube of them. */
  List<Rule> spread(int most, RandomKey random) {
    if (size() <= most) {
      List<Rule> all = List.of(start);
      for (Varied varied : variables) {
        all =
            all.stream()
                .flatMap(
                    rule -> varied.values().stream().map(value -> rule.with(varied.name(), value)))
                .toList();
      }
      return all;
    }
    List<List<Integer>> columns =
        variables.stream()
            .map(
                varied ->
                    IntStream.range(0, most)
                        .boxed()
                        .sorted(
                            Comparator.comparingDouble(
                                row -> random.child(varied.name()).child(row).uniform()))
                        .map(row -> (int) ((row + 0.5) * varied.size() / most))
                        .toList())
            .toList();
    return IntStream.range(0, most)
        .mapToObj(row -> rule(columns.stream().map(column -> column.get(row)).toList()))
        .distinct()
        .toList();
  }

  /**
   * Those along each variable, its ends among them, and, if asked, those one place away in two at
   * once.
   */
  List<Rule> neighbours(Rule rule, boolean diagonally) {
    List<Rule> near = new ArrayList<>();
    for (Varied varied : variables) {
      for (int step = 1;
          step < varied.size();
          step = varied.isNumeric() ? step * STRIDE : step + 1) {
        moved(rule, varied, step).forEach(near::add);
      }
      moved(rule, varied, varied.size()).forEach(near::add);
      for (Varied other : variables.subList(0, diagonally ? variables.indexOf(varied) : 0)) {
        moved(rule, varied, 1).flatMap(half -> moved(half, other, 1)).forEach(near::add);
      }
    }
    return near.stream().filter(other -> !other.equals(rule)).distinct().toList();
  }

  private Stream<Rule> moved(Rule rule, Varied varied, int step) {
    return IntStream.of(-step, step)
        .map(by -> Math.clamp(place(rule, varied) + by, 0, varied.size() - 1))
        .mapToObj(place -> rule.with(varied.name(), varied.values().get(place)));
  }

  /** The rule, and others that differ from it in this variable, from one end to the other. */
  List<Rule> line(Rule rule, Varied varied) {
    int points = varied.isNumeric() ? Math.min(MOST_ON_A_CURVE, varied.size()) : varied.size();
    return IntStream.concat(
            IntStream.of(place(rule, varied)),
            IntStream.range(0, points)
                .map(point -> Math.round((float) point * (varied.size() - 1) / (points - 1))))
        .distinct()
        .sorted()
        .mapToObj(place -> rule.with(varied.name(), varied.values().get(place)))
        .toList();
  }
}
