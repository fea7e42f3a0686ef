package org.hemilux.scenes.gltf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hemilux.core.scene.Mesh;
import org.jspecify.annotations.Nullable;

/** Builds the mesh of each primitive, once for all the nodes that show it in the same pose. */
final class Primitives {
  /** What a node does to its mesh: morph weights, and a skin that takes it into the world. */
  record Pose(List<Double> weights, @Nullable Skin skin) {}

  private record Posed(String primitive, Pose pose) {}

  private final Resources resources;
  private final Accessors accessors;
  private final Map<Posed, Optional<Mesh>> meshes = new HashMap<>();

  Primitives(Resources resources, Accessors accessors) {
    this.resources = resources;
    this.accessors = accessors;
  }

  /** Returns nothing for a primitive without triangles or points. */
  Optional<Mesh> mesh(Json primitive, Pose pose, MaterialBinding binding) {
    return meshes.computeIfAbsent(
        new Posed(primitive.place(), pose), _ -> build(primitive, pose, binding));
  }

  private Optional<Mesh> build(Json primitive, Pose pose, MaterialBinding binding) {
    Json attributes = primitive.get("attributes");
    if (Topology.isLines(primitive) || !attributes.get("POSITION").exists()) {
      primitive.warn("holds lines or has no positions, and is skipped");
      return Optional.empty();
    }
    DracoPrimitive.decode(primitive, resources, accessors);
    int count = accessors.get(attributes.get("POSITION"), "VEC3").count();
    Topology topology = Topology.of(primitive, count, accessors);
    if (topology.vertices().length == 0) {
      return Optional.empty();
    }
    var vertices = new Vertices(primitive, count, topology.vertices(), pose.weights);
    double[] positions = vertices.morphed("POSITION", "VEC3");
    double[] normals = vertices.morphed("NORMAL", "VEC3");
    int[] corners =
        pose.skin == null
            ? topology.corners()
            : topology.cornersAfterMirroring(
                pose.skin.pose(attributes, topology.vertices(), positions, normals));
    attributes
        .get("POSITION")
        .require(Arrays.stream(positions).allMatch(Double::isFinite), "holds NaN or infinity");
    Mesh mesh = Mesh.of(positions, corners);
    if (normals.length > 0) {
      mesh = mesh.withNormals(floats(normals, attributes.get("NORMAL")));
    }
    Mesh bare =
        binding.needsTangents() && normals.length > 0
            ? vertices.withTangents(mesh, pose.skin)
            : mesh;
    Mesh textured =
        primitive.concerning(() -> vertices.withUvs(bare, binding), _ -> binding.material());
    return Optional.of(vertices.withColours(textured, binding));
  }

  private static float[] floats(double[] values, Json attribute) {
    var floats = new float[values.length];
    boolean mended = false;
    for (int i = 0; i < floats.length; i++) {
      boolean finite = Float.isFinite((float) values[i]);
      floats[i] = finite ? (float) values[i] : 0;
      mended |= !finite;
    }
    if (mended) {
      attribute.warn("holds NaN or infinity, which is read as 0");
    }
    return floats;
  }

  /** The attributes of the vertices that one primitive uses, out of {@code count}. */
  private final class Vertices {
    private final Json primitive;
    private final int count;
    private final int[] used;
    private final List<Double> weights;

    Vertices(Json primitive, int count, int[] used, List<Double> weights) {
      this.primitive = primitive;
      this.count = count;
      this.used = used;
      this.weights = weights;
    }

    private Json attribute(String name) {
      return primitive.get("attributes").get(name);
    }

    /** Returns base + Σ weight · target, or nothing if the primitive lacks the attribute. */
    double[] morphed(String name, String type) {
      if (!attribute(name).exists()) {
        return new double[0];
      }
      return morph(name, accessors.get(attribute(name), count, type), type);
    }

    /**
     * A colour's displacement may have three components where the colour has four, or the reverse.
     */
    private double[] morph(String name, Accessor base, String... types) {
      double[] values = base.gather(used);
      int size = base.size();
      List<Json> targets = primitive.get("targets").items();
      for (int t = 0; t < Math.min(targets.size(), weights.size()); t++) {
        Json target = targets.get(t).get(name);
        double weight = weights.get(t);
        if (weight != 0 && target.exists()) {
          Accessor shifts = accessors.get(target, count, types);
          Arrays.setAll(
              values,
              i ->
                  i % size < shifts.size()
                      ? values[i] + weight * shifts.get(used[i / size], i % size)
                      : values[i]);
        }
      }
      return values;
    }

    Mesh withUvs(Mesh mesh, MaterialBinding binding) {
      Mesh result = mesh;
      float[] first = null;
      for (int n : binding.uvSets()) {
        String name = "TEXCOORD_" + n;
        if (!attribute(name).exists() && !binding.material().textures().isEmpty()) {
          attribute(name)
              .warn(
                  "is missing, so the textures "
                      + (first == null ? "are projected along the axes" : "follow another set")
                      + ". Export the model with its UVs");
        }
        if (first != null) {
          result =
              result.withFurtherUvs(attribute(name).exists() ? uvs(name) : first, indices(mesh));
        } else if (attribute(name).exists()) {
          first = uvs(name);
          result = result.withUvs(first);
        } else {
          break;
        }
      }
      return result;
    }

    private float[] uvs(String name) {
      double[] uvs = morphed(name, "VEC2");
      for (int v = 1; v < uvs.length; v += 2) {
        uvs[v] = 1 - uvs[v]; // glTF's v runs down from the top
      }
      return floats(uvs, attribute(name));
    }

    Mesh withTangents(Mesh mesh, @Nullable Skin skin) {
      Json set = attribute("TANGENT");
      if (!set.exists()) {
        return mesh;
      }
      double[] tangents = morph("TANGENT", accessors.get(set, count, "VEC4"), "VEC3");
      if (skin != null) {
        // A skin moves a tangent as it moves the step from a vertex along that tangent.
        double[] tips = morphed("POSITION", "VEC3");
        Arrays.setAll(tips, i -> tips[i] + tangents[i / 3 * 4 + i % 3]);
        BitSet mirrored = skin.pose(primitive.get("attributes"), used, tips, new double[0]);
        Arrays.setAll(
            tangents,
            i ->
                i % 4 < 3
                    ? tips[i / 4 * 3 + i % 4] - mesh.position(i / 4).get(i % 4)
                    : tangents[i] * (mirrored.get(i / 4) ? -1 : 1));
      }
      return mesh.withTangents(floats(tangents, set), indices(mesh));
    }

    private static int[] indices(Mesh mesh) {
      return mesh.triangleCount() > 0
          ? IntStream.range(0, 3 * mesh.triangleCount()).map(mesh::vertex).toArray()
          : IntStream.range(0, mesh.vertexCount()).toArray();
    }

    Mesh withColours(Mesh mesh, MaterialBinding binding) {
      Json set = attribute("COLOR_0");
      if (!set.exists()) {
        return mesh;
      }
      Accessor colours = accessors.get(set, count, "VEC3", "VEC4").asFractions();
      int channels = binding.usesAlpha() ? colours.size() : 3;
      double[] values = morph("COLOR_0", colours, "VEC3", "VEC4");
      var rgba = new double[4 * used.length];
      Arrays.setAll(
          rgba,
          i -> i % 4 < channels ? Math.clamp(values[i / 4 * colours.size() + i % 4], 0, 1) : 1);
      return mesh.withColours(floats(rgba, set));
    }
  }
}
