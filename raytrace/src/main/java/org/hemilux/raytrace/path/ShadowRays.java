package org.hemilux.raytrace.path;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.material.Medium;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;

/** Casts and counts a path's shadow rays. Each thread needs its own. */
final class ShadowRays {
  private final Tracer tracer;
  private final RayStats rayStats;
  private final Medium medium;
  private final Ray ray = new Ray();
  private final MutableRgb transmittance = new MutableRgb();

  ShadowRays(Tracer tracer, RayStats rayStats, Medium medium) {
    this.medium = medium;
    this.tracer = tracer;
    this.rayStats = rayStats;
  }

  /**
   * Returns the fraction of a light sample that reaches one side of a point; valid until the next
   * call.
   */
  MutableRgb transmittance(SurfaceInteraction point, int side, LightSample light, ShadowRule rule) {
    rayStats.shadow++;
    point.spawnShadowRay(light.direction, light.distance, side, ray);
    tracer.transmittance(ray, rule, medium, point, side, transmittance);
    return transmittance;
  }
}
