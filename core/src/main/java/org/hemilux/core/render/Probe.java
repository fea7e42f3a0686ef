package org.hemilux.core.render;

import org.hemilux.core.math.Vec3;

/**
 * An irradiance sensor: a point at which to measure the light that arrives on the side of its
 * normal.
 */
public record Probe(Vec3 position, Vec3 normal) {
  /**
   * The normal may have any length but 0. That, or a value that is not finite, throws
   * IllegalArgumentException.
   */
  public Probe {
    if (!position.isFinite() || !normal.isFinite() || normal.length() == 0) {
      throw new IllegalArgumentException(
          "a probe needs a finite position and a normal that is not zero");
    }
  }
}
