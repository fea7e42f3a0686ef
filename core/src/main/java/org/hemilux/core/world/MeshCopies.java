package org.hemilux.core.world;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;

/** Measures all the copies of a mesh in double precision, without making them. */
public final class MeshCopies {
  /** A box that sticks out by less than this fraction of its size does so by rounding. */
  private static final double ROUNDING = 1e-12;

  private final Mesh mesh;

  /** Those that a triangle uses, or the points of a cloud. */
  private final VertexTree vertices;

  public MeshCopies(Mesh mesh) {
    this.mesh = mesh;
    var used = new BitSet(mesh.vertexCount());
    IntStream.range(0, 3 * mesh.triangleCount()).map(mesh::vertex).forEach(used::set);
    if (mesh.triangleCount() == 0) {
      used.set(0, mesh.vertexCount());
    }
    var points = new double[3 * used.cardinality()];
    for (int v = used.nextSetBit(0), at = 0; v >= 0; v = used.nextSetBit(v + 1)) {
      for (int axis = 0; axis < 3; axis++) {
        points[at++] = mesh.position(v).get(axis);
      }
    }
    vertices = new VertexTree(points, 0, points.length);
  }

  /** Returns the bounds in the mesh's own coordinates. */
  Bounds bounds() {
    return vertices.box;
  }

  /**
   * Returns the bounds of all the copies. Those whose boxes reach farthest come first, which leaves
   * little of the others to search.
   */
  public Bounds bounds(List<Transform> places) {
    Bounds own = vertices.box;
    if (own.isEmpty()) {
      return own;
    }
    Bounds boxes = places.stream().map(own::transformed).reduce(Bounds.EMPTY, Bounds::union);
    Bounds all = Bounds.EMPTY;
    for (boolean outermost : List.of(true, false)) {
      for (Transform place : places) {
        Bounds box = own.transformed(place);
        if (reachesSide(box, boxes) == outermost) {
          all = vertices.grow(all, place, ROUNDING * box.size().length());
        }
      }
    }
    return all;
  }

  /** Returns the area of all the copies. */
  public double area(List<Transform> places) {
    double[] normals = areaNormals();
    double plain = area(normals, Transform.IDENTITY);
    double sum = 0;
    Transform last = Transform.IDENTITY;
    double underLast = plain;
    for (Transform place : places) {
      Transform forNormals = place.forNormals();
      if (!forNormals.equals(last)) {
        last = forNormals;
        underLast =
            place.keepsAngles()
                ? plain * Math.pow(Math.cbrt(place.determinant()), 2)
                : area(normals, forNormals);
      }
      sum += underLast;
    }
    return sum;
  }

  private static boolean reachesSide(Bounds box, Bounds of) {
    return IntStream.range(0, 3)
        .anyMatch(
            axis ->
                box.min().get(axis) <= of.min().get(axis)
                    || box.max().get(axis) >= of.max().get(axis));
  }

  private double[] areaNormals() {
    var normals = new double[3 * mesh.triangleCount()];
    for (int at = 0; at < normals.length; at += 3) {
      Vec3 a = mesh.position(mesh.vertex(at));
      Vec3 b = mesh.position(mesh.vertex(at + 1));
      Vec3 normal = b.minus(a).cross(mesh.position(mesh.vertex(at + 2)).minus(a));
      for (int axis = 0; axis < 3; axis++) {
        normals[at + axis] = normal.get(axis);
      }
    }
    return normals;
  }

  private static double area(double[] normals, Transform forNormals) {
    var n = new MutableVec3();
    double twice = 0;
    for (int at = 0; at < normals.length; at += 3) {
      twice += n.set(normals[at], normals[at + 1], normals[at + 2]).turn(forNormals).length();
    }
    return twice / 2;
  }
}
