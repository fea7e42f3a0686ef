package org.hemilux.core.scan;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.exec.ParallelLoop;
import org.hemilux.core.film.Tile;
import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/** For each square tile of a picture, the items that may reach into it, in their own order. */
public final class TileBins {
  /** A good size for the tiles of a film: the buffers of one stay in the processor's cache. */
  public static final int TILE_SIZE = 64;

  /** Items are handed to threads so many at a time. */
  private static final int JOB = 8192;

  /** Where numbered items lie in a picture. */
  public interface Extents {
    /** Sets the outline's bounds to those of an item, and tells whether it shows at all. */
    boolean find(int item, Outline outline);
  }

  private final int columns;
  private final int rows;

  // Tile t owns items[k] for k in [starts[t], starts[t + 1]).
  private final int[] starts;
  private final int[] items;

  /** Bins items 0 to count − 1, as if each reached a margin of so many pixels further. */
  public TileBins(
      Projection projection, int count, double margin, int threads, Supplier<Extents> newExtents) {
    columns = Math.ceilDiv(projection.width(), TILE_SIZE);
    rows = Math.ceilDiv(projection.height(), TILE_SIZE);
    starts = new int[columns * rows + 1];
    var ranges = new char[4 * count]; // first column and row, and those after the last
    new ParallelLoop(threads)
        .forEach(
            Math.ceilDiv(count, JOB),
            newExtents,
            (extents, job) ->
                place(extents, job * JOB, Math.min((job + 1) * JOB, count), margin, ranges));
    for (int item = 0; item < count; item++) {
      enter(item, ranges, null);
    }

    for (int tile = 1; tile < starts.length; tile++) {
      starts[tile] = Math.addExact(starts[tile], starts[tile - 1]);
    }
    items = new int[starts[starts.length - 1]];
    for (int item = count - 1; item >= 0; item--) {
      enter(item, ranges, items);
    }
  }

  /** Bins the triangles of a world, for any place of the sample. */
  public static TileBins of(
      Primitives primitives, Projection projection, double margin, int threads) {
    return new TileBins(
        projection,
        primitives.triangleCount(),
        margin,
        threads,
        () -> triangles(primitives, projection));
  }

  /** Returns the extents of triangles, for one thread. */
  public static Extents triangles(Primitives primitives, Projection projection) {
    var a = new MutableVec3();
    var b = new MutableVec3();
    var c = new MutableVec3();
    return (triangle, outline) -> {
      boolean shows =
          outline.set(
              projection,
              projection.project(primitives.corner(triangle, 0, a)),
              projection.project(primitives.corner(triangle, 1, b)),
              projection.project(primitives.corner(triangle, 2, c)));
      outline.bound();
      return shows;
    };
  }

  private void place(Extents extents, int from, int to, double margin, char[] ranges) {
    var outline = new Outline();
    for (int item = from; item < to; item++) {
      if (extents.find(item, outline)) {
        ranges[4 * item] = tile(outline.minX - margin, columns);
        ranges[4 * item + 1] = tile(outline.minY - margin, rows);
        ranges[4 * item + 2] = tile(outline.maxX + margin + TILE_SIZE, columns);
        ranges[4 * item + 3] = tile(outline.maxY + margin + TILE_SIZE, rows);
      }
    }
  }

  /** Counts an item in its tiles or, given the slots, fills each tile's from the back. */
  private void enter(int item, char[] ranges, int @Nullable [] slots) {
    for (int row = ranges[4 * item + 1]; row < ranges[4 * item + 3]; row++) {
      for (int column = ranges[4 * item]; column < ranges[4 * item + 2]; column++) {
        if (slots == null) {
          starts[row * columns + column]++;
        } else {
          slots[--starts[row * columns + column]] = item;
        }
      }
    }
  }

  private static char tile(double coordinate, int count) {
    return (char) Math.min(Math.max((int) (coordinate / TILE_SIZE), 0), count);
  }

  /** Visits the items of a film's tile, which must lie within one bin. */
  public void forEach(Tile tile, IntConsumer action) {
    forEach(tileAt(tile.x(), tile.y()), action);
  }

  public void forEach(int tile, IntConsumer action) {
    for (int k = starts[tile]; k < starts[tile + 1]; k++) {
      action.accept(items[k]);
    }
  }

  public boolean isEmpty(Tile tile) {
    int bin = tileAt(tile.x(), tile.y());
    return starts[bin] == starts[bin + 1];
  }

  /** Returns the number of the tile that holds a pixel. */
  public int tileAt(int x, int y) {
    return y / TILE_SIZE * columns + x / TILE_SIZE;
  }
}
