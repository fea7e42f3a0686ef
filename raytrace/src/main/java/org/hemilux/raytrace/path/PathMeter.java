package org.hemilux.raytrace.path;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.ProbeReadings;
import org.hemilux.core.film.Reading;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.render.Probe;
import org.hemilux.core.world.SurfaceInteraction;

/**
 * Measures irradiance as π times the radiance of a white Lambert point. Each thread needs its own.
 */
public final class PathMeter implements ProbeReadings.Estimator {
  private final PathIntegrator integrator;
  private final double seconds;
  private final SurfaceInteraction white = new SurfaceInteraction();
  private final PathSample sample = new PathSample();
  private final Ray ray = new Ray();
  private final MutableRgb radiance = new MutableRgb();

  /** Spends at most about so many seconds on a probe. */
  public PathMeter(PathContext context, double seconds) {
    integrator = new PathIntegrator(context);
    this.seconds = seconds;
    white.diffuse.set(1);
  }

  @Override
  public Reading read(Probe probe, int number) {
    integrator.tracer.place(probe.position(), probe.normal(), white);
    return ProbeReadings.meanOfBatches(number, seconds, this::batch);
  }

  private MutableRgb batch(long stream) {
    var sum = new MutableRgb();
    for (int i = 0; i < ProbeReadings.BATCH; i++) {
      integrator.sampler.start(stream, i);
      integrator.estimateReflected(white, ray, sample);
      sum.add(sample.radiance(radiance));
    }
    return sum.scale(Math.PI / ProbeReadings.BATCH);
  }
}
