package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;

/**
 * The transmittance of a shadow ray through a surface. Such a ray cannot bend, so each method
 * decides what stands for refracted light. Under every rule, it passes the gaps that opacity
 * leaves.
 */
public enum ShadowRule {
  /** Glass blocks it, for a method whose paths find all the light that passes. */
  OPAQUE,

  /** Smooth thin glass passes it. Glass that refracts casts a shadow, which caustics fill. */
  STRAIGHT,

  /** Smooth glass passes it as a pane would, for punctual lights, whose caustics no path finds. */
  UNBENT,

  /** Radiosity's rule: all glass passes what Fresnel reflection leaves. */
  FRESNEL,

  /** Whitted's rule: kt times the filter, at any angle. */
  TINT;

  /** Gives the fraction of the light that goes straight on at a point. */
  public MutableRgb transmittance(ShadingPoint point, MutableRgb out) {
    switch (this) {
      case OPAQUE -> out.set(0);
      case STRAIGHT -> point.bsdf().straight(false, out);
      case UNBENT -> point.bsdf().straight(true, out);
      case FRESNEL ->
          out.set(point.filter)
              .scale(
                  point.transmission * (1 - Fresnel.ofPane(point, point.normal.dot(point.toEye))));
      case TINT -> out.set(point.filter).scale(point.transmission);
    }
    double gaps = 1 - point.opacity;
    return out.set(
        gaps + point.opacity * out.r, gaps + point.opacity * out.g, gaps + point.opacity * out.b);
  }
}
