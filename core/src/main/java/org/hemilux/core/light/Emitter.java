package org.hemilux.core.light;

import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.world.SurfaceReader;

/** One primitive of an area light, with its mean radiance. */
public sealed interface Emitter {
  int primitive();

  Rgb radiance();

  double area();

  Bounds bounds();

  /** Emits towards the unit normal. A triangle that emits from both sides is two of these. */
  record Triangle(int primitive, Rgb radiance, Vec3 a, Vec3 b, Vec3 c, Vec3 normal, double area)
      implements Emitter {
    @Override
    public Bounds bounds() {
      return new Bounds(a, a).including(b).including(c);
    }

    /** Tells whether it is the front of its primitive. */
    boolean isFront(Primitives primitives) {
      return primitives.areaNormal(primitive, new MutableVec3()).dot(normal) > 0;
    }

    /** Returns how far a point lies before the front, less the rounding error of both. */
    public double heightOf(MutableVec3 point) {
      double reach = Math.abs(a.x()) + Math.abs(a.y()) + Math.abs(a.z()) + point.magnitude();
      return point.dot(normal) - a.dot(normal) - 4 * SurfaceReader.ROUNDING * reach;
    }
  }

  /** Emits outwards. */
  record Sphere(int primitive, Rgb radiance, Quadric.Sphere shape) implements Emitter {
    @Override
    public double area() {
      return 4 * Math.PI * shape.radius() * shape.radius();
    }

    @Override
    public Bounds bounds() {
      return shape.bounds();
    }
  }
}
