package org.epivalue.districts.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.epivalue.core.simulation.Capabilities;

/** The regimen that a cell names, as the simulators call it. */
record Regimens(List<Capabilities> simulators) {
  private static final Map<String, String> BY_DRUGS =
      Map.of(
          "alb+ivm",
          "IA",
          "alb+dec",
          "DA",
          "alb+dec+ivm",
          "IDA",
          "dec+ivm",
          "DI",
          "alb",
          "A",
          "albx2",
          "A");

  static boolean isNone(String text) {
    return List.of("none", "notdelivered").contains(Headings.plain(text));
  }

  static int roundsAYear(String text) {
    return Headings.plain(text).equals("albx2") ? 2 : 1;
  }

  String of(Headings cells, String column, int row) {
    String text = cells.text(column, row);
    if (text.isEmpty()) {
      throw cells.error(column, row, "The regimen is blank.", "Name it, or write none.");
    }
    String id =
        BY_DRUGS.getOrDefault(
            Arrays.stream(text.split("\\+"))
                .map(Headings::plain)
                .sorted()
                .collect(Collectors.joining("+")),
            text);
    return Declared.inAll(
        simulators,
        Capabilities::regimens,
        id,
        simulator ->
            cells.error(
                column,
                row,
                "Simulator '" + simulator.simulator().id() + "' has no regimen '" + text + "'.",
                simulator.regimenRemedy()));
  }
}
