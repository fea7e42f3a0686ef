package org.hemilux.raytrace.path;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.shot.Shot;
import org.hemilux.core.shot.View;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.core.world.Tracer;

/** Tells a view in the open from one in a room, by where rays go that bounce off what is seen. */
final class Outdoors {
  private static final int RAYS = 256;

  /** In the open, more than this share of them reach the sky. */
  private static final double OPEN = 0.15;

  private Outdoors() {}

  static boolean isShownBy(Shot shot) {
    Tracer tracer = shot.newTracer();
    View view = shot.view();
    var sampler = new Sampler(0);
    var ray = new Ray();
    var point = new SurfacePoint();
    int bounced = 0;
    int escaped = 0;
    for (int i = 0; i < RAYS; i++) {
      sampler.start(0, i);
      sampler.next();
      view.ray(sampler.u * view.width(), sampler.v * view.height(), ray);
      if (tracer.trace(ray, true, point)) {
        sampler.next();
        ray.direction.setAround(point.faceNormal, Math.sqrt(sampler.u), 2 * Math.PI * sampler.v);
        point.launch(ray);
        bounced++;
        escaped += tracer.trace(ray, point) ? 0 : 1;
      }
    }
    return escaped >= OPEN * bounced;
  }
}
