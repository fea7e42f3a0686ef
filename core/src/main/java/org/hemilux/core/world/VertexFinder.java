package org.hemilux.core.world;

import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.Medium;
import org.hemilux.core.sampling.Sampler;

/**
 * Follows a ray to the next vertex of its path: a surface, or a point where the medium scatters. It
 * passes the gaps in a surface, which is met with the probability of its opacity, and the faces of
 * bodies that part nothing.
 */
public record VertexFinder(Tracer tracer, Sampler sampler) {
  /**
   * Tells whether there is a vertex. Moves the medium along, and multiplies the throughput by the
   * transmittance over its pdf.
   */
  public boolean find(
      Ray ray, boolean fromCamera, Medium medium, MutableRgb throughput, SurfaceInteraction point) {
    while (true) {
      double from = ray.tMin;
      boolean hit = tracer.trace(ray, fromCamera, point);
      if (!medium.scatters()) {
        medium.attenuate(ray, from, hit ? point : null, throughput);
      } else if (scatters(ray, from, medium, throughput, point)) {
        return true;
      }
      if (!hit) {
        return false;
      }
      if (point.opacity < 1 && sampler.next1D() >= point.opacity) {
        Tracer.resume(ray, Double.POSITIVE_INFINITY);
      } else if (tracer.isInterface(ray, medium, point)) {
        return true;
      } else {
        medium.cross(point);
        point.resumeBeyond(ray, Double.POSITIVE_INFINITY);
      }
    }
  }

  private boolean scatters(
      Ray ray, double from, Medium medium, MutableRgb throughput, SurfaceInteraction point) {
    sampler.next();
    if (!medium.scatter(ray, from, sampler.u, sampler.v, throughput, point)) {
      return false;
    }
    point.primitive = Traversal.MISS;
    ray.pointAt(ray.tMax, point.position);
    point.terminatorOffset.set(0, 0, 0);
    point.epsilon = point.width = point.spread = 0;
    return true;
  }
}
