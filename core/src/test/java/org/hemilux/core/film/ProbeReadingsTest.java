package org.hemilux.core.film;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.junit.jupiter.api.Test;

class ProbeReadingsTest {
  /** Estimates that lie a distance above and below 10, in turn. */
  private static Reading alternating(double distance, double seconds) {
    return ProbeReadings.meanOfBatches(
        0, seconds, stream -> new MutableRgb().set(10 + (stream % 2 == 0 ? distance : -distance)));
  }

  @Test
  void theErrorIsTheStandardErrorOfTheMean() {
    Reading reading = alternating(5, Double.POSITIVE_INFINITY);
    assertEquals(Rgb.grey(10), reading.irradiance());
    assertEquals(0.5 / Math.sqrt(255), reading.relativeError(), 1e-12); // s/√n, at 256 batches
    assertFalse(reading.hasConverged());
  }

  @Test
  void aBudgetLetsItGoOnUntilItIsPrecise() {
    assertEquals(
        Reading.PRECISION, alternating(5, 1e9).relativeError(), 1e-6); // one batch in 27,778
  }

  @Test
  void oneBatchTellsNoError() {
    assertFalse(alternating(0, 0).hasConverged());
    assertTrue(alternating(0, Double.POSITIVE_INFINITY).hasConverged());
  }
}
