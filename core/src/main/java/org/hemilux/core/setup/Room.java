package org.hemilux.core.setup;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;

/**
 * A model that is meant to be seen from within: from its middle, one sees mostly flat fronts.
 *
 * @param viewpoint a point in free space, in world coordinates
 * @param opening the unit direction of a missing wall, or zero if the room is closed
 */
record Room(Tracer tracer, Vec3 viewpoint, Vec3 opening) {
  private static final int RAYS = 512;

  static Optional<Room> in(World world, int threads) {
    if (!isArchitectural(world.primitives())) {
      return Optional.empty(); // and no BVH is built for a scanned model
    }
    var tracer = new Tracer(world, threads);
    // The very middle may lie in a table or a wall.
    Vec3 size = world.bounds().size();
    return Stream.of(new Vec3(0, 0.05, 0), new Vec3(0.13, 0.25, 0.11), new Vec3(-0.21, 0.25, -0.17))
        .map(shift -> world.bounds().centre().plus(Transform.scaling(size).direction(shift)))
        .flatMap(viewpoint -> lookAround(tracer, viewpoint, size.length()).stream())
        .findFirst();
  }

  /** Tells whether over a quarter of the area faces along an axis, as floors and ceilings do. */
  private static boolean isArchitectural(Primitives primitives) {
    var n = new MutableVec3();
    TriangleSample.Term beyondAQuarter =
        t -> {
          double area = primitives.areaNormal(t, n).length();
          return (n.magnitude() < 1.03 * area ? area : 0) - 0.25 * area;
        };
    return TriangleSample.sum(primitives, beyondAQuarter) > 0;
  }

  private static Optional<Room> lookAround(Tracer tracer, Vec3 viewpoint, double size) {
    var ray = new Ray();
    var point = new SurfaceInteraction();
    var axis = new MutableVec3().set(Vec3.Y);
    var escape = new MutableVec3();
    int fronts = 0;
    int escaped = 0;
    double distances = 0;
    for (int i = 0; i < RAYS; i++) {
      ray.unbounded().origin.set(viewpoint);
      ray.direction.setAround(axis, 1 - (2 * i + 1.0) / RAYS, i * Math.PI * (3 - Math.sqrt(5)));
      if (!tracer.trace(ray, point)) {
        escaped++;
        escape.add(ray.direction);
      } else if (point.front) {
        fronts++;
        distances += ray.tMax;
      }
    }
    if (fronts < 0.6 * RAYS || escaped > 0.3 * RAYS || distances < 0.08 * size * fronts) {
      return Optional.empty();
    }
    if (escape.length() > 0.07 * RAYS) {
      return Optional.of(new Room(tracer, viewpoint, nearestAxis(escape.toVec3())));
    }
    // With gaps on opposite sides, it is a hole through a machine part.
    return escaped < 0.06 * RAYS
        ? Optional.of(new Room(tracer, viewpoint, Vec3.ZERO))
        : Optional.empty();
  }

  private static Vec3 nearestAxis(Vec3 v) {
    return Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
        .map(axis -> axis.times(axis.dot(v)))
        .max(Comparator.comparingDouble(Vec3::length))
        .orElseThrow()
        .normalised();
  }

  /** Returns the point a fraction of the way from a start to the first surface, or to a limit. */
  Vec3 towards(Vec3 start, Vec3 step, double fraction) {
    var ray = new Ray();
    ray.origin.set(start);
    ray.direction.set(step).normalise();
    ray.tMax = step.length();
    tracer.trace(ray, new SurfaceInteraction());
    return ray.pointAt(fraction * ray.tMax, new MutableVec3()).toVec3();
  }
}
