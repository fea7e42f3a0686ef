package org.hemilux.core.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The rows of {@link Extras} for a shape. Each holds further attributes of a mesh, corner by
 * corner.
 */
final class MeshExtras {
  private static final Codec<List<float[]>> ATTRIBUTES =
      new Codec<>(
          (out, attributes) -> {
            out.count(attributes.size());
            for (float[] values : attributes) {
              out.floats(values);
            }
          },
          in -> {
            var attributes = new ArrayList<float[]>();
            for (int left = in.count(); left > 0; left--) {
              attributes.add(in.floats());
            }
            return attributes;
          });

  /** Adds an attribute to a mesh. */
  private interface Adder {
    Mesh add(Mesh mesh, float[] values, int[] indices);
  }

  static final List<Extra<Shape, ?>> ROWS =
      List.of(
          row("mesh.tangents", 4, mesh -> Stream.ofNullable(mesh.tangents()), Mesh::withTangents),
          row(
              "mesh.uv-sets",
              2,
              mesh ->
                  IntStream.iterate(1, set -> mesh.uvs(set) != null, set -> set + 1)
                      .mapToObj(set -> Objects.requireNonNull(mesh.uvs(set))),
              Mesh::withFurtherUvs));

  private MeshExtras() {}

  /** Returns an attribute's values at each corner in turn; none if there is no attribute. */
  static float[] values(Mesh mesh, Mesh.@Nullable Attribute attribute, int size) {
    int corners = mesh.triangleCount() > 0 ? 3 * mesh.triangleCount() : mesh.vertexCount();
    var values = new float[attribute == null ? 0 : corners * size];
    for (int i = 0; attribute != null && i < values.length; i++) {
      values[i] = attribute.get(i / size, i % size);
    }
    return values;
  }

  private static Extra<Shape, List<float[]>> row(
      String tag, int size, Function<Mesh, Stream<Mesh.Attribute>> getter, Adder adder) {
    return new Extra<>(
        tag,
        ATTRIBUTES,
        List.of(),
        shape ->
            shape instanceof Mesh mesh
                ? getter.apply(mesh).map(attribute -> values(mesh, attribute, size)).toList()
                : List.of(),
        (shape, attributes) -> {
          Input.require(shape instanceof Mesh, "only a mesh has " + tag);
          Mesh mesh = (Mesh) shape;
          for (float[] values : attributes) {
            mesh = adder.add(mesh, values, IntStream.range(0, values.length / size).toArray());
          }
          return mesh;
        });
  }
}
