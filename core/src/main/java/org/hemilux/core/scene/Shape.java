package org.hemilux.core.scene;

import org.hemilux.core.math.Vec3;

/** A surface. Spheres and cones are intersected exactly. */
public sealed interface Shape permits Mesh, Shape.Sphere, Shape.Cone {
  /** A sphere whose front is its outside, or its inside if the radius is negative. */
  record Sphere(Vec3 centre, double radius) implements Shape {
    /** Throws IllegalArgumentException if the radius is 0, or a value is not finite. */
    public Sphere {
      Checks.finite(centre, "a sphere's centre");
      Checks.positive(Math.abs(radius), "a sphere's radius");
    }
  }

  /**
   * A truncated cone without caps; a cylinder if the radii are equal. Its front is its outside, or
   * its inside if a radius is negative.
   */
  record Cone(Vec3 base, double baseRadius, Vec3 apex, double apexRadius) implements Shape {
    /**
     * Throws IllegalArgumentException if the ends coincide, the radii are both 0 or differ in sign,
     * or a value is not finite.
     */
    public Cone {
      Checks.unit(apex.minus(base), "a cone's axis");
      Checks.positive(Math.abs(baseRadius) + Math.abs(apexRadius), "a cone's radius");
      Checks.require(baseRadius * apexRadius >= 0, "a cone's radii must have the same sign");
    }
  }
}
