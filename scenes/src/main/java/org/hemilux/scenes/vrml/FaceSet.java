package org.hemilux.scenes.vrml;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.VertexNormals;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.IntList;
import org.hemilux.scenes.read.Polygons;
import org.hemilux.scenes.read.Renumbering;

/**
 * Polygons, with the colours, normals and texture coordinates that a node binds to them: ISO/IEC
 * 14772-1, 6.23. ElevationGrid and Extrusion follow the same rules with fewer fields.
 *
 * <p>A slot is a place in the list of corners, in which {@link #END} closes each polygon. The lists
 * colorIndex, normalIndex and texCoordIndex run parallel to it, or have an entry for each polygon.
 */
final class FaceSet {
  static final int END = -1;

  /** Values of {@code size} numbers each, and the one that each corner of a triangle takes. */
  @SuppressWarnings("ArrayRecordComponent") // never changed or compared
  private record Bound(float[] values, int[] indices) {}

  private final Node node;
  private final double[] points;
  private final int[] slots;
  private final DoubleList positions = new DoubleList();

  /** For each corner of a triangle: its slot, its polygon and its place in the positions. */
  private final IntList cornerSlots = new IntList();

  private final IntList cornerFaces = new IntList();
  private final IntList corners = new IntList();
  private double[] defaultUvs = {};
  private IntUnaryOperator defaultUvAtSlot = slot -> slot;

  FaceSet(Node node, double[] points, int[] slots) {
    this.node = node;
    this.points = points;
    this.slots = slots;
    int largest = Arrays.stream(slots).max().orElse(END);
    node.require(
        largest < points.length / 3,
        "uses point " + largest + ", but there are only " + points.length / 3,
        "Correct coordIndex, which counts from 0");
    triangulate();
  }

  /** Sets the texture coordinates for a node without its own; else they follow the bounding box. */
  FaceSet withDefaultUvs(double[] uvs, IntUnaryOperator atSlot) {
    defaultUvs = uvs;
    defaultUvAtSlot = atSlot;
    return this;
  }

  Optional<Mesh> mesh(Geometry.Needs needs) {
    if (corners.size() == 0) {
      return Optional.empty();
    }
    Mesh mesh = withUvs(withNormals(Mesh.of(positions.toArray(), corners.toArray())), needs);
    double[] colours = needs.colours() ? node.table("color", "Color", "color", 3) : new double[0];
    return Optional.of(
        bind("color", colours, 3)
            .map(bound -> mesh.withColours(Geometry.opaque(bound.values), bound.indices))
            .orElse(mesh));
  }

  private void triangulate() {
    Renumbering used = Renumbering.of(Arrays.stream(slots).filter(point -> point >= 0).toArray());
    for (int point : used.entries()) {
      positions.add(points[3 * point], points[3 * point + 1], points[3 * point + 2]);
    }
    boolean ccw = node.flag("ccw", true);
    var outline = new IntList();
    var triangles = new IntList();
    for (int slot = 0, taken = 0, face = 0; slot <= slots.length; slot++) {
      if (slot < slots.length && slots[slot] >= 0) {
        outline.add(used.indices()[taken++]);
      } else if (outline.size() > 0) {
        Polygons.triangulate(positions, outline, triangles);
        for (int i = 0; i < triangles.size(); i++) {
          int place = triangles.get(ccw ? i : i + 2 - 2 * (i % 3));
          corners.add(outline.get(place));
          cornerSlots.add(slot - outline.size() + place);
          cornerFaces.add(face);
        }
        outline.clear();
        face++;
      }
    }
  }

  private Mesh withNormals(Mesh mesh) {
    Optional<Bound> given = bind("normal", node.table("normal", "Normal", "vector", 3), 3);
    if (given.isPresent()) {
      return mesh.withNormals(given.get().values, given.get().indices);
    }
    // In a face set, normalPerVertex only binds a Normal node (6.23); a grid obeys it without one.
    double crease = Math.min(Math.toDegrees(node.amount("creaseAngle", 0)), 180);
    return crease > 0
            && (node.type().equals("IndexedFaceSet") || node.flag("normalPerVertex", true))
        ? VertexNormals.angleWeighted().withCreaseAngle(crease).applyTo(mesh)
        : mesh;
  }

  private Mesh withUvs(Mesh mesh, Geometry.Needs needs) {
    Optional<Bound> uvs =
        bind("texCoord", node.table("texCoord", "TextureCoordinate", "point", 2), 2);
    if (uvs.isEmpty() && needs.uvs()) {
      if (defaultUvs.length == 0) {
        return mesh.withUvs(alongLongestSides(mesh));
      }
      uvs =
          Optional.of(
              gather(
                  defaultUvs,
                  2,
                  Arrays.stream(cornerSlots.toArray()).map(defaultUvAtSlot).toArray()));
    }
    return uvs.map(bound -> mesh.withUvs(bound.values, bound.indices)).orElse(mesh);
  }

  /** u spans the longest side of the bounding box, and v follows the next at the same scale. */
  private static float[] alongLongestSides(Mesh mesh) {
    Bounds box = Bounds.EMPTY;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      box = box.including(mesh.position(vertex));
    }
    Vec3 size = box.size();
    List<Integer> axes =
        Stream.of(0, 1, 2).sorted(Comparator.comparingDouble(axis -> -size.get(axis))).toList();
    double longest = Math.max(size.get(axes.getFirst()), Double.MIN_NORMAL);
    var uvs = new float[2 * mesh.vertexCount()];
    for (int i = 0; i < uvs.length; i++) {
      uvs[i] = (float) (mesh.position(i / 2).minus(box.min()).get(axes.get(i % 2)) / longest);
    }
    return uvs;
  }

  /** Binds the values of "color", "normal" or "texCoord", unless there are none or too few. */
  private Optional<Bound> bind(String property, double[] values, int size) {
    if (values.length == 0) {
      return Optional.empty();
    }
    boolean perVertex = node.flag(property + "PerVertex", true);
    int[] own = node.integers(property + "Index");
    IntUnaryOperator lookUp =
        own.length > 0 ? i -> i < own.length ? own[i] : END : i -> perVertex ? slots[i] : i;
    int[] indices =
        Arrays.stream((perVertex ? cornerSlots : cornerFaces).toArray()).map(lookUp).toArray();
    if (Arrays.stream(indices).allMatch(index -> index >= 0 && index < values.length / size)) {
      return Optional.of(gather(values, size, indices));
    }
    node.source().warn(node.type() + " " + property + " does not cover every face, and is ignored");
    return Optional.empty();
  }

  private static Bound gather(double[] values, int size, int[] indices) {
    Renumbering used = Renumbering.of(indices);
    var kept = new float[size * used.entries().length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = (float) values[size * used.entries()[i / size] + i % size];
    }
    return new Bound(kept, used.indices());
  }
}
