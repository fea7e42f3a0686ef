package org.hemilux.core.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndicesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 65_536, 65_537, Integer.MAX_VALUE})
  void everyIndexComesBack(int entries) {
    int[] indices = {entries - 1, 0, entries / 2};
    assertArrayEquals(indices, new Indices(indices, entries).toArray());
  }

  @Test
  void nothingBeyondTheTableOrTheEndIsTaken() {
    assertThrows(IllegalArgumentException.class, () -> new Indices(new int[] {0, 3}, 3));
    assertThrows(IllegalArgumentException.class, () -> new Indices(new int[] {-1}, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> new Indices(new int[] {1}, 3).get(1));
  }
}
