package org.hemilux.core.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IndicesTest {
  @Test
  void everyIndexComesBackAtEveryWidth() {
    var random = new SplittableRandom(1);
    for (int bits = 1; bits <= 31; bits++) {
      int entries = (int) ((1L << bits) - 1);
      int[] indices = random.ints(193, 0, entries).toArray();
      indices[192] = entries - 1;
      assertArrayEquals(indices, new Indices(indices, entries).toArray(), bits + " bits");
    }
  }

  @Test
  void nothingBeyondTheTableOrTheEndIsTaken() {
    assertThrows(IllegalArgumentException.class, () -> new Indices(new int[] {0, 3}, 3));
    assertThrows(IllegalArgumentException.class, () -> new Indices(new int[] {-1}, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> new Indices(new int[] {1}, 3).get(1));
  }
}
