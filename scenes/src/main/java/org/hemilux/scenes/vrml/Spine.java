package org.hemilux.scenes.vrml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** Finds the spine-aligned cross-section planes of an Extrusion: ISO/IEC 14772-1, 6.18.2. */
final class Spine {
  /** The sine of the smallest bend that counts; below it, the bend's plane is rounding noise. */
  private static final double STRAIGHT = 1e-5;

  /** The spine without repeats of a point, which take the plane of their first occurrence. */
  private final List<Vec3> points = new ArrayList<>();

  private Spine() {}

  /** Returns, for each spine point, the map from the cross-section's XZ plane to its place. */
  static List<Transform> planes(List<Vec3> spine) {
    var distinct = new Spine();
    var indices = new int[spine.size()];
    for (int i = 0; i < indices.length; i++) {
      if (i == 0 || !same(spine.get(i), spine.get(i - 1))) {
        distinct.points.add(spine.get(i));
      }
      indices[i] = distinct.points.size() - 1;
    }
    return Arrays.stream(indices).mapToObj(distinct.planes()::get).toList();
  }

  static boolean same(Vec3 a, Vec3 b) {
    return a.minus(b).length() == 0;
  }

  private List<Transform> planes() {
    Optional<Vec3> firstBend =
        IntStream.range(0, points.size())
            .mapToObj(this::bend)
            .flatMap(Optional::stream)
            .findFirst();
    if (firstBend.isEmpty()) {
      Transform turn = turnYTowards(after(0).minus(points.getFirst()).normalised());
      return points.stream().map(point -> turn.then(Transform.translation(point))).toList();
    }
    var planes = new ArrayList<Transform>();
    Vec3 previous = firstBend.get();
    for (int i = 0; i < points.size(); i++) {
      Vec3 y = after(i).minus(before(i)).normalised();
      Vec3 z = bend(i).orElse(previous);
      previous = z.dot(previous) < 0 ? z.times(-1) : z;
      planes.add(new Transform(y.cross(previous), y, previous, points.get(i)));
    }
    return planes;
  }

  /** Returns the unit normal of the plane in which the spine bends at a point, if it does. */
  private Optional<Vec3> bend(int i) {
    Vec3 point = points.get(i);
    Vec3 normal = after(i).minus(point).normalised().cross(before(i).minus(point).normalised());
    return normal.length() > STRAIGHT ? Optional.of(normal.normalised()) : Optional.empty();
  }

  private boolean isClosed() {
    return points.size() > 3 && same(points.getFirst(), points.getLast());
  }

  private Vec3 before(int i) {
    return points.get(i > 0 ? i - 1 : isClosed() ? points.size() - 2 : i);
  }

  private Vec3 after(int i) {
    return points.get(i < points.size() - 1 ? i + 1 : isClosed() ? 1 : i);
  }

  private static Transform turnYTowards(Vec3 direction) {
    Vec3 axis = Vec3.Y.cross(direction);
    double degrees = Math.toDegrees(Math.atan2(axis.length(), direction.y()));
    return Transform.rotation(axis.length() > 0 ? axis : Vec3.Z, degrees);
  }
}
