package org.hemilux.radiosity.mesh;

import java.util.stream.IntStream;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/**
 * The length L of which every size in the solver is a share, so that nothing depends on units. It
 * is about the scene's diagonal, but less near a model that is far smaller than its surroundings.
 */
public final class Scale {
  /** Points closer than this share of L count as the same; floats round by far less. */
  private static final double TOLERANCE = 4e-6;

  /** A model is small if it holds a quarter of the triangles in this share of the diagonal. */
  private static final double SMALL = 0.25;

  // L is stretched until the surfaces' area lies between these multiples of L², which keeps the
  // count of patches within bounds for a corridor and for a tower block alike.
  private static final double LEAST_AREA = 1;
  private static final double MOST_AREA = 5;

  private final double diagonal;
  private final Bounds detail;
  private final double nearDetail;
  private final double stretch;
  private final double totalArea;

  private Scale(double diagonal, Bounds detail, double stretch, double totalArea) {
    this.diagonal = diagonal;
    this.detail = detail;
    this.stretch = stretch;
    this.totalArea = totalArea;
    nearDetail = detail.isEmpty() ? diagonal : 1.5 * detail.size().length();
  }

  public static Scale of(World world) {
    double diagonal = world.bounds().size().length();
    var plain = new Scale(diagonal > 0 ? diagonal : 1, findDetail(world, diagonal), 1, 0);
    double area = 0;
    var frame = new SideFrame(world.primitives());
    var corner = new MutableVec3();
    for (int triangle = 0; triangle < world.primitives().triangleCount(); triangle++) {
      double length = 0;
      for (int k = 0; k < 3; k++) {
        length = Math.max(length, plain.at(world.primitives().corner(triangle, k, corner)));
      }
      area += frame.load(triangle).area() / (length * length);
    }
    double stretch = Math.max(Math.sqrt(area / Math.clamp(area, LEAST_AREA, MOST_AREA)), 0.1);
    return new Scale(plain.diagonal, plain.detail, stretch, area / (stretch * stretch));
  }

  /** Returns L at a point of the world. */
  public double at(MutableVec3 p) {
    if (detail.isEmpty()) {
      return largest();
    }
    double x = Math.max(0, Math.max(detail.min().x() - p.x, p.x - detail.max().x()));
    double y = Math.max(0, Math.max(detail.min().y() - p.y, p.y - detail.max().y()));
    double z = Math.max(0, Math.max(detail.min().z() - p.z, p.z - detail.max().z()));
    return stretch * Math.min(diagonal, nearDetail + 2 * Math.sqrt(x * x + y * y + z * z));
  }

  /** Returns L at an element's centre. */
  public double at(Facet facet) {
    return detail.isEmpty() ? largest() : at(facet.centre());
  }

  /** Returns an element's area as a share of L², which keeps a huge ground from outweighing all. */
  public double area(Facet facet) {
    double length = at(facet);
    return facet.area() / (length * length);
  }

  /** Returns the area of all triangles as a share of L². */
  double totalArea() {
    return totalArea;
  }

  public double largest() {
    return stretch * diagonal;
  }

  /** Returns the distance within which two points count as the same. */
  public double tolerance(MutableVec3 p) {
    return Math.max(TOLERANCE * at(p), SurfaceReader.ROUNDING * p.magnitude());
  }

  /** Returns the box around the smallest triangles, if they make a small model, or else EMPTY. */
  private static Bounds findDetail(World world, double diagonal) {
    Primitives primitives = world.primitives();
    long[] bySize =
        IntStream.range(0, primitives.count())
            .filter(p -> world.objectOf(p).material.emission.isBlack())
            .mapToLong(p -> (long) Float.floatToIntBits(size(bounds(primitives, p))) << 32 | p)
            .filter(key -> key >> 32 > 0)
            .sorted()
            .toArray();
    Bounds box = Bounds.EMPTY;
    int held = 0;
    for (; held < bySize.length; held++) {
      Bounds larger = box.union(bounds(primitives, (int) bySize[held]));
      if (size(larger) > SMALL * diagonal) {
        break;
      }
      box = larger;
    }
    return 4 * held >= bySize.length ? box : Bounds.EMPTY;
  }

  private static Bounds bounds(Primitives primitives, int p) {
    if (!primitives.isTriangle(p)) {
      return primitives.quadric(p).bounds();
    }
    Vec3 a = primitives.corner(p, 0);
    return new Bounds(a, a).including(primitives.corner(p, 1)).including(primitives.corner(p, 2));
  }

  private static float size(Bounds box) {
    return (float) box.size().length();
  }
}
