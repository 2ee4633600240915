package org.epivalue.numerics.internal.regression;

import java.util.List;

/** The two passes that a fit makes over the rows of its basis. */
sealed interface DesignMatrix permits DenseDesignMatrix, BandedDesignMatrix {
  /**
   * Of the standardised responses.
   *
   * @param scores the fitted values, by response and then row
   * @param byBlock the sums of basis times residual, by response, bootstrap block and column
   */
  record Fitted(double[][] scores, double[][][] byBlock) {}

  static DesignMatrix of(Basis basis, List<Standardised> responses) {
    return basis
        .onlySpline()
        .<DesignMatrix>map(spline -> new BandedDesignMatrix(spline, responses))
        .orElseGet(() -> new DenseDesignMatrix(basis, responses));
  }

  NormalEquations equations();

  /** The coefficients are by response and then column. */
  Fitted fitted(double[][] coefficients);
}
