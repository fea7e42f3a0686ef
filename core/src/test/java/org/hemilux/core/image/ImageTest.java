package org.hemilux.core.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hemilux.core.image.codec.ZeroCopy;
import org.junit.jupiter.api.Test;

class ImageTest {
  @Test
  void anArrayIsCopiedUnlessThatVeryOneIsMoved() {
    float[] rgb = {1, 1, 1};
    Image moved = ZeroCopy.move(rgb, () -> Image.of(1, 1, rgb));
    Image besideAnother = ZeroCopy.move(new float[3], () -> Image.of(1, 1, rgb));
    Image later = Image.of(1, 1, rgb);
    rgb[0] = 2;
    assertEquals(2, moved.get(0, 0, 0));
    assertEquals(1, besideAnother.get(0, 0, 0));
    assertEquals(1, later.get(0, 0, 0));
  }
}
