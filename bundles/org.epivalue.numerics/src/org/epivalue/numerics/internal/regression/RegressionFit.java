package org.epivalue.numerics.internal.regression;

import java.util.List;
import java.util.stream.IntStream;
import org.epivalue.numerics.internal.Vectors;

/**
 * Fitted values, and how they would vary from sample to sample. Arrays are shared, and must not be
 * changed.
 */
public final class RegressionFit {
  private static final int MOST_RESAMPLED_ROWS = 2000;

  private final double[][] fitted;
  private final double[] degreesOfFreedom;
  private final int[] resampledRows;

  private final FitNoise noise;

  RegressionFit(Basis basis, List<Standardised> responses) {
    int rows = responses.getFirst().scores().length;
    DesignMatrix design = DesignMatrix.of(basis, responses);
    NormalEquations equations = design.equations();
    List<Smoother> smoothers =
        IntStream.range(0, responses.size())
            .mapToObj(response -> new Smoother(basis, equations, response))
            .toList();
    degreesOfFreedom = smoothers.stream().mapToDouble(Smoother::degreesOfFreedom).toArray();
    DesignMatrix.Fitted standardised =
        design.fitted(smoothers.stream().map(Smoother::coefficients).toArray(double[][]::new));
    fitted = standardised.scores();
    double[][][] changes = new double[responses.size()][][];
    for (int r = 0; r < changes.length; r++) {
      Standardised response = responses.get(r);
      response.restore(fitted[r]);
      double inflation = Math.sqrt(rows / Math.max(1, rows - degreesOfFreedom[r]));
      for (double[] block : standardised.byBlock()[r]) {
        Vectors.scale(block, inflation * response.scale());
      }
      changes[r] = smoothers.get(r).respondTo(standardised.byBlock()[r]);
    }
    resampledRows = Vectors.spread(rows, MOST_RESAMPLED_ROWS);
    noise = new FitNoise(columnsAt(basis, resampledRows), changes);
  }

  /** By response and then row. Each response keeps its mean. */
  public double[][] fitted() {
    return fitted;
  }

  /** The effective number of coefficients: 1 for a constant, 2 for a straight line. */
  public double degreesOfFreedom(int response) {
    return degreesOfFreedom[response];
  }

  /** The rows at which {@link #noise} is given: all, or 2,000 that are evenly spread. */
  public int[] resampledRows() {
    return resampledRows;
  }

  /** The error in the fitted values, by response and resampled row. */
  public FitNoise noise() {
    return noise;
  }

  /** By column and then row. */
  private static double[][] columnsAt(Basis basis, int[] rows) {
    double[][] values = new double[basis.size()][rows.length];
    Basis.Evaluator evaluator = basis.new Evaluator();
    double[] columns = new double[basis.size()];
    for (int i = 0; i < rows.length; i++) {
      evaluator.columns(rows[i], columns);
      for (int column = 0; column < columns.length; column++) {
        values[column][i] = columns[column];
      }
    }
    return values;
  }
}
