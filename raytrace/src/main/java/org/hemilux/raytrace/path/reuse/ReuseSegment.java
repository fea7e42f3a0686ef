package org.hemilux.raytrace.path.reuse;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.SurfaceInteraction;

/** The ray of a path from its first Lambert vertex to the next surface. */
final class ReuseSegment {
  /** Whether the path has such a ray, and so can use the light of others. */
  boolean started;

  /** Whether it ended on a Lambert surface, whose light others can use. */
  boolean ended;

  /** The radiance that this surface reflects. */
  final MutableRgb radiance = new MutableRgb();

  /** The pdf of the end, per unit area and times π. */
  double pdf;

  /** Σ w·β·L over the segments that it reuses, its own among them. */
  final MutableRgb reused = new MutableRgb();

  /** Σ w·(β·L)². */
  private final MutableRgb reusedSquares = new MutableRgb();

  private final MutableRgb throughput = new MutableRgb();
  private final MutableVec3 origin = new MutableVec3();
  private final MutableVec3 normal = new MutableVec3();
  private final MutableVec3 end = new MutableVec3();
  private final MutableVec3 endNormal = new MutableVec3();
  private final MutableRgb contribution = new MutableRgb();

  void clear() {
    started = ended = false;
    reused.set(0);
    reusedSquares.set(0);
  }

  void start(Ray ray, SurfaceInteraction from, MutableRgb beta) {
    started = true;
    origin.set(ray.origin);
    normal.set(from.normal);
    throughput.set(beta);
  }

  void end(Ray ray, SurfaceInteraction at) {
    ended = true;
    endNormal.set(at.faceNormal);
    end.set(at.position).addScaled(endNormal, at.epsilon).addScaled(at.toEye, at.epsilon);
    double cosines = normal.dot(ray.direction) * endNormal.dot(at.toEye);
    pdf = Math.max(cosines / (ray.tMax * ray.tMax), Double.MIN_NORMAL);
  }

  /**
   * Aims a ray at the end of another segment. Returns the pdf, cos θ·cos θ′/r², with which this one
   * would have ended there if nothing is in the way.
   */
  double reconnect(ReuseSegment other, Ray ray) {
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

  void reuse(ReuseSegment other, double misWeight) {
    contribution.set(throughput).multiply(other.radiance);
    reused.addScaled(contribution, misWeight);
    reusedSquares.addProduct(contribution, contribution, misWeight);
  }

  /** Scales the reused light, and gives the variance among its contributions. */
  MutableRgb variance(double factor, MutableRgb out) {
    reused.scale(factor);
    return out.set(reusedSquares).scale(factor * factor).addProduct(reused, reused, -1);
  }
}
