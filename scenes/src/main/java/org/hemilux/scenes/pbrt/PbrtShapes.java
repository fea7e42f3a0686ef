package org.hemilux.scenes.pbrt;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Meshes;
import org.hemilux.scenes.description.Placed;
import org.hemilux.scenes.description.Quadrics;
import org.hemilux.scenes.description.Tubes;
import org.hemilux.scenes.ply.PlyReader;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.IntList;

/** Converts the geometry of shapes. */
final class PbrtShapes {
  private static final int MOST_SUBDIVIDED = 1 << 23;
  private static final int MOST_LEVELS = 7;

  private final Description scene;
  private final Map<Path, Mesh> files = new HashMap<>();

  PbrtShapes(Description scene) {
    this.scene = scene;
  }

  Optional<Placed> geometry(Entity shape) {
    shape.ignore("faceIndices");
    return switch (shape.type()) {
      case "trianglemesh" -> mesh(Meshes.facingNormals(triangles(shape)));
      case "plymesh" ->
          mesh(
              files.computeIfAbsent(
                  shape.requireFile("filename", scene.file),
                  file ->
                      Meshes.facingNormals(
                          Meshes.withoutColours(PlyReader.mesh(file, shape.loading())))));
      case "bilinearmesh" -> mesh(Meshes.facingNormals(patches(shape)));
      case "loopsubdiv" ->
          Optional.of(
              new Placed(subdivided(shape)).reversedIf(true)); // pbrt's tangents wind clockwise
      case "heightfield" -> mesh(heightField(shape));
      case "sphere", "disk", "cylinder", "cone", "paraboloid", "hyperboloid" ->
          Optional.of(quadric(shape));
      default -> {
        shape.warnOfType("it is left out. Convert it to a mesh");
        shape.ignoreAll();
        yield Optional.empty();
      }
    };
  }

  /** Adds a curve to a mesh, after a transform. Ribbons too become tubes. */
  static void addCurve(Entity curve, Transform transform, Tubes tubes) {
    curve.ignore("splitdepth", "N");
    if (!curve.text("type", "flat").equals("cylinder")) {
      curve.warn("is drawn as a tube of its width");
    }
    double[] p = curve.numbers("P", 3);
    List<Vec3> controls =
        IntStream.range(0, p.length / 3)
            .mapToObj(i -> transform.point(new Vec3(p[3 * i], p[3 * i + 1], p[3 * i + 2])))
            .toList();
    int degree = curve.integer("degree", 3);
    List<Vec3> points =
        curve.text("basis", "bezier").equals("bspline")
            ? Tubes.bSpline(controls, degree)
            : Tubes.bezier(controls, degree);
    double scale = Math.cbrt(Math.abs(transform.determinant())) / 2;
    double width = curve.number("width", 1);
    double first = scale * curve.number("width0", width);
    double last = scale * curve.number("width1", width);
    tubes.add(points, i -> first + (last - first) * i / (points.size() - 1));
  }

  private static Optional<Placed> mesh(Mesh mesh) {
    return Optional.of(new Placed(mesh));
  }

  private static Mesh triangles(Entity shape) {
    shape.require("P");
    double[] points = shape.numbers("P", 3);
    Mesh mesh = Mesh.of(points, indices(shape, points, 3));
    double[] normals = perVertex(shape, "N", 3, points);
    double[] uvs = perVertex(shape, shape.spelling("uv", "st"), 2, points);
    mesh = normals.length > 0 ? mesh.withNormals(Meshes.floats(normals)) : mesh;
    return uvs.length > 0 ? mesh.withUvs(Meshes.floats(uvs)) : mesh;
  }

  private static Mesh patches(Entity shape) {
    shape.ignore("emissionfilename"); // a hint for sampling
    double[] points = shape.numbers("P", 3);
    return BilinearPatches.mesh(
        points,
        indices(shape, points, 4),
        perVertex(shape, "N", 3, points),
        perVertex(shape, "uv", 2, points));
  }

  /** A lone face needs no indices. */
  private static int[] indices(Entity shape, double[] points, int corners) {
    if (!shape.has("indices") && points.length == 3 * corners) {
      return IntStream.range(0, corners).toArray();
    }
    shape.require("indices");
    return shape.integers("indices", corners);
  }

  private static double[] perVertex(Entity shape, String name, int size, double[] points) {
    double[] values = shape.numbers(name, 1);
    if (values.length == 0 || values.length / size >= points.length / 3) {
      return values;
    }
    shape.warn("has too few values in '" + name + "', which is left out");
    return new double[0];
  }

  private static Mesh subdivided(Entity shape) {
    Mesh control = triangles(shape);
    int asked = shape.integer(shape.spelling("levels", "nlevels"), 3);
    int levels = Math.clamp(asked, 0, MOST_LEVELS);
    while (levels > 0 && (long) control.triangleCount() << (2 * levels) > MOST_SUBDIVIDED) {
      levels--;
    }
    if (levels < asked) {
      shape.warn("is subdivided only " + levels + " times, which is the most for its size");
    }
    return LoopSubdivision.of(control, levels);
  }

  private static Mesh heightField(Entity shape) {
    int columns = shape.integer("nu", 0);
    int rows = shape.integer("nv", 0);
    double[] heights = shape.numbers("Pz", 1);
    if (columns < 2 || rows < 2 || (long) columns * rows != heights.length) {
      throw shape.error(
          "a height field needs nu times nv heights, and at least 2 of each", "Correct them");
    }
    var points = new DoubleList();
    var corners = new IntList();
    for (int i = 0; i < heights.length; i++) {
      int row = i / columns;
      points.add(i % columns / (columns - 1.0), row / (rows - 1.0), heights[i]);
      if (i % columns < columns - 1 && row < rows - 1) {
        corners.add(i, i + 1, i + columns + 1);
        corners.add(i, i + columns + 1, i + columns);
      }
    }
    return Meshes.withProjectedUvs(
        Mesh.of(points.toArray(), corners.toArray()), Transform.IDENTITY);
  }

  private static Placed quadric(Entity shape) {
    double radius = shape.number("radius", 1);
    double phiMax = shape.number("phimax", 360);
    return switch (shape.type()) {
      case "sphere" ->
          Quadrics.sphere(
              radius, shape.number("zmin", -radius), shape.number("zmax", radius), phiMax);
      case "disk" ->
          new Placed(
              Quadrics.disk(
                  shape.number("height", 0),
                  shape.number("innerradius", 0),
                  radius,
                  phiMax,
                  Transform.IDENTITY));
      case "cylinder" -> {
        double one = shape.number("zmin", -1);
        double other = shape.number("zmax", 1);
        yield Quadrics.cone(Math.min(one, other), radius, Math.max(one, other), radius, phiMax);
      }
      case "cone" -> Quadrics.cone(0, radius, shape.number("height", 1), 0, phiMax);
      case "paraboloid" -> {
        double bottom = shape.number("zmin", 0);
        double top = shape.number("zmax", 1);
        yield Quadrics.revolved(
            phiMax,
            v ->
                new Vec3(
                    radius * Math.sqrt((bottom + v * (top - bottom)) / top),
                    0,
                    bottom + v * (top - bottom)));
      }
      default -> {
        Vec3 start = shape.vector("p1", Vec3.ZERO);
        Vec3 end = shape.vector("p2", new Vec3(1, 1, 1));
        yield Quadrics.revolved(phiMax, v -> start.times(1 - v).plus(end.times(v)));
      }
    };
  }
}
