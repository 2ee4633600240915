package org.epivalue.numerics.internal.regression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums over B-splines, against those over every column of every row. */
class BandedDesignMatrixTest {
  /** A step above 0 leaves few distinct values, of which many lie on knots. */
  @ParameterizedTest
  @CsvSource({"3,0.1,0", "7,1,0", "500,0.1,0", "501,2,0", "400,0.5,1", "400,0.3,2", "12000,1,0.1"})
  void agreesWithTheDenseDesign(int rows, double skew, double step) {
    var random = new SplittableRandom(rows);
    double[] predictor =
        random
            .doubles(rows)
            .map(unused -> Math.exp(skew * random.nextGaussian()))
            .map(value -> step == 0 ? value : Math.rint(value / step))
            .toArray();
    Basis basis =
        Basis.complete(List.of(new Basis.Predictor(Standardised.of(predictor).scores(), false)));
    List<Standardised> responses =
        Stream.generate(
                () ->
                    Arrays.stream(predictor)
                        .map(x -> Math.sin(x) + random.nextGaussian())
                        .toArray())
            .limit(3)
            .map(Standardised::of)
            .toList();
    DesignMatrix banded =
        assertInstanceOf(BandedDesignMatrix.class, DesignMatrix.of(basis, responses));
    DesignMatrix dense = new DenseDesignMatrix(basis, responses);

    double tolerance = 1e-7 * rows;
    double[][] gram = banded.equations().gram();
    for (int column = 0; column < gram.length; column++) {
      Arrays.fill(gram[column], column + 1, gram.length, 0);
    }
    assertClose(dense.equations().gram(), gram, tolerance);
    assertClose(dense.equations().moments(), banded.equations().moments(), tolerance);

    double[][] coefficients = new double[responses.size()][];
    Arrays.setAll(coefficients, response -> random.doubles(basis.size(), -1, 1).toArray());
    DesignMatrix.Fitted expected = dense.fitted(coefficients);
    DesignMatrix.Fitted actual = banded.fitted(coefficients);
    assertClose(expected.scores(), actual.scores(), 1e-9);
    for (int response = 0; response < coefficients.length; response++) {
      assertClose(expected.byBlock()[response], actual.byBlock()[response], tolerance);
    }
  }

  private static void assertClose(double[][] expected, double[][] actual, double tolerance) {
    for (int i = 0; i < expected.length; i++) {
      assertArrayEquals(expected[i], actual[i], tolerance);
    }
  }
}
