package org.hemilux.core.film;

import org.hemilux.core.colour.Rgb;
import org.jspecify.annotations.Nullable;

/**
 * The irradiance at a probe.
 *
 * @param error the standard error of each channel: infinite if there are too few samples to tell,
 *     and null if the method makes no estimate
 */
public record Reading(Rgb irradiance, @Nullable Rgb error) {
  /** The relative standard error that a Monte Carlo reading should reach. */
  public static final double PRECISION = 0.003;

  /** Returns the largest standard error of a channel, as a fraction of the brightest channel. */
  public double relativeError() {
    return error == null || error.isBlack() ? 0 : error.max() / irradiance.max();
  }

  public boolean hasConverged() {
    return relativeError() <= PRECISION;
  }
}
