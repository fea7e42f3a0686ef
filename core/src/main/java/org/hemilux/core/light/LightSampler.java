package org.hemilux.core.light;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.DiscreteDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Draws one sample from all the lights together. The area lights, each infinite light and the
 * punctual lights are equally likely. Each thread needs its own.
 */
public final class LightSampler {
  private final @Nullable AreaLightSampler area;
  private final InfiniteLight[] infinite;
  private final PunctualLight[] punctual;
  private final int kinds;
  private final double[] importances;
  private final MutableRgb scratch = new MutableRgb();

  public LightSampler(Lighting lighting) {
    area = lighting.newAreaLightSampler();
    infinite = lighting.infiniteLights().toArray(InfiniteLight[]::new);
    punctual = lighting.punctual().toArray(PunctualLight[]::new);
    kinds = infinite.length + (area == null ? 0 : 1) + Math.min(punctual.length, 1);
    importances = new double[punctual.length];
  }

  /**
   * Draws a direction with its radiance, and returns its pdf, or 0 if there is none. For a punctual
   * light, the radiance is E⊥, and the pdf is the probability of that light.
   */
  public double sampleLi(double u, double v, LightSampleContext at, LightSample out) {
    int kind = (int) (u * kinds);
    double remapped = u * kinds - kind;
    out.light = -1;
    if (kind < infinite.length) {
      return infinite[kind].sampleLi(remapped, v, out) > 0 ? pdfLi(out.direction, out.radiance) : 0;
    }
    if (area != null && kind == infinite.length) {
      return area.sampleLi(remapped, v, at, out) / kinds;
    }
    return kinds == 0 ? 0 : samplePunctual(remapped, at, out) / kinds;
  }

  /** Returns the pdf of a direction that leads to a primitive. */
  public double pdfLi(int primitive, LightSampleContext at, MutableVec3 direction) {
    return area == null ? 0 : area.pdfLi(primitive, at, direction) / kinds;
  }

  /**
   * Returns the pdf of a direction that leads out of the scene, and gives the radiance from there.
   */
  public double pdfLi(MutableVec3 direction, MutableRgb radiance) {
    double pdf = 0;
    radiance.set(0);
    for (InfiniteLight light : infinite) {
      pdf += light.pdfLi(direction, scratch) / kinds;
      radiance.add(scratch);
    }
    return pdf;
  }

  /** Chooses by the unshadowed E⊥. */
  private double samplePunctual(double u, LightSampleContext at, LightSample out) {
    for (int i = 0; i < punctual.length; i++) {
      punctual[i].sampleLi(at.position, out);
      importances[i] = out.irradiance.max();
    }
    var choice = new DiscreteDistribution(importances);
    if (!(choice.total() > 0)) {
      return 0;
    }
    out.light = choice.sample(u);
    punctual[out.light].sampleLi(at.position, out);
    out.radiance.set(out.irradiance);
    return choice.pmf(out.light);
  }
}
