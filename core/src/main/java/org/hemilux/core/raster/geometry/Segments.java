package org.hemilux.core.raster.geometry;

import java.util.function.ToDoubleFunction;
import org.hemilux.core.film.View;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.world.World;

/** Tessellates each sphere and cone as finely as its size in the picture needs. */
public final class Segments {
  /** How far, in pixels, a chord may fall short of its arc. */
  private static final double SAG = 0.05;

  private static final int FEWEST = 8;
  private static final int MOST = 512;

  /** Enough for a shadow that falls into the picture. */
  private static final int MOST_OUT_OF_SIGHT = 32;

  /** Beyond so many triangles in all, every quadric gets fewer. */
  private static final double BUDGET = 4e6;

  private Segments() {}

  /**
   * Returns a twin of the world that has only triangles.
   *
   * @param fixed the segments of every quadric, or 0 to go by its size
   */
  public static World tessellate(World world, View view, int fixed) {
    ToDoubleFunction<SceneObject> wanted =
        object -> fixed > 0 ? fixed : needed(object, world, view);
    double triangles =
        world.objects().stream()
            .filter(object -> object.shape instanceof Shape.Sphere)
            .mapToDouble(object -> Math.pow(wanted.applyAsDouble(object.sceneObject), 2))
            .sum();
    double reduction = Math.min(1, Math.sqrt(BUDGET / triangles));
    int fewest = fixed > 0 ? Math.min(fixed, FEWEST) : FEWEST;
    return world.tessellated(
        object -> Math.max(fewest, (int) Math.ceil(reduction * wanted.applyAsDouble(object))));
  }

  private static double needed(SceneObject object, World world, View view) {
    Transform place = object.transform();
    double scale =
        Math.max(place.xAxis().length(), Math.max(place.yAxis().length(), place.zAxis().length()));
    Vec3 eye = view.eye().plus(world.origin());
    return switch (object.shape()) {
      case Shape.Sphere(Vec3 centre, double radius) -> {
        Vec3 middle = place.point(centre).minus(eye);
        yield around(middle, middle, scale * Math.abs(radius), view);
      }
      case Shape.Cone(Vec3 base, double baseRadius, Vec3 apex, double apexRadius) ->
          around(
              place.point(base).minus(eye),
              place.point(apex).minus(eye),
              scale * Math.max(Math.abs(baseRadius), Math.abs(apexRadius)),
              view);
      case Mesh _ -> 0;
    };
  }

  /**
   * Solves SAG = r·(1 − cos(π/n)) for a radius around an axis, whose ends are given from the eye.
   */
  private static double around(Vec3 from, Vec3 to, double radius, View view) {
    Vec3 axis = to.minus(from);
    double along = axis.length() > 0 ? Math.clamp(-from.dot(axis) / axis.dot(axis), 0, 1) : 0;
    double distance = Math.abs(from.plus(axis.times(along)).length() - radius);
    double pixel = view.pixelSize() * (view.parallel() ? 1 : distance);
    double segments = Math.PI * Math.sqrt(radius / Math.max(2 * SAG * pixel, Double.MIN_NORMAL));
    boolean seen = inSight(from.plus(axis.times(0.5)), radius + axis.length() / 2, view);
    return Math.min(segments, seen ? MOST : MOST_OUT_OF_SIGHT);
  }

  private static boolean inSight(Vec3 centre, double radius, View view) {
    double depth = centre.dot(view.forward()) + radius;
    double half = view.pixelSize() * (view.parallel() ? 1 : depth) / 2;
    return depth > 0
        && Math.abs(centre.dot(view.right())) - radius <= half * view.width()
        && Math.abs(centre.dot(view.up())) - radius <= half * view.height();
  }
}
