package org.hemilux.radiosity.formfactor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.hemilux.core.exec.ParallelLoop;
import org.hemilux.radiosity.formfactor.FormFactors.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormFactorsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 20})
  void columnsBecomeRowsInOrderOnAnyNumberOfThreads(int threads) {
    Row[] rows = {
      new Row(new int[] {2, 0}, new float[] {0.1f, 0.2f}),
      new Row(new int[] {0}, new float[] {0.3f}),
      new Row(new int[] {0, 2}, new float[] {0.4f, 0.5f})
    };
    FormFactors turned = new FormFactors(rows).transposed(new ParallelLoop(threads));
    assertArrayEquals(new int[] {0, 1, 2}, turned.row(0).columns());
    assertArrayEquals(new float[] {0.2f, 0.3f, 0.4f}, turned.row(0).factors());
    assertArrayEquals(new int[0], turned.row(1).columns());
    assertArrayEquals(new int[] {0, 2}, turned.row(2).columns());
    assertArrayEquals(new float[] {0.1f, 0.5f}, turned.row(2).factors());
  }
}
