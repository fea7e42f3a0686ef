package org.hemilux.radiosity.cluster;

import java.util.Arrays;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * A grid of about square cells over each triangle, with columns along its longest edge, so that a
 * sliver has one row. Where L shrinks, a cell is quartered. A cell's shape is a {@link
 * CellPolygon}.
 */
final class Cells {
  // The doubles of a grid: s = (s0, s1, s2)·p + s3 counts columns, and t likewise counts rows.
  private static final int T = 4;
  private static final int COLUMNS = 8;
  private static final int ROWS = 9;
  private static final int STRIDE = 10;

  /** For each triangle, its first cell, row by row. */
  private final int[] firsts;

  /** For each triangle, where its grid starts in {@link #grids}, or −1 if it is one cell. */
  private final int[] gridOf;

  /** For each triangle, the unit normal of its front. */
  private final float[] normals;

  private double[] grids = new double[0];
  private int gridsEnd;

  // For each cell: its triangle, the first of its quarters or 0, and its s, t and side in the grid.
  private int[] triangles = new int[64];
  private int[] quarters = new int[64];
  private float[] squares = new float[3 * 64];
  private int count;

  /** Cuts the triangles into cells of a size, in L. */
  Cells(Surfaces surfaces, double size) {
    int total = surfaces.primitives().triangleCount();
    firsts = new int[total];
    gridOf = new int[total];
    normals = new float[3 * total];
    var plane = new CellPolygon(surfaces, size);
    for (int triangle = 0; triangle < total; triangle++) {
      plane.loadTriangle(triangle);
      normals[3 * triangle] = (float) plane.normal.x;
      normals[3 * triangle + 1] = (float) plane.normal.y;
      normals[3 * triangle + 2] = (float) plane.normal.z;
      firsts[triangle] = count;
      for (int row = 0; row < plane.rows; row++) {
        for (int column = 0; column < plane.columns; column++) {
          add(triangle, column, row, 1);
        }
      }
      for (int cell = firsts[triangle]; cell < count && !surfaces.scale().isUniform(); cell++) {
        quarterIfLarge(cell, plane);
      }
      gridOf[triangle] = count == firsts[triangle] + 1 ? -1 : addGrid(plane);
    }
  }

  /** Returns how many there are, with those that are quartered or lie beside their triangle. */
  int count() {
    return count;
  }

  /** Gives a cell's shape, grown by a margin, and tells whether it has any. */
  boolean load(int cell, double margin, CellPolygon out) {
    if (quarters[cell] != 0) {
      return false;
    }
    out.loadTriangle(triangles[cell]);
    return out.clip(squares[3 * cell], squares[3 * cell + 1], squares[3 * cell + 2], margin);
  }

  int triangle(int cell) {
    return triangles[cell];
  }

  /** Tells whether a direction meets a triangle's front. */
  boolean meetsFront(int triangle, MutableVec3 direction) {
    return direction.x * normals[3 * triangle]
            + direction.y * normals[3 * triangle + 1]
            + direction.z * normals[3 * triangle + 2]
        <= 0;
  }

  /** Returns the cell at a point of a triangle. */
  int at(int triangle, MutableVec3 p) {
    int g = gridOf[triangle];
    if (g < 0) {
      return firsts[triangle];
    }
    double s = grids[g] * p.x + grids[g + 1] * p.y + grids[g + 2] * p.z + grids[g + 3];
    double t =
        grids[g + T] * p.x + grids[g + T + 1] * p.y + grids[g + T + 2] * p.z + grids[g + T + 3];
    int columns = (int) grids[g + COLUMNS];
    int column = Math.max(0, Math.min((int) s, columns - 1));
    int row = Math.max(0, Math.min((int) t, (int) grids[g + ROWS] - 1));
    int cell = firsts[triangle] + row * columns + column;
    while (quarters[cell] != 0) {
      double half = squares[3 * cell + 2] / 2;
      cell =
          quarters[cell]
              + (s < squares[3 * cell] + half ? 0 : 1)
              + (t < squares[3 * cell + 1] + half ? 0 : 2);
    }
    return cell;
  }

  private void quarterIfLarge(int cell, CellPolygon plane) {
    float s = squares[3 * cell];
    float t = squares[3 * cell + 1];
    float side = squares[3 * cell + 2];
    if (plane.clip(s, t, side, 0) && plane.isTooLarge(s, t, side)) {
      int first = count;
      for (int k = 0; k < 4; k++) {
        add(triangles[cell], s + k % 2 * side / 2, t + (k >> 1) * side / 2, side / 2);
      }
      quarters[cell] = first;
    }
  }

  private void add(int triangle, float s, float t, float side) {
    if (count == triangles.length) {
      triangles = Arrays.copyOf(triangles, 2 * count);
      quarters = Arrays.copyOf(quarters, 2 * count);
      squares = Arrays.copyOf(squares, 6 * count);
    }
    squares[3 * count] = s;
    squares[3 * count + 1] = t;
    squares[3 * count + 2] = side;
    triangles[count++] = triangle;
  }

  private int addGrid(CellPolygon plane) {
    if (gridsEnd == grids.length) {
      grids = Arrays.copyOf(grids, 2 * gridsEnd + 64 * STRIDE);
    }
    storeAxis(plane.alongS, plane.origin, gridsEnd);
    storeAxis(plane.alongT, plane.origin, gridsEnd + T);
    grids[gridsEnd + COLUMNS] = plane.columns;
    grids[gridsEnd + ROWS] = plane.rows;
    gridsEnd += STRIDE;
    return gridsEnd - STRIDE;
  }

  private void storeAxis(MutableVec3 step, MutableVec3 origin, int at) {
    double inverse = 1 / step.dot(step);
    grids[at] = step.x * inverse;
    grids[at + 1] = step.y * inverse;
    grids[at + 2] = step.z * inverse;
    grids[at + 3] = -step.dot(origin) * inverse;
  }
}
