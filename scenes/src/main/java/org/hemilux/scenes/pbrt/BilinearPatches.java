package org.hemilux.scenes.pbrt;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.description.Meshes;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.IntList;

/**
 * Turns bilinear patches into triangles: two for a parallelogram, and a grid for one that is bent.
 */
final class BilinearPatches {
  private static final int MOST_STEPS = 16;

  /** How far the triangles may lie from a patch, as a fraction of its diagonal. */
  private static final double TOLERANCE = 0.002;

  private static final double[] UNIT_SQUARE = {0, 0, 1, 0, 0, 1, 1, 1};

  private BilinearPatches() {}

  /**
   * Takes the vertices of each patch in the order (0, 0), (1, 0), (0, 1), (1, 1). Normals and uvs
   * may be empty.
   */
  static Mesh mesh(double[] points, int[] indices, double[] normals, double[] uvs) {
    if (Arrays.stream(indices).anyMatch(index -> index < 0 || index >= points.length / 3)) {
      throw new IllegalArgumentException("a patch has an index beyond its vertices");
    }
    var positions = new DoubleList();
    var gridNormals = new DoubleList();
    var gridUvs = new DoubleList();
    var corners = new IntList();
    for (int first = 0; first < indices.length; first += 4) {
      int[] patch = Arrays.copyOfRange(indices, first, first + 4);
      int steps = steps(points, patch);
      for (int row = 0; row <= steps; row++) {
        for (int column = 0; column <= steps; column++) {
          int vertex = positions.size() / 3;
          if (row < steps && column < steps) {
            corners.add(vertex, vertex + 1, vertex + steps + 2);
            corners.add(vertex, vertex + steps + 2, vertex + steps + 1);
          }
          double u = (double) column / steps;
          double v = (double) row / steps;
          interpolate(points, 3, patch, u, v, positions);
          interpolate(normals, normals.length > 0 ? 3 : 0, patch, u, v, gridNormals);
          interpolate(
              uvs.length > 0 ? uvs : UNIT_SQUARE,
              2,
              uvs.length > 0 ? patch : new int[] {0, 1, 2, 3},
              u,
              v,
              gridUvs);
        }
      }
    }
    Mesh mesh =
        Mesh.of(positions.toArray(), corners.toArray()).withUvs(Meshes.floats(gridUvs.toArray()));
    return normals.length > 0
        ? mesh.withNormals(Meshes.floats(gridNormals.toArray()))
        : mesh.triangleCount() > indices.length / 2 ? Meshes.smooth(mesh) : mesh;
  }

  /** A cell of a grid of n steps lies up to |twist|/(4n²) from its two triangles. */
  private static int steps(double[] points, int[] patch) {
    IntFunction<Vec3> at =
        i -> new Vec3(points[3 * patch[i]], points[3 * patch[i] + 1], points[3 * patch[i] + 2]);
    Vec3 diagonal = at.apply(3).minus(at.apply(0));
    Vec3 twist = at.apply(0).plus(at.apply(3)).minus(at.apply(1)).minus(at.apply(2));
    return Math.clamp(
        (long) Math.ceil(Math.sqrt(twist.length() / (4 * TOLERANCE * diagonal.length()))),
        1,
        MOST_STEPS);
  }

  private static void interpolate(
      double[] values, int size, int[] patch, double u, double v, DoubleList out) {
    for (int i = 0; i < size; i++) {
      out.add(
          (1 - v) * ((1 - u) * values[size * patch[0] + i] + u * values[size * patch[1] + i])
              + v * ((1 - u) * values[size * patch[2] + i] + u * values[size * patch[3] + i]));
    }
  }
}
