package org.hemilux.scenes.gltf;

import java.util.stream.IntStream;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;

/** Compares supplied tangents with those that the renderer derives from texture coordinates. */
final class Tangents {
  /** The cosine of 30°. Smoothing alone turns a vertex's tangent by less than that. */
  private static final double ALIKE = 0.866;

  private Tangents() {}

  /** Tells whether they differ on most triangles; each tangent is x, y, z and its handedness. */
  static boolean disagree(Mesh mesh, double[] uvs, double[] tangents) {
    return 2
            * IntStream.range(0, mesh.triangleCount())
                .filter(t -> differs(mesh, t, uvs, tangents))
                .count()
        > mesh.triangleCount();
  }

  private static boolean differs(Mesh mesh, int triangle, double[] uvs, double[] tangents) {
    int a = mesh.vertex(3 * triangle);
    int b = mesh.vertex(3 * triangle + 1);
    int c = mesh.vertex(3 * triangle + 2);
    double dvToB = uvs[2 * b + 1] - uvs[2 * a + 1];
    double dvToC = uvs[2 * c + 1] - uvs[2 * a + 1];
    double handedness =
        Math.signum((uvs[2 * b] - uvs[2 * a]) * dvToC - (uvs[2 * c] - uvs[2 * a]) * dvToB);
    Vec3 toB = mesh.position(b).minus(mesh.position(a));
    Vec3 toC = mesh.position(c).minus(mesh.position(a));
    Vec3 derived = toB.times(dvToC).minus(toC.times(dvToB)).times(handedness).normalised();
    Vec3 supplied =
        Placements.vector(tangents, 4 * a)
            .plus(Placements.vector(tangents, 4 * b))
            .plus(Placements.vector(tangents, 4 * c));
    return derived.length() > 0
        && (derived.dot(supplied.normalised()) < ALIKE || handedness * tangents[4 * a + 3] < 0);
  }
}
