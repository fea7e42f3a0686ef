package org.hemilux.raytrace.path;

import java.util.List;
import java.util.stream.Stream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.PunctualLight;
import org.hemilux.core.material.Bsdf;
import org.hemilux.core.material.Highlight;
import org.hemilux.core.material.Medium;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.world.SurfaceInteraction;

/**
 * The direct light of point and distant lights, which no ray can hit. Each thread needs its own.
 */
final class PunctualLightEstimator {
  /** With more lights than this, about so many are drawn by their unshadowed contribution. */
  private static final int SHADOW_RAYS = 4;

  private final PunctualLight[] lights;
  private final ShadowRays shadows;
  private final Medium medium;
  private final LightSample[] samples;
  private final MutableRgb[] unshadowed;
  private final Highlight highlight = new Highlight();
  private final MutableRgb scratch = new MutableRgb();

  PunctualLightEstimator(List<PunctualLight> lights, ShadowRays shadows, Medium medium) {
    this.lights = lights.toArray(PunctualLight[]::new);
    this.shadows = shadows;
    this.medium = medium;
    samples = Stream.generate(LightSample::new).limit(lights.size()).toArray(LightSample[]::new);
    unshadowed = Stream.generate(MutableRgb::new).limit(lights.size()).toArray(MutableRgb[]::new);
  }

  /**
   * Gives Σ V·f·|N·L|·E⊥.
   *
   * @param mirrored whether to add the local model's highlight for the lights' mirror images
   */
  MutableRgb estimate(
      SurfaceInteraction point, Bsdf bsdf, boolean mirrored, Sampler sampler, MutableRgb out) {
    double total = 0;
    for (int i = 0; i < lights.length; i++) {
      lights[i].sampleLi(point.position, samples[i]);
      total += reflect(samples[i], point, bsdf, mirrored, unshadowed[i]).max();
    }
    boolean few = lights.length <= SHADOW_RAYS;
    // Systematic sampling: one uniform offset picks light i with probability p_i, and about Σ p_i
    // in all.
    double offset = few ? 0.5 : sampler.next1D();
    out.set(0);
    for (int i = 0; i < lights.length; i++) {
      if (unshadowed[i].isBlack()) {
        continue;
      }
      double probability = few ? 1 : Math.min(1, SHADOW_RAYS * unshadowed[i].max() / total);
      offset -= probability;
      if (offset < 0) {
        offset++;
        int side = bsdf.side(samples[i].direction);
        MutableRgb visible = shadows.transmittance(point, side, samples[i], ShadowRule.UNBENT);
        out.addProduct(
            visible, unshadowed[i], (side > 0 ? medium.basicRadianceFactor() : 1) / probability);
      }
    }
    return out;
  }

  private MutableRgb reflect(
      LightSample light, SurfaceInteraction point, Bsdf bsdf, boolean mirrored, MutableRgb out) {
    bsdf.evaluate(light.direction, out);
    out.multiply(light.irradiance);
    if (mirrored && point.normal.dot(light.direction) > 0) {
      out.addProduct(
          bsdf.mirroredHighlight(highlight, light.direction, scratch), light.specular, 1 / Math.PI);
    }
    return out;
  }
}
