package org.epivalue.districts.internal.data;

import java.util.List;
import java.util.function.Function;
import org.epivalue.base.BadInputException;
import org.epivalue.core.extension.Declaration;
import org.epivalue.core.simulation.Capabilities;

/** Finds a regimen or a test that a table names among those of a study's simulators. */
final class Declared {
  private Declared() {}

  /** Its id as the first spells it. Every simulator must have it, in any case of letters. */
  static String inAll(
      List<Capabilities> simulators,
      Function<Capabilities, List<Declaration>> kind,
      String id,
      Function<Capabilities, BadInputException> lack) {
    return simulators.stream()
        .map(
            simulator ->
                kind.apply(simulator).stream()
                    .map(Declaration::id)
                    .filter(id::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> lack.apply(simulator)))
        .toList()
        .getFirst();
  }
}
