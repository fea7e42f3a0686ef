package org.hemilux.scenes.read;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hemilux.core.scene.Mesh;

/**
 * The values of an attribute at a mesh's corners. A corner reuses the entry that its vertex had
 * last, if that is equal.
 */
public final class CornerValues {
  /** Gives one component of the attribute at a corner. */
  public interface Source {
    float at(int corner, int component);
  }

  private final FloatList values;
  private final IntList indices;

  private CornerValues(Mesh mesh, int size, Source source) {
    values = new FloatList(size * mesh.vertexCount());
    indices = new IntList(3 * mesh.triangleCount());
    var latest = new int[mesh.vertexCount()];
    Arrays.fill(latest, -1);
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
      int vertex = mesh.vertex(corner);
      boolean equal = latest[vertex] >= 0;
      for (int i = 0; equal && i < size; i++) {
        equal = values.get(size * latest[vertex] + i) == source.at(corner, i);
      }
      if (!equal) {
        latest[vertex] = values.size() / size;
        for (int i = 0; i < size; i++) {
          values.add(source.at(corner, i));
        }
      }
      indices.add(latest[vertex]);
    }
  }

  /** Gathers values of so many components. */
  public static CornerValues of(Mesh mesh, int size, Source source) {
    return new CornerValues(mesh, size, source);
  }

  /** Copies another mesh's attribute, given the corner there of each corner here. */
  static CornerValues of(Mesh.Attribute all, int size, Mesh part, int[] sources) {
    return of(part, size, (corner, i) -> all.get(sources[corner], i));
  }

  public float[] values() {
    return values.toArray();
  }

  public int[] indices() {
    return indices.toArray();
  }

  boolean allZero() {
    return IntStream.range(0, values.size()).allMatch(i -> values.get(i) == 0);
  }
}
