package org.hemilux.core.custom;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.light.Emission;
import org.hemilux.core.math.Vec3;

/** A ray that leaves a light. {@link SampleContext#cast(EmissionSample)} follows it. */
public final class EmissionSample {
  private final Vec3 origin;
  private final Vec3 direction;
  private final Rgb flux;
  private final double pdfPosition;
  private final double pdfDirection;

  final Emission emission;

  EmissionSample(
      Vec3 origin,
      Vec3 direction,
      Rgb flux,
      double pdfPosition,
      double pdfDirection,
      Emission emission) {
    this.origin = origin;
    this.direction = direction;
    this.flux = flux;
    this.pdfPosition = pdfPosition;
    this.pdfDirection = pdfDirection;
    this.emission = emission;
  }

  /** Returns where in the scene the ray starts. */
  public Vec3 origin() {
    return origin;
  }

  /** Returns its unit direction. */
  public Vec3 direction() {
    return direction;
  }

  /**
   * Returns Le·cos θ over both pdfs, with which the throughput starts. Its mean is the flux of all
   * the lights.
   */
  public Rgb flux() {
    return flux;
  }

  /**
   * Returns the pdf of the origin per unit area, times the probability of its light; for a point
   * light, that probability.
   */
  public double pdfPosition() {
    return pdfPosition;
  }

  /** Returns the pdf of the direction per steradian, or 1 for a distant light. */
  public double pdfDirection() {
    return pdfDirection;
  }
}
