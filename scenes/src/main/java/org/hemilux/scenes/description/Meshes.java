package org.hemilux.scenes.description;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.colour.cie.Srgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Shape;
import org.hemilux.scenes.read.CornerValues;
import org.hemilux.scenes.read.FloatList;

/** Changes meshes as the formats ask. */
public final class Meshes {
  private Meshes() {}

  public static float[] floats(double[] values) {
    var floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  /**
   * Adds normals that are averaged by angle at each vertex. Vertices that only share a position
   * stay apart.
   */
  public static Mesh smooth(Mesh mesh) {
    var sums = new Vec3[mesh.vertexCount()];
    Arrays.fill(sums, Vec3.ZERO);
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
      int first = corner - corner % 3;
      Vec3 a = at(mesh, first + (corner + 1) % 3).minus(at(mesh, corner));
      Vec3 b = at(mesh, first + (corner + 2) % 3).minus(at(mesh, corner));
      Vec3 normal = a.cross(b);
      sums[mesh.vertex(corner)] =
          sums[mesh.vertex(corner)].plus(
              normal.normalised().times(Math.atan2(normal.length(), a.dot(b))));
    }
    var normals = new FloatList(3 * sums.length);
    Stream.of(sums).forEach(normals::addDirection);
    return mesh.withNormals(normals.toArray());
  }

  /**
   * Turns the front of each triangle to the side of its vertex normals, which decide it in both
   * formats.
   */
  public static Mesh facingNormals(Mesh mesh) {
    Mesh.Attribute normals = mesh.normals();
    if (normals == null) {
      return mesh;
    }
    IntPredicate opposed =
        triangle -> {
          Vec3 front = areaVector(mesh, triangle);
          for (int c = 3 * triangle; c < 3 * triangle + 3; c++) {
            if (front.dot(new Vec3(normals.get(c, 0), normals.get(c, 1), normals.get(c, 2))) >= 0) {
              return false;
            }
          }
          return true;
        };
    return IntStream.range(0, mesh.triangleCount()).anyMatch(opposed)
        ? copy(mesh, opposed, 1, true)
        : mesh;
  }

  /** Swaps the front and the back. */
  public static Shape reversed(Shape shape) {
    return switch (shape) {
      case Mesh mesh -> copy(mesh, _ -> true, -1, true);
      case Shape.Sphere s -> new Shape.Sphere(s.centre(), -s.radius());
      case Shape.Cone c -> new Shape.Cone(c.base(), -c.baseRadius(), c.apex(), -c.apexRadius());
    };
  }

  public static Mesh withoutColours(Mesh mesh) {
    return mesh.colours() == null ? mesh : copy(mesh, _ -> false, 1, false);
  }

  /** Undoes the decoding from sRGB, for a format that takes a mesh's colours as they are stored. */
  public static Mesh withStoredColours(Mesh mesh) {
    Mesh.Attribute colours = mesh.colours();
    if (colours == null) {
      return mesh;
    }
    CornerValues stored =
        CornerValues.of(
            mesh, 4, (corner, i) -> i == 3 ? 1 : (float) Srgb.encode(colours.get(corner, i)));
    return mesh.withColours(stored.values(), stored.indices());
  }

  /** Moves the origin of (u, v) between an image's top and its bottom. */
  public static Mesh withFlippedV(Mesh mesh) {
    Mesh.Attribute uvs = mesh.uvs();
    if (uvs == null) {
      return mesh;
    }
    CornerValues flipped =
        CornerValues.of(
            mesh, 2, (corner, i) -> i == 0 ? uvs.get(corner, 0) : 1 - uvs.get(corner, 1));
    return mesh.withUvs(flipped.values(), flipped.indices());
  }

  /** Gives each triangle the same three texture coordinates, unless the mesh has some. */
  public static Mesh withDefaultUvs(Mesh mesh, float... uvs) {
    return mesh.uvs() != null
        ? mesh
        : mesh.withUvs(
            uvs, IntStream.range(0, 3 * mesh.triangleCount()).map(corner -> corner % 3).toArray());
  }

