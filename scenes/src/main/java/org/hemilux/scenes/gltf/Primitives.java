package org.hemilux.scenes.gltf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hemilux.core.scene.Mesh;
import org.jspecify.annotations.Nullable;

/** Builds the mesh of each primitive, once for all the nodes that show it in the same pose. */
final class Primitives {
  /** What a node does to its mesh: morph weights, and a skin that takes it into the world. */
  record Pose(List<Double> weights, @Nullable Skin skin) {}

  private record Posed(String primitive, Pose pose) {}

  private final Accessors accessors;
  private final Map<Posed, Optional<Mesh>> meshes = new HashMap<>();

  Primitives(Accessors accessors) {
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
    int count = accessors.get(attributes.get("POSITION"), "VEC3").count();
    Topology topology = Topology.of(primitive, count, accessors);
    if (topology.vertices().length == 0) {
      return Optional.empty();
    }
    var vertices = new Vertices(primitive, count, topology.vertices());
    double[] positions = vertices.morphed("POSITION", pose.weights);
    double[] normals = vertices.morphed("NORMAL", pose.weights);
    if (pose.skin != null) {
      pose.skin.pose(attributes, topology.vertices(), positions, normals);
    }
    attributes
        .get("POSITION")
        .require(Arrays.stream(positions).allMatch(Double::isFinite), "holds NaN or infinity");
    Mesh mesh = Mesh.of(positions, topology.corners());
    if (normals.length > 0) {
      mesh = mesh.withNormals(floats(normals, attributes.get("NORMAL")));
    }
    return Optional.of(vertices.withColours(vertices.withUvs(mesh, binding), binding));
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

    Vertices(Json primitive, int count, int[] used) {
      this.primitive = primitive;
      this.count = count;
      this.used = used;
    }

    private Json attribute(String name) {
      return primitive.get("attributes").get(name);
    }

    /** Returns base + Σ weight · target, or nothing if the primitive lacks the attribute. */
    double[] morphed(String name, List<Double> weights) {
      if (!attribute(name).exists()) {
        return new double[0];
      }
      double[] values = accessors.get(attribute(name), count, "VEC3").gather(used);
      List<Json> targets = primitive.get("targets").items();
      for (int t = 0; t < Math.min(targets.size(), weights.size()); t++) {
        Json target = targets.get(t).get(name);
        double weight = weights.get(t);
        if (weight != 0 && target.exists()) {
          double[] shifts = accessors.get(target, count, "VEC3").gather(used);
          Arrays.setAll(values, i -> values[i] + weight * shifts[i]);
        }
      }
      return values;
    }

    Mesh withUvs(Mesh mesh, MaterialBinding binding) {
      Json set = attribute("TEXCOORD_" + binding.uvSet());
      if (!set.exists()) {
        return mesh;
      }
      double[] uvs = accessors.get(set, count, "VEC2").gather(used);
      for (int v = 1; v < uvs.length; v += 2) {
        uvs[v] = 1 - uvs[v]; // glTF's v runs down from the top
      }
      return mesh.withUvs(floats(uvs, set));
    }

    Mesh withColours(Mesh mesh, MaterialBinding binding) {
      Json set = attribute("COLOR_0");
      if (!set.exists()) {
        return mesh;
      }
      Accessor colours = accessors.get(set, count, "VEC3", "VEC4").asFractions();
      int channels = binding.usesAlpha() ? colours.size() : 3;
      var rgba = new double[4 * used.length];
      Arrays.setAll(
          rgba, i -> i % 4 < channels ? Math.clamp(colours.get(used[i / 4], i % 4), 0, 1) : 1);
      return mesh.withColours(floats(rgba, set));
    }
  }
}
