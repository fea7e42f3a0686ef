package org.hemilux.scenes.assimp;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.VertexNormals;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.read.ColourList;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.IntList;
import org.hemilux.scenes.read.Polygons;
import org.hemilux.scenes.read.Text;

/** Converts Assimp's meshes, each once. */
final class Meshes {
  /** Where a file has no normals, edges up to so many degrees are smooth, as in OBJ. */
  private static final double CREASE_ANGLE = 31;

  private final Source source;
  private final IdentityHashMap<AssimpScene.Mesh, Optional<Mesh>> byIdentity =
      new IdentityHashMap<>();

  /** Assimp copies a mesh for each USE in X3D, and for each material that it is shown in. */
  private final Map<List<Object>, Optional<Mesh>> byContent = new HashMap<>();

  Meshes(Source source) {
    this.source = source;
  }

  static int vertexCount(AssimpScene.Mesh mesh) {
    return mesh.positions().limit() / (3 * Float.BYTES);
  }

  /** Returns one instance for all meshes of the same content, or nothing for lines alone. */
  Optional<Mesh> shared(AssimpScene.Mesh mesh, boolean withColours) {
    return byIdentity.computeIfAbsent(
        mesh,
        _ ->
            byContent.computeIfAbsent(
                List.of(
                    mesh.positions(),
                    mesh.normals(),
                    withColours ? mesh.colours() : ByteBuffer.allocate(0),
                    mesh.uvSets(),
                    mesh.faces()),
                _ -> build(mesh, withColours, _ -> Transform.IDENTITY)));
  }

  /** Returns a mesh with each vertex moved by a transform of its own. */
  Optional<Mesh> posed(AssimpScene.Mesh mesh, boolean withColours, Transform[] moves) {
    return build(mesh, withColours, vertex -> moves[vertex]);
  }

  /**
   * Returns the material that a mesh is shown in: white, if its vertices alone decide the colour.
   */
  Material fitted(Material material, Mesh mesh) {
    if (!material.textures().isEmpty() && mesh.uvs() == null) {
      source.warn(
          "no UVs",
          "a mesh of "
              + Text.quote(material.name())
              + " has no texture coordinates, so the textures are projected along the axes. Export the model with its UVs");
    }
    if (source.format() == Format.X3D && mesh.colours() != null) {
      return material.toBuilder().diffuse(Rgb.WHITE).build();
    }
    return material.equals(Material.NEUTRAL) ? ColourList.materialFor(mesh) : material;
  }

  private Optional<Mesh> build(
      AssimpScene.Mesh from, boolean withColours, IntFunction<Transform> moves) {
    int count = vertexCount(from);
    var positions = new DoubleList(3 * count);
    for (int v = 0; v < count; v++) {
      Vec3 p = moves.apply(v).point(vector(from.positions(), v));
      positions.add(p.x(), p.y(), p.z());
    }
    var corners = new IntList();
    int largestFace = triangulate(from.faces().asIntBuffer(), positions, corners);
    if (count == 0 || (corners.size() == 0 && largestFace != 1)) {
      return Optional.empty();
    }
    int[] wound = corners.toArray();
    if (moves.apply(0).determinant() < 0) { // keeps the front on its side
      for (int i = 0; i < wound.length; i += 3) {
        wound[i + 1] = corners.get(i + 2);
        wound[i + 2] = corners.get(i + 1);
      }
    }
    Mesh mesh = withUvs(Mesh.of(positions.toArray(), wound), from.uvSets(), wound);
    return Optional.of(
        withNormals(withColours ? withColours(mesh, from.colours()) : mesh, from.normals(), moves));
  }

  /** Adds the corners of the faces' triangles, and returns the most corners that a face has. */
  private int triangulate(IntBuffer faces, DoubleList positions, IntList corners) {
    var outline = new IntList();
    var triangles = new IntList();
    int largest = 0;
    while (faces.hasRemaining()) {
      outline.clear();
      for (int left = faces.get(); left > 0; left--) {
        int vertex = faces.get();
        if (vertex < 0 || vertex >= positions.size() / 3) {
          throw new IllegalArgumentException(
              "a face uses vertex " + vertex + ", but there are only " + positions.size() / 3);
        }
        outline.add(vertex);
      }
      if (outline.size() == 2) {
        source.warn("lines are skipped, since they have no surface");
      }
      largest = Math.max(largest, outline.size());
      Polygons.triangulate(positions, outline, triangles);
      for (int i = 0; i < triangles.size(); i++) {
        corners.add(outline.get(triangles.get(i)));
      }
    }
    return largest;
  }

  private Mesh withNormals(Mesh mesh, ByteBuffer stored, IntFunction<Transform> moves) {
    if (stored.limit() == 0) {
      return source.format() == Format.THREE_MF // flat by its specification
          ? mesh
          : VertexNormals.angleWeighted().withCreaseAngle(CREASE_ANGLE).applyTo(mesh);
    }
    var normals = new float[3 * mesh.vertexCount()];
    for (int v = 0; v < mesh.vertexCount(); v++) {
      Vec3 normal = moves.apply(v).forNormals().direction(vector(stored, v));
      for (int axis = 0; axis < 3 && normal.isFinite() && normal.length() > 0; axis++) {
        normals[3 * v + axis] = (float) (normal.get(axis) / normal.length());
      }
    }
    return mesh.withNormals(normals);
  }

  private static Mesh withUvs(Mesh mesh, List<ByteBuffer> sets, int[] corners) {
    Mesh result = mesh;
    for (int set = 0; set < sets.size() && sets.get(set).limit() > 0 && corners.length > 0; set++) {
      FloatBuffer uvw = sets.get(set).asFloatBuffer();
      var uvs = new float[2 * mesh.vertexCount()];
      for (int i = 0; i < uvs.length; i++) {
        float value = uvw.get(i + i / 2);
        uvs[i] = Float.isFinite(value) ? value : 0;
      }
      result = set == 0 ? result.withUvs(uvs) : result.withFurtherUvs(uvs, corners);
    }
    return result;
  }

  /** Exporters fill an unused layer with black, and keep other data in its alpha. */
  private Mesh withColours(Mesh mesh, ByteBuffer stored) {
    FloatBuffer rgba = stored.asFloatBuffer();
    if (IntStream.range(0, rgba.limit()).noneMatch(i -> i % 4 < 3 && rgba.get(i) > 0)) {
      return mesh;
    }
    boolean hasAlpha = source.format() == Format.X3D;
    var colours = new ColourList();
    for (int i = 0; i < rgba.limit(); i += 4) {
      colours.add(
          fraction(rgba, i),
          fraction(rgba, i + 1),
          fraction(rgba, i + 2),
          hasAlpha ? fraction(rgba, i + 3) : 1);
    }
    return mesh.withColours(colours.linear());
  }

  private static double fraction(FloatBuffer values, int index) {
    return values.get(index) > 0 ? Math.min(values.get(index), 1) : 0;
  }

  private static Vec3 vector(ByteBuffer values, int index) {
    int at = 3 * Float.BYTES * index;
    return new Vec3(
        values.getFloat(at),
        values.getFloat(at + Float.BYTES),
        values.getFloat(at + 2 * Float.BYTES));
  }
}
