package org.hemilux.radiosity.mesh;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.material.DiffuseEquivalent;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.world.SurfaceInteraction;

/**
 * The rules by which a solution's light was passed on. What is measured later, at a pixel or a
 * probe, must follow the same ones, or it would not match the stored light around it.
 */
public enum Transport {
  /** Glass and glosses reflect nothing. Only files of format version 1 brought such light. */
  PLAIN,

  /** What glass and glosses reflect is scattered. */
  FULL;

  public ShadowRule shadowRule() {
    return this == FULL ? ShadowRule.FRESNEL : ShadowRule.TINT;
  }

  /** Gives the ρ with which direct light bounces. */
  public MutableRgb bounceOfDirect(SurfaceInteraction point, MutableRgb out) {
    return this == FULL
        ? DiffuseEquivalent.bounceOfDirect(point, out)
        : DiffuseEquivalent.reflectance(point, out);
  }

  /** Gives the ρ with which light from all sides bounces. */
  public MutableRgb bounceOfIndirect(SurfaceInteraction point, MutableRgb out) {
    return this == FULL
        ? DiffuseEquivalent.bounceOfIndirect(point, out)
        : DiffuseEquivalent.reflectance(point, out);
  }
}
