package org.hemilux.core.light;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/** Light that arrives at a point from one direction, if nothing is in its way. */
public final class LightSample {
  /** L, or ωi: the unit direction to the light. */
  public final MutableVec3 direction = new MutableVec3();

  /** How far a shadow ray must get; infinite for distant light. */
  public double distance;

  /** Li, as {@code sampleLi} gives it for an area light or an infinite light. */
  public final MutableRgb radiance = new MutableRgb();

  /**
   * E⊥, on a surface that faces L: a punctual light's, or Li times the solid angle of a stratum.
   */
  public final MutableRgb irradiance = new MutableRgb();

  /** What takes the place of E⊥ in the highlights of the local model. */
  public final MutableRgb specular = new MutableRgb();

  /** The solid angle of its stratum; 0 for a punctual light. */
  public double solidAngle;

  /** The index in {@link Lighting#punctual} of its light, or −1 for any other kind. */
  public int light;
}
