package org.hemilux.core.scene;

import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/**
 * A goniometric diagram, or how a point light's intensity depends on direction: a factor on {@link
 * Light.Point#intensity}.
 */
public sealed interface Distribution permits Distribution.Uniform, Distribution.Spot, Photometry {
  /** A factor of 1 in every direction, as for a bare bulb. */
  Distribution UNIFORM = new Uniform();

  /** Returns the factor for light that leaves along the unit vector (x, y, z). */
  double towards(double x, double y, double z);

  /** Returns this distribution turned with its light. Its angles and strength stay as they are. */
  Distribution transformed(Transform transform);

  /** The same in all directions. */
  record Uniform() implements Distribution {
    @Override
    public double towards(double x, double y, double z) {
      return 1;
    }

    @Override
    public Distribution transformed(Transform transform) {
      return this;
    }
  }

  /**
   * A cone of light: cos^exponent of the angle to the axis, times an edge that falls from 1 at the
   * inner angle to 0 at the outer. The edge is the square of a ramp in the cosine, as in glTF.
   * Angles are measured from the axis, in degrees.
   */
  record Spot(Vec3 axis, double innerAngle, double outerAngle, double exponent)
      implements Distribution {
    /**
     * Normalises the axis. Throws IllegalArgumentException if that is zero, if the exponent is
     * negative, or unless 0 ≤ inner ≤ outer ≤ 180.
     */
    public Spot {
      axis = Checks.unit(axis, "a spot light's direction");
      Checks.between(0, 180, outerAngle, "a spot light's angle");
      Checks.between(0, outerAngle, innerAngle, "a spot light's inner angle");
      Checks.notNegative(exponent, "a spot light's exponent");
    }

    @Override
    public double towards(double x, double y, double z) {
      double cos = axis.x() * x + axis.y() * y + axis.z() * z;
      double outer = Math.cos(Math.toRadians(outerAngle));
      if (cos <= outer) {
        return 0;
      }
      double edge = Math.min(1, (cos - outer) / (Math.cos(Math.toRadians(innerAngle)) - outer));
      return edge * edge * Math.pow(Math.max(cos, 0), exponent);
    }

    @Override
    public Distribution transformed(Transform transform) {
      return new Spot(transform.direction(axis), innerAngle, outerAngle, exponent);
    }
  }
}
