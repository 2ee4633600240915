package org.epivalue.voi.internal.request;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.epivalue.base.BadInputException;
import org.epivalue.base.Spelling;
import org.epivalue.core.plan.Plan;
import org.epivalue.core.plan.SettingPlan;
import org.epivalue.core.results.Sample;
import org.epivalue.model.option.Range;
import org.epivalue.numerics.internal.Vectors;

/**
 * What questions can be asked about.
 *
 * @param parameters the values that each can take, in order
 * @param categorical those whose values only name levels
 * @param simulated whether there is a model with sites, which can be run again
 */
public record Subject(Map<String, Range> parameters, Set<String> categorical, boolean simulated) {
  /** A study's baseline prevalence counts as one more parameter. */
  public static Subject of(Plan plan) {
    Map<String, Range> parameters = new LinkedHashMap<>();
    for (SettingPlan setting : plan.settings()) {
      for (String name : plan.parameters()) {
        parameters.merge(
            name,
            setting.prior().marginal(name).support(),
            (a, b) -> Range.closed(Math.min(a.min(), b.min()), Math.max(a.max(), b.max())));
      }
    }
    parameters.putIfAbsent(Sample.BASELINE_PREVALENCE, Range.closed(0, 1));
    return new Subject(parameters, Set.of(), true);
  }

  public static Subject of(Sample sample) {
    Map<String, Range> parameters = new LinkedHashMap<>();
    sample
        .parameters()
        .forEach(
            (name, values) ->
                parameters.put(
                    name, Range.closed(Vectors.least(values), Vectors.greatest(values))));
    return new Subject(parameters, sample.levels().keySet(), false);
  }

  List<String> uncertain() {
    return parameters.keySet().stream()
        .filter(
            name ->
                Objects.requireNonNull(parameters.get(name)).min()
                    < Objects.requireNonNull(parameters.get(name)).max())
        .toList();
  }

  /**
   * The parameters in a list joined by commas or plus signs. Their names may hold those marks too,
   * as beta[1,2] does.
   */
  Optional<List<String>> split(String list) {
    String text = Normalizer.normalize(list, Normalizer.Form.NFC);
    // From the end, so that each start is tried once. The longest name that leads on to the end
    // wins.
    NavigableMap<Integer, List<String>> fromStart =
        new TreeMap<>(Map.of(text.length() + 1, List.of()));
    for (int start = text.length() - 1; start >= 0; start--) {
      if (start == 0 || ",+".indexOf(text.charAt(start - 1)) >= 0) {
        for (Map.Entry<Integer, List<String>> rest :
            List.copyOf(fromStart.descendingMap().entrySet())) {
          String name = text.substring(start, rest.getKey() - 1).strip();
          if (parameters.containsKey(name)) {
            fromStart.putIfAbsent(
                start, Stream.concat(Stream.of(name), rest.getValue().stream()).toList());
          }
        }
      }
    }
    return Optional.ofNullable(fromStart.get(0));
  }

  String require(String name) {
    if (!parameters.containsKey(name)) {
      throw new BadInputException(
          "", "There is no parameter '" + name + "'.", Spelling.suggest(name, parameters.keySet()));
    }
    return name;
  }

  /** For a list that {@link #split} cannot read. */
  BadInputException unknownIn(String list) {
    if (parameters.isEmpty()) {
      return new BadInputException(
          "", "No parameters were given.", "Add a table of them, with --parameters.");
    }
    String name =
        Arrays.stream(list.split(",(?![^\\[(]*[\\])])", -1))
            .map(String::strip)
            .filter(part -> !parameters.containsKey(part))
            .findFirst()
            .orElse(list);
    return new BadInputException(
        "", "There is no parameter '" + name + "'.", Spelling.suggest(name, parameters.keySet()));
  }
}
