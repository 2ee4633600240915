package org.epivalue.core.internal.programme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.epivalue.core.internal.compile.Instruction;
import org.epivalue.core.internal.compile.StrategyTemplate;
import org.epivalue.core.results.Activity;
import org.epivalue.core.results.Event;
import org.epivalue.core.simulation.Intervention;
import org.epivalue.core.simulation.Tally;
import org.epivalue.core.simulation.Treatment;

/** One strategy's way through its flowchart, and what it has done. */
final class Course {
  /** A change to the unit. Courses that want equal ones can go on sharing it. */
  sealed interface Action {}

  /** There is one treatment for all sites, or one for each; likewise for {@link Apply}. */
  record Dose(List<Treatment> treatments, boolean coversEveryone, BitSet sites) implements Action {}

  record Apply(List<Intervention> interventions) implements Action {}

  /** Nothing, until {@link #nextActiveMonth}. */
  record Rest() implements Action {}

  private final StrategyTemplate strategy;
  private final List<Instruction> steps;
  private final Map<Integer, List<Instruction>> stepsBySite = new HashMap<>();
  private final Accounting rules;
  private final int lastActiveMonth;
  private final boolean triesStopping;
  private final int[] edgesTaken;

  /** A survey's record waits for its outlook, which is settled only when all courses have run. */
  private final List<Supplier<Event>> records = new ArrayList<>();

  private BitSet flagged = new BitSet();
  private int current;
  private int roundsGivenInStep;
  private int nextActiveMonth;
  private int lastRoundMonth;
  private int lastSurveyMonth = -1;
  private int surveysThatMonth;
  private boolean hasStopped;
  private boolean hasRestarted;
  private int restarts;

  /**
   * With {@code triesStopping}, each survey also finds what would follow if nothing more were done.
   */
  Course(
      StrategyTemplate strategy,
      double[] parameters,
      Accounting rules,
      int lastActiveMonth,
      boolean triesStopping) {
    this.strategy = strategy;
    this.rules = rules;
    this.lastActiveMonth = lastActiveMonth;
    this.triesStopping = triesStopping;
    steps = strategy.fill(parameters);
    current = strategy.start();
    edgesTaken = new int[2 * steps.size()];
  }

  List<Instruction> steps() {
    return steps;
  }

  int nextActiveMonth() {
    return nextActiveMonth;
  }

  int lastRoundMonth() {
    return lastRoundMonth;
  }

  boolean hasStopped() {
    return hasStopped;
  }

  /** Takes the steps that leave the unit as it is, and says what must be done to it next. */
  Action nextAction(Unit unit) {
    int month = unit.month();
    if (month > lastActiveMonth) {
      nextActiveMonth = Integer.MAX_VALUE;
    }
    while (nextActiveMonth <= month) {
      switch (steps.get(current)) {
        case Instruction.Rounds rounds when rounds.onlyFlagged() && flagged.isEmpty() ->
            endRound(rounds, month);
        case Instruction.Rounds rounds -> {
          var all = new BitSet();
          all.set(0, unit.sites().size());
          return new Dose(
              bySite(unit).stream().map(step -> ((Instruction.Rounds) step).treatment()).toList(),
              rounds.coversEveryone(),
              rounds.onlyFlagged() ? flagged : all);
        }
        case Instruction.Change change -> {
          return new Apply(
              bySite(unit).stream()
                  .map(step -> ((Instruction.Change) step).intervention())
                  .toList());
        }
        case Instruction.Test survey -> survey(survey, unit);
        case Instruction.Pause pause -> {
          nextActiveMonth = month + pause.months();
          follow(pause.next(), false, month);
        }
        case Instruction.Finish finish -> {
          nextActiveMonth = Integer.MAX_VALUE;
          hasStopped = true;
        }
      }
    }
    return new Rest();
  }

  /** Records the round that {@link #nextAction} asked for. */
  void treated(double people, double shareOfSites, int month) {
    lastRoundMonth = month;
    if (month >= rules.sunkMonths()) {
      record(
          new Event.Round(current, month - rules.sunkMonths(), hasRestarted, people, shareOfSites));
    }
    endRound((Instruction.Rounds) steps.get(current), month);
  }

  /** Records the change that {@link #nextAction} asked for. */
  void intervened(int month) {
    record(new Event.Change(current, month - rules.sunkMonths()));
    follow(((Instruction.Change) steps.get(current)).next(), false, month);
  }

  Activity activity() {
    List<Event> events = records.stream().map(Supplier::get).toList();
    List<Event.Round> rounds =
        events.stream().filter(Event.Round.class::isInstance).map(Event.Round.class::cast).toList();
    List<Event.Survey> surveys =
        events.stream()
            .filter(Event.Survey.class::isInstance)
            .map(Event.Survey.class::cast)
            .toList();
    return new Activity(
        rounds.stream().map(Event::month).toList(),
        surveys.size(),
        restarts,
        Math.round(rounds.stream().mapToDouble(Event.Round::people).sum()),
        surveys.stream().mapToLong(Event.Survey::tested).sum(),
        Arrays.stream(edgesTaken).boxed().toList(),
        events,
        hasStopped);
  }

  /** The current step, as each site with values of its own takes it. */
  private List<Instruction> bySite(Unit unit) {
    return stepsBySite.computeIfAbsent(
        current,
        step ->
            unit.sites().getFirst().parameters().isEmpty()
                ? List.of(steps.get(step))
                : unit.sites().stream()
                    .map(site -> strategy.steps().get(step).fill(site.parameters().orElseThrow()))
                    .toList());
  }

  private void endRound(Instruction.Rounds rounds, int month) {
    if (++roundsGivenInStep < rounds.rounds()) {
      nextActiveMonth = month + rounds.intervalMonths();
    } else {
      roundsGivenInStep = 0;
      follow(rounds.next(), false, month);
    }
  }

  private void survey(Instruction.Test survey, Unit unit) {
    int month = unit.month();
    boolean counts = month >= rules.sunkMonths();
    surveysThatMonth = month == lastSurveyMonth ? surveysThatMonth + 1 : 0;
    lastSurveyMonth = month;
    Verdict verdict =
        Verdict.of(survey.criterion(), unit.survey(survey.fieldwork(), surveysThatMonth));
    flagged = verdict.flagged().orElse(flagged);
    if (counts) {
      recordSurvey(survey, verdict, month, triesStopping ? unit.outlook() : new Outlook());
    }
    if (verdict.passes()) {
      hasStopped |= survey.stopsTreatment();
      follow(survey.pass(), false, month);
    } else {
      restarts += hasStopped && counts ? 1 : 0;
      hasRestarted |= hasStopped;
      hasStopped = false;
      follow(survey.fail(), true, month);
    }
  }

  private void record(Event event) {
    records.add(() -> event);
  }

  private void recordSurvey(Instruction.Test survey, Verdict verdict, int month, Outlook outlook) {
    int step = current;
    boolean afterRestart = hasRestarted;
    Tally screened = verdict.pooled().screened();
    records.add(
        () ->
            new Event.Survey(
                step,
                month - rules.sunkMonths(),
                afterRestart,
                screened.tested(),
                verdict.pooled().positive(),
                survey.fieldwork().confirmation().isPresent() ? screened.positive() : 0,
                verdict.mostPositives(),
                verdict.passes(),
                outlook.prevalence()));
  }

  private void follow(int next, boolean isFailEdge, int month) {
    edgesTaken[2 * current + (isFailEdge ? 1 : 0)] += month >= rules.sunkMonths() ? 1 : 0;
    current = next;
  }
}
