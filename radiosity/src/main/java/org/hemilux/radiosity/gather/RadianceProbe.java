package org.hemilux.radiosity.gather;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.radiosity.mesh.Transport;

/** Finds the radiance that a solution reflects along a ray. Each thread needs its own. */
public final class RadianceProbe {
  private final SolveContext context;
  private final SurfaceLight.Lookup light;
  private final Tracer tracer;
  private final Ray ray = new Ray();
  private final SurfaceInteraction hit = new SurfaceInteraction();
  private final MutableRgb left = new MutableRgb();
  private final MutableRgb sky = new MutableRgb();
  private final MutableRgb irradiance = new MutableRgb();
  private final MutableRgb scratch = new MutableRgb();

  public RadianceProbe(SolveContext context, SurfaceLight.Lookup light) {
    this.context = context;
    this.light = light;
    tracer = context.surfaces().newTracer();
  }

  /**
   * Gives the radiance from surfaces, without their emission, and returns that of the smooth sky.
   */
  public MutableRgb trace(
      SurfaceInteraction from, MutableVec3 direction, SobolSampler sampler, MutableRgb reflected) {
    Transport transport = context.surfaces().transport();
    ray.direction.set(direction);
    from.spawnRay(ray, 1);
    ray.origin.add(from.terminatorOffset);
    reflected.set(0);
    left.set(1);
    for (;
        !left.isBlack() && tracer.trace(ray, hit);
        Tracer.resume(ray, Double.POSITIVE_INFINITY)) {
      light.locate(hit);
      light
          .punctual(irradiance)
          .add(light.extended(1, sampler, scratch))
          .add(light.earlier(sampler, scratch));
      reflected.addProduct(
          irradiance.multiply(left), transport.bounceOfIndirect(hit, scratch), 1 / Math.PI);
      left.multiply(transport.shadowRule().transmittance(hit, scratch));
    }
    sky.set(0);
    if (!left.isBlack()) {
      context.sky().addSmooth(direction, left, scratch, sky);
    }
    return sky;
  }
}
