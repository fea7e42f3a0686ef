package org.hemilux.radiosity.gather;

import java.util.Arrays;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.InfiniteLight;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.radiosity.settings.Settings;

/**
 * The infinite lights, in two parts. Radiance up to a ceiling is smooth, and lines of sight that
 * leave the scene gather it. The excess, such as the sun of a photographed sky, is sampled as a
 * light.
 */
public final class Sky {
  /** The directions that tell whether a map has an excess. */
  private static final int PROBES = 256;

  private final InfiniteLight[] lights;
  private final double[] ceilings;

  public Sky(Lighting lighting) {
    lights = lighting.infiniteLights().toArray(InfiniteLight[]::new);
    ceilings = Arrays.stream(lights).mapToDouble(Sky::ceiling).toArray();
  }

  public boolean exists() {
    return lights.length > 0;
  }

  boolean hasExcess() {
    return Arrays.stream(ceilings).anyMatch(Double::isFinite);
  }

  /** Adds the smooth part along a direction, times a weight. */
  public void addSmooth(
      MutableVec3 direction, MutableRgb weight, MutableRgb scratch, MutableRgb sum) {
    for (int i = 0; i < lights.length; i++) {
      double total = total(lights[i].radiance(direction, scratch));
      sum.addProduct(scratch, weight, total > ceilings[i] ? ceilings[i] / total : 1);
    }
  }

  /** Draws so many samples of each excess, and gives each to an action with its E⊥. */
  void sampleExcess(int samples, SobolSampler sampler, LightSample sample, Runnable action) {
    for (int i = 0; i < lights.length; i++) {
      sampler.nextSet();
      for (int k = 0; k < samples && Double.isFinite(ceilings[i]); k++) {
        sampler.member(k, samples);
        double pdf = lights[i].sampleLi(sampler.u, sampler.v, sample);
        double excess = 1 - ceilings[i] / total(sample.radiance);
        if (pdf > 0 && excess > 0) {
          sample.irradiance.set(sample.radiance).scale(excess / (pdf * samples));
          action.run();
        }
      }
    }
  }

  /** Returns infinity if no part of the light that matters lies above the ceiling. */
  private static double ceiling(InfiniteLight light) {
    double ceiling = Settings.SKY_CEILING * light.fluence() / (4 * Math.PI);
    var sampler = new SobolSampler(0);
    var sample = new LightSample();
    for (int k = 0; k < PROBES; k++) {
      sampler.member(k, PROBES);
      if (light.sampleLi(sampler.u, sampler.v, sample) > 0 && total(sample.radiance) > ceiling) {
        return ceiling;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static double total(MutableRgb colour) {
    return colour.r + colour.g + colour.b;
  }
}
