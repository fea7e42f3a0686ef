package org.hemilux.core.bvh;

import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;

/** A curved primitive, intersected exactly in double precision. */
public sealed interface Quadric {
  /** Returns the distance of the first crossing in (tMin, tMax], or infinity. */
  double intersect(Ray ray);

  /** Gives the unit normal, pointing away from the centre or axis, at a point of the surface. */
  void outwardNormal(MutableVec3 point, MutableVec3 out);

  Bounds bounds();

  Capsule hull();

  /** The points within a radius of a segment. */
  record Capsule(Vec3 from, Vec3 to, double radius) {}

  /** A sphere of positive radius. */
  record Sphere(Vec3 centre, double radius) implements Quadric {
    @Override
    public double intersect(Ray ray) {
      MutableVec3 d = ray.direction;
      double x = centre.x() - ray.origin.x;
      double y = centre.y() - ray.origin.y;
      double z = centre.z() - ray.origin.z;
      // Measuring from the ray's closest approach keeps small, distant spheres round.
      double closest = x * d.x + y * d.y + z * d.z;
      x -= closest * d.x;
      y -= closest * d.y;
      z -= closest * d.z;
      double square = radius * radius - (x * x + y * y + z * z);
      if (square < 0) {
        return Double.POSITIVE_INFINITY;
      }
      double halfChord = Math.sqrt(square);
      double t = closest - halfChord > ray.tMin ? closest - halfChord : closest + halfChord;
      return t > ray.tMin && t <= ray.tMax ? t : Double.POSITIVE_INFINITY;
    }

    @Override
    public void outwardNormal(MutableVec3 point, MutableVec3 out) {
      out.set(point).subtract(centre).normalise();
    }

    @Override
    public Capsule hull() {
      return new Capsule(centre, centre, radius);
    }

    @Override
    public Bounds bounds() {
      var reach = new Vec3(radius, radius, radius);
      return new Bounds(centre.minus(reach), centre.plus(reach));
    }
  }

  /** The points at radius + slope·h from a unit axis, for heights h from 0 to height. */
  record Cone(Vec3 base, Vec3 axis, double height, double radius, double slope) implements Quadric {
    public static Cone between(Vec3 base, double baseRadius, Vec3 apex, double apexRadius) {
      double height = apex.minus(base).length();
      return new Cone(
          base,
          apex.minus(base).normalised(),
          height,
          baseRadius,
          (apexRadius - baseRadius) / height);
    }

    @Override
    public double intersect(Ray ray) {
      MutableVec3 d = ray.direction;
      double x = ray.origin.x - base.x();
      double y = ray.origin.y - base.y();
      double z = ray.origin.z - base.z();
      // As for the sphere, t is measured from the closest approach to the base.
      double closest = -(x * d.x + y * d.y + z * d.z);
      x += closest * d.x;
      y += closest * d.y;
      z += closest * d.z;
      double h = x * axis.x() + y * axis.y() + z * axis.z();
      double climb = d.dot(axis);
      double r = radius + slope * h;
      // a·t² + 2b·t + c = 0
      double a = 1 - climb * climb * (1 + slope * slope);
      double b = -climb * (h + slope * r);
      double c = x * x + y * y + z * z - h * h - r * r;
      double discriminant = b * b - a * c;
      if (discriminant < 0) {
        return Double.POSITIVE_INFINITY;
      }
      double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
      return Math.min(
          within(ray, closest + q / a, h + climb * q / a),
          within(ray, closest + c / q, h + climb * c / q));
    }

    private double within(Ray ray, double t, double h) {
      return t > ray.tMin && t <= ray.tMax && h >= 0 && h <= height ? t : Double.POSITIVE_INFINITY;
    }

    @Override
    public void outwardNormal(MutableVec3 point, MutableVec3 out) {
      out.set(point).subtract(base);
      out.addScaled(axis, -out.dot(axis)).normalise().addScaled(axis, -slope).normalise();
    }

    @Override
    public Capsule hull() {
      return new Capsule(
          base, base.plus(axis.times(height)), Math.max(radius, radius + slope * height));
    }

    @Override
    public Bounds bounds() {
      return disc(base, radius).union(disc(base.plus(axis.times(height)), radius + slope * height));
    }

    private Bounds disc(Vec3 centre, double r) {
      Vec3 reach =
          new Vec3(
                  axis.cross(Vec3.X).length(),
                  axis.cross(Vec3.Y).length(),
                  axis.cross(Vec3.Z).length())
              .times(r);
      return new Bounds(centre.minus(reach), centre.plus(reach));
    }
  }
}
