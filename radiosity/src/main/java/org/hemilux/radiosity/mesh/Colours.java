package org.hemilux.radiosity.mesh;

import org.hemilux.core.colour.mutable.MutableRgb;

/** Reads and writes arrays that hold red, green and blue for each of many things. */
public final class Colours {
  private Colours() {}

  public static MutableRgb get(float[] colours, int index, MutableRgb out) {
    return out.set(colours[3 * index], colours[3 * index + 1], colours[3 * index + 2]);
  }

  public static void set(float[] colours, int index, MutableRgb colour) {
    colours[3 * index] = narrow(colour.r);
    colours[3 * index + 1] = narrow(colour.g);
    colours[3 * index + 2] = narrow(colour.b);
  }

  public static MutableRgb addScaled(float[] colours, int index, double weight, MutableRgb sum) {
    return sum.set(
        sum.r + weight * colours[3 * index],
        sum.g + weight * colours[3 * index + 1],
        sum.b + weight * colours[3 * index + 2]);
  }

  public static float narrow(double value) {
    return Math.min((float) value, Float.MAX_VALUE);
  }

  public static void add(float[] colours, int index, MutableRgb colour, double weight) {
    colours[3 * index] = narrow(colours[3 * index] + weight * colour.r);
    colours[3 * index + 1] = narrow(colours[3 * index + 1] + weight * colour.g);
    colours[3 * index + 2] = narrow(colours[3 * index + 2] + weight * colour.b);
  }

  /** Returns the colour that starts at one place of each row of a table. */
  public static float[] column(float[] table, int width, int first) {
    return columns(table, width, first, 3);
  }

  /** Returns some floats of each row of a table. */
  public static float[] columns(float[] table, int width, int first, int count) {
    var part = new float[table.length / width * count];
    for (int row = 0; row < table.length / width; row++) {
      System.arraycopy(table, row * width + first, part, row * count, count);
    }
    return part;
  }
}
