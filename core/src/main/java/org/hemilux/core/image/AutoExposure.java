package org.hemilux.core.image;

import java.util.Arrays;
import org.hemilux.core.colour.Rgb;

/**
 * Chooses an exposure. It meters the foreground by percentiles, so that neither an empty background
 * nor a small light sways it, and leaves alone a picture that was made for the screen.
 */
final class AutoExposure {
  private static final int MAX_READINGS = 1 << 14;
  private static final int MIN_READINGS = 256;

  // The targets for the median and the 90th percentile; the exposure is their geometric mean.
  private static final double MIDDLE_GREY = 0.18;
  private static final double LIGHT_GREY = 0.5;

  /** Neither the 90th percentile nor a backdrop is shown brighter than this. */
  private static final double NEAR_WHITE = 0.8;

  // A picture is display-referred if its 99th percentile is at least MIN_SCREEN_PEAK, its 90th at
  // most OVERSHOOT, and its 99.8th at most HIGHLIGHT.
  private static final double MIN_SCREEN_PEAK = 0.2;
  private static final double OVERSHOOT = 1.25;
  private static final double HIGHLIGHT = 4;

  private AutoExposure() {}

  /** Returns the exposure in stops; 0 for a black picture. */
  static double stopsFor(Image image) {
    Rgb backdrop = backdrop(image);
    float[] foreground = readings(image, backdrop);
    if (foreground.length == 0) {
      foreground = new float[] {(float) backdrop.max()};
    }
    double median = percentile(foreground, 50);
    double light = Math.max(percentile(foreground, 90), backdrop.max());
    boolean madeForScreen =
        Math.max(percentile(foreground, 99), backdrop.max()) >= MIN_SCREEN_PEAK
            && light <= OVERSHOOT
            && percentile(foreground, 99.8) <= HIGHLIGHT;
    if (madeForScreen || median == 0) {
      return 0;
    }
    double compromise = Math.sqrt(MIDDLE_GREY / median * LIGHT_GREY / percentile(foreground, 90));
    return Math.log(Math.min(compromise, NEAR_WHITE / light)) / Math.log(2);
  }

  /** Returns the plain colour behind the foreground, known by both top corners, or else black. */
  private static Rgb backdrop(Image image) {
    Rgb corner = image.pixel(0, 0);
    Rgb other = image.pixel(image.width() - 1, 0);
    boolean plain = corner.r() == other.r() && corner.g() == other.g() && corner.b() == other.b();
    return plain && isLit(corner.max()) ? corner : Rgb.BLACK;
  }

  /**
   * Returns the foreground's largest channels in order, from a grid that is finer if it is small.
   */
  private static float[] readings(Image image, Rgb backdrop) {
    int step = (int) Math.ceil(Math.sqrt((double) image.width() * image.height() / MAX_READINGS));
    float[] readings = readings(image, backdrop, step);
    while (step > 1 && readings.length < MIN_READINGS) {
      step = Math.ceilDiv(step, 4);
      readings = readings(image, backdrop, step);
    }
    Arrays.sort(readings);
    return readings;
  }

  private static float[] readings(Image image, Rgb backdrop, int step) {
    var readings =
        new float[Math.ceilDiv(image.width(), step) * Math.ceilDiv(image.height(), step)];
    int count = 0;
    for (int y = 0; y < image.height(); y += step) {
      for (int x = 0; x < image.width(); x += step) {
        float r = image.get(x, y, 0);
        float g = image.get(x, y, 1);
        float b = image.get(x, y, 2);
        float peak = Math.max(r, Math.max(g, b));
        if (isLit(peak) && (r != backdrop.r() || g != backdrop.g() || b != backdrop.b())) {
          readings[count++] = peak;
        }
      }
    }
    return Arrays.copyOf(readings, count);
  }

  private static boolean isLit(double value) {
    return value > 0 && Double.isFinite(value);
  }

  private static double percentile(float[] sorted, double percent) {
    return sorted[(int) (percent / 100 * sorted.length)];
  }
}
