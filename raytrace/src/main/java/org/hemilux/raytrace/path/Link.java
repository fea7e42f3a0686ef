package org.hemilux.raytrace.path;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.SurfacePoint;

/**
 * The ray of a path from its first matt surface to the next surface. If that is matt too, it looks
 * the same from everywhere, and so its light can be shared with other paths.
 */
final class Link {
  private final MutableVec3 origin = new MutableVec3();
  private final MutableVec3 normal = new MutableVec3();
  private final MutableVec3 end = new MutableVec3();
  private final MutableVec3 endNormal = new MutableVec3();

  /** The throughput of the path along the ray. */
  final MutableRgb throughput = new MutableRgb();

  /** Whether the path has such a ray, and so can take light from others. */
  boolean takes;

  /** Whether it ended on a matt surface, and so has light to give. */
  boolean gives;

  /** The radiance that this surface reflects. */
  final MutableRgb radiance = new MutableRgb();

  /** The density of the end, per unit of area and times π. */
  double density;

  // The light that it has taken, and the same weighted sum over the squares of what was given.
  final MutableRgb taken = new MutableRgb();
  final MutableRgb takenSquares = new MutableRgb();

  private final MutableRgb given = new MutableRgb();

  void clear() {
    takes = gives = false;
    taken.set(0);
    takenSquares.set(0);
  }

  void take(Link giver, double share) {
    given.set(throughput).multiply(giver.radiance);
    taken.addScaled(given, share);
    takenSquares.addProduct(given, given, share);
  }

  void start(Ray ray, SurfacePoint from, MutableRgb weight) {
    takes = true;
    origin.set(ray.origin);
    normal.set(from.normal);
    throughput.set(weight);
  }

  void end(Ray ray, SurfacePoint at) {
    gives = true;
    radiance.set(0);
    endNormal.set(at.faceNormal);
    end.set(at.position).addScaled(endNormal, at.clearance).addScaled(at.toEye, at.clearance);
    double cosines = normal.dot(ray.direction) * endNormal.dot(at.toEye);
    density = Math.max(cosines / (ray.tMax * ray.tMax), Double.MIN_NORMAL);
  }

  /**
   * Aims a ray at the end of another link. Returns the density, cos θ·cos θ′/r², with which this
   * one would have ended there if nothing is in the way.
   */
  double aimAt(Link other, Ray ray) {
    MutableVec3 way = ray.direction.set(other.end).subtract(origin);
    double leaving = way.dot(normal);
    double arriving = -way.dot(other.endNormal);
    if (leaving <= 0 || arriving <= 0) {
      return 0;
    }
    double square = way.dot(way);
    ray.origin.set(origin);
    ray.tMax = Math.sqrt(square);
    way.scale(1 / ray.tMax);
    return leaving * arriving / (square * square);
  }
}
