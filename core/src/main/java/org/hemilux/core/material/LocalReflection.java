package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;

/** The terms of the local model that a material decides, but for its {@link Highlight}. */
public final class LocalReflection {
  private LocalReflection() {}

  /** Tells whether kd or ks is above 0. */
  public static boolean reflects(ShadingPoint point) {
    return !point.diffuse.isBlack() || hasHighlight(point);
  }

  public static boolean hasHighlight(ShadingPoint point) {
    return !point.specular.isBlack() || (point.material.extended && point.material.hasHighlight());
  }

  /** Adds ka·Ia. */
  public static void addAmbient(ShadingPoint point, Rgb ia, MutableRgb radiance) {
    radiance.set(
        radiance.r + point.ambient.r * ia.r(),
        radiance.g + point.ambient.g * ia.g(),
        radiance.b + point.ambient.b * ia.b());
  }

  /** Gives the colour of the diffuse and the metallic part together. */
  public static MutableRgb baseColour(ShadingPoint point, MutableRgb out) {
    return out.set(point.diffuse).addScaled(point.specular, point.metallic);
  }

  /**
   * Returns the 1 − kt of interpolated transparency, over the part of the surface that is there.
   */
  public static double coverage(ShadingPoint point) {
    return point.opacity * (1 - point.transmission);
  }
}
