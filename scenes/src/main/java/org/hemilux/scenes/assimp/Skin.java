package org.hemilux.scenes.assimp;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.natives.AssimpScene;

/** Linear blend skinning, with the bones where the file's nodes put them. */
final class Skin {
  private static final int WEIGHT_BYTES = 8;
  private static final Transform ZERO = Transform.scaling(0);

  private Skin() {}

  /** Returns each vertex's transform to the world; that of its node if no bone holds it. */
  static Transform[] of(AssimpScene.Mesh mesh, Model model, Transform node) {
    var sums = new Transform[Meshes.vertexCount(mesh)];
    var totals = new double[sums.length];
    Arrays.fill(sums, ZERO);
    for (AssimpScene.Bone bone : mesh.bones()) {
      List<Transform> places = model.places(bone.node());
      Transform move = places.isEmpty() ? node : bone.meshToBone().then(places.getFirst());
      ByteBuffer weights = bone.weights();
      for (int at = 0; at < weights.limit(); at += WEIGHT_BYTES) {
        int vertex = weights.getInt(at);
        double weight = weights.getFloat(at + Integer.BYTES);
        if (vertex >= 0 && vertex < sums.length && weight > 0) {
          sums[vertex] = plus(sums[vertex], move, weight);
          totals[vertex] += weight;
        }
      }
    }
    Arrays.setAll(sums, v -> totals[v] > 0 ? plus(ZERO, sums[v], 1 / totals[v]) : node);
    return sums;
  }

  private static Transform plus(Transform sum, Transform term, double weight) {
    Vec3 offset = sum.offset().plus(term.offset().times(weight));
    return new Transform(
        sum.xAxis().plus(term.xAxis().times(weight)),
        sum.yAxis().plus(term.yAxis().times(weight)),
        sum.zAxis().plus(term.zAxis().times(weight)),
        offset);
  }
}
