package org.hemilux.core.world;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Shape;

/** Turns spheres and cones into smooth meshes with the same texture coordinates. */
public final class Tessellation {
  private Tessellation() {}

  /** Returns a mesh with this many segments around its axis; a mesh stays as it is. */
  public static Mesh of(Shape shape, int segments) {
    return switch (shape) {
      case Mesh mesh -> mesh;
      case Shape.Sphere(Vec3 centre, double radius) -> {
        int bands = Math.max(2, segments / 2);
        double r = Math.abs(radius);
        yield revolve(
            centre,
            Vec3.Y,
            segments,
            bands,
            radius < 0,
            band -> {
              double sin = band % bands == 0 ? 0 : Math.sin(Math.PI * band / bands);
              double cos = Math.cos(Math.PI * band / bands);
              return new Ring(r * sin, -r * cos, sin, -cos);
            });
      }
      case Shape.Cone(Vec3 base, double baseRadius, Vec3 apex, double apexRadius) -> {
        double height = apex.minus(base).length();
        double narrowing = (Math.abs(baseRadius) - Math.abs(apexRadius)) / height;
        yield revolve(
            base,
            apex.minus(base).normalised(),
            segments,
            1,
            baseRadius + apexRadius < 0,
            band ->
                new Ring(
                    Math.abs(band == 0 ? baseRadius : apexRadius), band * height, 1, narrowing));
      }
    };
  }

  /** Returns the direction in which u is 0: as near to −Z as the axis allows, as in VRML. */
  static MutableVec3 seam(MutableVec3 axis, MutableVec3 out) {
    boolean alongZ = Math.abs(axis.z) > 0.999;
    out.set(0, alongZ ? 1 : 0, alongZ ? 0 : -1);
    return out.addScaled(axis, -out.dot(axis)).normalise();
  }

  private record Ring(double radius, double height, double normalOut, double normalUp) {}

  private static Mesh revolve(
      Vec3 origin, Vec3 axis, int segments, int bands, boolean inward, IntFunction<Ring> profile) {
    Vec3 seam = seam(new MutableVec3().set(axis), new MutableVec3()).toVec3();
    Vec3 side = axis.cross(seam);
    int stride = segments + 1;
    var positions = new double[3 * stride * (bands + 1)];
    var normals = new float[positions.length];
    var uvs = new float[2 * stride * (bands + 1)];
    IntStream.Builder corners = IntStream.builder();
    for (int band = 0; band <= bands; band++) {
      Ring ring = profile.apply(band);
      for (int segment = 0; segment <= segments; segment++) {
        double angle = 2 * Math.PI * (segment % segments) / segments; // the seam closes exactly
        Vec3 out = seam.times(Math.cos(angle)).plus(side.times(Math.sin(angle)));
        Vec3 position = origin.plus(out.times(ring.radius)).plus(axis.times(ring.height));
        Vec3 normal = out.times(ring.normalOut).plus(axis.times(ring.normalUp)).normalised();
        int vertex = band * stride + segment;
        for (int k = 0; k < 3; k++) {
          positions[3 * vertex + k] = position.get(k);
          normals[3 * vertex + k] = (float) (inward ? -normal.get(k) : normal.get(k));
        }
        uvs[2 * vertex] = (float) segment / segments;
        uvs[2 * vertex + 1] = (float) band / bands;
        if (band < bands && segment < segments) {
          if (ring.radius > 0) {
            addTriangle(corners, vertex, vertex + 1, vertex + stride + 1, inward);
          }
          if (profile.apply(band + 1).radius > 0) {
            addTriangle(corners, vertex, vertex + stride + 1, vertex + stride, inward);
          }
        }
      }
    }
    return Mesh.of(positions, corners.build().toArray()).withNormals(normals).withUvs(uvs);
  }

  private static void addTriangle(IntStream.Builder corners, int a, int b, int c, boolean flipped) {
    corners.add(a).add(flipped ? c : b).add(flipped ? b : c);
  }
}
