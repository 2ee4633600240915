package org.epivalue.whatif.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.epivalue.base.BadInputException;
import org.epivalue.base.Numbers;
import org.epivalue.base.Problem;
import org.epivalue.cea.internal.Wording;
import org.epivalue.core.analysis.AnalysisRequest;
import org.epivalue.core.figure.Axis;
import org.epivalue.model.io.StudyDocument;
import org.epivalue.model.option.OptionSpec;
import org.epivalue.model.study.Analysis;
import org.epivalue.model.study.Variation;

/**
 * What a vary element asks for.
 *
 * @param name as "--set" takes it
 * @param values as a study writes them; rising, if all are numbers
 */
public record Varied(String name, List<String> values, int line) {
  private static final int MOST_VALUES = 1000;

  /** The digits kept of the step between the points of a range. */
  private static final int STEP_DIGITS = 3;

  /**
   * Reads one. A range of whole numbers keeps to whole numbers where fractions are not legal.
   *
   * @param points of a range that does not say
   * @throws BadInputException on the element's line
   */
  public static Varied of(Variation element, String name, int points, Predicate<String> isLegal) {
    var unread = new Varied(name, List.of(), StudyDocument.line(element, null));
    boolean hasRange = element.isSetMin() || element.isSetMax() || element.isSetPoints();
    if (element.getValues().isBlank() ? !element.isSetMin() || !element.isSetMax() : hasRange) {
      throw unread.error(
          "'" + name + "' needs either a list or a range.", "Give it values, or else min and max.");
    }
    List<String> values =
        hasRange
            ? unread.range(
                element.getMin(),
                element.getMax(),
                element.isSetPoints() ? element.getPoints() : points,
                isLegal)
            : unread.list(element.getValues());
    if (values.size() < 2 || values.size() > MOST_VALUES) {
      throw unread.error(
          "'" + name + "' has " + Wording.count(values.size(), "value") + " to try.",
          "Give it from 2 to " + MOST_VALUES + ".");
    }
    return new Varied(name, values, unread.line);
  }

  /** The vary elements of an analysis, of which there must be one or more. */
  public static List<Variation> elementsOf(AnalysisRequest request) {
    List<Variation> elements =
        request.element().<List<Variation>>map(Analysis::getVariations).orElse(List.of());
    if (elements.isEmpty()) {
      throw new BadInputException(
          "",
          "The analysis '" + request.contribution().id() + "' has nothing to vary.",
          "Put in it an element such as <vary target=\"threshold\" min=\"0.005\" max=\"0.05\"/>.");
    }
    Set<String> seen = new HashSet<>();
    for (Variation element : elements) {
      if (!seen.add(nameOf(element))) {
        throw new BadInputException(
            "",
            StudyDocument.line(element, null),
            "'" + nameOf(element) + "' is varied twice.",
            "Remove one.");
      }
    }
    return elements;
  }

  public static String nameOf(Variation element) {
    return (element.getOwner().isBlank() ? "" : element.getOwner() + ".") + element.getTarget();
  }

  private List<String> range(double min, double max, int points, Predicate<String> isLegal) {
    if (!(min < max) || !Double.isFinite(max - min)) {
      throw error("The range of '" + name + "' is empty or too wide.", "Make min less than max.");
    }
    double step = (max - min) / (points - 1);
    boolean isWhole =
        min == Math.rint(min)
            && max == Math.rint(max)
            && step != Math.rint(step)
            && !isLegal.test(Numbers.exact(min + 0.5));
    int decimals = isWhole ? 0 : STEP_DIGITS - 1 - (int) Math.floor(StrictMath.log10(step));
    return IntStream.range(0, points)
        .mapToDouble(
            point ->
                point == 0
                    ? min
                    : point == points - 1
                        ? max
                        : BigDecimal.valueOf(min + point * step)
                            .setScale(Math.max(0, decimals), RoundingMode.HALF_EVEN)
                            .doubleValue())
        .distinct()
        .mapToObj(Numbers::exact)
        .toList();
  }

  private List<String> list(String text) {
    List<String> words = OptionSpec.words(text);
    if (!words.stream().allMatch(word -> Numbers.parse(word).isPresent())) {
      return words.stream().distinct().toList();
    }
    try {
      OptionSpec.declared(name, key -> key.equals("kind") ? "numbers" : "").parse(text);
    } catch (BadInputException e) {
      throw error(e.problems().getFirst().cause(), e.problems().getFirst().remedy());
    }
    Map<Double, String> rising = new TreeMap<>();
    words.forEach(word -> rising.putIfAbsent(Numbers.parse(word).orElseThrow(), word));
    return List.copyOf(rising.values());
  }

  /** With no place, so that validation puts it on the element. */
  public BadInputException error(String cause, String remedy) {
    return new BadInputException("", line, cause, remedy);
  }

  /** For a value that the study cannot take. */
  public BadInputException refusal(String value, Problem reason) {
    return error("'" + name + "' cannot be " + value + ". " + reason.cause(), reason.remedy());
  }

  public int size() {
    return values.size();
  }

  public boolean isNumeric() {
    return values.stream().allMatch(value -> Numbers.parse(value).isPresent());
  }

  /** The ends of numbers, which stand for those between; or every word. */
  public List<String> valuesToCheck() {
    return isNumeric() ? List.of(values.getFirst(), values.getLast()) : values;
  }

  /** Where each value lies on {@link #axis}. */
  public double[] positions() {
    boolean isNumeric = isNumeric();
    return IntStream.range(0, size())
        .mapToDouble(place -> isNumeric ? Numbers.parse(values.get(place)).orElseThrow() : place)
        .toArray();
  }

  public Axis axis() {
    return !isNumeric()
        ? Axis.categories(name, values)
        : isPercentage() ? Axis.percent(name) : Axis.linear(name);
  }

  /** A value between those tried, written as they are. */
  public String between(double value) {
    return isPercentage() ? Numbers.rounded(100 * value, 3) + "%" : Wording.amount(value);
  }

  /** Such as "5 to 20", or "IA or IDA". */
  public String span() {
    return isNumeric()
        ? values.getFirst() + " to " + values.getLast()
        : String.join(" or ", values);
  }

  private boolean isPercentage() {
    return values.getLast().endsWith("%");
  }
}
