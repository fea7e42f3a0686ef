package org.hemilux.scenes.description;

import java.util.function.DoubleFunction;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Shape;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.FloatList;
import org.hemilux.scenes.read.IntList;

/**
 * Surfaces of revolution about +Z, as both formats define them. u runs with the azimuth from +X,
 * and v from the bottom to the top. Whole spheres and cones stay exact, and the rest become meshes.
 */
public final class Quadrics {
  private static final int SEGMENTS = 96;
  private static final int BANDS = 48;

  /** Stands up our own quadrics, whose axis is +Y and whose seam is at −Z. */
  private static final Transform Y_TO_Z =
      new Transform(Vec3.Y.times(-1), Vec3.Z, Vec3.X.times(-1), Vec3.ZERO);

  private Quadrics() {}

  public static Placed sphere(double radius, double zMin, double zMax, double phiMax) {
    double r = Math.abs(radius);
    if (Math.min(zMin, zMax) <= -r && Math.max(zMin, zMax) >= r && phiMax >= 360) {
      return new Placed(new Shape.Sphere(Vec3.ZERO, r), Y_TO_Z);
    }
    double from = Math.asin(Math.clamp(Math.min(zMin, zMax) / r, -1, 1));
    double to = Math.asin(Math.clamp(Math.max(zMin, zMax) / r, -1, 1));
    return revolved(
        phiMax,
        v ->
            new Vec3(Math.cos(from + v * (to - from)), 0, Math.sin(from + v * (to - from)))
                .times(r));
  }

  /** Makes a cone or a cylinder, without caps. */
  public static Placed cone(
      double zMin, double bottomRadius, double zMax, double topRadius, double phiMax) {
    return phiMax >= 360
        ? new Placed(
            new Shape.Cone(Vec3.Y.times(zMin), bottomRadius, Vec3.Y.times(zMax), topRadius), Y_TO_Z)
        : new Placed(
            grid(
                phiMax,
                1,
                v ->
                    new Vec3(
                        bottomRadius + v * (topRadius - bottomRadius), 0, zMin + v * (zMax - zMin)),
                Transform.IDENTITY,
                true));
  }

  /**
   * Makes a ring that faces +Z. Its polygon has the area of the circle, so that it emits the right
   * power.
   *
   * @param uv applied to (u, v), where v runs from the outer edge to the inner
   */
  public static Mesh disk(double z, double inner, double outer, double phiMax, Transform uv) {
    double step = Math.toRadians(Math.clamp(phiMax, 1e-6, 360)) / SEGMENTS;
    double reach = Math.sqrt(step / Math.sin(step));
    return grid(phiMax, 1, v -> new Vec3(reach * ((1 - v) * outer + v * inner), 0, z), uv, false);
  }

  /** Turns a curve, given for v from 0 to 1, by so many degrees. */
  public static Placed revolved(double phiMax, DoubleFunction<Vec3> curve) {
    return new Placed(grid(phiMax, BANDS, curve, Transform.IDENTITY, true));
  }

  private static Mesh grid(
      double phiMax, int bands, DoubleFunction<Vec3> curve, Transform uv, boolean smooth) {
    var positions = new DoubleList();
    var normals = new FloatList();
    var uvs = new FloatList();
    var corners = new IntList();
    int stride = SEGMENTS + 1;
    for (int band = 0; band <= bands; band++) {
      double v = (double) band / bands;
      Vec3 point = curve.apply(v);
      Vec3 along = curve.apply(Math.min(v + 1e-6, 1)).minus(curve.apply(Math.max(v - 1e-6, 0)));
      Vec3 normal = Vec3.Z.cross(curve.apply(Math.clamp(v, 1e-6, 1 - 1e-6))).cross(along);
      for (int segment = 0; segment <= SEGMENTS; segment++) {
        double u = (double) segment / SEGMENTS;
        Transform turn =
            Transform.rotation(
                Vec3.Z, u * Math.clamp(phiMax, 0, 360) % 360); // the seam closes exactly
        Vec3 p = turn.point(point);
        positions.add(p.x(), p.y(), p.z());
        normals.addDirection(turn.direction(normal));
        uvs.addOrZero(uv.point(new Vec3(u, v, 0)).x());
        uvs.addOrZero(uv.point(new Vec3(u, v, 0)).y());
        int vertex = band * stride + segment;
        if (segment < SEGMENTS && Math.hypot(point.x(), point.y()) > 0) {
          if (band < bands) {
            corners.add(vertex, vertex + 1, vertex + stride + 1);
          }
          if (band > 0) {
            corners.add(vertex - stride, vertex + 1, vertex);
          }
        }
      }
    }
    Mesh mesh = Mesh.of(positions.toArray(), corners.toArray()).withUvs(uvs.toArray());
    return smooth ? mesh.withNormals(normals.toArray()) : mesh;
  }
}
