package org.hemilux.tools.metrics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hemilux.core.image.Image;
import org.junit.jupiter.api.Test;

class ErrorMapTest {
  @Test
  void largerErrorsArePaintedBrighter() {
    float[] greys = {0, 0, 0, 0.1f, 0.1f, 0.1f, 0.2f, 0.2f, 0.2f, 0.4f, 0.4f, 0.4f, 9, 9, 9};
    Image map =
        Comparison.hdr(Image.of(5, 1, greys), Image.of(5, 1, new float[15]))
            .imageError()
            .toImage(50);
    for (int x = 1; x < map.width(); x++) {
      assertTrue(map.pixel(x, 0).luminance() > map.pixel(x - 1, 0).luminance());
    }
  }
}
