package org.hemilux.raytrace.path.reuse;

import org.hemilux.core.film.View;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.sampling.Warp;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;

/** Tells a view in the open from one in a room, by how many first bounces reach the sky. */
final class SkyExposure {
  private static final int RAYS = 256;

  /** In the open, more than this fraction of them reach the sky. */
  private static final double OPEN = 0.15;

  private SkyExposure() {}

  static boolean isHigh(RenderContext context) {
    Tracer tracer = context.newTracer();
    View view = context.view();
    var sampler = new SobolSampler(0);
    var ray = new Ray();
    var point = new SurfaceInteraction();
    int bounced = 0;
    int escaped = 0;
    for (int i = 0; i < RAYS; i++) {
      sampler.start(0, i);
      sampler.next();
      view.ray(sampler.u * view.width(), sampler.v * view.height(), ray);
      if (tracer.trace(ray, true, point)) {
        sampler.next();
        Warp.cosineHemisphere(point.faceNormal, sampler.u, sampler.v, ray.direction);
        point.spawnRay(ray);
        bounced++;
        escaped += tracer.trace(ray, point) ? 0 : 1;
      }
    }
    return escaped >= OPEN * bounced;
  }
}
