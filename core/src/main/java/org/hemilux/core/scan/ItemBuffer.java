package org.hemilux.core.scan;

import java.util.Arrays;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;

/**
 * A z-buffer that keeps the number of the nearest triangle in each pixel. Triangles may come in any
 * order; faces that lie in one another are told apart by {@link Primitives#hides}, as they are for
 * rays. Each thread needs its own.
 */
public final class ItemBuffer {
  /** The item of a pixel that no triangle covers. */
  public static final int NONE = Traversal.MISS;

  private final Primitives primitives;
  private final ScanConverter scan;
  private final MutableVec3 direction = new MutableVec3();
  private final MutableVec3 scratch = new MutableVec3();
  private int[] items = new int[0];
  private float[] nearness = new float[0];
  private int left, top, width;

  // The last tie of the current span, which mostly goes on for many pixels.
  private int stored;
  private boolean hidesStored;

  /** Makes an empty buffer; {@link #clear} gives it pixels. */
  public ItemBuffer(Primitives primitives, Projection projection) {
    this.primitives = primitives;
    scan = new ScanConverter(projection);
  }

  /** Returns the converter, to move the sample or to look at a triangle before it is filled. */
  public ScanConverter scan() {
    return scan;
  }

  /** Starts afresh on all the pixels of a projection, sampled at their centres. */
  public void clear(Projection projection) {
    scan.aim(projection);
    clear(0, 0, projection.width(), projection.height());
  }

  /** Starts afresh on a tile of the current projection. */
  public void clear(int x, int y, int columns, int rows) {
    scan.scissor(x, y, columns, rows);
    left = x;
    top = y;
    width = columns;
    if (items.length < columns * rows) {
      items = new int[columns * rows];
      nearness = new float[columns * rows];
    }
    Arrays.fill(items, 0, columns * rows, NONE);
    Arrays.fill(nearness, 0, columns * rows, Float.NEGATIVE_INFINITY);
  }

  /** Draws a triangle, whichever side it shows. */
  public void draw(int triangle) {
    if (scan.load(primitives, triangle)) {
      fill(triangle);
    }
  }

  /** Draws the triangle that {@link #scan} has loaded. */
  public void fill(int triangle) {
    scan.scan();
    for (int y = scan.firstRow(); y < scan.endRow(); y++) {
      stored = NONE;
      for (int x = fillClear(triangle, scan.start(y), y); x < scan.end(y); ) {
        settleTie(triangle, x, y);
        x = fillClear(triangle, x + 1, y);
      }
    }
  }

  /** Fills a span up to its end or its first tie, and returns where it stopped. */
  private int fillClear(int triangle, int start, int y) {
    int[] items = this.items;
    float[] nearness = this.nearness;
    int row = index(0, y);
    int end = row + scan.end(y);
    double step = scan.nearnessPerColumn();
    double here = scan.nearness(start, y);
    for (int i = row + start; i < end; i++, here += step) {
      double lead = here - nearness[i];
      double slack = Traversal.COINCIDENT * Math.abs(here);
      if (lead > slack) {
        nearness[i] = (float) here;
        items[i] = triangle;
      } else if (lead >= -slack) {
        return i - row;
      }
    }
    return end - row;
  }

  private void settleTie(int triangle, int x, int y) {
    int i = index(x, y);
    float here =
        (float) scan.nearness(x, y); // rounded as the stored value was, so equals stay equal
    if (items[i] != stored || Math.abs(here - nearness[i]) > 2 * Math.ulp(nearness[i])) {
      stored = items[i];
      hidesStored =
          primitives.hides(
              triangle,
              scan.projection().depth(here),
              stored,
              depth(i),
              scan.direction(x, y, direction),
              scratch);
    }
    if (hidesStored) {
      nearness[i] = here;
      items[i] = triangle;
    }
  }

  /**
   * Lists the parts of the loaded triangle that the buffer does not hide, and leaves it as it is.
   */
  public void list(int triangle, Fragments fragments) {
    scan.scan();
    for (int y = scan.firstRow(); y < scan.endRow(); y++) {
      for (int x = scan.start(y); x < scan.end(y); x++) {
        double here = scan.nearness(x, y);
        if (here + Traversal.COINCIDENT * Math.abs(here) >= nearness[index(x, y)]) {
          fragments.add(index(x, y), triangle, scan.projection().depth(here));
        }
      }
    }
  }

  /** Returns the place of a pixel of the picture in the buffer, which runs row by row. */
  public int index(int x, int y) {
    return (y - top) * width + x - left;
  }

  /** Returns the buffer itself, perhaps longer than the tile; valid until the next clearing. */
  public int[] items() {
    return items;
  }

  /** Returns the nearness at a place: minus infinity where there is no triangle. */
  public float nearness(int index) {
    return nearness[index];
  }

  /** Returns the depth at a place that has a triangle. */
  public double depth(int index) {
    return scan.projection().depth(nearness[index]);
  }
}
