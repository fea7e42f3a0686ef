package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Bvh;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.world.World;

/**
 * Where most of a scene's triangles lie, if that is a small part of it, as is a model on a wide
 * ground.
 *
 * @param box EMPTY if there is no such place
 * @param size the length that matters there: of the model, or of the room in which it stands
 */
record Detail(Bounds box, double size) {
  /** A model is small if it holds a quarter of the triangles in this fraction of the diagonal. */
  private static final double SMALL = 0.25;

  /** The fraction of its triangles that may lie beyond each side of the box. */
  private static final double OUTLIERS = 0.1;

  /** The triangles that stand for all. */
  private static final int SAMPLES = 512;

  /** A room's diagonal, in the long free paths from its contents. */
  private static final double FREE_PATHS = 3;

  static Detail of(World world, double diagonal, int threads) {
    int[] small = smallest(world, diagonal);
    if (small.length == 0) {
      return new Detail(Bounds.EMPTY, diagonal);
    }
    List<Bounds> boxes = Arrays.stream(small).mapToObj(p -> bounds(world.primitives(), p)).toList();
    var box =
        new Bounds(
            quantile(boxes, Bounds::min, OUTLIERS), quantile(boxes, Bounds::max, 1 - OUTLIERS));
    double size =
        Math.max(1.5 * box.size().length(), FREE_PATHS * freePath(world.bvh(threads), boxes));
    return size < diagonal ? new Detail(box, size) : new Detail(Bounds.EMPTY, diagonal);
  }

  /** Returns some of the smallest primitives, if they make a small model. */
  private static int[] smallest(World world, double diagonal) {
    Primitives primitives = world.primitives();
    long[] bySize =
        IntStream.iterate(
                0, p -> p < primitives.count(), p -> p + 1 + primitives.count() / (4 * SAMPLES))
            .filter(p -> world.objectOf(p).material.emission.isBlack())
            .mapToLong(
                p ->
                    (long) Float.floatToIntBits((float) bounds(primitives, p).size().length()) << 32
                        | p)
            .filter(key -> key >> 32 > 0)
            .sorted()
            .toArray();
    Bounds box = Bounds.EMPTY;
    int held = 0;
    for (; held < bySize.length; held++) {
      box = box.union(bounds(primitives, (int) bySize[held]));
      if (box.size().length() > SMALL * diagonal) {
        break;
      }
    }
    return Arrays.stream(bySize, 0, 4 * held >= bySize.length ? held : 0)
        .mapToInt(key -> (int) key)
        .toArray();
  }

  private static Vec3 quantile(List<Bounds> boxes, Function<Bounds, Vec3> corner, double fraction) {
    ToDoubleFunction<ToDoubleFunction<Vec3>> along =
        axis -> quantile(boxes.stream().map(corner).mapToDouble(axis), fraction);
    return new Vec3(
        along.applyAsDouble(Vec3::x), along.applyAsDouble(Vec3::y), along.applyAsDouble(Vec3::z));
  }

  private static double quantile(DoubleStream values, double fraction) {
    double[] sorted = values.sorted().toArray();
    return sorted[(int) (fraction * sorted.length)];
  }

  /**
   * Returns a long free path from the model if it stands in a room, and a short one if rays escape.
   */
  private static double freePath(Bvh bvh, List<Bounds> boxes) {
    Traversal traversal = bvh.newTraversal();
    var random = new SplittableRandom(0);
    var ray = new Ray();
    var lengths = new double[boxes.size()];
    double escaped = 0;
    for (int i = 0; i < lengths.length; i++) {
      ray.direction
          .set(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
          .normalise();
      ray.unbounded()
          .origin
          .set(boxes.get(i).centre())
          .addScaled(ray.direction, boxes.get(i).size().length());
      lengths[i] = traversal.closestHit(ray) == Traversal.MISS ? 0 : ray.tMax;
      escaped += lengths[i] == 0 ? 1.0 / lengths.length : 0;
    }
    return quantile(Arrays.stream(lengths), Math.max(0, 1 - OUTLIERS - escaped));
  }

  private static Bounds bounds(Primitives primitives, int p) {
    if (!primitives.isTriangle(p)) {
      return primitives.quadric(p).bounds();
    }
    Vec3 a = primitives.corner(p, 0);
    return new Bounds(a, a).including(primitives.corner(p, 1)).including(primitives.corner(p, 2));
  }
}
