package org.hemilux.scenes.vrml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.FloatList;
import org.hemilux.scenes.read.IntList;

/** Makes the shapes of each geometry node, once however often it is used. */
final class Geometry {
  /** What an appearance asks of a geometry: texture coordinates, and its Color node's colours. */
  record Needs(boolean uvs, boolean colours) {}

  private record Key(Node node, Needs needs) {}

  /** The thickness of a box with a side of 0, as a fraction of its diagonal. */
  private static final double SHEET = 1e-5;

  private final Map<Key, List<Shape>> made = new HashMap<>();

  List<Shape> shapes(Node node, Needs needs) {
    return made.computeIfAbsent(new Key(node, needs), _ -> make(node, needs));
  }

  /** Adds an opacity of 1 to each red, green and blue. */
  static float[] opaque(float[] rgb) {
    var rgba = new float[rgb.length / 3 * 4];
    for (int i = 0; i < rgba.length; i++) {
      rgba[i] = i % 4 == 3 ? 1 : Math.clamp(rgb[i / 4 * 3 + i % 4], 0f, 1f);
    }
    return rgba;
  }

  private static List<Shape> make(Node node, Needs needs) {
    return switch (node.type()) {
      case "Box" -> box(node.amounts("size", 2, 2, 2));
      case "Sphere" -> sphere(node.amount("radius", 1));
      case "Cone" -> frustum(node, node.amount("bottomRadius", 1), 0);
      case "Cylinder" -> frustum(node, node.amount("radius", 1), node.amount("radius", 1));
      case "IndexedFaceSet" -> shapes(indexed(node), needs);
      case "ElevationGrid" -> shapes(grid(node), needs);
      case "Extrusion" -> shapes(Extrusions.faces(node), needs);
      case "PointSet" -> points(node);
      default -> {
        node.reportSkipped();
        yield List.of();
      }
    };
  }

  private static List<Shape> shapes(FaceSet faces, Needs needs) {
    return List.copyOf(faces.mesh(needs).stream().toList());
  }

  private static List<Shape> box(Vec3 size) {
    double least = SHEET * size.length();
    Vec3 half =
        new Vec3(Math.max(size.x(), least), Math.max(size.y(), least), Math.max(size.z(), least))
            .times(0.5);
    return least > 0 ? List.of(Shapes.box(half.times(-1), half)) : List.of();
  }

  private static List<Shape> sphere(double radius) {
    return radius > 0 ? List.of(new Shape.Sphere(Vec3.ZERO, radius)) : List.of();
  }

  private static List<Shape> frustum(Node node, double bottomRadius, double topRadius) {
    Vec3 top = Vec3.Y.times(node.amount("height", 2) / 2);
    Vec3 bottom = top.times(-1);
    var parts = new ArrayList<Shape>();
    if (node.flag("side", true) && bottomRadius > 0 && top.length() > 0) {
      parts.add(new Shape.Cone(bottom, bottomRadius, top, topRadius));
    }
    if (node.flag("bottom", true) && bottomRadius > 0) {
      parts.add(Shapes.disc(bottom, Vec3.Y.times(-1), bottomRadius));
    }
    if (node.flag("top", true) && topRadius > 0) {
      parts.add(Shapes.disc(top, Vec3.Y, topRadius));
    }
    return parts;
  }

  private static double[] coordinates(Node node) {
    return node.table("coord", "Coordinate", "point", 3);
  }

  /** Without any points the node is empty, as it is where a script was to fill it. */
  private static FaceSet indexed(Node node) {
    double[] points = coordinates(node);
    int[] slots = node.integers("coordIndex");
    if (points.length == 0 && slots.length > 0) {
      node.source().warn("an IndexedFaceSet has faces but no points, and is skipped");
      return new FaceSet(node, points, new int[0]);
    }
    return new FaceSet(node, points, slots);
  }

  private static FaceSet grid(Node node) {
    int columns = (int) node.amount("xDimension", 0);
    int rows = (int) node.amount("zDimension", 0);
    if (columns < 2 || rows < 2) {
      return new FaceSet(node, new double[0], new int[0]);
    }
    double[] heights = node.tuples("height", 1);
    node.require(
        heights.length >= (long) columns * rows,
        "has " + heights.length + " heights for " + columns + " by " + rows + " points",
        "Give a height for each point");
    double xSpacing = node.numbers("xSpacing", 1)[0];
    double zSpacing = node.numbers("zSpacing", 1)[0];
    var points = new DoubleList();
    var uvs = new DoubleList();
    var quads = new IntList();
    for (int j = 0, point = 0; j < rows; j++) {
      for (int i = 0; i < columns; i++, point++) {
        points.add(i * xSpacing, heights[point], j * zSpacing);
        uvs.add(i / (columns - 1.0));
        uvs.add(j / (rows - 1.0));
        if (i + 1 < columns && j + 1 < rows) {
          IntStream.of(point, point + columns, point + columns + 1, point + 1, FaceSet.END)
              .forEach(quads::add);
        }
      }
    }
    return new FaceSet(node, points.toArray(), quads.toArray())
        .withDefaultUvs(uvs.toArray(), quads::get);
  }

  private static List<Shape> points(Node node) {
    double[] points = coordinates(node);
    if (points.length == 0) {
      return List.of();
    }
    Mesh cloud = Mesh.of(points, new int[0]);
    double[] colours = node.table("color", "Color", "color", 3);
    if (colours.length < points.length) {
      return List.of(cloud);
    }
    var rgb = new FloatList(points.length);
    Arrays.stream(colours, 0, points.length).forEach(part -> rgb.add((float) part));
    return List.of(cloud.withColours(opaque(rgb.toArray())));
  }
}
