package org.hemilux.core.raster.shadow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scan.Outline;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.TileBins;

/**
 * The views from a source that together hold all its casters: one direction for a distant source,
 * and up to six faces of a cube for a point. Each is cropped to the casters, and comes in a cascade
 * of windows, so that detail goes where the eye looks. A point uses the first view that holds it.
 */
final class LightViews {
  /** The fraction of the visible points that the innermost window leaves out on each side. */
  private static final double TRIMMED_FRACTION = 0.1;

  /** A cascade level is kept if the next is at least this many times as wide. */
  private static final double CASCADE_RATIO = 1.6;

  /** The outermost window catches only the few points that the prepass missed. */
  private static final int SPARE_COARSENESS = 4;

  private static final double MARGIN = 0.03;

  /** A rectangle in the picture of a face. */
  private record Window(double minX, double minY, double maxX, double maxY) {
    double side() {
      return Math.max(maxX - minX, maxY - minY);
    }

    boolean isEmpty() {
      return !(minX < maxX && minY < maxY);
    }

    Window within(Window w) {
      return new Window(
          Math.max(minX, w.minX),
          Math.max(minY, w.minY),
          Math.min(maxX, w.maxX),
          Math.min(maxY, w.maxY));
    }

    Window widened() {
      double margin = MARGIN * side();
      return new Window(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    Projection of(Projection face, int pixels) {
      return face.window(minX, minY, maxX, maxY, pixels);
    }
  }

  /** The picture of every face is one pixel, from 0 to 1. */
  private static final Window FACE = new Window(0, 0, 1, 1).widened();

  final int[] casters;

  /** The views that were fitted to what the eye sees. */
  final List<Projection> fitted = new ArrayList<>();

  private final List<Projection> spare = new ArrayList<>();
  private final Primitives primitives;

  /**
   * Finds the views, whose longer sides have as many pixels as their number of casters calls for.
   */
  LightViews(ShadowScene shadowScene, Source source, IntUnaryOperator pixelsForCasters) {
    primitives = shadowScene.context.world().primitives();
    casters = shadowScene.castersFor(source);
    if (casters.length > 0) {
      List<Vec3> lit = shadowScene.litBy(source);
      for (Projection face : faces(source, shadowScene.context.world().bounds(), lit)) {
        addCascade(face, lit, pixelsForCasters.applyAsInt(casters.length));
      }
    }
  }

  /** Returns all the views, in the order in which to try them. */
  List<Projection> all() {
    return Stream.concat(fitted.stream(), spare.stream()).toList();
  }

  /** Gives a point's x and y in a view and its depth, and tells whether the view holds it. */
  static boolean locate(Projection view, MutableVec3 point, MutableVec3 out) {
    double inverse = 1 / view.w(view.project(out.set(point)).z);
    out.set(out.x * inverse, out.y * inverse, out.z);
    return out.z > 0 && out.x >= 0 && out.x < view.width() && out.y >= 0 && out.y < view.height();
  }

  private static List<Projection> faces(Source source, Bounds bounds, List<Vec3> lit) {
    if (source.distant()) {
      double radius = 0.51 * bounds.size().length();
      Vec3 eye = bounds.centre().plus(source.place().times(radius));
      return List.of(face(eye, source.place().times(-1).normalised(), true, radius));
    }
    Vec3 mean =
        lit.stream().map(p -> p.minus(source.place()).normalised()).reduce(Vec3.ZERO, Vec3::plus);
    Projection first =
        face(source.place(), mean.length() > 0 ? mean.normalised() : Vec3.Z, false, 1);
    return Stream.of(first.forward(), first.right(), first.up())
        .flatMap(axis -> Stream.of(axis, axis.times(-1)))
        .map(axis -> turned(first, axis))
        .toList();
  }

  private static Projection face(Vec3 eye, Vec3 forward, boolean parallel, double half) {
    Vec3 level = forward.cross(Vec3.Y);
    Vec3 right = level.length() > 1e-6 ? level.normalised() : forward.perpendicular();
    return new Projection(
        eye, right, right.cross(forward), forward, parallel, -half, half, 2 * half, 1, 1);
  }

  /** Returns the face of the same cube that looks along another of its axes. */
  private static Projection turned(Projection face, Vec3 axis) {
    Vec3 up = Math.abs(axis.dot(face.up())) < 0.5 ? face.up() : face.forward();
    return new Projection(face.eye(), axis.cross(up), up, axis, false, -1, 1, 2, 1, 1);
  }

  private void addCascade(Projection face, List<Vec3> lit, int pixels) {
    Window all = aroundCasters(face);
    if (all.isEmpty()) {
      return;
    }
    List<Vec3> points = new ArrayList<>();
    var located = new MutableVec3();
    for (Vec3 point : lit) {
      if (locate(face, located.set(point), located)) {
        points.add(located.toVec3());
      }
    }
    Window visible = around(points, 0).within(all);
    Window inner = around(points, TRIMMED_FRACTION).within(all);
    boolean seesAll = !visible.isEmpty() && CASCADE_RATIO * visible.side() > all.side();
    Window outer = seesAll ? all : visible;
    if (!inner.isEmpty() && CASCADE_RATIO * inner.side() < outer.side()) {
      fitted.add(inner.of(face, pixels));
    }
    if (!outer.isEmpty()) {
      fitted.add(outer.of(face, pixels));
    }
    if (!seesAll) {
      spare.add(all.of(face, Math.ceilDiv(pixels, SPARE_COARSENESS)));
    }
  }

  private Window aroundCasters(Projection face) {
    TileBins.Extents extents = TileBins.triangles(primitives, face);
    var outline = new Outline();
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (int caster : casters) {
      if (extents.find(caster, outline)
          && outline.maxX >= 0
          && outline.minX <= 1
          && outline.maxY >= 0
          && outline.minY <= 1) {
        minX = Math.min(minX, outline.minX);
        minY = Math.min(minY, outline.minY);
        maxX = Math.max(maxX, outline.maxX);
        maxY = Math.max(maxY, outline.maxY);
      }
    }
    return new Window(minX, minY, maxX, maxY).within(FACE).widened();
  }

  /** Returns the window around points, less a fraction of them on each side. */
  private static Window around(List<Vec3> points, double fraction) {
    if (points.isEmpty()) {
      return new Window(0, 0, 0, 0);
    }
    double[] x = points.stream().mapToDouble(Vec3::x).sorted().toArray();
    double[] y = points.stream().mapToDouble(Vec3::y).sorted().toArray();
    int first = (int) (fraction * x.length);
    int last = x.length - 1 - first;
    return new Window(x[first], y[first], x[last], y[last]).widened();
  }
}
