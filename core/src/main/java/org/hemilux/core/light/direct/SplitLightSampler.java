package org.hemilux.core.light.direct;

import java.util.Objects;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.EnvironmentMap;
import org.hemilux.core.light.InfiniteLight;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.LightTree;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.PunctualLight;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.jspecify.annotations.Nullable;

/**
 * Draws many stratified samples of all the lights for one point, splitting them down the light
 * tree. Each thread needs its own.
 */
public final class SplitLightSampler {
  /** Up to this many emitters, every one is visited, so that unshadowed light has no noise. */
  private static final int FEW = 32;

  private final PunctualLight[] punctual;
  private final InfiniteLight[] infiniteLights;
  private final @Nullable LightTree tree;
  private final int samples;
  private final LightSamples drawn = new LightSamples();
  private final EmitterSampler emitterSampler;
  private final MutableRgb scratch = new MutableRgb();

  /**
   * Spends about {@code samples} on the area lights together, and as many on each infinite light.
   */
  public SplitLightSampler(Lighting lighting, int samples) {
    punctual = lighting.punctual().toArray(PunctualLight[]::new);
    infiniteLights = lighting.infiniteLights().toArray(InfiniteLight[]::new);
    tree = lighting.tree();
    emitterSampler = new EmitterSampler(true);
    this.samples = samples;
  }

  /**
   * Spends them on some emitters alone.
   *
   * @param byRatio whether unshadowed light comes out exact, at the price of a bias in a penumbra
   *     that falls as 1/samples
   */
  public SplitLightSampler(LightTree emitters, int samples, boolean byRatio) {
    emitterSampler = new EmitterSampler(byRatio);
    punctual = new PunctualLight[0];
    infiniteLights = new InfiniteLight[0];
    tree = emitters;
    this.samples = samples;
  }

  /**
   * Returns the samples that reach a point if nothing is in their way; valid until the next call.
   */
  public LightSamples sample(SurfaceInteraction point, SobolSampler sampler) {
    samplePunctual(point);
    if (tree != null) {
      descend(tree, tree.size <= FEW, samples, 1, point, sampler);
    }
    for (InfiniteLight infinite : infiniteLights) {
      switch (infinite) {
        case InfiniteLight.Hemispheres hemispheres ->
            sampleHemispheres(hemispheres, point.normal, sampler);
        case EnvironmentMap map -> sampleMap(map, point.normal, sampler);
      }
    }
    return drawn;
  }

  /** As above, for the punctual lights alone. */
  public LightSamples samplePunctual(SurfaceInteraction point) {
    drawn.clear();
    for (int i = 0; i < punctual.length; i++) {
      LightSample sample = drawn.add();
      punctual[i].sampleLi(point.position, sample);
      sample.light = i;
    }
    return drawn;
  }

  /** Tells whether light that nothing blocks comes out exact, however few the samples. */
  public boolean isExactInTheOpen() {
    return infiniteLights.length == 0 && (tree == null || tree.size <= FEW);
  }

  /**
   * Splits a budget of samples between two branches; with less than one to spend, draws a branch.
   */
  private void descend(
      LightTree node,
      boolean visitAll,
      double budget,
      double weight,
      SurfaceInteraction point,
      SobolSampler sampler) {
    if (node.left == null || node.right == null) {
      emitterSampler.sample(
          Objects.requireNonNull(node.emitter),
          weight,
          Math.max(1, (int) Math.round(budget)),
          point,
          sampler,
          drawn);
      return;
    }
    double left = node.left.importance(point.position, point.normal);
    double right = node.right.importance(point.position, point.normal);
    if (left + right == 0) {
      return;
    }
    double fraction = left / (left + right);
    if (visitAll || budget > 1) {
      if (left > 0) {
        descend(node.left, visitAll, fraction * budget, weight, point, sampler);
      }
      if (right > 0) {
        descend(node.right, visitAll, (1 - fraction) * budget, weight, point, sampler);
      }
    } else {
      sampler.next();
      boolean goLeft = sampler.u < fraction;
      descend(
          goLeft ? node.left : node.right,
          false,
          budget,
          weight / (goLeft ? fraction : 1 - fraction),
          point,
          sampler);
    }
  }

  private void sampleHemispheres(
      InfiniteLight.Hemispheres hemispheres, MutableVec3 normal, SobolSampler sampler) {
    int from = drawn.count();
    sampler.nextSet();
    for (int i = 0; i < samples; i++) {
      sampler.member(i, samples);
      LightSample sample = distantSample();
      double cos = Math.sqrt(sampler.u);
      sample.direction.setAround(normal, cos, 2 * Math.PI * sampler.v);
      sample.solidAngle = 2 * Math.PI / samples;
      // A trace of the other half keeps a sliver of sky that no sample met from being lost.
      hemispheres
          .radiance(sample.direction, sample.irradiance)
          .add(scratch.set(1e-30))
          .scale(1 / cos);
    }
    drawn.normalise(from, normal, hemispheres.irradiance(normal, scratch));
  }

  /**
   * Draws by brightness and by the cosine, and weighs the two by MIS, with the balance heuristic.
   */
  private void sampleMap(EnvironmentMap map, MutableVec3 normal, SobolSampler sampler) {
    for (int strategy = 0; strategy < 2; strategy++) {
      sampler.nextSet();
      for (int i = 0; i < samples; i++) {
        sampler.member(i, samples);
        LightSample sample = distantSample();
        if (strategy == 0) {
          map.sample(sampler.u, sampler.v, sample.direction);
        } else {
          sample.direction.setAround(normal, Math.sqrt(sampler.u), 2 * Math.PI * sampler.v);
        }
        double pdf =
            map.pdf(sample.direction) + Math.max(0, normal.dot(sample.direction)) / Math.PI;
        sample.solidAngle = pdf > 0 ? 1 / (samples * pdf) : 0;
        sample.specular.set(
            map.radiance(sample.direction, sample.irradiance).scale(sample.solidAngle));
      }
    }
  }

  private LightSample distantSample() {
    LightSample sample = drawn.add();
    sample.distance = Double.POSITIVE_INFINITY;
    return sample;
  }
}
