package org.hemilux.core.metrics.maps;

import java.util.Arrays;

/**
 * The largest FLIP error over exposures about a stop apart, from one that shows the reference's
 * brightest pixel to one that shows its median. See Andersson et al., "Visualizing Errors in
 * Rendered High Dynamic Range Images", Eurographics 2021.
 */
final class HdrFlip {
  /** The value that {@link #aces} shows as 0.85. */
  private static final double BRIGHT = 2.118872;

  /** Bounds the time that a stray value near infinity can cost. */
  private static final int MAX_EXPOSURES = 32;

  private HdrFlip() {}

  static Plane of(Planes picture, Planes reference) {
    float[] luminances = sortedLuminances(reference);
    double first = BRIGHT / luminances[luminances.length - 1];
    double last = BRIGHT / luminances[luminances.length / 2];
    int count =
        Math.clamp((long) Math.ceil(Math.log(last / first) / Math.log(2)), 2, MAX_EXPOSURES);
    Plane worst = picture.r().blank();
    for (int step = 0; step < count; step++) {
      double exposure = first * Math.pow(last / first, step / (count - 1.0));
      Plane errors = Flip.of(shown(picture, exposure), shown(reference, exposure));
      for (int i = 0; i < errors.values.length; i++) {
        worst.values[i] = Math.max(worst.values[i], errors.values[i]);
      }
    }
    return worst;
  }

  /** No exposure shows a black median, so in a mostly black picture only the lit pixels count. */
  private static float[] sortedLuminances(Planes p) {
    float[] all =
        p.r()
            .with(i -> OpponentChannels.y(p.r().values[i], p.g().values[i], p.b().values[i]))
            .values;
    Arrays.sort(all);
    int black = 0;
    while (black < all.length && all[black] <= 0) {
      black++;
    }
    if (black == all.length) {
      return new float[] {1};
    }
    return black > all.length / 2 ? Arrays.copyOfRange(all, black, all.length) : all;
  }

  private static Planes shown(Planes radiance, double exposure) {
    return radiance.map(value -> value > 0 ? aces(exposure * value) : 0);
  }

  /** Narkowicz's fit of the ACES tone curve. */
  private static double aces(double value) {
    double x = 0.6 * value;
    return x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14);
  }
}
