package org.hemilux.raytrace.denoise;

import org.hemilux.core.exec.ParallelLoop;

/**
 * An edge-avoiding à-trous filter. Each iteration averages 5×5 pixels that lie twice as far apart
 * as in the last, but not across edges in the guides, nor across differences that noise cannot
 * explain. It works on light divided by albedo, so textures stay sharp. After Schied et al.,
 * "Spatiotemporal Variance-Guided Filtering", HPG 2017.
 */
public final class Denoiser {
  private static final int ITERATIONS = 5;
  private static final float[] KERNEL = {1, 4, 6, 4, 1};

  /**
   * A squared difference of so many variances counts as an edge. The weight is
   * exp(−‖Δ‖²·step/(this·(σp² + σq²))), so each iteration halves it.
   */
  private static final double TOLERANCE = 12;

  /** Is added to the albedo, so that demodulation stays finite on black surfaces. */
  private static final float LEAST_ALBEDO = 0.01f;

  /** Beyond this separation, a neighbour's weight is too small to be worth an exponential. */
  private static final double MAX_SEPARATION = 12;

  /** Three values of light for each pixel, and the sum of their variances. */
  private static final class Signal {
    final float[] light;
    final float[] variance;

    Signal(int pixels) {
      light = new float[3 * pixels];
      variance = new float[pixels];
    }
  }

  private interface PixelJob {
    void run(int x, int y);
  }

  private final Guides guides;
  private final int threads;

  public Denoiser(Guides guides, int threads) {
    this.guides = guides;
    this.threads = threads;
  }

  /** Filters three values for each pixel, given rough estimates of their variances, onto a sum. */
  public void addFiltered(float[] light, float[] variance, float[] sum) {
    int pixels = guides.width * guides.height;
    var from = new Signal(pixels);
    var to = new Signal(pixels);
    for (int i = 0; i < light.length; i++) {
      from.light[i] = light[i] / albedo(i);
      from.variance[i / 3] += variance[i] / (albedo(i) * albedo(i));
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      filter(from, prefiltered(from.variance, iteration == 0 ? 2 : 1), 1 << iteration, to);
      Signal filtered = to;
      to = from;
      from = filtered;
    }
    for (int i = 0; i < light.length; i++) {
      float filtered = from.light[i] * albedo(i);
      sum[i] = Math.min(sum[i] + (Float.isFinite(filtered) ? filtered : light[i]), Float.MAX_VALUE);
    }
  }

  private float albedo(int i) {
    return guides.albedo[i] + LEAST_ALBEDO;
  }

  /**
   * Prefilters the variance, since one pixel's estimate of it is noisy. A firefly keeps its own.
   */
  private float[] prefiltered(float[] variance, int radius) {
    var smoothed = new float[variance.length];
    forEachPixel(
        (x, y) -> {
          int p = y * guides.width + x;
          double sum = 0;
          double weights = 0;
          for (int qy = Math.max(y - radius, 0);
              qy <= Math.min(y + radius, guides.height - 1);
              qy++) {
            for (int qx = Math.max(x - radius, 0);
                qx <= Math.min(x + radius, guides.width - 1);
                qx++) {
              int q = qy * guides.width + qx;
              double weight = weight(guides.separation(p, q, qx - x, qy - y));
              sum += weight * variance[q];
              weights += weight;
            }
          }
          smoothed[p] = (float) Math.max(sum / weights, variance[p]);
        });
    return smoothed;
  }

  private void filter(Signal from, float[] noise, int step, Signal to) {
    forEachPixel((x, y) -> filterPixel(x, y, from, noise, step, to));
  }

  private void filterPixel(int x, int y, Signal from, float[] noise, int step, Signal to) {
    int p = y * guides.width + x;
    double r = 0;
    double g = 0;
    double b = 0;
    double variance = 0;
    double weights = 0;
    for (int tap = 0; tap < 25; tap++) {
      int dx = (tap % 5 - 2) * step;
      int dy = (tap / 5 - 2) * step;
      if (x + dx < 0 || x + dx >= guides.width || y + dy < 0 || y + dy >= guides.height) {
        continue;
      }
      int q = p + dy * guides.width + dx;
      double contrast =
          Guides.squaredDistance(from.light, p, q)
              / (TOLERANCE / step * (noise[p] + noise[q]) + Float.MIN_VALUE);
      double weight =
          KERNEL[tap % 5] * KERNEL[tap / 5] * weight(guides.separation(p, q, dx, dy) + contrast);
      r += weight * from.light[3 * q];
      g += weight * from.light[3 * q + 1];
      b += weight * from.light[3 * q + 2];
      variance += weight * weight * noise[q];
      weights += weight;
    }
    to.light[3 * p] = (float) (r / weights);
    to.light[3 * p + 1] = (float) (g / weights);
    to.light[3 * p + 2] = (float) (b / weights);
    to.variance[p] = (float) (variance / (weights * weights));
  }

  private static double weight(double separation) {
    return separation < MAX_SEPARATION ? Math.exp(-separation) : 0;
  }

  private void forEachPixel(PixelJob job) {
    new ParallelLoop(threads)
        .forEach(
            guides.height,
            y -> {
              for (int x = 0; x < guides.width; x++) {
                job.run(x, y);
              }
            });
  }
}
