package org.hemilux.core.raster.pipeline;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.material.LocalReflection;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.WorldObject;

/**
 * How a transmitting surface's own light I1 joins the light I2 from straight behind it. A surface
 * that is only partly there lets the rest of I2 through under each rule.
 */
public enum Blend {
  /** I = I1. */
  NONE,
  /** I = (1 − kt)·I1 + kt·I2. */
  INTERPOLATED,
  /** I = I1 + kt·Ot·I2. */
  FILTERED;

  /** Tells whether nothing is seen through any part of an object. */
  public boolean hidesAll(WorldObject object) {
    return this == NONE ? object.solid : object.opaque;
  }

  /** Returns the factor on I1. */
  double own(SurfaceInteraction point) {
    return this == INTERPOLATED ? LocalReflection.coverage(point) : point.opacity;
  }

  /** Gives the factor on I2. */
  MutableRgb behind(SurfaceInteraction point, MutableRgb out) {
    return this == FILTERED ? ShadowRule.TINT.transmittance(point, out) : out.set(1 - own(point));
  }
}
