package org.hemilux.core.film;

import org.hemilux.core.render.PixelFilter;

/** Places a sample around a pixel, with the pixel filter as its pdf. Each thread needs its own. */
public final class FilterSampler {
  private static final double SIGMA = 0.5;
  private static final double GAUSSIAN_RADIUS = 4 * SIGMA;

  /** The fraction of the whole Gaussian that lies within its radius. */
  private static final double KEPT =
      1 - Math.exp(-GAUSSIAN_RADIUS * GAUSSIAN_RADIUS / (2 * SIGMA * SIGMA));

  /** The last sample, in pixels from the pixel's top left corner. */
  public double x, y;

  private final PixelFilter filter;

  public FilterSampler(PixelFilter filter) {
    this.filter = filter;
  }

  /** Returns how far beyond the edge of its pixel a sample may lie, in pixels. */
  public static double reach(PixelFilter filter) {
    return switch (filter) {
      case BOX -> 0;
      case TENT -> 0.5;
      case GAUSSIAN -> GAUSSIAN_RADIUS - 0.5;
    };
  }

  /** Warps a point of the unit square. */
  public void sample(double u, double v) {
    switch (filter) {
      case BOX -> {
        x = u;
        y = v;
      }
      case TENT -> {
        x = 0.5 + tent(u);
        y = 0.5 + tent(v);
      }
      case GAUSSIAN -> { // Box and Muller's transform
        double radius = SIGMA * Math.sqrt(-2 * Math.log(1 - KEPT * u));
        x = 0.5 + radius * Math.cos(2 * Math.PI * v);
        y = 0.5 + radius * Math.sin(2 * Math.PI * v);
      }
    }
  }

  private static double tent(double u) {
    return u < 0.5 ? Math.sqrt(2 * u) - 1 : 1 - Math.sqrt(2 - 2 * u);
  }
}
