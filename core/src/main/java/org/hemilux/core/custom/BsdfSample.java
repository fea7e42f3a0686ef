package org.hemilux.core.custom;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;

/** A direction drawn from a {@link Bsdf}. {@link Hit#cast(BsdfSample)} follows it. */
public final class BsdfSample {
  private final Vec3 direction;
  private final Rgb weight;
  private final double pdf;
  private final boolean isTransmission;

  BsdfSample(Vec3 direction, Rgb weight, double pdf, boolean isTransmission) {
    this.direction = direction;
    this.weight = weight;
    this.pdf = pdf;
    this.isTransmission = isTransmission;
  }

  /** Returns the unit direction away from the surface. */
  public Vec3 direction() {
    return direction;
  }

  /** Returns f·|cos θ|/pdf: the factor on the throughput of the path. */
  public Rgb weight() {
    return weight;
  }

  /** Returns the pdf per steradian, which is infinite for a specular sample. */
  public double pdf() {
    return pdf;
  }

  /** Tells whether the direction crosses the surface. */
  public boolean isTransmission() {
    return isTransmission;
  }

  /** Tells whether a mirror or smooth glass gave it, so that no light sample could have. */
  public boolean isSpecular() {
    return pdf == Double.POSITIVE_INFINITY;
  }
}
