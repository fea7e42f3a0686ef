package org.hemilux.radiosity.system;

import java.util.Arrays;

/**
 * Shoots from the patches with the most unshot power, and adds an ambient estimate of what is left.
 * A patch's hemicubes are drawn when it first shoots, and a solution is on offer after every step.
 * See Cohen, Chen, Wallace and Greenberg, "A Progressive Refinement Approach to Fast Radiosity
 * Image Generation", SIGGRAPH 1988.
 */
public final class ProgressiveSolver implements LinearSolver {
  /** One step shoots from all the patches that have this fraction of the strongest one's power. */
  private static final double STEP = 0.25;

  @Override
  public double[] solve(RadiosityEquation equation, Convergence convergence) {
    double[] unshot = equation.source().clone();
    var shot = new double[unshot.length];
    var shooting = new double[3];
    while (!convergence.reaches(equation.fraction(unshot))) {
      equation
          .rows()
          .visit(
              strongest(equation, unshot),
              (patch, row) -> {
                for (int c = 0; c < 3; c++) {
                  shooting[c] = unshot[3 * patch + c];
                  shot[3 * patch + c] += shooting[c];
                  unshot[3 * patch + c] = 0;
                }
                equation.addReflected(row, shooting, 0, unshot);
              });
      convergence.offer(() -> withAmbient(equation, shot, unshot));
    }
    return withAmbient(equation, shot, unshot);
  }

  /** Returns the patches of the next step, strongest first. */
  private static int[] strongest(RadiosityEquation equation, double[] unshot) {
    var power = new double[equation.size()];
    double most = 0;
    for (int patch = 0; patch < power.length; patch++) {
      power[patch] = equation.power(unshot, patch);
      most = Math.max(most, power[patch]);
    }
    var keys = new long[power.length]; // rank << 32 | patch
    int count = 0;
    for (int patch = 0; patch < power.length; patch++) {
      if (power[patch] >= STEP * most) {
        keys[count++] = (long) Float.floatToIntBits((float) (most / power[patch])) << 32 | patch;
      }
    }
    return Arrays.stream(keys, 0, count).sorted().mapToInt(key -> (int) key).toArray();
  }

  /**
   * Returns P with the ΔP·ρ/(1 − ρ) that the unshot power will still give, where ρ is what the
   * shots so far have returned. It goes to the patches that light has reached, and no others.
   */
  private static double[] withAmbient(RadiosityEquation equation, double[] shot, double[] unshot) {
    var power = new double[shot.length];
    Arrays.setAll(power, i -> shot[i] + unshot[i]);
    for (int channel = 0; channel < 3; channel++) {
      double sent = 0;
      double returned = 0;
      double left = 0;
      double reflecting = 0;
      for (int patch = 0, i = channel; patch < equation.size(); patch++, i += 3) {
        double weight = equation.weights()[patch];
        sent += weight * shot[i];
        returned += weight * (power[i] - equation.source()[i]);
        left += weight * unshot[i];
        reflecting +=
            power[i] > equation.source()[i]
                ? weight * equation.areas()[patch] * equation.reflectance()[i]
                : 0;
      }
      double ambient = returned < sent ? left * returned / (sent - returned) / reflecting : 0;
      for (int patch = 0, i = channel; patch < equation.size(); patch++, i += 3) {
        power[i] +=
            power[i] > equation.source()[i]
                ? ambient * equation.areas()[patch] * equation.reflectance()[i]
                : 0;
      }
    }
    return power;
  }
}
