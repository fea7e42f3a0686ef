package org.hemilux.scenes.pbrt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.description.Meshes;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.IntList;

/**
 * Loop's subdivision of triangles, with pbrt's weights. See "Smooth Subdivision Surfaces Based on
 * Triangles", 1987.
 */
final class LoopSubdivision {
  private final Vec3[] points;
  private final int[] corners;

  /** The edge that leaves each corner. */
  private final int[] edgeOf;

  // For each edge: its two vertices, the number of its triangles, and the sum of their third
  // corners.
  private final IntList ends = new IntList();
  private final int[] triangles;
  private final Vec3[] opposite;

  private LoopSubdivision(Vec3[] points, int[] corners) {
    this.points = points;
    this.corners = corners;
    edgeOf = new int[corners.length];
    triangles = new int[corners.length];
    opposite = zeros(corners.length);
    var edges = new HashMap<Long, Integer>();
    for (int c = 0; c < corners.length; c++) {
      int a = corners[c];
      int b = corners[after(c)];
      int edge =
          edges.computeIfAbsent(
              (long) Math.min(a, b) * points.length + Math.max(a, b),
              _ -> {
                ends.add(a);
                ends.add(b);
                return ends.size() / 2 - 1;
              });
      edgeOf[c] = edge;
      triangles[edge]++;
      opposite[edge] = opposite[edge].plus(points[corners[after(after(c))]]);
    }
  }

  /** Splits each triangle in four so many times, and moves the vertices to the limit surface. */
  static Mesh of(Mesh control, int levels) {
    var mesh =
        new LoopSubdivision(
            IntStream.range(0, control.vertexCount())
                .mapToObj(control::position)
                .toArray(Vec3[]::new),
            IntStream.range(0, 3 * control.triangleCount()).map(control::vertex).toArray());
    for (int level = 0; level < levels; level++) {
      mesh = mesh.split();
    }
    var positions = new DoubleList();
    for (Vec3 p : mesh.averaged(n -> 1 / (n + 3 / (8 * beta(n))), 1.0 / 5)) {
      positions.add(p.x(), p.y(), p.z());
    }
    return Meshes.smooth(Mesh.of(positions.toArray(), mesh.corners));
  }

  private LoopSubdivision split() {
    Vec3[] next =
        Arrays.copyOf(averaged(LoopSubdivision::beta, 1.0 / 8), points.length + ends.size() / 2);
    for (int edge = 0; edge < ends.size() / 2; edge++) {
      Vec3 sum = points[ends.get(2 * edge)].plus(points[ends.get(2 * edge + 1)]);
      next[points.length + edge] =
          triangles[edge] == 2
              ? sum.times(3.0 / 8).plus(opposite[edge].times(1.0 / 8))
              : sum.times(0.5);
    }
    var finer = new IntList(4 * corners.length);
    int first = points.length;
    for (int c = 0; c < corners.length; c++) {
      finer.add(corners[c], first + edgeOf[c], first + edgeOf[after(after(c))]);
      if (c % 3 == 0) {
        finer.add(first + edgeOf[c], first + edgeOf[c + 1], first + edgeOf[c + 2]);
      }
    }
    return new LoopSubdivision(next, finer.toArray());
  }

  /**
   * Gives each neighbour of a vertex a weight, which depends on their number. On a boundary, only
   * the neighbours along it count.
   */
  private Vec3[] averaged(IntToDoubleFunction weight, double boundaryWeight) {
    var onBoundary = new BitSet();
    for (int end = 0; end < ends.size(); end++) {
      if (triangles[end / 2] != 2) {
        onBoundary.set(ends.get(end));
      }
    }
    Vec3[] sums = zeros(points.length);
    var valence = new int[points.length];
    for (int end = 0; end < ends.size(); end++) {
      int vertex = ends.get(end);
      if (!onBoundary.get(vertex) || triangles[end / 2] != 2) {
        sums[vertex] = sums[vertex].plus(points[ends.get(end ^ 1)].minus(points[vertex]));
        valence[vertex]++;
      }
    }
    Arrays.setAll(
        sums,
        v ->
            valence[v] == 0
                ? points[v]
                : points[v].plus(
                    sums[v].times(
                        onBoundary.get(v)
                            ? 2 * boundaryWeight / valence[v]
                            : weight.applyAsDouble(valence[v]))));
    return sums;
  }

  private static double beta(int valence) {
    return valence == 3 ? 3.0 / 16 : 3.0 / (8 * valence);
  }

  private static int after(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  private static Vec3[] zeros(int count) {
    return Collections.nCopies(count, Vec3.ZERO).toArray(Vec3[]::new);
  }
}
