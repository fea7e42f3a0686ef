package org.hemilux.radiosity.system;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hemilux.core.report.Monitor;
import org.hemilux.radiosity.formfactor.FormFactorRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Two patches that see only each other: P₁ = S + ρ₁·P₂ and P₂ = ρ₂·P₁. */
class LinearSolverTest {
  private static final RadiosityEquation PAIR =
      new RadiosityEquation(
          (patches, visitor) ->
              Arrays.stream(patches)
                  .forEach(
                      patch ->
                          visitor.visit(
                              patch,
                              new FormFactorRows.Row(new int[] {1 - patch}, new float[] {1}))),
          new double[] {1, 1},
          new float[] {0.5f, 0.5f, 0.5f, 0.75f, 0.25f, 0},
          new double[] {1, 1, 1, 0, 0, 0},
          new double[] {1, 1});

  private static Convergence convergence() {
    return new Convergence(1e-9, Monitor.SILENT, _ -> {});
  }

  static Stream<LinearSolver> solvers() {
    return Stream.of(new ProgressiveSolver(), new GaussSeidelSolver(), new DirectSolver());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void eachFindsTheClosedForm(LinearSolver solver) {
    assertArrayEquals(
        new double[] {1.6, 8.0 / 7, 1, 1.2, 2.0 / 7, 0}, solver.solve(PAIR, convergence()), 1e-8);
  }

  @Test
  void eachBounceAddsOneTerm() {
    assertArrayEquals(
        new double[] {1.375, 1.125, 1, 0.75, 0.25, 0}, PAIR.afterBounces(2, convergence()), 1e-12);
  }
}
