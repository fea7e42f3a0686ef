package org.hemilux.core.raster.shadow;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.TileBins;

/**
 * A source's casters, binned in the cells of its views. Only those in a point's cell can shadow it.
 */
final class CasterGrid {
  private static final int MOST_CELLS = 512;

  private final int[] casters;
  private final Projection[] views;
  private final TileBins[] bins;

  CasterGrid(ShadowScene shadowScene, Source source) {
    var all = new LightViews(shadowScene, source, CasterGrid::pixelsFor);
    casters = all.casters;
    views = all.all().toArray(Projection[]::new);
    Primitives primitives = shadowScene.context.world().primitives();
    bins = Arrays.stream(views).map(view -> bin(primitives, view)).toArray(TileBins[]::new);
  }

  private static int pixelsFor(int casters) {
    return TileBins.TILE_SIZE * Math.clamp((long) Math.sqrt(casters) / 2, 4, MOST_CELLS);
  }

  private TileBins bin(Primitives primitives, Projection view) {
    TileBins.Extents triangles = TileBins.triangles(primitives, view);
    return new TileBins(
        view, casters.length, 1, 1, () -> (i, outline) -> triangles.find(casters[i], outline));
  }

  /** The casters that may shadow any of some points, each once. Each thread needs its own. */
  static final class Selection {
    private final boolean[] chosen;
    private final MutableVec3 at = new MutableVec3();
    private final IntConsumer choose = this::choose;
    private int[] casters = new int[0];
    private int[] triangles = new int[64];
    private int count;
    private int lastView, lastCell;

    Selection(Primitives primitives) {
      chosen = new boolean[primitives.triangleCount()];
    }

    void clear() {
      for (int i = 0; i < count; i++) {
        chosen[triangles[i]] = false;
      }
      count = 0;
      lastView = -1;
    }

    void addCastersOn(MutableVec3 point, CasterGrid grid) {
      for (int view = 0; view < grid.views.length; view++) {
        if (LightViews.locate(grid.views[view], point, at)) {
          int cell = grid.bins[view].tileAt((int) at.x, (int) at.y);
          if (view != lastView || cell != lastCell) {
            lastView = view;
            lastCell = cell;
            casters = grid.casters;
            grid.bins[view].forEach(cell, choose);
          }
          return;
        }
      }
    }

    private void choose(int item) {
      int triangle = casters[item];
      if (!chosen[triangle]) {
        chosen[triangle] = true;
        if (count == triangles.length) {
          triangles = Arrays.copyOf(triangles, 2 * count);
        }
        triangles[count++] = triangle;
      }
    }

    int count() {
      return count;
    }

    int get(int index) {
      return triangles[index];
    }

    boolean contains(int triangle) {
      return chosen[triangle];
    }
  }
}
