package org.hemilux.core.metrics.maps;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One value for each pixel, row by row. Filters repeat the pixels at the edge. */
final class Plane {
  private static final int BAND_ROWS = 32;

  final int width;
  final int height;
  final float[] values;

  Plane(int width, int height) {
    this.width = width;
    this.height = height;
    values = new float[width * height];
  }

  /** Returns a plane of this size, full of zeros. */
  Plane blank() {
    return new Plane(width, height);
  }

  /** Returns a plane of this size, given the value at each index. */
  Plane with(IntToDoubleFunction valueAt) {
    Plane result = blank();
    forEachRow(
        y -> {
          for (int i = y * width; i < (y + 1) * width; i++) {
            result.values[i] = (float) valueAt.applyAsDouble(i);
          }
        });
    return result;
  }

  void forEachRow(IntConsumer action) {
    IntStream.range(0, height).parallel().forEach(action);
  }

  /** Returns the mean of the pixels that lie at least a margin from the edge. */
  double mean(int margin) {
    double sum = 0;
    for (int y = margin; y < height - margin; y++) {
      for (int x = margin; x < width - margin; x++) {
        sum += values[y * width + x];
      }
    }
    return sum / ((double) (width - 2 * margin) * (height - 2 * margin));
  }

  /** Filters down the columns and then along the rows. */
  Plane filtered(Kernel across, Kernel down) {
    Plane result = blank();
    IntStream.range(0, Math.ceilDiv(height, BAND_ROWS))
        .parallel()
        .forEach(band -> filterBand(band * BAND_ROWS, across, down, result));
    return result;
  }

  private void filterBand(int top, Kernel across, Kernel down, Plane result) {
    var sum = new RowSum(width);
    int radius = across.radius();
    var padded = new float[width + 2 * radius];
    for (int y = top; y < Math.min(height, top + BAND_ROWS); y++) {
      int row = y;
      sum.set(down, values, offset -> Math.clamp(row + offset, 0, height - 1) * width);
      System.arraycopy(sum.values, 0, padded, radius, width);
      Arrays.fill(padded, 0, radius, sum.values[0]);
      Arrays.fill(padded, radius + width, padded.length, sum.values[width - 1]);
      sum.set(across, padded, offset -> radius + offset);
      System.arraycopy(sum.values, 0, result.values, y * width, width);
    }
  }

  /** A weighted sum of rows. They are copied out, as the JIT vectorises only over equal indices. */
  private static final class RowSum {
    final float[] values;
    private final float[] before;
    private final float[] after;

    RowSum(int width) {
      values = new float[width];
      before = new float[width];
      after = new float[width];
    }

    void set(Kernel kernel, float[] source, IntUnaryOperator startOfTap) {
      Arrays.fill(values, 0);
      for (int offset = 0; offset <= kernel.radius(); offset++) {
        System.arraycopy(source, startOfTap.applyAsInt(-offset), before, 0, values.length);
        System.arraycopy(source, startOfTap.applyAsInt(offset), after, 0, values.length);
        add(kernel.weight(-offset), offset == 0 ? 0 : kernel.weight(offset));
      }
    }

    private void add(float weightBefore, float weightAfter) {
      for (int x = 0; x < values.length; x++) {
        values[x] += weightBefore * before[x] + weightAfter * after[x];
      }
    }
  }
}
