package org.hemilux.scenes.read;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;

/** Splits a mesh into parts, each with only the vertices that it uses. */
public final class MeshParts {
  private static final int MAX_TASKS = 4;

  private final Mesh whole;
  private final List<IntList> triangles;

  private MeshParts(Mesh whole, int[] partOfTriangle, int count) {
    this.whole = whole;
    triangles = Stream.generate(IntList::new).limit(count).toList();
    for (int triangle = 0; triangle < partOfTriangle.length; triangle++) {
      triangles.get(partOfTriangle[triangle]).add(triangle);
    }
  }

  /**
   * Makes an object of each part that has triangles. It has no normals or texture coordinates if
   * they would all be zero, and no colours under a texture, since scanners paint both alike.
   *
   * @param partOfTriangle indices into the names and materials
   */
  public static Scene split(
      Mesh whole, int[] partOfTriangle, List<String> names, List<Material> materials) {
    List<Mesh> meshes =
        new MeshParts(whole, partOfTriangle, names.size())
            .meshes(part -> !materials.get(part).textures().containsKey(Material.Channel.DIFFUSE));
    var scene = Scene.builder();
    for (int part = 0; part < meshes.size(); part++) {
      if (meshes.get(part).triangleCount() > 0) {
        scene.add(new SceneObject(names.get(part), meshes.get(part), materials.get(part)));
      }
    }
    return scene.build();
  }

  private List<Mesh> meshes(IntPredicate withColours) {
    var meshes = new Mesh[triangles.size()];
    var next = new AtomicInteger();
    IntStream.range(0, Math.min(meshes.length, MAX_TASKS))
        .parallel()
        .forEach(
            _ -> {
              var renumbered = new int[whole.vertexCount()];
              for (int part = next.getAndIncrement();
                  part < meshes.length;
                  part = next.getAndIncrement()) {
                meshes[part] = mesh(part, withColours.test(part), renumbered);
              }
            });
    return List.of(meshes);
  }

  private Mesh mesh(int part, boolean withColours, int[] renumbered) {
    IntList chosen = triangles.get(part);
    var sources = new int[3 * chosen.size()];
    Arrays.setAll(sources, corner -> 3 * chosen.get(corner / 3) + corner % 3);
    Mesh mesh = geometry(sources, renumbered);
    if (whole.normals() != null) {
      CornerValues normals = CornerValues.of(whole.normals(), 3, mesh, sources);
      mesh = normals.allZero() ? mesh : mesh.withNormals(normals.values(), normals.indices());
    }
    if (whole.uvs() != null) {
      CornerValues uvs = CornerValues.of(whole.uvs(), 2, mesh, sources);
      mesh = uvs.allZero() ? mesh : mesh.withUvs(uvs.values(), uvs.indices());
    }
    if (withColours && whole.colours() != null) {
      CornerValues colours = CornerValues.of(whole.colours(), 4, mesh, sources);
      mesh = mesh.withColours(colours.values(), colours.indices());
    }
    return mesh;
  }

  /** Works in {@code renumbered}: for each vertex, its number plus 1 in this part, or else 0. */
  private Mesh geometry(int[] sources, int[] renumbered) {
    var used = new IntList();
    var corners = new int[sources.length];
    for (int corner = 0; corner < corners.length; corner++) {
      int vertex = whole.vertex(sources[corner]);
      if (renumbered[vertex] == 0) {
        used.add(vertex);
        renumbered[vertex] = used.size();
      }
      corners[corner] = renumbered[vertex] - 1;
    }
    var positions = new DoubleList(3 * used.size());
    for (int i = 0; i < used.size(); i++) {
      Vec3 p = whole.position(used.get(i));
      positions.add(p.x(), p.y(), p.z());
      renumbered[used.get(i)] = 0;
    }
    return Mesh.of(positions.toArray(), corners);
  }
}
