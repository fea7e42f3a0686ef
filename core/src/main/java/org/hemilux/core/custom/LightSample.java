package org.hemilux.core.custom;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;

/**
 * Light that reaches a hit from one direction, unless {@link Hit#transmittance(LightSample)} stops
 * it.
 */
public final class LightSample {
  private final Vec3 direction;
  private final double distance;
  private final Rgb radiance;
  private final double pdf;
  private final boolean isDelta;

  LightSample(Vec3 direction, double distance, Rgb radiance, double pdf, boolean isDelta) {
    this.direction = direction;
    this.distance = distance;
    this.radiance = radiance;
    this.pdf = pdf;
    this.isDelta = isDelta;
  }

  /** Returns the unit direction to the light. */
  public Vec3 direction() {
    return direction;
  }

  /** Returns the distance to the light, which is infinite for a sun or a sky. */
  public double distance() {
    return distance;
  }

  /** Returns Li; for a delta light, the irradiance on a surface that faces it. */
  public Rgb radiance() {
    return radiance;
  }

  /**
   * Returns the pdf per steradian, the choice of the light included; for a delta light, the
   * probability of that choice.
   */
  public double pdf() {
    return pdf;
  }

  /** Tells whether it is a point or distant light, which no ray can hit. Its MIS weight is 1. */
  public boolean isDelta() {
    return isDelta;
  }
}
