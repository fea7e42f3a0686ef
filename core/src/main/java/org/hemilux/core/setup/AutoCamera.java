package org.hemilux.core.setup;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.world.World;

/** Finds a camera for a scene that has none. +Y is up. */
final class AutoCamera {
  private static final double FOV = 35;
  private static final double INDOOR_FOV = 55;
  private static final Vec3 THREE_QUARTERS = new Vec3(0.45, 0.35, 1).normalised();

  private AutoCamera() {}

  /** Looks at an object from the front right, into an open room, or across a closed one. */
  static Camera camera(World world, double aspect, int threads) {
    Bounds bounds = world.bounds();
    Camera camera =
        Room.in(world, threads)
            .map(
                room ->
                    room.opening().length() > 0
                        ? fit(bounds, room.opening(), aspect)
                        : across(room, bounds.size()))
            .orElseGet(() -> fit(bounds, bestSide(bounds.size()), aspect));
    return camera.transformed(Transform.translation(world.origin()));
  }

  /** A flat model is seen from nearer its normal. */
  private static Vec3 bestSide(Vec3 size) {
    return Stream.of(Vec3.Z, Vec3.Y, Vec3.X)
        .filter(axis -> size.dot(axis) < 0.02 * size.length())
        .map(axis -> axis.times(2).plus(THREE_QUARTERS).normalised())
        .findFirst()
        .orElse(THREE_QUARTERS);
  }

  /** Steps back along a unit direction until every corner of the bounds is in the picture. */
  private static Camera fit(Bounds bounds, Vec3 back, double aspect) {
    Vec3 hint = Math.abs(back.y()) > 0.999 ? Vec3.Z.times(-1) : Vec3.Y;
    Vec3 right = hint.cross(back).normalised();
    Vec3 up = back.cross(right);
    double tan = Math.tan(Math.toRadians(FOV / 2)) / 1.08;
    double distance = bounds.size().length() > 0 ? 0.6 * bounds.size().length() : 1;
    for (int i = 0; i < 8 && !bounds.isEmpty(); i++) {
      Vec3 corner = bounds.corner(i).minus(bounds.centre());
      double reach = Math.max(Math.abs(corner.dot(up)), Math.abs(corner.dot(right)) / aspect);
      distance = Math.max(distance, corner.dot(back) + reach / tan);
    }
    return Camera.looking(bounds.centre().plus(back.times(distance)), bounds.centre())
        .withUp(hint)
        .withFov(FOV);
  }

  /** Stands near the farthest corner that can be reached, and looks a little down at the middle. */
  private static Camera across(Room room, Vec3 size) {
    Vec3 middle = room.viewpoint();
    Vec3 eye =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    room.towards(
                        middle,
                        new Vec3(
                            i % 2 == 0 ? size.x() : -size.x(),
                            0.2 * size.y(),
                            i < 2 ? size.z() : -size.z()),
                        0.85))
            .max(Comparator.comparingDouble(corner -> corner.minus(middle).length()))
            .orElseThrow();
    return Camera.looking(eye, middle.minus(Vec3.Y.times(0.25 * size.y()))).withFov(INDOOR_FOV);
  }
}
