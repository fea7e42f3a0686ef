package org.hemilux.core.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatticeSamplerTest {
  private static final int SAMPLES = 256;
  private static final int PIXELS = 200;

  @Test
  void everyCoordinateOfTheFirstVerticesIsStratified() {
    var lattice = new LatticeSampler(3);
    for (int vertex = 0; vertex < 6; vertex++) {
      var strata = new HashSet<List<Integer>>();
      for (int sample = 0; sample < SAMPLES; sample++) {
        lattice.start(9, sample);
        lattice.draw(2 + 2 * vertex);
        double[] draws = {lattice.u, lattice.v, 0, 0};
        lattice.draw(3 + 2 * vertex);
        draws[2] = lattice.u;
        draws[3] = lattice.v;
        for (int k = 0; k < draws.length; k++) {
          strata.add(List.of(k, (int) (draws[k] * SAMPLES)));
        }
      }
      assertEquals(4 * SAMPLES, strata.size());
    }
  }

  /**
   * The product of two independent uniform numbers has a mean of 1/4 and a variance of 7/144, of
   * which 4/7 is left if one is stratified. A measured variance is good to 30 %.
   */
  @ParameterizedTest
  @CsvSource({"0, 1, 0.1", "1, 2, 0.1", "0, 40, 0.75", "40, 41, 1.3"})
  void drawsAreIndependentAndEarlyOnesStratifiedTogether(int first, int second, double fraction) {
    var lattice = new LatticeSampler(5);
    double sum = 0;
    double squares = 0;
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      double error = -0.25;
      for (int sample = 0; sample < SAMPLES; sample++) {
        lattice.start(pixel, sample);
        lattice.draw(3 + 2 * first);
        double u = lattice.u;
        lattice.draw(3 + 2 * second);
        error += u * lattice.u / SAMPLES;
      }
      sum += error;
      squares += error * error;
    }
    double ofRandomPoints = 7.0 / 144 / SAMPLES;
    assertEquals(0, sum / PIXELS, 4 * Math.sqrt(fraction * ofRandomPoints / PIXELS));
    assertTrue(
        squares / PIXELS < fraction * ofRandomPoints, "" + squares / PIXELS / ofRandomPoints);
  }
}
