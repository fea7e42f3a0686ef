package org.hemilux.scenes.gltf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** Linear blend skinning, with the joints where the file's nodes put them. */
final class Skin {
  private static final Transform NOTHING = Transform.scaling(0);

  /** For each joint, the map from the mesh to the world. */
  private final List<Transform> joints = new ArrayList<>();

  private final Accessors accessors;

  Skin(Json skin, Hierarchy hierarchy, Accessors accessors) {
    this.accessors = accessors;
    List<Json> nodes = skin.get("joints").items();
    skin.require(!nodes.isEmpty(), "has no joints");
    Json inverses = skin.get("inverseBindMatrices");
    for (int j = 0; j < nodes.size(); j++) {
      Transform unbind =
          inverses.exists()
              ? Placements.matrix(accessors.get(inverses, nodes.size(), "MAT4").element(j))
              : Transform.IDENTITY;
      joints.add(unbind.then(hierarchy.world(nodes.get(j).in("nodes"))));
    }
  }

  /**
   * Moves the positions and normals (if any) of some of a primitive's vertices into the world, and
   * returns the vertices that this mirrors.
   */
  BitSet pose(Json attributes, int[] vertices, double[] positions, double[] normals) {
    var mirrored = new BitSet();
    int needed = Arrays.stream(vertices).max().orElse(-1) + 1;
    var sets = new ArrayList<Influences>();
    for (int n = 0; attributes.get("JOINTS_" + n).exists(); n++) {
      Json index = attributes.get("JOINTS_" + n);
      Accessor weights = accessors.get(attributes.get("WEIGHTS_" + n), needed, "VEC4");
      sets.add(new Influences(index, accessors.get(index, needed, "VEC4"), weights.asFractions()));
    }
    for (int i = 0; i < vertices.length; i++) {
      Transform blend = blend(sets, vertices[i]);
      mirrored.set(i, blend.determinant() < 0);
      store(blend.point(Placements.vector(positions, 3 * i)), positions, 3 * i);
      if (normals.length > 0) {
        Vec3 normal = blend.forNormals().direction(Placements.vector(normals, 3 * i));
        store(normal.normalised(), normals, 3 * i);
      }
    }
    return mirrored;
  }

  private record Influences(Json place, Accessor joints, Accessor weights) {}

  private Transform blend(List<Influences> sets, int vertex) {
    Transform sum = NOTHING;
    double total = 0;
    for (Influences set : sets) {
      for (int k = 0; k < 4; k++) {
        double weight = set.weights.get(vertex, k);
        if (weight > 0) {
          int joint = (int) set.joints.get(vertex, k);
          set.place.require(joint >= 0 && joint < joints.size(), "names a joint beyond the skin's");
          sum = plus(sum, joints.get(joint), weight);
          total += weight;
        }
      }
    }
    return total > 0 ? plus(NOTHING, sum, 1 / total) : joints.getFirst();
  }

  private static Transform plus(Transform a, Transform b, double weight) {
    return new Transform(
        a.xAxis().plus(b.xAxis().times(weight)),
        a.yAxis().plus(b.yAxis().times(weight)),
        a.zAxis().plus(b.zAxis().times(weight)),
        a.offset().plus(b.offset().times(weight)));
  }

  private static void store(Vec3 v, double[] values, int start) {
    values[start] = v.x();
    values[start + 1] = v.y();
    values[start + 2] = v.z();
  }
}
