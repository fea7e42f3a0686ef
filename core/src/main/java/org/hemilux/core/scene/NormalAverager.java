package org.hemilux.core.scene;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.VertexNormals.Weight;

/** Does the work of {@link VertexNormals} for some of a mesh, fan by fan. */
final class NormalAverager {
  /** Larger fans are not compared triangle by triangle, which would take quadratic time. */
  private static final int SMALL_FAN = 64;

  /** In a large fan, normals that agree to one part in this many count as one direction. */
  private static final int CELLS = 8;

  private final Mesh mesh;
  private final Weight weight;
  private final double minCosine;
  private final NormalTable.Writer normals;

  // The fan at hand: for each member, its group in the high half and its corner in the low half;
  // its unit normal; and that normal times its weight.
  private long[] members = new long[0];
  private double[] directions = new double[0];
  private double[] weighted = new double[0];

  NormalAverager(Mesh mesh, Weight weight, double creaseAngle, NormalTable.Writer normals) {
    this.mesh = mesh;
    this.normals = normals;
    this.weight = weight;
    // The margin decides for all alike when rounded edges lie just at the crease angle.
    minCosine = Math.cos(Math.toRadians(creaseAngle)) - 1e-9;
  }

  /** Finds the normals at the positions of the vertices from {@code first} up to {@code end}. */
  void average(CornerFans fans, int first, int end, IntUnaryOperator groups) {
    for (int vertex = first; vertex < end; vertex++) {
      int size = fans.size(vertex);
      if (size > members.length) {
        members = new long[2 * size];
        directions = new double[6 * size];
        weighted = new double[6 * size];
      }
      for (int i = 0; i < size; i++) {
        int corner = fans.corner(vertex, i);
        members[i] = (long) groups.applyAsInt(corner / 3) << 32 | corner;
      }
      Arrays.sort(members, 0, size);
      for (int from = 0, to = 0; from < size; from = to) {
        for (; to < size && group(to) == group(from); to++) {
          measure(to);
        }
        averageGroup(from, to);
      }
    }
  }

  private void measure(int member) {
    int corner = (int) members[member];
    int first = corner - corner % 3;
    Vec3 apex = mesh.position(mesh.vertex(corner));
    Vec3 next = mesh.position(mesh.vertex(first + (corner + 1) % 3)).minus(apex);
    Vec3 previous = mesh.position(mesh.vertex(first + (corner + 2) % 3)).minus(apex);
    Vec3 cross = next.cross(previous);
    double twiceArea = cross.length();
    if (!(twiceArea > 0 && Double.isFinite(twiceArea))) {
      put(directions, member, Vec3.ZERO);
      put(weighted, member, Vec3.ZERO);
      return;
    }
    double factor =
        switch (weight) {
          case PLAIN -> 1;
          case AREA -> twiceArea;
          case ANGLE -> Math.atan2(twiceArea, next.dot(previous));
        };
    put(directions, member, cross.times(1 / twiceArea));
    put(weighted, member, cross.times(factor / twiceArea));
  }

  private void averageGroup(int from, int to) {
    if (group(from) == 0) {
      for (int i = from; i < to; i++) {
        assign(i, Vec3.ZERO); // which stands for the triangle's own
      }
    } else if (to - from <= SMALL_FAN) {
      for (int i = from; i < to; i++) {
        assign(i, sumNear(get(directions, i), directions, weighted, from, to));
      }
    } else {
      averageLargeFan(from, to);
    }
  }

  /** Bundles the members by direction, and compares each member with the bundles. */
  private void averageLargeFan(int from, int to) {
    Map<Vec3, Vec3> bundles = new LinkedHashMap<>();
    for (int i = from; i < to; i++) {
      bundles.merge(cell(i), get(weighted, i), Vec3::plus);
    }
    var bundleDirections = new double[3 * bundles.size()];
    var bundleSums = new double[3 * bundles.size()];
    int count = 0;
    for (Vec3 sum : bundles.values()) {
      put(bundleDirections, count, sum.normalised());
      put(bundleSums, count++, sum);
    }
    for (int i = from; i < to; i++) {
      assign(i, sumNear(get(directions, i), bundleDirections, bundleSums, 0, count));
    }
  }

  private Vec3 cell(int member) {
    Vec3 scaled = get(directions, member).times(CELLS);
    return new Vec3(Math.rint(scaled.x()), Math.rint(scaled.y()), Math.rint(scaled.z()));
  }

  private Vec3 sumNear(Vec3 own, double[] others, double[] theirWeighted, int from, int to) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = from; i < to; i++) {
      if (own.dot(get(others, i)) >= minCosine) {
        x += theirWeighted[3 * i];
        y += theirWeighted[3 * i + 1];
        z += theirWeighted[3 * i + 2];
      }
    }
    return new Vec3(x, y, z);
  }

  private void assign(int member, Vec3 sum) {
    normals.put((int) members[member], sum);
  }

  private int group(int member) {
    return (int) (members[member] >> 32);
  }

  private static Vec3 get(double[] vectors, int i) {
    return new Vec3(vectors[3 * i], vectors[3 * i + 1], vectors[3 * i + 2]);
  }

  private static void put(double[] vectors, int i, Vec3 v) {
    vectors[3 * i] = v.x();
    vectors[3 * i + 1] = v.y();
    vectors[3 * i + 2] = v.z();
  }
}
