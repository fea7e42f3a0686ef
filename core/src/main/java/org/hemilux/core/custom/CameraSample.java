package org.hemilux.core.custom;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;

/** A connection from a hit to the camera, for {@link SampleContext#splat}. */
public final class CameraSample {
  private final Vec3 direction;
  private final double distance;
  private final Rgb importance;

  final int pixel;

  CameraSample(Vec3 direction, double distance, Rgb importance, int pixel) {
    this.direction = direction;
    this.distance = distance;
    this.importance = importance;
    this.pixel = pixel;
  }

  /** Returns the unit direction to the camera. */
  public Vec3 direction() {
    return direction;
  }

  /** Returns the distance to the camera. */
  public double distance() {
    return distance;
  }

  /**
   * Returns the camera's importance We over the pdf of the connection, times the transmittance on
   * the way.
   */
  public Rgb importance() {
    return importance;
  }
}
