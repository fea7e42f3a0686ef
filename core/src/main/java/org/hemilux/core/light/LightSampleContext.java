package org.hemilux.core.light;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.material.Bsdf;
import org.hemilux.core.world.SurfaceInteraction;

/** The point that lights are sampled from, as far as it decides their pdf. */
public final class LightSampleContext {
  public final MutableVec3 position = new MutableVec3();

  /** Of unit length, or zero if light counts from every side. */
  public final MutableVec3 normal = new MutableVec3();

  /** Whether the camera sees it, directly or by mirrors and glass. It then gets better samples. */
  public boolean primary;

  public void set(SurfaceInteraction point, Bsdf bsdf, boolean isPrimary) {
    position.set(point.position);
    normal.set(point.normal);
    if (bsdf.hasRoughTransmission() || point.isInMedium()) {
      normal.set(0, 0, 0);
    }
    primary = isPrimary;
  }

  public void set(LightSampleContext other) {
    position.set(other.position);
    normal.set(other.normal);
    primary = other.primary;
  }
}
