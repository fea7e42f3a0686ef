package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Volume;

/**
 * A medium that is the same throughout. Over a distance d it passes exp(−(σa + σs)·d).
 *
 * <p>Parameters: σa and σs per unit length, 0 by default, and the asymmetry of {@link
 * HenyeyGreenstein}.
 *
 * @param subsurface whether a walk through it stands for one scattering by the surface
 */
record HomogeneousMedium(
    Rgb absorption, Rgb scattering, Rgb extinction, double asymmetry, boolean subsurface) {
  static final HomogeneousMedium VACUUM = of(Volume.VACUUM);

  static HomogeneousMedium of(Volume volume) {
    Rgb absorption = volume.absorption().rgb();
    Rgb scattering = volume.scattering().rgb();
    return new HomogeneousMedium(
        absorption, scattering, absorption.plus(scattering), volume.asymmetry(), false);
  }

  boolean isVacuum() {
    return extinction.isBlack();
  }

  /**
   * Draws how far a ray gets before it scatters, or returns infinity if that is beyond a length,
   * and gives the transmittance, times σs if it scatters, over the pdf. One colour's σs draws the
   * distance, and the balance heuristic weighs the three. See Chiang, Kutz and Burley, "Practical
   * and Controllable Subsurface Scattering for Production Path Tracing", SIGGRAPH 2016.
   *
   * @param p the probability of each colour
   */
  double sampleDistance(double u, double v, double length, MutableRgb p, MutableRgb weight) {
    double sigma = v < p.r ? scattering.r() : v < p.r + p.g ? scattering.g() : scattering.b();
    double distance = -Math.log1p(-u) / sigma;
    boolean scatters = distance < length;
    weight.set(1).absorb(scattering, Math.min(distance, length));
    if (scatters) {
      weight.multiply(scattering);
    }
    double pdf = p.r * weight.r + p.g * weight.g + p.b * weight.b;
    weight.scale(pdf > 0 ? 1 / pdf : 0).absorb(absorption, Math.min(distance, length));
    return scatters ? distance : Double.POSITIVE_INFINITY;
  }
}
