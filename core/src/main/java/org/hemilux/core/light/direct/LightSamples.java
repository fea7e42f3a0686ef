package org.hemilux.core.light.direct;

import java.util.Arrays;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.LightSample;

/** A list of light samples that reuses its entries. */
public final class LightSamples {
  private LightSample[] drawn = new LightSample[0];
  private int count;

  public int count() {
    return count;
  }

  public LightSample get(int index) {
    return drawn[index];
  }

  public void clear() {
    count = 0;
  }

  /** Appends a sample for the caller to fill in. */
  public LightSample add() {
    if (count == drawn.length) {
      drawn = Arrays.copyOf(drawn, 2 * count + 16);
      Arrays.setAll(drawn, i -> i < count ? drawn[i] : new LightSample());
    }
    LightSample sample = drawn[count++];
    sample.light = -1;
    sample.solidAngle = 0;
    return sample;
  }

  /**
   * Scales the samples from an index on, so that together they give the exact irradiance of their
   * source. This ratio estimator has variance only in shadows (Heitz, Hill and McGuire, "Combining
   * Analytic Direct Illumination and Stochastic Shadows", I3D 2018).
   */
  void normalise(int from, MutableVec3 normal, MutableRgb exact) {
    double r = 0;
    double g = 0;
    double b = 0;
    for (int i = from; i < count; i++) {
      double cos = Math.max(0, normal.dot(drawn[i].direction));
      r += cos * drawn[i].irradiance.r;
      g += cos * drawn[i].irradiance.g;
      b += cos * drawn[i].irradiance.b;
    }
    r = r > 0 ? exact.r / r : 0;
    g = g > 0 ? exact.g / g : 0;
    b = b > 0 ? exact.b / b : 0;
    for (int i = from; i < count; i++) {
      MutableRgb e = drawn[i].irradiance;
      drawn[i].specular.set(e.set(r * e.r, g * e.g, b * e.b));
    }
  }
}
