package org.epivalue.whatif.internal.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epivalue.base.BadInputException;
import org.epivalue.core.analysis.DataFile;
import org.epivalue.core.results.Manifest;
import org.epivalue.model.check.Names;
import org.epivalue.model.study.Strategy;
import org.epivalue.model.study.Study;
import org.epivalue.tables.DataTable;
import org.epivalue.tables.TableReader;
import org.epivalue.whatif.internal.WrittenValue;

/** The rules that the searches of a results folder found, as strategies. */
public final class Winners {
  private static final String FILE = "best-rules";
  private static final List<String> COLUMNS = List.of("strategy", "programme", "variable", "value");

  private Winners() {}

  static DataFile file(List<Found> found, boolean namesSettings) {
    return new DataFile(
        FILE + ".csv",
        COLUMNS,
        () ->
            found.stream()
                .flatMap(
                    each ->
                        each.winner().values().entrySet().stream()
                            .<List<?>>map(
                                value ->
                                    List.of(
                                        "best-rule"
                                            + (namesSettings && !each.setting().isEmpty()
                                                ? " " + each.setting()
                                                : ""),
                                        each.winner().programme(),
                                        value.getKey(),
                                        value.getValue()))));
  }

  /** They belong to no study. There are none if no search was run. */
  public static List<Strategy> in(Path folder) {
    List<Strategy> winners = new ArrayList<>();
    for (String file :
        Manifest.read(folder).files().stream()
            .filter(name -> name.matches(FILE + "(-\\d+)?\\.csv"))
            .toList()) {
      DataTable table = TableReader.read(folder.resolve(file));
      Map<String, Rule> rules = new LinkedHashMap<>();
      for (int place = 0; place < table.rows(); place++) {
        int row = place;
        List<String> cells =
            COLUMNS.stream().map(column -> table.column(column).text(row)).toList();
        rules.put(
            cells.get(0),
            rules
                .getOrDefault(cells.get(0), new Rule(cells.get(1), Map.of()))
                .with(cells.get(2), cells.get(3)));
      }
      rules.forEach((name, rule) -> winners.add(rule.named(name)));
    }
    return winners;
  }

  /**
   * Copies of those that the study does not have yet, under names that are free.
   *
   * @throws BadInputException if the study has lost a winner's programme or variable
   */
  public static List<Strategy> missingFrom(Study study, List<Strategy> winners) {
    List<Strategy> known = new ArrayList<>(study.getStrategies());
    for (Strategy winner : winners) {
      Rule rule = Rule.of(winner);
      if (!Names.find(study.getProgrammes(), rule.programme())
          .map(programme -> Names.of(programme.getVariables()))
          .orElse(List.of())
          .containsAll(rule.values().keySet())) {
        throw new BadInputException(
            "",
            "The study has no programme '"
                + rule.programme()
                + "' with the variables "
                + String.join(", ", rule.values().keySet())
                + ".",
            "Run the study again as it is now.");
      }
      if (known.stream()
          .noneMatch(
              other ->
                  !other.isYardstick()
                      && meaning(study, Rule.of(other)).equals(meaning(study, rule)))) {
        String name = winner.getName();
        for (int repeat = 2; Names.find(known, name).isPresent(); repeat++) {
          name = winner.getName() + "-" + repeat;
        }
        known.add(rule.named(name));
        known.getLast().setDescription("Found by a search.");
      }
    }
    return List.copyOf(known.subList(study.getStrategies().size(), known.size()));
  }

  /** With defaults filled in, and numbers written one way. */
  private static Rule meaning(Study study, Rule rule) {
    Map<String, String> values = new HashMap<>();
    Names.find(study.getProgrammes(), rule.programme())
        .ifPresent(
            programme ->
                programme
                    .getVariables()
                    .forEach(variable -> values.put(variable.getName(), variable.getValue())));
    values.putAll(rule.values());
    values.replaceAll((name, value) -> WrittenValue.canonical(value));
    return new Rule(rule.programme(), values);
  }
}
