package org.hemilux.core.light;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.scene.Attenuation;
import org.jspecify.annotations.Nullable;

/** A ray that leaves a light. */
public final class Emission {
  public final Ray ray = new Ray();

  /** Le·cos θ over both pdfs. Its mean over many rays is the flux of all the lights. */
  public final MutableRgb flux = new MutableRgb();

  /** Of the origin, per unit area, times the probability of the light; that alone for a point. */
  public double pdfPosition;

  /** Of the direction, per steradian; 1 for a distant light. */
  public double pdfDirection;

  /** That of a point light, and null for any other. */
  @Nullable Attenuation attenuation;

  /** Returns the factor on the flux at a distance, for a point light that does not fade as 1/d². */
  public double falloff(double distance) {
    return attenuation == null ? 1 : attenuation.at(distance) * distance * distance;
  }
}
