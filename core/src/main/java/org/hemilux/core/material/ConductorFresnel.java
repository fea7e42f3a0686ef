package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Conductor;

/**
 * The exact reflectance of a metal in air.
 *
 * <p>Parameters: η and k for each of red, green and blue, without defaults. Gold is about η =
 * (0.14, 0.37, 1.44) and k = (3.98, 2.39, 1.60). See Born and Wolf, "Principles of Optics".
 */
final class ConductorFresnel {
  final Rgb f0;

  /** For light from all sides. */
  final Rgb mean;

  private final Rgb eta;
  private final Rgb k;

  ConductorFresnel(Conductor index) {
    eta = index.eta().rgb();
    k = index.k().rgb();
    var value = new MutableRgb();
    f0 = at(1, value).toRgb();
    var sum = new MutableRgb();
    int steps = 64;
    for (int i = 0; i < steps; i++) {
      double cos = (i + 0.5) / steps;
      sum.addScaled(at(cos, value), 2 * cos / steps);
    }
    mean = sum.toRgb();
  }

  MutableRgb at(double cos, MutableRgb out) {
    return out.set(
        Fresnel.conductor(cos, eta.r(), k.r()),
        Fresnel.conductor(cos, eta.g(), k.g()),
        Fresnel.conductor(cos, eta.b(), k.b()));
  }
}
