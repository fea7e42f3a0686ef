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

  private static final int SIDES = 3;

  /** Gives the polygon the circle's perimeter, and so its mean width from all sides. */
  private static final double REACH = Math.PI / (SIDES * Math.sin(Math.PI / SIDES));

  private final DoubleList positions = new DoubleList();
  private final FloatList normals = new FloatList();
  private final IntList corners = new IntList();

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
      Vec3 along =
          points
              .get(Math.min(i + 1, points.size() - 1))
              .minus(points.get(Math.max(i - 1, 0)))
              .normalised();
      across = across.minus(along.times(across.dot(along))); // keeps the tube from twisting
      across = across.length() > 1e-6 ? across.normalised() : along.perpendicular();
      int first = positions.size() / 3;
      for (int side = 0; side < SIDES; side++) {
        double angle = 2 * Math.PI * side / SIDES;
        Vec3 out = across.times(Math.cos(angle)).plus(along.cross(across).times(Math.sin(angle)));
        Vec3 p = points.get(i).plus(out.times(REACH * radius.applyAsDouble(i)));
        positions.add(p.x(), p.y(), p.z());
        normals.addDirection(out);
        if (i > 0) {
          int next = first + (side + 1) % SIDES;
          corners.add(first + side - SIDES, next - SIDES, next);
          corners.add(first + side - SIDES, next, first + side);
        }
      }
    }
  }

  public Mesh mesh() {
    return Mesh.of(positions.toArray(), corners.toArray()).withNormals(normals.toArray());
  }
}
