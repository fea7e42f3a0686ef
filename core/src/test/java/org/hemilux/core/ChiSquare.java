package org.hemilux.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.hemilux.core.geometry.MutableVec3;

/** Tests whether drawn directions follow a pdf, by counting them in cells of equal solid angle. */
public final class ChiSquare {
  /** Maps a point of the unit cube to a direction, and tells whether there is one. */
  public interface Source {
    boolean draw(double u, double v, double w, MutableVec3 out);
  }

  /**
   * Bonferroni: some fifty tests together have a 1 % risk of a false alarm; the seed is fixed, so
   * none comes and goes.
   */
  public static final double SIGNIFICANCE = 0.01 / 50;

  private static final int DRAWS = 50_000;
  private static final int ROWS = 20;
  private static final int COLUMNS = 40;

  // A Fibonacci lattice integrates the pdf over a cell.
  private static final int POINTS = 233;
  private static final int STRIDE = 144;

  private ChiSquare() {}

  public static void assertFollows(Source source, ToDoubleFunction<MutableVec3> pdf) {
    double p = pValue(source, pdf);
    assertTrue(p > SIGNIFICANCE, "p = " + p);
  }

  public static double pValue(Source source, ToDoubleFunction<MutableVec3> pdf) {
    var random = new SplittableRandom(1);
    var direction = new MutableVec3();
    var observed = new long[ROWS * COLUMNS];
    for (int i = 0; i < DRAWS; i++) {
      if (source.draw(random.nextDouble(), random.nextDouble(), random.nextDouble(), direction)) {
        assertEquals(1, direction.length(), 1e-9);
        observed[cellOf(direction)]++;
      }
    }
    double[] probabilities =
        IntStream.range(0, observed.length).mapToDouble(cell -> integral(cell, pdf)).toArray();
    return pValue(observed, probabilities, DRAWS);
  }

  /** Failed draws are pooled in a last cell with all the cells that are too rare to test alone. */
  public static double pValue(long[] observed, double[] probabilities, int draws) {
    int[] common =
        IntStream.range(0, probabilities.length)
            .filter(i -> probabilities[i] * draws >= 10)
            .toArray();
    var counts = new long[common.length + 1];
    var expected = new double[common.length + 1];
    for (int i = 0; i < common.length; i++) {
      counts[i] = observed[common[i]];
      expected[i] = probabilities[common[i]] * draws;
    }
    double rest = draws - Arrays.stream(expected).sum();
    if (rest < -0.003 * draws) {
      return 0; // the pdf adds up to more than 1, and more than the lattice's error explains
    }
    // The lattice's error gathers in the last cell, so that cell is padded on both sides.
    long padding = draws / 100;
    counts[common.length] = draws - Arrays.stream(counts).sum() + padding;
    expected[common.length] = rest + padding;
    return new ChiSquareTest().chiSquareTest(expected, counts);
  }

  private static int cellOf(MutableVec3 d) {
    int row = Math.min((int) (ROWS * (d.z + 1) / 2), ROWS - 1);
    int column =
        Math.floorMod((int) Math.floor(COLUMNS * Math.atan2(d.y, d.x) / (2 * Math.PI)), COLUMNS);
    return row * COLUMNS + column;
  }

  private static double integral(int cell, ToDoubleFunction<MutableVec3> pdf) {
    int row = cell / COLUMNS;
    var direction = new MutableVec3();
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      double z = 2 * (row + (i + 0.5) / POINTS) / ROWS - 1;
      double azimuth =
          2 * Math.PI * (cell % COLUMNS + (i * STRIDE % POINTS + 0.5) / POINTS) / COLUMNS;
      double radius = Math.sqrt(1 - z * z);
      sum +=
          pdf.applyAsDouble(
              direction.set(radius * Math.cos(azimuth), radius * Math.sin(azimuth), z));
    }
    return sum * 4 * Math.PI / (POINTS * ROWS * COLUMNS);
  }
}
