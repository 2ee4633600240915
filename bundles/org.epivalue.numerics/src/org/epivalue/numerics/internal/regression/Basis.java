package org.epivalue.numerics.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The columns of a regression: a constant, then for each term the products of its predictors'
 * functions. Products that are rough in several directions at once are left out, which keeps a term
 * of four predictors small.
 */
final class Basis {
  /**
   * How finely terms are resolved: by their number of predictors, the limit on the product of the
   * functions' ranks.
   */
  record Resolution(int... limits) {}

  /**
   * A product of functions.
   *
   * @param places of its factors among all functions of all margins
   * @param group columns of one group share a smoothing parameter
   */
  record Column(int[] places, int group, double variance, boolean isStraightLine) {}

  /** Standardised values, which for a factor only tell its levels apart. */
  record Predictor(double[] scores, boolean isFactor) {}

  /** The levels of factors multiply, so an interaction's curves give way to stay within this. */
  private static final int MOST_COLUMNS_OF_A_TERM = 90;

  private static final List<Resolution> BY_PREDICTORS =
      List.of(
          new Resolution(1),
          new Resolution(14),
          new Resolution(12, 12),
          new Resolution(10, 7, 6),
          new Resolution(8, 5, 3, 2));

  private final List<Margin> margins;
  private final Resolution resolution;
  private final int[] offsets;
  private final List<Column> columns = new ArrayList<>(List.of(new Column(new int[0], 0, 1, true)));
  private int groups = 1;

  /** With a term for each predictor alone. */
  Basis(List<Predictor> predictors, Resolution resolution) {
    this.resolution = resolution;
    margins =
        predictors.stream()
            .<Margin>map(
                each ->
                    each.isFactor
                        ? new FactorMargin(each.scores)
                        : new SplineMargin(each.scores, resolution.limits()[0]))
            .toList();
    offsets = new int[margins.size() + 1];
    for (int i = 0; i < margins.size(); i++) {
      offsets[i + 1] = offsets[i] + margins.get(i).functions();
      addTerm(List.of(i));
    }
  }

  /** With a term for every subset of the predictors. */
  static Basis complete(List<Predictor> predictors) {
    var basis = new Basis(predictors, BY_PREDICTORS.get(predictors.size()));
    for (int subset = 1; subset < 1 << predictors.size(); subset++) {
      if (Integer.bitCount(subset) > 1) {
        basis.addTerm(BitSet.valueOf(new long[] {subset}).stream().boxed().toList());
      }
    }
    return basis;
  }

  /**
   * The product of straight lines is one group and the curves are another, so that either can
   * vanish alone.
   */
  void addTerm(List<Integer> predictors) {
    for (int[] functions : products(predictors, resolution.limits()[predictors.size() - 1])) {
      boolean straight =
          IntStream.range(0, functions.length)
              .allMatch(i -> rank(predictors.get(i), functions[i]) == 1);
      double variance = 1;
      for (int i = 0; i < functions.length; i++) {
        variance *= margins.get(predictors.get(i)).variance(functions[i]);
      }
      columns.add(
          new Column(
              places(predictors, functions),
              groups + (straight ? 0 : 1),
              variance,
              straight && predictors.size() == 1));
    }
    groups += 2;
  }

  /**
   * The ways to take a function of each predictor so that the product of their ranks is within the
   * limit.
   */
  List<int[]> products(List<Integer> predictors, int limit) {
    long ofLevels =
        predictors.stream()
            .map(margins::get)
            .filter(FactorMargin.class::isInstance)
            .mapToLong(Margin::functions)
            .reduce(1, (a, b) -> a * b);
    for (int lower = limit;
        lower > 0 && (predictors.size() == 1 || ofLevels <= MOST_COLUMNS_OF_A_TERM);
        lower--) {
      List<int[]> products = allProducts(predictors, lower);
      if (predictors.size() == 1 || products.size() <= MOST_COLUMNS_OF_A_TERM) {
        return products;
      }
    }
    return List.of();
  }

  private List<int[]> allProducts(List<Integer> predictors, int limit) {
    if (predictors.isEmpty()) {
      return List.of(new int[0]);
    }
    List<int[]> products = new ArrayList<>();
    int last = predictors.size() - 1;
    int predictor = predictors.get(last);
    for (int function = 0;
        function < margins.get(predictor).functions() && rank(predictor, function) <= limit;
        function++) {
      for (int[] others :
          allProducts(predictors.subList(0, last), limit / rank(predictor, function))) {
        int[] product = Arrays.copyOf(others, last + 1);
        product[last] = function;
        products.add(product);
      }
    }
    return products;
  }

  /** From 1, for a straight line or any contrast of a factor, to the roughest curve. */
  private int rank(int predictor, int function) {
    return margins.get(predictor) instanceof FactorMargin ? 1 : function + 1;
  }

  int[] places(List<Integer> predictors, int[] functions) {
    return IntStream.range(0, functions.length)
        .map(i -> offsets[predictors.get(i)] + functions[i])
        .toArray();
  }

  /** Present if the columns are the constant and then all functions of one spline, in order. */
  Optional<SplineMargin> onlySpline() {
    return margins.size() == 1 && margins.getFirst() instanceof SplineMargin spline
        ? Optional.of(spline)
        : Optional.empty();
  }

  List<Column> columns() {
    return columns;
  }

  int size() {
    return columns.size();
  }

  int groups() {
    return groups;
  }

  /** Evaluates rows when asked, so that memory does not grow with their number. */
  final class Evaluator {
    private final double[] scratch = new double[SplineMargin.IN_A_ROW];
    private final double[] functions = new double[offsets[margins.size()]];
    private final int[][] places = columns.stream().map(Column::places).toArray(int[][]::new);

    /** All functions of all margins. The array is used again by the next call. */
    double[] functions(int row) {
      for (int i = 0; i < margins.size(); i++) {
        margins.get(i).evaluate(row, scratch, functions, offsets[i]);
      }
      return functions;
    }

    void columns(int row, double[] out) {
      functions(row);
      for (int column = 0; column < places.length; column++) {
        double product = 1;
        for (int place : places[column]) {
          product *= functions[place];
        }
        out[column] = product;
      }
    }
  }
}
