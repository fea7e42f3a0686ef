package org.hemilux.radiosity.solve;

import java.util.Arrays;
import org.hemilux.radiosity.formfactor.FormFactors;

/**
 * Shoots from the patches with the most unshot power, and in the end adds an ambient estimate of
 * what is left. See Cohen, Chen, Wallace and Greenberg, "A Progressive Refinement Approach to Fast
 * Radiosity Image Generation", SIGGRAPH 1988.
 *
 * <p>A shot uses the receivers' form factors, F_ji, in place of F_ij·A_i/A_j. A receiver's add up
 * to 1 exactly, so no light is lost, and the answer is that of the other solvers.
 */
public final class ProgressiveSolver implements LinearSolver {
  /** The patches are ranked once for all that have this share of the strongest one's power. */
  private static final double ROUND = 0.25;

  @Override
  public double[] solve(Equation equation, Convergence convergence) {
    FormFactors receivers = equation.factors().transposed(equation.loop());
    double[] radiosity = equation.source().clone();
    double[] unshot = radiosity.clone();
    var shot = new double[unshot.length];
    // A step is as many shots as there are patches: the work of one Gauss-Seidel sweep.
    for (int shots = 0; !convergence.accepts(equation.share(unshot)); ) {
      for (long ranked : strongest(equation, unshot)) {
        int patch = (int) ranked;
        if (shots++ % equation.size() == 0) {
          convergence.reaches(equation.share(unshot));
        }
        shoot(patch, receivers.row(patch), equation.reflectance(), unshot, shot);
      }
    }
    convergence.reaches(equation.share(unshot));
    Arrays.setAll(radiosity, i -> shot[i] + unshot[i]);
    addAmbient(equation, unshot, radiosity);
    return radiosity;
  }

  /** Returns rank << 32 | patch, in order. */
  private static long[] strongest(Equation equation, double[] unshot) {
    var power = new double[equation.size()];
    double most = 0;
    for (int patch = 0; patch < power.length; patch++) {
      power[patch] = equation.power(unshot, patch);
      most = Math.max(most, power[patch]);
    }
    var keys = new long[power.length];
    int count = 0;
    for (int patch = 0; patch < power.length; patch++) {
      if (power[patch] >= ROUND * most) {
        keys[count++] = (long) Float.floatToIntBits((float) (most / power[patch])) << 32 | patch;
      }
    }
    Arrays.sort(keys, 0, count);
    return Arrays.copyOf(keys, count);
  }

  /** ΔB_j += ρ_j F_ji ΔB_i. */
  private static void shoot(
      int patch, FormFactors.Row receivers, double[] reflectance, double[] unshot, double[] shot) {
    double r = unshot[3 * patch];
    double g = unshot[3 * patch + 1];
    double b = unshot[3 * patch + 2];
    for (int i = 3 * patch; i < 3 * patch + 3; i++) {
      shot[i] += unshot[i];
      unshot[i] = 0;
    }
    int[] columns = receivers.columns();
    float[] factors = receivers.factors();
    for (int k = 0; k < columns.length; k++) {
      int j = 3 * columns[k];
      unshot[j] += reflectance[j] * factors[k] * r;
      unshot[j + 1] += reflectance[j + 1] * factors[k] * g;
      unshot[j + 2] += reflectance[j + 2] * factors[k] * b;
    }
  }

  /** Spreads mean(ΔB)/(1 − mean(ρ)) over the patches that light has reached, and no others. */
  private static void addAmbient(Equation equation, double[] unshot, double[] radiosity) {
    var enclosure = new double[equation.size()];
    equation
        .loop()
        .forEach(
            enclosure.length,
            patch -> enclosure[patch] = Math.min(1, equation.factors().row(patch).sum()));
    for (int channel = 0; channel < 3; channel++) {
      double power = 0;
      double absorbing = 0;
      for (int patch = 0, i = channel; patch < equation.size(); patch++, i += 3) {
        double weight = radiosity[i] > 0 ? equation.weights()[patch] : 0;
        power += weight * unshot[i];
        absorbing += weight * (1 - equation.reflectance()[i] * enclosure[patch]);
      }
      for (int patch = 0, i = channel; patch < equation.size(); patch++, i += 3) {
        if (radiosity[i] > 0) {
          radiosity[i] += equation.reflectance()[i] * enclosure[patch] * power / absorbing;
        }
      }
    }
  }
}
