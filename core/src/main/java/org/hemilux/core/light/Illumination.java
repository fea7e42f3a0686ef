package org.hemilux.core.light;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.world.Glazing;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.core.world.Tracer;

/** Measures direct light, by some rule for glass. Each thread needs its own. */
public final class Illumination {
  /** A beam this low comes from an emitter that ends in the surface's own plane, by rounding. */
  private static final double HORIZON = 1e-9;

  private final Tracer tracer;
  private final Glazing glazing;
  private final Ray shadow = new Ray();
  private final MutableRgb passed = new MutableRgb();

  /**
   * How many beams of area lights and surrounds got through, and how many did not, the last time.
   */
  public int reached, blocked;

  public Illumination(Tracer tracer, Glazing glazing) {
    this.tracer = tracer;
    this.glazing = glazing;
  }

  /** Gives E = Σ S·E⊥·(N·L), with a shadow ray for each beam. */
  public MutableRgb measure(
      DirectLight light, SurfacePoint point, Sampler sampler, MutableRgb out) {
    Beams beams = light.beams(point, sampler);
    out.set(0);
    reached = blocked = 0;
    for (int i = 0; i < beams.count(); i++) {
      add(beams.get(i), point, out);
    }
    return out;
  }

  private void add(Beam beam, SurfacePoint point, MutableRgb sum) {
    double cos = point.normal.dot(beam.direction);
    if (cos > HORIZON && !beam.irradiance.isBlack()) {
      point.launchShadow(beam.direction, beam.distance, shadow);
      tracer.transmittance(shadow, glazing, passed);
      int sampled = beam.light < 0 ? 1 : 0;
      if (passed.isBlack()) {
        blocked += sampled;
      } else {
        reached += sampled;
        sum.addProduct(passed, beam.irradiance, cos);
      }
    }
  }
}
