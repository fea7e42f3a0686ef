package org.hemilux.radiosity.mesh;

import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/**
 * A grid over each large side that names the leaf at the centre of each cell, which saves most
 * lines of sight the way down the tree. A cell has no entry where being half a cell out would
 * matter: near a seam, near the side's edge, or at a jump in brightness.
 */
public final class Shortcuts {
  static final int NONE = -1;

  /** A cell's edge, as a share of a patch's. */
  private static final double CELL = 1.0 / 12;

  private static final int LEAST_CELLS = 64;
  private static final int MOST_ACROSS = 1024;

  /** The weights b1 and b2 are each cut into equal steps. */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  private record Grid(int columns, int rows, int[] cells) {
    void erase(int column, int row) {
      if (column >= 0 && column < columns && row >= 0 && row < rows) {
        cells[row * columns + column] = NONE;
      }
    }
  }

  /** Tells whether two leaves differ too much for one to stand for the other. */
  public interface Contrast {
    boolean between(int leaf, int other);
  }

  private final @Nullable Grid[] grids;

  /**
   * Covers a subdivision that grew from the coarsest mesh, whose patches are a share of L across.
   */
  Shortcuts(
      Surfaces surfaces,
      ElementMesh coarse,
      double patchSize,
      Subdivision subdivision,
      Contrast contrast) {
    grids = new Grid[2 * surfaces.primitives().triangleCount()];
    surfaces
        .loop()
        .forEach(
            grids.length,
            Facet::new,
            (facet, side) -> {
              facet.load(surfaces.primitives(), Sides.of(Sides.triangle(side), true));
              Grid grid = emptyGrid(facet, CELL * patchSize * surfaces.scale().at(facet));
              if (grid != null) {
                fill(grid, side, subdivision, contrast);
                grids[side] = grid;
              }
            });
    var frame = new SideFrame(surfaces.primitives());
    coarse.forEachLeaf(
        leaf -> {
          Grid grid = grids[leaf.side];
          for (int k = 0; k < 3 && grid != null; k++) {
            if (coarse.across(3 * leaf.element + k) == ElementMesh.NONE) {
              eraseAlong(
                  grid,
                  frame.load(Sides.triangle(leaf.side)),
                  leaf.corners[k],
                  leaf.corners[(k + 1) % 3]);
            }
          }
        });
  }

  private static @Nullable Grid emptyGrid(Facet triangle, double cell) {
    double columns = Math.ceil(triangle.length(0) / cell);
    double rows = Math.ceil(triangle.length(2) / cell);
    double useful = triangle.area() / (cell * cell);
    return useful < LEAST_CELLS
            || columns * rows > 16 * useful
            || Math.max(columns, rows) > MOST_ACROSS
        ? null
        : new Grid((int) columns, (int) rows, new int[(int) (columns * rows)]);
  }

  private static void fill(Grid grid, int side, Subdivision subdivision, Contrast contrast) {
    var location = new Location();
    var leaves = new int[grid.cells.length];
    for (int row = 0, cell = 0; row < grid.rows; row++) {
      for (int column = 0; column < grid.columns; column++, cell++) {
        double b1 = (column + 0.5) / grid.columns;
        double b2 = (row + 0.5) / grid.rows;
        grid.cells[cell] = NONE;
        if (b1 + b2 + 1.0 / grid.columns + 1.0 / grid.rows < 1) {
          leaves[cell] = subdivision.locate(side, b1, b2, location).element;
          if (row > 0
              && column > 0
              && !contrast.between(leaves[cell], leaves[cell - 1])
              && !contrast.between(leaves[cell], leaves[cell - grid.columns])) {
            grid.cells[cell] = leaves[cell];
          } else {
            grid.erase(column - 1, row);
            grid.erase(column, row - 1);
          }
        }
      }
    }
  }

  /** Erases the four cells nearest to points that lie half a cell apart along a line. */
  private static void eraseAlong(Grid grid, SideFrame frame, MutableVec3 from, MutableVec3 to) {
    double x = frame.b1(from) * grid.columns;
    double y = frame.b2(from) * grid.rows;
    double across = frame.b1(to) * grid.columns - x;
    double down = frame.b2(to) * grid.rows - y;
    int steps = 1 + (int) (2 * Math.max(Math.abs(across), Math.abs(down)));
    for (int i = 0; i <= steps; i++) {
      int column = (int) Math.floor(x + across * i / steps - 0.5);
      int row = (int) Math.floor(y + down * i / steps - 0.5);
      for (int corner = 0; corner < 4; corner++) {
        grid.erase(column + (corner & 1), row + (corner >> 1));
      }
    }
  }

  /** Returns a leaf within half a cell of a point, or NONE. */
  int leafNear(int side, double b1, double b2) {
    Grid grid = grids[side];
    if (grid == null || !(b1 >= 0 && b2 >= 0 && b1 + b2 < 0.999_999)) {
      return NONE;
    }
    int row = (int) (b2 * grid.rows);
    int column = (int) (b1 * grid.columns);
    return grid.cells[row * grid.columns + column];
  }
}
