package org.hemilux.radiosity.system;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.hemilux.core.report.InputException;
import org.hemilux.radiosity.formfactor.FormFactorRows;

/** Solves (I − ρFᵀ) P = S by LU decomposition, over the patches that reflect light. */
public final class DirectSolver implements LinearSolver {
  /** The time grows with the cube of this. */
  private static final int MOST_PATCHES = 3000;

  @Override
  public double[] solve(RadiosityEquation equation, Convergence convergence) {
    Map<Integer, FormFactorRows.Row> rows = equation.litRows();
    if (rows.size() > MOST_PATCHES) {
      throw new InputException(
          "The direct solver takes at most %s lit patches, and this scene has %s"
              .formatted(MOST_PATCHES, rows.size()),
          "Use the progressive or gauss-seidel solver, which reach the same answer, or larger patches");
    }
    var power = new double[3 * equation.size()];
    for (int channel = 0; channel < 3 && !rows.isEmpty(); channel++) {
      solveChannel(equation, rows, channel, power);
    }
    var residual = new double[power.length];
    Arrays.setAll(residual, i -> equation.source()[i] - power[i]);
    rows.forEach((patch, row) -> equation.addReflected(row, power, patch, residual));
    convergence.reaches(equation.fraction(residual));
    return power;
  }

  private static void solveChannel(
      RadiosityEquation equation,
      Map<Integer, FormFactorRows.Row> rows,
      int channel,
      double[] power) {
    int[] patches = rows.keySet().stream().mapToInt(patch -> patch).sorted().toArray();
    var matrix = new double[patches.length][patches.length];
    var source = new double[patches.length];
    rows.forEach(
        (patch, row) -> {
          int i = Arrays.binarySearch(patches, patch);
          matrix[i][i] += 1;
          source[i] = equation.source()[3 * patch + channel];
          for (int k = 0; k < row.columns().length; k++) {
            int j = Arrays.binarySearch(patches, row.columns()[k]);
            if (j >= 0) {
              matrix[j][i] -= equation.reflectance()[3 * patches[j] + channel] * row.factors()[k];
            }
          }
        });
    RealVector solution =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
            .getSolver()
            .solve(new ArrayRealVector(source, false));
    for (int i = 0; i < patches.length; i++) {
      power[3 * patches[i] + channel] = Math.max(0, solution.getEntry(i));
    }
  }
}
