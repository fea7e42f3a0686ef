package org.hemilux.scenes.description;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.FloatList;
import org.hemilux.scenes.read.IntList;

/** Gathers curves, such as hair and grass, into one mesh of thin tubes. */
public final class Tubes {
  /** The straight pieces of each cubic segment. */
  private static final int PIECES = 4;

  private final int sides;

  /** Gives the polygon the circle's perimeter, and so its mean width from all sides. */
  private final double reach;

  private final DoubleList positions = new DoubleList();
  private final FloatList normals = new FloatList();
  private final IntList corners = new IntList();

  /** A few curves may be seen from close by, and get more sides. */
  public Tubes(boolean few) {
    sides = few ? 12 : 3;
    reach = Math.PI / (sides * Math.sin(Math.PI / sides));
  }

  /** Returns points along a uniform B-spline of degree 2 or 3. */
  public static List<Vec3> bSpline(List<Vec3> controls, int degree) {
    return sampled(
        controls,
        degree,
        1,
        (p, t) -> {
          for (int level = 1; level <= degree; level++) { // de Boor's algorithm
            for (int i = 0; i <= degree - level; i++) {
              p[i] = between(p[i], p[i + 1], (t + degree - level - i) / (degree + 1 - level));
            }
          }
          return p[0];
        });
  }

  /** Returns points along joined Bézier segments. */
  public static List<Vec3> bezier(List<Vec3> controls, int degree) {
    return sampled(
        controls,
        degree,
        degree,
        (p, t) -> {
          for (int level = 1; level <= degree; level++) { // de Casteljau's algorithm
            for (int i = 0; i <= degree - level; i++) {
              p[i] = between(p[i], p[i + 1], t);
            }
          }
          return p[0];
        });
  }

  private static List<Vec3> sampled(
      List<Vec3> controls, int degree, int stride, BiFunction<Vec3[], Double, Vec3> segment) {
    if (degree < 2
        || degree > 3
        || controls.size() <= degree
        || (controls.size() - degree - 1) % stride != 0) {
      throw new IllegalArgumentException(
          "a curve must have degree 2 or 3, and control points for whole segments");
    }
    var points = new ArrayList<Vec3>();
    for (int first = 0; first + degree < controls.size(); first += stride) {
      for (int piece = first == 0 ? 0 : 1; piece <= PIECES; piece++) {
        points.add(
            segment.apply(
                controls.subList(first, first + degree + 1).toArray(Vec3[]::new),
                (double) piece / PIECES));
      }
    }
    return points;
  }

  private static Vec3 between(Vec3 a, Vec3 b, double t) {
    return a.times(1 - t).plus(b.times(t));
  }

  /** Adds a tube through some points, with a radius at each. */
  public void add(List<Vec3> points, IntToDoubleFunction radius) {
    Vec3 across = Vec3.ZERO;
    for (int i = 0; i < points.size(); i++) {
      Vec3 ahead = points.get(Math.min(i + 1, points.size() - 1)).minus(points.get(i)).normalised();
      Vec3 behind = points.get(i).minus(points.get(Math.max(i - 1, 0))).normalised();
      Vec3 along = ahead.plus(behind).normalised();
      across = across.minus(along.times(across.dot(along))); // keeps the tube from twisting
      across = across.length() > 1e-6 ? across.normalised() : along.perpendicular();
      // At a bend the ring is a mitre, which is wider in the plane of the bend.
      Vec3 bend = i > 0 && i + 1 < points.size() ? ahead.minus(behind).normalised() : Vec3.ZERO;
      double mitre = 1 / Math.max(0.5, ahead.dot(along)) - 1;
      int first = positions.size() / 3;
      for (int side = 0; side < sides; side++) {
        double angle = 2 * Math.PI * side / sides;
        Vec3 out = across.times(Math.cos(angle)).plus(along.cross(across).times(Math.sin(angle)));
        Vec3 p =
            points
                .get(i)
                .plus(
                    out.plus(bend.times(mitre * out.dot(bend)))
                        .times(reach * radius.applyAsDouble(i)));
        positions.add(p.x(), p.y(), p.z());
        normals.addDirection(out);
        if (i > 0) {
          int next = first + (side + 1) % sides;
          corners.add(first + side - sides, next - sides, next);
          corners.add(first + side - sides, next, first + side);
        }
      }
    }
  }

  public Mesh mesh() {
    return Mesh.of(positions.toArray(), corners.toArray()).withNormals(normals.toArray());
  }
}
