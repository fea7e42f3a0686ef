package org.hemilux.tools.info;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Instances;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;

/**
 * Counts of the faces that are likely mistakes. Vertices at one position count as one.
 *
 * @param duplicates faces with the corners and winding of an earlier one
 * @param backToBack faces with the corners of an earlier one and the other winding
 * @param flipped faces that wind against most of the surface that they are part of
 */
record FaceFaults(long zeroArea, long duplicates, long backToBack, long flipped) {
  /** Searches the mesh of instances once. Between instances, it finds only those in one place. */
  static FaceFaults of(Primitives primitives) {
    record Place(int mesh, Transform toWorld) {}
    FaceFaults sum = new Search(primitives).run();
    Instances instances = primitives.instances();
    List<FaceFaults> ofMeshes =
        instances.meshes().stream().map(mesh -> of(mesh.triangles())).toList();
    var places = new HashSet<Place>();
    for (int i = 0; i < instances.count(); i++) {
      Instances.Instance instance = instances.get(i);
      FaceFaults own = ofMeshes.get(instance.mesh());
      long faces = instances.trianglesOf(i).triangleCount() - own.zeroArea;
      boolean isNew = places.add(new Place(instance.mesh(), instance.toWorld()));
      sum = sum.plus(isNew ? own : new FaceFaults(own.zeroArea, faces, 0, 0));
    }
    return sum;
  }

  private FaceFaults plus(FaceFaults other) {
    return new FaceFaults(
        zeroArea + other.zeroArea,
        duplicates + other.duplicates,
        backToBack + other.backToBack,
        flipped + other.flipped);
  }

  private static final class Search {
    private final Primitives primitives;
    private final int[] welded;
    private final BitSet ignored = new BitSet();

    // The faces around welded vertex v are around[start[v]] to around[start[v + 1] − 1], ascending.
    private final int[] start;
    private final int[] around;

    Search(Primitives primitives) {
      this.primitives = primitives;
      welded = weld(primitives);
      start = new int[welded.length + 2];
      around = new int[3 * primitives.triangleCount()];
      for (int corner = 0; corner < around.length; corner++) {
        start[vertex(corner / 3, corner) + 2]++;
      }
      Arrays.parallelPrefix(start, Integer::sum);
      for (int corner = 0; corner < around.length; corner++) {
        around[start[vertex(corner / 3, corner) + 1]++] = corner / 3;
      }
    }

    private static int[] weld(Primitives primitives) {
      record Position(float x, float y, float z) {}
      var first = new HashMap<Position, Integer>();
      return IntStream.range(0, primitives.vertexCount())
          .map(
              v ->
                  first.computeIfAbsent(
                      new Position(
                          primitives.coordinate(v, 0) + 0f,
                          primitives.coordinate(v, 1) + 0f,
                          primitives.coordinate(v, 2) + 0f),
                      _ -> v))
          .toArray();
    }

    private int vertex(int face, int corner) {
      return welded[primitives.vertex(face, corner % 3)];
    }

    FaceFaults run() {
      int zeroArea = 0;
      int duplicates = 0;
      int backToBack = 0;
      var normal = new MutableVec3();
      for (int face = 0; face < primitives.triangleCount(); face++) {
        boolean flat = primitives.areaNormal(face, normal).magnitude() == 0;
        int twin = flat ? face : earlierTwin(face);
        if (flat) {
          zeroArea++;
        } else if (twin != face && direction(twin, vertex(face, 0), vertex(face, 1)) > 0) {
          duplicates++;
        } else if (twin != face) {
          backToBack++;
          ignored.set(twin); // together they have no front
        }
        if (flat || twin != face) {
          ignored.set(face);
        }
      }
      int flipped = 0;
      var seen = (BitSet) ignored.clone();
      var against = new BitSet();
      var queue = new int[primitives.triangleCount()];
      for (int face = seen.nextClearBit(0); face < queue.length; face = seen.nextClearBit(face)) {
        flipped += minorityOfSurface(face, seen, against, queue);
      }
      return new FaceFaults(zeroArea, duplicates, backToBack, flipped);
    }

    private int earlierTwin(int face) {
      int v = lowerValence(vertex(face, 0), lowerValence(vertex(face, 1), vertex(face, 2)));
      for (int i = start[v]; around[i] < face; i++) {
        if (direction(around[i], vertex(face, 0), vertex(face, 1)) != 0
            && direction(around[i], vertex(face, 1), vertex(face, 2)) != 0) {
          return around[i];
        }
      }
      return face;
    }

    /** Walks the surface that a face is part of, and counts the faces of the rarer winding. */
    private int minorityOfSurface(int seed, BitSet seen, BitSet against, int[] queue) {
      int size = 0;
      int opposed = 0;
      queue[size++] = seed;
      seen.set(seed);
      for (int next = 0; next < size; next++) {
        int face = queue[next];
        opposed += against.get(face) ? 1 : 0;
        for (int k = 0; k < 3; k++) {
          int other = soleNeighbour(face, vertex(face, k), vertex(face, k + 1));
          if (other >= 0 && !seen.get(other)) {
            seen.set(other);
            // Neighbours that agree run along their edge in opposite directions.
            against.set(
                other,
                against.get(face) ^ direction(other, vertex(face, k), vertex(face, k + 1)) > 0);
            queue[size++] = other;
          }
        }
      }
      return Math.min(opposed, size - opposed);
    }

    private int soleNeighbour(int face, int a, int b) {
      int found = -1;
      int v = lowerValence(a, b);
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (around[i] != face && !ignored.get(around[i]) && direction(around[i], a, b) != 0) {
          if (found >= 0) {
            return -1;
          }
          found = around[i];
        }
      }
      return found;
    }

    /** Returns the vertex with fewer faces, so that the hub of a large fan is never searched. */
    private int lowerValence(int a, int b) {
      return start[a + 1] - start[a] <= start[b + 1] - start[b] ? a : b;
    }

    /** Returns 1 if a face runs from a to b, −1 if it runs from b to a, and 0 without that edge. */
    private int direction(int face, int a, int b) {
      for (int k = 0; k < 3; k++) {
        if (vertex(face, k) == a) {
          return vertex(face, k + 1) == b ? 1 : vertex(face, k + 2) == b ? -1 : 0;
        }
      }
      return 0;
    }
  }
}
