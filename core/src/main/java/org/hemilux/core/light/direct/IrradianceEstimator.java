package org.hemilux.core.light.direct;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;

/** Measures direct light, by some rule for glass. Each thread needs its own. */
public final class IrradianceEstimator {
  /**
   * A sample with N·L below this comes from an emitter that ends in the surface's own plane, by
   * rounding.
   */
  private static final double HORIZON = 1e-9;

  private final Tracer tracer;
  private final ShadowRule shadowRule;
  private final Ray shadow = new Ray();
  private final MutableRgb passed = new MutableRgb();

  /** The visible and the occluded samples of area and infinite lights, in the last estimate. */
  public int reached, blocked;

  /** The luminance that the last estimate would have had without shadows. */
  public double unshadowed;

  public IrradianceEstimator(Tracer tracer, ShadowRule shadowRule) {
    this.tracer = tracer;
    this.shadowRule = shadowRule;
  }

  /** Gives E = Σ S·E⊥·(N·L), with a shadow ray for each sample. */
  public MutableRgb measure(
      SplitLightSampler light, SurfaceInteraction point, SobolSampler sampler, MutableRgb out) {
    LightSamples drawn = light.sample(point, sampler);
    out.set(0);
    reached = blocked = 0;
    unshadowed = 0;
    for (int i = 0; i < drawn.count(); i++) {
      add(drawn.get(i), point, out);
    }
    return out;
  }

  private void add(LightSample sample, SurfaceInteraction point, MutableRgb sum) {
    double cos = point.normal.dot(sample.direction);
    if (cos > HORIZON && !sample.irradiance.isBlack()) {
      unshadowed += cos * sample.irradiance.luminance();
      point.spawnShadowRay(sample.direction, sample.distance, shadow);
      tracer.transmittance(shadow, shadowRule, passed);
      int sampled = sample.light < 0 ? 1 : 0;
      if (passed.isBlack()) {
        blocked += sampled;
      } else {
        reached += sampled;
        sum.addProduct(passed, sample.irradiance, cos);
      }
    }
  }
}
