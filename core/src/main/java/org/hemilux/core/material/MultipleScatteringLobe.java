package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * The light that meets more than one facet, which masking takes from the single-scattering lobes: f
 * = colour·(1 − E(V))(1 − E(L))/(π(1 − mean E)), where E is their albedo. It has no parameters of
 * its own.
 *
 * <p>See Kulla and Conty, "Revisiting Physically Based Shading at Imageworks", SIGGRAPH 2017
 * course.
 */
final class MultipleScatteringLobe extends CosineLobe {
  /** A smaller loss is below the error of the tables. */
  static final double LEAST_LOSS = 1e-4;

  private final FacetAlbedo albedo;

  MultipleScatteringLobe(ShadingFrame frame, FacetAlbedo albedo) {
    super(frame);
    this.albedo = albedo;
  }

  /** Turns the mean F into Fms = F²·E/(1 − F·(1 − E)), the sum over all later bounces, in place. */
  static MutableRgb colour(MutableRgb meanFresnel, double meanAlbedo) {
    return meanFresnel.set(
        colour(meanFresnel.r, meanAlbedo),
        colour(meanFresnel.g, meanAlbedo),
        colour(meanFresnel.b, meanAlbedo));
  }

  private static double colour(double f, double e) {
    return f * f * e / (1 - f * (1 - e));
  }

  /** Takes the colours of the lost light on the two sides, and returns its albedo. */
  double set(MutableRgb reflectance, MutableRgb transmittance) {
    double meanLoss = 1 - albedo.mean(AlbedoTable.TOTAL);
    if (meanLoss < LEAST_LOSS) {
      return 0;
    }
    reflected.set(reflectance);
    transmitted.set(transmittance);
    double loss = loss(frame.toEye);
    double total = balance();
    reflected.scale(loss / meanLoss);
    transmitted.scale(loss / meanLoss);
    return loss * total;
  }

  @Override
  void shape(MutableVec3 l, boolean reflects, MutableRgb colour) {
    colour.scale(loss(l));
  }

  private double loss(MutableVec3 direction) {
    return Math.max(0, 1 - albedo.from(direction).get(AlbedoTable.TOTAL));
  }
}
