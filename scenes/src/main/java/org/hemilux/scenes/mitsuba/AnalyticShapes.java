package org.hemilux.scenes.mitsuba;

import java.util.stream.IntStream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Placed;
import org.hemilux.scenes.description.Quadrics;

/** The shapes that need no file. */
final class AnalyticShapes {
  static final Mesh RECTANGLE =
      Mesh.of(new double[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, new int[] {0, 1, 2, 0, 2, 3})
          .withUvs(new float[] {0, 1, 1, 1, 1, 0, 0, 0});

  static final Mesh CUBE = cube();

  /** Mitsuba's u is the radius, and its v the azimuth. */
  static final Mesh DISK =
      Quadrics.disk(
          0,
          0,
          1,
          360,
          new Transform(Vec3.Y.times(-1), Vec3.X.times(-1), Vec3.Z, new Vec3(1, 1, 0)));

  private AnalyticShapes() {}

  static Placed sphere(Entity shape) {
    double radius = shape.number("radius", 1);
    return Quadrics.sphere(radius, -radius, radius, 360)
        .then(Transform.translation(shape.vector("center", Vec3.ZERO)));
  }

  /**
   * Runs from p1 back to p0, since our v is 1 less Mitsuba's. u starts at the tangent of Duff et
   * al.'s frame.
   */
  static Placed cylinder(Entity shape) {
    Vec3 end = shape.vector("p1", Vec3.Z);
    Vec3 axis = end.minus(shape.vector("p0", Vec3.ZERO));
    Vec3 n = axis.normalised();
    double sign = Math.copySign(1, n.z());
    double a = -1 / (sign + n.z());
    var tangent = new Vec3(1 + sign * n.x() * n.x() * a, sign * n.x() * n.y() * a, -sign * n.x());
    double radius = shape.number("radius", 1);
    return Quadrics.cone(0, radius, axis.length(), radius, 360)
        .then(new Transform(tangent, n.cross(tangent), n.times(-1), end));
  }

  private static Mesh cube() {
    // Each face from its picture's bottom left. Bits 0, 1 and 2 of a vertex choose the larger x, y
    // and z.
    int[][] faces = {
      {1, 5, 4, 0}, {3, 2, 6, 7}, {1, 3, 7, 5}, {5, 7, 6, 4}, {4, 6, 2, 0}, {3, 1, 0, 2}
    };
    int[] split = {0, 1, 2, 0, 2, 3};
    return Mesh.of(
            IntStream.range(0, 24).mapToDouble(i -> 2 * (((i / 3) >> (i % 3)) & 1) - 1).toArray(),
            IntStream.range(0, 36).map(i -> faces[i / 6][split[i % 6]]).toArray())
        .withUvs(
            new float[] {0, 0, 1, 0, 1, 1, 0, 1},
            IntStream.range(0, 36).map(i -> split[i % 6]).toArray());
  }
}
