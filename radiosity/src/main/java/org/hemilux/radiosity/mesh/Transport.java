package org.hemilux.radiosity.mesh;

import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.world.Glazing;
import org.hemilux.core.world.SurfacePoint;

/**
 * The rules by which a solution's light was passed on. What is measured later, at a pixel or a
 * probe, must follow the same ones, or it would not match the stored light around it.
 */
public enum Transport {
  /** Glass and glosses reflect nothing. Only files of format version 1 brought such light. */
  PLAIN,

  /** What glass and glosses reflect is scattered. */
  FULL;

  public Glazing glazing() {
    return this == FULL ? Finish.GLAZING : Glazing.TINT;
  }

  /** Gives the ρ with which direct light bounces. */
  public MutableRgb bounceOfDirect(SurfacePoint point, MutableRgb out) {
    return this == FULL ? Finish.bounceOfDirect(point, out) : Finish.reflectance(point, out);
  }

  /** Gives the ρ with which light from all sides bounces. */
  public MutableRgb bounceOfIndirect(SurfacePoint point, MutableRgb out) {
    return this == FULL ? Finish.bounceOfIndirect(point, out) : Finish.reflectance(point, out);
  }
}
