package org.hemilux.core.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SobolSamplerTest {
  @Property(tries = 20, seed = "1")
  void sixtyFourSamplesFillEveryGridOfSixtyFourCells(@ForAll long seed, @ForAll long pixel) {
    var sampler = new SobolSampler(seed);
    for (int columns = 1; columns <= 64; columns *= 2) {
      int rows = 64 / columns;
      var cells = new HashSet<Integer>();
      for (int sample = 0; sample < 64; sample++) {
        sampler.start(pixel, sample);
        sampler.next();
        sampler.next();
        int column = (int) (sampler.u * columns);
        int row = (int) (sampler.v * rows);
        cells.add(column * rows + row);
      }
      assertEquals(64, cells.size());
    }
  }

  @Test
  void successiveDrawsAreUncorrelated() {
    var sampler = new SobolSampler(7);
    double sum = 0;
    int count = 1 << 16;
    for (int sample = 0; sample < count; sample++) {
      sampler.start(3, sample);
      sampler.next();
      double first = sampler.u;
      sampler.next();
      sum += first * sampler.u;
    }
    // Correlated draws would give 1/3. The tolerance is four standard errors of random points.
    assertEquals(0.25, sum / count, 4.0 / 12 / Math.sqrt(count));
  }
}
