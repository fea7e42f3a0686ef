package org.hemilux.scenes.vrml;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** Sweeps the cross-section of an Extrusion along its spine: ISO/IEC 14772-1, 6.18. */
final class Extrusions {
  private static final int MAX_VERTICES = 5_000_000;

  private final Node node;
  private final double[] section;
  private final List<Vec3> spine;
  private final int around;

  private Extrusions(Node node) {
    this.node = node;
    section = node.tuples("crossSection", 2, 1, 1, 1, -1, -1, -1, -1, 1, 1, 1);
    spine = Node.vectors(node.tuples("spine", 3, 0, 0, 0, 0, 1, 0));
    around = section.length / 2;
  }

  static FaceSet faces(Node node) {
    return new Extrusions(node).sweep();
  }

  private FaceSet sweep() {
    if (around < 2 || spine.size() < 2) {
      return new FaceSet(node, new double[0], new int[0]);
    }
    node.require(
        (long) around * spine.size() <= MAX_VERTICES,
        "has more than " + MAX_VERTICES + " vertices",
        "Shorten the spine or the cross-section");
    IntStream.Builder corners = IntStream.builder();
    DoubleStream.Builder uvs = DoubleStream.builder();
    addSides(corners, uvs);
    if (node.flag("beginCap", true)) {
      addCap(0, corners, uvs);
    }
    if (node.flag("endCap", true)) {
      addCap(spine.size() - 1, corners, uvs);
    }
    return new FaceSet(node, points(), corners.build().toArray())
        .withDefaultUvs(uvs.build().toArray(), slot -> slot);
  }

  private double[] points() {
    double[] scales = node.tuples("scale", 2, 1, 1);
    double[] orientations = node.tuples("orientation", 4, 0, 0, 1, 0);
    List<Transform> planes = Spine.planes(spine);
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i < spine.size(); i++) {
      double[] scale = entryOrLast(scales, i, 1, 1);
      Transform place =
          Transform.scaling(new Vec3(scale[0], 1, scale[1]))
              .then(Node.rotation(entryOrLast(orientations, i, 0, 0, 1, 0)))
              .then(planes.get(i));
      for (int k = 0; k < around; k++) {
        Vec3 point = place.point(sectionPoint(k));
        points.add(point.x()).add(point.y()).add(point.z());
      }
    }
    return points.build().toArray();
  }

  private static double[] entryOrLast(double[] list, int index, double... ifEmpty) {
    int start = Math.min(index * ifEmpty.length, list.length - ifEmpty.length);
    return start < 0 ? ifEmpty : Arrays.copyOfRange(list, start, start + ifEmpty.length);
  }

  private Vec3 sectionPoint(int k) {
    return new Vec3(section[2 * k], 0, section[2 * k + 1]);
  }

  private boolean sectionIsClosed() {
    return Spine.same(sectionPoint(0), sectionPoint(around - 1));
  }

  private int vertex(int ring, int k) {
    return ring * around + k;
  }

  private void addSides(IntStream.Builder corners, DoubleStream.Builder uvs) {
    double[] u = fractionOfLength(IntStream.range(0, around).mapToObj(this::sectionPoint).toList());
    double[] v = fractionOfLength(spine);
    for (int i = 0; i + 1 < spine.size(); i++) {
      for (int k = 0; k + 1 < around; k++) {
        for (int[] corner : new int[][] {{i, k}, {i, k + 1}, {i + 1, k + 1}, {i + 1, k}}) {
          corners.add(vertex(corner[0], corner[1]));
          uvs.add(u[corner[1]]).add(v[corner[0]]);
        }
        corners.add(FaceSet.END);
        uvs.add(0).add(0);
      }
    }
  }

  /** The texture spans the larger side of the cross-section's bounding box. */
  private void addCap(int ring, IntStream.Builder corners, DoubleStream.Builder uvs) {
    Bounds box = Bounds.EMPTY;
    for (int k = 0; k < around; k++) {
      box = box.including(sectionPoint(k));
    }
    double side = Math.max(Math.max(box.size().x(), box.size().z()), Double.MIN_NORMAL);
    int count = sectionIsClosed() ? around - 1 : around;
    for (int step = 0; step < count; step++) {
      int k = ring == 0 ? count - 1 - step : step;
      Vec3 fromCorner = sectionPoint(k).minus(box.min());
      corners.add(vertex(ring, k));
      uvs.add(fromCorner.x() / side).add(fromCorner.z() / side);
    }
    corners.add(FaceSet.END);
    uvs.add(0).add(0);
  }

  private static double[] fractionOfLength(List<Vec3> path) {
    var lengths = new double[path.size()];
    for (int i = 1; i < lengths.length; i++) {
      lengths[i] = lengths[i - 1] + path.get(i).minus(path.get(i - 1)).length();
    }
    double total = lengths[lengths.length - 1];
    return Arrays.stream(lengths).map(length -> total > 0 ? length / total : 0).toArray();
  }
}
