package org.hemilux.core.colour.cie;

import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** The maps between linear Rec. 709 RGB and CIE XYZ, in which white has Y = 1. */
public final class Primaries {
  public static final Transform XYZ_FROM_RGB =
      new Transform(
          new Vec3(0.4123908, 0.2126390, 0.0193308),
          new Vec3(0.3575843, 0.7151687, 0.1191948),
          new Vec3(0.1804808, 0.0721923, 0.9505322),
          Vec3.ZERO);

  public static final Transform RGB_FROM_XYZ = XYZ_FROM_RGB.inverse();

  /** Bradford's cone responses, in which chromatic adaptation is a scaling. */
  public static final Transform CONES_FROM_XYZ =
      new Transform(
          new Vec3(0.8951, -0.7502, 0.0389),
          new Vec3(0.2664, 1.7135, -0.0685),
          new Vec3(-0.1614, 0.0367, 1.0296),
          Vec3.ZERO);

  private Primaries() {}

  /** Returns the RGB of a CIE XYZ colour. Outside the gamut, some component is negative. */
  public static Vec3 rgb(double x, double y, double z) {
    return RGB_FROM_XYZ.direction(new Vec3(x, y, z));
  }
}
