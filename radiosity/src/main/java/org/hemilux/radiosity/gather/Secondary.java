package org.hemilux.radiosity.gather;

import org.hemilux.radiosity.settings.Settings;

/**
 * Where a line gathers again at its hit.
 *
 * @param depth the most lines in a row
 * @param radii within so many radii of any cluster
 * @param atPoint whether also on narrow clusters, and with direct light measured on every uneven
 *     one
 */
public record Secondary(int depth, double radii, boolean atPoint) {
  public static final Secondary NEVER = new Secondary(1, 0, false);
  public static final Secondary OF_PILOT = new Secondary(2, Settings.SECONDARY, false);
  public static final Secondary OF_RECORD =
      new Secondary(Settings.RECORD_DEPTH, Settings.SECONDARY, false);
  public static final Secondary OF_PIXEL = new Secondary(Settings.POINT_DEPTH, Settings.NEAR, true);

  /** A probe, and the self-check, take the mean of no cluster that they see themselves. */
  public static final Secondary OF_PROBE =
      new Secondary(Settings.POINT_DEPTH, Double.POSITIVE_INFINITY, true);

  Secondary next() {
    return new Secondary(depth - 1, Math.min(radii, Settings.NEAR), atPoint);
  }
}
