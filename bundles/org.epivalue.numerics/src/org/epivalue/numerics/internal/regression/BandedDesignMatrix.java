package org.epivalue.numerics.internal.regression;

import java.util.Arrays;
import java.util.List;
import org.epivalue.numerics.internal.Vectors;

/**
 * For a constant and one predictor's splines. Only four B-splines are not zero in a row, so sums
 * are taken over those, and then turned into the basis's columns.
 */
final class BandedDesignMatrix implements DesignMatrix {
  private final SplineMargin spline;
  private final double[][] responses;
  private final int rows;

  /** By column and then B-spline. */
  private final double[][] columns;

  BandedDesignMatrix(SplineMargin spline, List<Standardised> responses) {
    this.spline = spline;
    this.responses = responses.stream().map(Standardised::scores).toArray(double[][]::new);
    rows = this.responses[0].length;
    columns = new double[1 + spline.functions()][];
    Arrays.setAll(
        columns,
        column -> column == 0 ? new double[spline.splines()] : spline.function(column - 1));
    // B-splines sum to 1.
    Arrays.fill(columns[0], 1);
  }

  @Override
  public NormalEquations equations() {
    NormalEquations.stopIfInterrupted();
    double[][] sums = new double[responses.length][spline.splines()];
    double[] values = new double[SplineMargin.IN_A_ROW];
    for (int row = 0; row < rows; row++) {
      addToMoments(row, values, sums);
    }
    double[][] gram = new double[columns.length][];
    Arrays.setAll(gram, column -> ofColumns(spline.productsWithSplines(columns[column])));
    return new NormalEquations(gram, ofColumns(sums), rows);
  }

  @Override
  public Fitted fitted(double[][] coefficients) {
    double[][] ofSplines = new double[responses.length][spline.splines()];
    for (int r = 0; r < responses.length; r++) {
      for (int column = 0; column < columns.length; column++) {
        Vectors.addMultiple(ofSplines[r], coefficients[r][column], columns[column]);
      }
    }
    var fitted =
        new Fitted(
            new double[responses.length][rows],
            new double[responses.length][WildBootstrap.REPLICATES][spline.splines()]);
    double[] values = new double[SplineMargin.IN_A_ROW];
    for (int row = 0; row < rows; row++) {
      fit(row, values, ofSplines, fitted);
    }
    return new Fitted(
        fitted.scores(),
        Arrays.stream(fitted.byBlock()).map(this::ofColumns).toArray(double[][][]::new));
  }

  private void addToMoments(int row, double[] values, double[][] sums) {
    int first = spline.splinesAt(row, values);
    for (int r = 0; r < responses.length; r++) {
      SplineMargin.add(sums[r], first, responses[r][row], values);
    }
  }

  private void fit(int row, double[] values, double[][] ofSplines, Fitted out) {
    int first = spline.splinesAt(row, values);
    int block = WildBootstrap.block(row);
    for (int r = 0; r < responses.length; r++) {
      double[] weights = ofSplines[r];
      double score =
          values[0] * weights[first]
              + values[1] * weights[first + 1]
              + (values[2] * weights[first + 2] + values[3] * weights[first + 3]);
      out.scores()[r][row] = score;
      SplineMargin.add(out.byBlock()[r][block], first, responses[r][row] - score, values);
    }
  }

  private double[][] ofColumns(double[][] sumsOfSplines) {
    return Arrays.stream(sumsOfSplines).map(this::ofColumns).toArray(double[][]::new);
  }

  private double[] ofColumns(double[] sumsOfSplines) {
    double[] sums = new double[columns.length];
    for (int column = 0; column < sums.length; column++) {
      sums[column] = Vectors.dot(columns[column], sumsOfSplines);
    }
    return sums;
  }
}
