package org.hemilux.core.film;

import org.hemilux.core.bvh.Kernel;
import org.hemilux.core.render.Rendering;

/** Counts of rays. */
public final class RayStats {
  public long eye;
  public long eyeHits;
  public long reflection;
  public long refraction;
  public long shadow;

  /** Adds the statistics that every method reports. */
  public Rendering report(Rendering rendering, Stopwatch stopwatch) {
    return rendering
        .withStatistic("rays.eye", eye)
        .withStatistic("rays.eyeHits", eyeHits)
        .withStatistic("rays.reflection", reflection)
        .withStatistic("rays.refraction", refraction)
        .withStatistic("rays.shadow", shadow)
        .withStatistic("seconds.build", stopwatch.buildSeconds())
        .withStatistic("seconds.render", stopwatch.renderSeconds())
        .withStatistic("vectorBits", Kernel.best().vectorBits());
  }

  double[] counts() {
    return new double[] {
      (double) eye, (double) eyeHits, (double) reflection, (double) refraction, (double) shadow
    };
  }

  double[] countsSince(double[] before) {
    double[] counts = counts();
    for (int i = 0; i < counts.length; i++) {
      counts[i] -= before[i];
    }
    return counts;
  }

  void set(double[] counts) {
    eye = eyeHits = reflection = refraction = shadow = 0;
    add(counts);
  }

  void add(double[] counts) {
    eye += (long) counts[0];
    eyeHits += (long) counts[1];
    reflection += (long) counts[2];
    refraction += (long) counts[3];
    shadow += (long) counts[4];
  }
}
