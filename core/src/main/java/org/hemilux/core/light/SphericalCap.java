package org.hemilux.core.light;

import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.world.SurfaceReader;

/** The directions in which a sphere is seen from a point. */
public final class SphericalCap {
  /** The unit direction to the centre. */
  public final MutableVec3 axis = new MutableVec3();

  private double distance;
  private double margin;
  private double sin;
  private double height;

  /** Looks at a sphere, and tells whether the point lies outside it by more than rounding. */
  public boolean set(Quadric.Sphere sphere, MutableVec3 point) {
    distance = axis.set(sphere.centre()).subtract(point).length();
    margin = 4 * SurfaceReader.ROUNDING * (distance + point.magnitude());
    if (distance <= sphere.radius() + margin) {
      return false;
    }
    axis.scale(1 / distance);
    sin = sphere.radius() / distance;
    height = sin * sin / (1 + Math.sqrt(1 - sin * sin)); // 1 − cos, without cancellation
    return true;
  }

  /** Returns the sine of the angle from the axis to the rim. */
  public double sinRadius() {
    return sin;
  }

  public double solidAngle() {
    return 2 * Math.PI * height;
  }

  /** Maps the unit square evenly to the cap, and returns a distance just short of the sphere. */
  public double sample(double u, double v, MutableVec3 out) {
    double drop = u * height;
    out.setAround(axis, 1 - drop, 2 * Math.PI * v);
    double halfChord = Math.sqrt(Math.max(0, sin * sin - drop * (2 - drop)));
    return Math.max(0, distance * (1 - drop - halfChord) - margin);
  }
}
