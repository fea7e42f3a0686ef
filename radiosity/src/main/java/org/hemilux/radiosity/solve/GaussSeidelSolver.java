package org.hemilux.radiosity.solve;

import org.hemilux.core.colour.mutable.MutableRgb;

/** Lets each patch in turn gather from the latest radiosities of all the others. */
public final class GaussSeidelSolver implements LinearSolver {
  @Override
  public double[] solve(Equation equation, Convergence convergence) {
    double[] source = equation.source();
    double[] reflectance = equation.reflectance();
    double[] radiosity = source.clone();
    var irradiance = new MutableRgb();
    double[] before = new double[source.length];
    while (!convergence.reaches(equation.shareBetween(radiosity, before))) {
      before = radiosity.clone();
      for (int patch = 0, i = 0; patch < equation.size(); patch++, i += 3) {
        equation.factors().row(patch).gather(radiosity, irradiance);
        radiosity[i] = source[i] + reflectance[i] * irradiance.r;
        radiosity[i + 1] = source[i + 1] + reflectance[i + 1] * irradiance.g;
        radiosity[i + 2] = source[i + 2] + reflectance[i + 2] * irradiance.b;
      }
    }
    return radiosity;
  }
}
