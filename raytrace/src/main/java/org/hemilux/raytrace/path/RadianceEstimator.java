package org.hemilux.raytrace.path;

import java.util.Arrays;
import org.hemilux.core.geometry.Ray;

/** Estimates the radiance along the camera rays of a group of pixels. Each thread needs its own. */
public interface RadianceEstimator {
  /** Returns the most rays of a group. */
  default int groupSize() {
    return 1;
  }

  /** Orders the pixels of a tile, so that each run of {@link #groupSize} is a group. */
  default void order(int[] pixels, int count, long stream) {
    Arrays.setAll(pixels, i -> i);
  }

  /** Starts the estimate for one ray of the group, which it uses up. */
  void estimate(Ray ray, int index, PathSample out);

  /** Completes the estimates of a group. */
  void finish(PathSample[] samples, int count);
}
