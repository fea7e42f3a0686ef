package org.hemilux.core.metrics.maps;

/**
 * Structural similarity of values from 0 to 1, averaged over the three channels. See Wang, Bovik,
 * Sheikh and Simoncelli, "Image Quality Assessment: From Error Visibility to Structural
 * Similarity", IEEE Transactions on Image Processing, 2004.
 */
final class Ssim {
  private static final Kernel WINDOW = Kernel.gaussian(5, 1.5);
  private static final double C1 = 0.01 * 0.01;
  private static final double C2 = 0.03 * 0.03;

  private Ssim() {}

  /** The mean counts only the windows that lie wholly in the picture, if there are any. */
  static MetricMap of(Planes picture, Planes reference) {
    Plane r = of(picture.r(), reference.r());
    Plane g = of(picture.g(), reference.g());
    Plane b = of(picture.b(), reference.b());
    Plane map = r.with(i -> (r.values[i] + g.values[i] + b.values[i]) / 3);
    boolean windowFits = Math.min(map.width, map.height) > 2 * WINDOW.radius();
    return new MetricMap(map, map.mean(windowFits ? WINDOW.radius() : 0));
  }

  private static Plane of(Plane x, Plane y) {
    float[] meanX = localMean(x);
    float[] meanY = localMean(y);
    float[] meanXx = localMean(product(x, x));
    float[] meanYy = localMean(product(y, y));
    float[] meanXy = localMean(product(x, y));
    return x.with(
        i -> {
          double muX = meanX[i];
          double muY = meanY[i];
          double varianceX = meanXx[i] - muX * muX;
          double varianceY = meanYy[i] - muY * muY;
          double covariance = meanXy[i] - muX * muY;
          return (2 * muX * muY + C1)
              * (2 * covariance + C2)
              / ((muX * muX + muY * muY + C1) * (varianceX + varianceY + C2));
        });
  }

  private static Plane product(Plane a, Plane b) {
    return a.with(i -> a.values[i] * b.values[i]);
  }

  private static float[] localMean(Plane plane) {
    return plane.filtered(WINDOW, WINDOW).values;
  }
}