  /** Takes (u, v) from x and y of each vertex after a transform. */
  public static Mesh withProjectedUvs(Mesh mesh, Transform projection) {
    var uvs = new FloatList(2 * mesh.vertexCount());
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vec3 uv = projection.point(mesh.position(vertex));
      uvs.addOrZero(uv.x());
      uvs.addOrZero(uv.y());
    }
    return mesh.withUvs(uvs.toArray());
  }

  /** Returns the area after a transform. A quadric counts as scaled equally along all axes. */
  public static double area(Shape shape, Transform transform) {
    double scale = Math.pow(Math.abs(transform.determinant()), 2.0 / 3);
    Transform forAreas = transform.forNormals();
    return switch (shape) {
      case Mesh mesh ->
          IntStream.range(0, mesh.triangleCount())
              .mapToDouble(t -> forAreas.direction(areaVector(mesh, t)).length())
              .sum();
      case Shape.Sphere s -> scale * 4 * Math.PI * s.radius() * s.radius();
      case Shape.Cone c ->
          scale
              * Math.PI
              * Math.abs(c.baseRadius() + c.apexRadius())
              * Math.hypot(c.apex().minus(c.base()).length(), c.baseRadius() - c.apexRadius());
    };
  }

  /** Returns the area that the texture coordinates cover. */
  static double uvArea(Shape shape) {
    if (!(shape instanceof Mesh mesh)) {
      return 1;
    }
    Mesh.Attribute uvs = mesh.uvs();
    if (uvs == null) {
      return area(mesh, Transform.IDENTITY);
    }
    IntFunction<Vec3> uv = corner -> new Vec3(uvs.get(corner, 0), uvs.get(corner, 1), 0);
    return IntStream.range(0, mesh.triangleCount())
        .mapToDouble(t -> areaVector(uv, t).length())
        .sum();
  }

  private static Vec3 areaVector(Mesh mesh, int triangle) {
    return areaVector(corner -> at(mesh, corner), triangle);
  }

  private static Vec3 areaVector(IntFunction<Vec3> corners, int triangle) {
    Vec3 a = corners.apply(3 * triangle);
    return corners
        .apply(3 * triangle + 1)
        .minus(a)
        .cross(corners.apply(3 * triangle + 2).minus(a))
        .times(0.5);
  }

  private static Vec3 at(Mesh mesh, int corner) {
    return mesh.position(mesh.vertex(corner));
  }

  private static Mesh copy(Mesh mesh, IntPredicate rewound, int normalSign, boolean withColours) {
    var source = new int[3 * mesh.triangleCount()];
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int swap = rewound.test(t) ? 1 : 0;
      source[3 * t] = 3 * t;
      source[3 * t + 1] = 3 * t + 1 + swap;
      source[3 * t + 2] = 3 * t + 2 - swap;
    }
    var positions = new double[3 * mesh.vertexCount()];
    Arrays.setAll(positions, i -> mesh.position(i / 3).get(i % 3));
    Mesh copy = Mesh.of(positions, Arrays.stream(source).map(mesh::vertex).toArray());
    Mesh.Attribute normals = mesh.normals();
    if (normals != null) {
      CornerValues all =
          CornerValues.of(copy, 3, (corner, i) -> normalSign * normals.get(source[corner], i));
      copy = copy.withNormals(all.values(), all.indices());
    }
    Mesh.Attribute uvs = mesh.uvs();
    if (uvs != null) {
      CornerValues all = CornerValues.of(copy, 2, (corner, i) -> uvs.get(source[corner], i));
      copy = copy.withUvs(all.values(), all.indices());
    }
    Mesh.Attribute colours = mesh.colours();
    if (withColours && colours != null) {
      CornerValues all = CornerValues.of(copy, 4, (corner, i) -> colours.get(source[corner], i));
      copy = copy.withColours(all.values(), all.indices());
    }
    return copy;
  }
}
