package org.hemilux.raytrace.path;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.AreaLightSampler;
import org.hemilux.core.light.EnvironmentMap;
import org.hemilux.core.light.InfiniteLight;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.LightSampleContext;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.material.Bsdf;
import org.hemilux.core.material.Medium;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.jspecify.annotations.Nullable;

/**
 * The direct light at a vertex. It is found both by a light sample and by the BSDF sample that
 * continues the path, and multiple importance sampling (MIS) weighs the two. See Veach and Guibas,
 * "Optimally Combining Sampling Techniques", SIGGRAPH 1995. Each thread needs its own.
 */
final class NextEventEstimator {
  private final PathContext.Strategy strategy;
  private final @Nullable AreaLightSampler areaLights;
  private final @Nullable PunctualLightEstimator punctual;
  private final InfiniteLight[] infiniteLights;
  private final PathSampler sampler;
  private final ShadowRays shadows;
  private final Medium medium;
  private final LightSample light = new LightSample();
  private final MutableRgb value = new MutableRgb();

  /** The vertex whose lights were sampled last. */
  private final LightSampleContext current = new LightSampleContext();

  /** The vertex of the last non-specular BSDF sample. */
  private final LightSampleContext previous = new LightSampleContext();

  NextEventEstimator(PathContext context, PathSampler sampler, ShadowRays shadows, Medium medium) {
    Lighting lighting = context.render().lighting();
    strategy = context.strategy();
    areaLights = lighting.newAreaLightSampler();
    punctual =
        lighting.punctual().isEmpty()
            ? null
            : new PunctualLightEstimator(lighting.punctual(), shadows, medium);
    infiniteLights = lighting.infiniteLights().toArray(InfiniteLight[]::new);
    this.sampler = sampler;
    this.shadows = shadows;
    this.medium = medium;
  }

  /**
   * Gives the light samples' part of the direct light that a point reflects.
   *
   * @param primary whether the camera sees the point, directly or by mirrors and glass
   */
  MutableRgb sampleLights(
      SurfaceInteraction point, Bsdf bsdf, boolean primary, int vertex, MutableRgb out) {
    out.set(0);
    boolean highlight = primary && bsdf.mirrorsLights();
    if (punctual != null && (bsdf.isNonSpecular() || highlight)) {
      punctual.estimate(point, bsdf, highlight, sampler.extras, out);
    }
    if (!bsdf.isNonSpecular()
        || strategy == PathContext.Strategy.BSDF
        || leavesLightsToBsdf(point)) {
      return out;
    }
    if (areaLights != null) {
      current.set(point, bsdf, primary);
      Sampler uv = sampler.light(vertex);
      add(areaLights.sampleLi(uv.u, uv.v, current, light), point, bsdf, out);
    }
    for (InfiniteLight infinite : infiniteLights) {
      if (isSampled(infinite)) {
        sampler.extras.next();
        add(infinite.sampleLi(sampler.extras.u, sampler.extras.v, light), point, bsdf, out);
      }
    }
    return out;
  }

  /** Under a surface, shadow rays would hardly ever find a light, so the walk alone does. */
  boolean leavesLightsToBsdf(SurfaceInteraction point) {
    return point.isInMedium() && medium.isSubsurface();
  }

  /** Notes that the path goes on by a BSDF sample from where the lights were just sampled. */
  void keepVertexForMis() {
    previous.set(current);
  }

  /** Returns the MIS weight of an emitter that a BSDF sample has hit. */
  double misWeightOfHit(int primitive, MutableVec3 direction, double bsdfPdf) {
    return areaLights == null || strategy == PathContext.Strategy.BSDF
        ? 1
        : misWeight(bsdfPdf, areaLights.pdfLi(primitive, previous, direction));
  }

  /** Gives the radiance of the infinite lights along a BSDF sample, each with its MIS weight. */
  MutableRgb weightedInfiniteLights(MutableVec3 direction, double bsdfPdf, MutableRgb out) {
    out.set(0);
    for (InfiniteLight infinite : infiniteLights) {
      if (isSampled(infinite)) {
        double lightPdf = infinite.pdfLi(direction, value);
        out.addScaled(value, misWeight(bsdfPdf, lightPdf));
      } else {
        out.add(infinite.radiance(direction, value));
      }
    }
    return out;
  }

  /** Adds w·f·|cos θ|·Li·V/pdf for the light sample. */
  private void add(double pdf, SurfaceInteraction point, Bsdf bsdf, MutableRgb sum) {
    if (pdf <= 0) {
      return;
    }
    double bsdfPdf = bsdf.evaluate(light.direction, value);
    if (value.multiply(light.radiance).isBlack()) {
      return;
    }
    int side = bsdf.side(light.direction);

    sum.addProduct(
        shadows.transmittance(point, side, light, ShadowRule.STRAIGHT),
        value,
        misWeightOverPdf(pdf, bsdfPdf));
  }

  /**
   * Returns the MIS weight of a BSDF sample: the power heuristic, in a form that gives 1 for an
   * infinite pdf. With light sampling alone, it counts only where no light sample could go.
   */
  private double misWeight(double bsdfPdf, double lightPdf) {
    double ratio = lightPdf / bsdfPdf;
    return strategy == PathContext.Strategy.LIGHT && ratio > 0 ? 0 : 1 / (1 + ratio * ratio);
  }

  /** Returns the MIS weight of a light sample, by the power heuristic, over its pdf. */
  private double misWeightOverPdf(double lightPdf, double bsdfPdf) {
    return strategy == PathContext.Strategy.MIS
        ? lightPdf / (lightPdf * lightPdf + bsdfPdf * bsdfPdf)
        : 1 / lightPdf;
  }

  /** Under MIS, the BSDF alone samples a uniform sky: nothing does that better. */
  private boolean isSampled(InfiniteLight infinite) {
    return strategy == PathContext.Strategy.MIS
        ? infinite instanceof EnvironmentMap
        : strategy == PathContext.Strategy.LIGHT;
  }
}
