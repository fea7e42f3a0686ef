package org.hemilux.scenes.gltf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hemilux.scenes.read.Renumbering;

/**
 * The triangles of a primitive over just the vertices that it uses, since primitives often share
 * one large vertex buffer.
 *
 * @param vertices the attribute element behind each vertex
 * @param corners the vertex at each corner; none for points
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
record Topology(int[] vertices, int[] corners) {
  private static final int POINTS = 0;
  private static final int TRIANGLES = 4;
  private static final int STRIP = 5;
  private static final int FAN = 6;

  static boolean isLines(Json primitive) {
    int mode = primitive.get("mode").integer(TRIANGLES);
    return mode > POINTS && mode < TRIANGLES;
  }

  static boolean isTriangles(Json primitive) {
    return primitive.get("mode").integer(TRIANGLES) == TRIANGLES;
  }

  static Topology of(Json primitive, int vertexCount, Accessors accessors) {
    int[] indices = indices(primitive.get("indices"), vertexCount, accessors);
    int mode = primitive.get("mode").integer(TRIANGLES);
    if (mode == TRIANGLES && indices.length % 3 != 0) {
      primitive.warn("ends with an incomplete triangle, which is skipped");
    }
    return switch (mode) {
      case POINTS -> new Topology(indices, new int[0]);
      case TRIANGLES -> compacted(Arrays.copyOf(indices, indices.length / 3 * 3));
      case STRIP ->
          compacted(unrolled(indices, t -> IntStream.of(t, t + 1 + t % 2, t + 2 - t % 2)));
      case FAN -> compacted(unrolled(indices, t -> IntStream.of(t + 1, t + 2, 0)));
      default -> throw primitive.error("has the unknown mode " + mode);
    };
  }

  /** Returns the corners with the winding reversed where most of a triangle has been mirrored. */
  int[] cornersAfterMirroring(BitSet mirrored) {
    int[] wound = corners.clone();
    for (int first = 0; first < wound.length && !mirrored.isEmpty(); first += 3) {
      if (Arrays.stream(corners, first, first + 3).filter(mirrored::get).count() >= 2) {
        wound[first + 1] = corners[first + 2];
        wound[first + 2] = corners[first + 1];
      }
    }
    return wound;
  }

  private static int[] indices(Json index, int vertexCount, Accessors accessors) {
    if (!index.exists()) {
      return IntStream.range(0, vertexCount).toArray();
    }
    Accessor accessor = accessors.get(index, "SCALAR");
    var indices = new int[accessor.count()];
    for (int i = 0; i < indices.length; i++) {
      double vertex = accessor.get(i, 0);
      if (!(vertex >= 0 && vertex < vertexCount)) {
        throw index.error("use vertex " + (long) vertex + ", but there are only " + vertexCount);
      }
      indices[i] = (int) vertex;
    }
    return indices;
  }

  /** Triangles with a repeated vertex only stitch strips together, and are left out. */
  private static int[] unrolled(int[] indices, IntFunction<IntStream> triangle) {
    return IntStream.range(0, indices.length - 2)
        .mapToObj(t -> triangle.apply(t).map(i -> indices[i]).toArray())
        .filter(v -> v[0] != v[1] && v[1] != v[2] && v[2] != v[0])
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  private static Topology compacted(int[] corners) {
    Renumbering used = Renumbering.of(corners);
    return new Topology(used.entries(), used.indices());
  }
}
