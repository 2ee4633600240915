package org.epivalue.numerics.internal.regression;

import java.util.List;
import org.epivalue.numerics.internal.Vectors;

/** Works out every column in every row, which suits any basis. */
record DenseDesignMatrix(Basis basis, List<Standardised> responses) implements DesignMatrix {
  @Override
  public NormalEquations equations() {
    return NormalEquations.of(basis, responses, Vectors.spread(rows(), rows()));
  }

  @Override
  public Fitted fitted(double[][] coefficients) {
    int rows = rows();
    double[][] scores = new double[responses.size()][rows];
    double[][][] byBlock = new double[responses.size()][WildBootstrap.REPLICATES][basis.size()];
    Basis.Evaluator evaluator = basis.new Evaluator();
    double[] columns = new double[basis.size()];
    for (int row = 0; row < rows; row++) {
      evaluator.columns(row, columns);
      int block = WildBootstrap.block(row);
      for (int r = 0; r < scores.length; r++) {
        scores[r][row] = Vectors.dot(columns, coefficients[r]);
        Vectors.addMultiple(
            byBlock[r][block], responses.get(r).scores()[row] - scores[r][row], columns);
      }
    }
    return new Fitted(scores, byBlock);
  }

  private int rows() {
    return responses.getFirst().scores().length;
  }
}
