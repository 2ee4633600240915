package org.epivalue.whatif.internal;

import java.util.OptionalDouble;
import org.epivalue.base.Numbers;

/** A value as a study writes it, which may be a number or a word. */
public final class WrittenValue {
  private WrittenValue() {}

  /** With a number written one way, so that "1%" and "0.01" are equal. */
  public static String canonical(String value) {
    OptionalDouble number = Numbers.parse(value);
    return number.isPresent() ? Numbers.exact(number.getAsDouble()) : value;
  }

  /** For a data file, where a number must not be text. */
  public static Object cell(String value) {
    OptionalDouble number = Numbers.parse(value);
    return number.isPresent() ? number.getAsDouble() : value;
  }
}
