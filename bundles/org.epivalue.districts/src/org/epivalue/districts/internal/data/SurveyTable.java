package org.epivalue.districts.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epivalue.base.BadInputException;
import org.epivalue.base.Problem;
import org.epivalue.base.Spelling;
import org.epivalue.core.extension.Declaration;
import org.epivalue.core.simulation.Capabilities;

/** Reads each row of a table of surveys on its own: ours, or WHO's download of sites. */
final class SurveyTable {
  private static final int MOST_EXAMINED = 1_000_000;
  private static final int OLDEST = 150;
  private static final int NO_UPPER_AGE = 99;

  private final Headings cells;
  private final List<Capabilities> simulators;
  private final boolean isEspen;
  private final List<Problem> warnings = new ArrayList<>();

  SurveyTable(Headings cells, List<Capabilities> simulators) {
    this.cells = cells;
    this.simulators = simulators;
    isEspen = cells.has("IU_ID") && !cells.has("district");
    if (isEspen) {
      cells.require(
          "WHO's table of sites",
          "IU_ID",
          "Year_start",
          "Method_0",
          "Method_2",
          "Examined",
          "Positive");
    } else {
      cells.require("A table of surveys", "district", "year", "test", "examined", "positive");
      cells
          .unused(
              "district",
              "year",
              "month",
              "test",
              "examined",
              "positive",
              "age_from",
              "age_to",
              "blood_ul",
              "sensitivity",
              "specificity",
              "site",
              "design")
          .ifPresent(warnings::add);
    }
  }

  Headings cells() {
    return cells;
  }

  boolean isEspen() {
    return isEspen;
  }

  List<Problem> warnings() {
    return warnings;
  }

  /** A survey for each row. Its district is as the row names it, and a faulty one is left out. */
  List<Survey> rows() {
    return IntStream.range(0, cells.table().rows())
        .mapToObj(
            row -> {
              try {
                return isEspen ? espen(row) : tidy(row);
              } catch (BadInputException e) {
                Problem fault = e.problems().getFirst();
                warnings.add(
                    cells.warning(
                        fault.line(), fault.cause() + " The survey is left out.", fault.remedy()));
                return unread(row, fault.cause().replaceFirst("^Row \\d+[,:] ", ""));
              }
            })
        .toList();
  }

  /** What tells a cluster survey from another of the same unit and year. */
  String stage(int row) {
    return Headings.plain(cells.text("Method_0", row));
  }

