package org.hemilux.radiosity.system;

import java.util.Arrays;
import java.util.Map;
import org.hemilux.radiosity.formfactor.FormFactorRows;

/**
 * Stores the whole matrix, and lets each patch in turn gather from the latest powers of all others.
 */
public final class GaussSeidelSolver implements LinearSolver {
  @Override
  public double[] solve(RadiosityEquation equation, Convergence convergence) {
    FormFactorRows.Row[] columns = transposed(equation.litRows(), equation.size());
    double[] power = equation.source().clone();
    double[] change = power.clone();
    while (!convergence.reaches(equation.fraction(change))) {
      for (int j = 0; j < equation.size(); j++) {
        for (int c = 0; c < 3; c++) {
          double received = 0;
          for (int k = 0; k < columns[j].columns().length; k++) {
            received += columns[j].factors()[k] * power[3 * columns[j].columns()[k] + c];
          }
          double next = equation.source()[3 * j + c] + equation.reflectance()[3 * j + c] * received;
          change[3 * j + c] = next - power[3 * j + c];
          power[3 * j + c] = next;
        }
      }
      convergence.offer(power::clone);
    }
    return power;
  }

  /** Returns, for each j, the F_ij of all i. */
  private static FormFactorRows.Row[] transposed(Map<Integer, FormFactorRows.Row> rows, int size) {
    var lengths = new int[size];
    rows.values().forEach(row -> Arrays.stream(row.columns()).forEach(j -> lengths[j]++));
    var columns = new FormFactorRows.Row[size];
    Arrays.setAll(columns, j -> new FormFactorRows.Row(new int[lengths[j]], new float[lengths[j]]));
    rows.forEach(
        (i, row) -> {
          for (int k = 0; k < row.columns().length; k++) {
            int j = row.columns()[k];
            columns[j].columns()[--lengths[j]] = i;
            columns[j].factors()[lengths[j]] = row.factors()[k];
          }
        });
    return columns;
  }
}