  /** The year in which each unit was first treated: the one that most of its rows give. */
  Map<String, Integer> firstYearsOfTreatment() {
    Map<String, Map<Integer, Long>> counts =
        IntStream.range(0, isEspen ? cells.table().rows() : 0)
            .boxed()
            .filter(row -> cells.id("Year_MDA", row).matches("(19|20)\\d\\d"))
            .collect(
                Collectors.groupingBy(
                    row -> cells.id("IU_ID", row),
                    Collectors.groupingBy(
                        row -> Integer.valueOf(cells.id("Year_MDA", row)),
                        TreeMap::new,
                        Collectors.counting())));
    return counts.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                unit ->
                    Collections.max(unit.getValue().entrySet(), Map.Entry.comparingByValue())
                        .getKey()));
  }

  private Survey tidy(int row) {
    String design = Headings.plain(cells.text("design", row));
    if (!List.of("", "site", "cluster").contains(design)) {
      throw cells.error(
          "design",
          row,
          "'" + cells.text("design", row) + "' is not a design.",
          "Write site or cluster.");
    }
    int from = Math.max(0, cells.whole("age_from", row, 0, OLDEST));
    int to = cells.whole("age_to", row, 0, OLDEST);
    if (to >= 0 && to < from) {
      throw cells
          .table()
          .error(row, "The age group ends before it starts.", "Put the lower age first.");
    }
    var method =
        new Survey.Method(
            test(cells.text("test", row), "test", row),
            from,
            to < 0 ? Double.POSITIVE_INFINITY : to + 1,
            cells.number("blood_ul", row, 1, 10_000),
            cells.number("sensitivity", row, 0, 1),
            cells.number("specificity", row, 0.5, 1));
    return counted(
        row,
        cells.text("site", row),
        design.equals("cluster"),
        cells.year("year", row),
        cells.month("month", row),
        method,
        "");
  }

  private Survey espen(int row) {
    String technique = Headings.plain(cells.text("Method_2", row));
    if (stage(row).equals("casedetection")
        || Headings.plain(cells.text("Method_1", row)).equals("clinical")) {
      return unread(row, "A count of clinical cases, and no survey of infection.");
    }
    String test =
        technique.matches("bloodsmear.*|filtration.*|.*chamber.*|knott.*")
            ? "mf"
            : technique.matches("(ict|fts).*") ? "antigen" : "";
    if (test.isEmpty()) {
      return unread(
          row,
          technique.isEmpty()
              ? "No test is named."
              : "'"
                  + cells.text("Method_2", row)
                  + "' is not a test for microfilariae or antigen that is known here.");
    }
    boolean isTas = stage(row).contains("tas") && !stage(row).contains("pretas");
    double from = cells.number("Age_start", row, 0, OLDEST);
    double to = cells.number("Age_end", row, 0, 999);
    String assumed = "";
    if (Double.isNaN(from) && Double.isNaN(to)) {
      assumed = "No ages are given, so " + (isTas ? "6 and 7" : "all ages") + " are assumed.";
      from = isTas ? 6 : 0;
      to = isTas ? 7 : NO_UPPER_AGE;
    } else if (to < from) {
      assumed = "Age_end is under Age_start, so no upper age is assumed.";
      to = NO_UPPER_AGE;
    }
    var method =
        new Survey.Method(
            test(test, "Method_2", row),
            Double.isNaN(from) ? 0 : from,
            to < NO_UPPER_AGE ? Math.floor(to) + 1 : Double.POSITIVE_INFINITY,
            test.equals("mf") ? cells.number("Blood_volume", row, 0, 10_000) : Double.NaN,
            Double.NaN,
            Double.NaN);
    int month = 0;
    try {
      month = cells.month("MonthSurvey", row);
    } catch (BadInputException e) {
      assumed =
          (assumed
                  + " '"
                  + cells.text("MonthSurvey", row)
                  + "' is not a month, so none is assumed.")
              .strip();
    }
    return counted(
        row,
        cells.text(isTas ? "EU_NAME" : "LocationName", row),
        isTas,
        cells.year("Year_start", row),
        month,
        method,
        assumed);
  }

  private Survey counted(
      int row,
      String site,
      boolean isCluster,
      int year,
      int month,
      Survey.Method method,
      String assumed) {
    int examined = cells.whole("examined", row, 0, MOST_EXAMINED);
    int positive = cells.whole("positive", row, 0, MOST_EXAMINED);
    var survey =
        new Survey(
            cells.table().line(row),
            district(row),
            site,
            isCluster,
            year,
            month,
            method,
            examined,
            positive,
            Survey.Use.FITTED,
            assumed);
    if (positive > examined && examined >= 0) {
      String cause =
          "There are more positives (" + positive + ") than people examined (" + examined + ").";
      warnings.add(
          cells.warning(
              survey.line(),
              "Row " + survey.line() + ": " + cause + " The survey is left out.",
              "Check both counts, and that the columns are not swapped."));
      return survey.leftOut(cause);
    }
    return survey;
  }

  private Survey unread(int row, String why) {
    ToIntFunction<String> count =
        column ->
            cells.id(column, row).matches("\\d{1,7}")
                ? Integer.parseInt(cells.id(column, row))
                : -1;
    return new Survey(
        cells.table().line(row),
        district(row),
        cells.text(isEspen ? "LocationName" : "site", row),
        false,
        Math.max(0, count.applyAsInt(isEspen ? "Year_start" : "year")),
        0,
        new Survey.Method(
            cells.text(isEspen ? "Method_2" : "test", row),
            0,
            Double.POSITIVE_INFINITY,
            Double.NaN,
            Double.NaN,
            Double.NaN),
        count.applyAsInt("examined"),
        count.applyAsInt("positive"),
        Survey.Use.LEFT_OUT,
        why);
  }

  private List<String> district(int row) {
    return Stream.of(cells.id(isEspen ? "IU_ID" : "district", row))
        .filter(id -> !id.isEmpty())
        .toList();
  }

  private String test(String id, String column, int row) {
    return Declared.inAll(
        simulators,
        Capabilities::tests,
        id,
        simulator ->
            cells.error(
                column,
                row,
                "Simulator '" + simulator.simulator().id() + "' has no test '" + id + "'.",
                Spelling.suggest(id, simulator.tests().stream().map(Declaration::id).toList())));
  }
}
