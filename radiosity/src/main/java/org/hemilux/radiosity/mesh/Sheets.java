package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/**
 * Joins the sides of triangles into smooth sheets: across each shared edge, whatever objects they
 * belong to and whichever way they wind, if their shading normals agree at both its ends.
 */
final class Sheets {
  /** Normals within two degrees agree. */
  private static final double AGREEMENT = 0.9994;

  /** Of very many triangles at one edge, each is tried against only this many others. */
  private static final int MOST_RIVALS = 8;

  private final Primitives primitives;
  private final int[] points;
  private final int[] twins;
  private final float[] normals;
  private final MutableVec3 first = new MutableVec3();
  private final MutableVec3 second = new MutableVec3();

  private final BitSet meshed;

  private Sheets(World world, BitSet meshed) {
    this.meshed = meshed;
    primitives = world.primitives();
    int[] welded = weld();
    points = new int[6 * primitives.triangleCount()];
    Arrays.setAll(
        points, c -> welded[primitives.vertex(Sides.triangle(c / 3), Sides.corner(c / 3, c % 3))]);
    twins = new int[points.length];
    Arrays.fill(twins, ElementMesh.NONE);
    normals = cornerNormals(world);
  }

  /** Returns a mesh whose elements are the sides themselves. */
  static ElementMesh join(World world, BitSet meshed) {
    var sheets = new Sheets(world, meshed);
    sheets.linkAll();
    var coordinates = new double[3 * world.primitives().vertexCount()];
    Arrays.setAll(coordinates, i -> world.primitives().coordinate(i / 3, i % 3));
    return new ElementMesh(coordinates, sheets.points, sheets.twins, meshed);
  }

  /** Returns, for each vertex, the first one at the same place. */
  private int[] weld() {
    record Place(float x, float y, float z) {}
    var firsts = new HashMap<Place, Integer>();
    int[] welded = IntStream.range(0, primitives.vertexCount()).toArray();
    meshed.stream()
        .flatMap(t -> IntStream.range(0, 3).map(k -> primitives.vertex(t, k)))
        .forEach(
            v -> {
              // Adding 0 turns −0 into 0.
              var place =
                  new Place(
                      primitives.coordinate(v, 0) + 0f,
                      primitives.coordinate(v, 1) + 0f,
                      primitives.coordinate(v, 2) + 0f);
              welded[v] = firsts.computeIfAbsent(place, _ -> v);
            });
    return welded;
  }

  /** Returns the front's shading normal at each corner; zero for a triangle that is not meshed. */
  private float[] cornerNormals(World world) {
    var reader = new SurfaceReader(world);
    var point = new SurfaceInteraction();
    var normals = new float[9 * world.primitives().triangleCount()];
    for (int corner = 0; 3 * corner < normals.length; corner++) {
      if (meshed.get(corner / 3)) {
        reader.readShape(corner / 3, corner % 3 == 1 ? 1 : 0, corner % 3 == 2 ? 1 : 0, true, point);
        normals[3 * corner] = (float) point.normal.x;
        normals[3 * corner + 1] = (float) point.normal.y;
        normals[3 * corner + 2] = (float) point.normal.z;
      }
    }
    return normals;
  }

  /** Sorts the edges by their two points, so that those which may be twins lie together. */
  private void linkAll() {
    var starts = new int[primitives.vertexCount() + 1];
    for (int edge = 0; edge < points.length; edge++) {
      starts[lower(edge)] += meshed.get(edge / 6) ? 1 : 0;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    var sorted = new long[points.length];
    for (int edge = 0; edge < points.length; edge++) {
      long higher = Math.max(points[edge], points[ElementMesh.next(edge)]);
      if (meshed.get(edge / 6)) {
        sorted[--starts[lower(edge)]] = higher << 32 | edge;
      }
    }
    for (int point = 0; point < primitives.vertexCount(); point++) {
      Arrays.sort(sorted, starts[point], starts[point + 1]);
      for (int i = starts[point]; i < starts[point + 1]; i++) {
        int end = Math.min(starts[point + 1], i + 2 * MOST_RIVALS);
        for (int j = i + 1; j < end && sorted[j] >> 32 == sorted[i] >> 32; j++) {
          link((int) sorted[i], (int) sorted[j]);
        }
      }
    }
  }

  private int lower(int edge) {
    return Math.min(points[edge], points[ElementMesh.next(edge)]);
  }

  private void link(int edge, int other) {
    if (twins[edge] == ElementMesh.NONE
        && twins[other] == ElementMesh.NONE
        && points[edge] == points[ElementMesh.next(other)]
        && agree(edge, ElementMesh.next(other))
        && agree(ElementMesh.next(edge), other)
        && faceNormal(edge / 3, first).dot(faceNormal(other / 3, second)) > 0) {
      twins[edge] = other;
      twins[other] = edge;
    }
  }

  private boolean agree(int corner, int other) {
    return normal(corner, first).dot(normal(other, second)) > AGREEMENT;
  }

  private MutableVec3 normal(int corner, MutableVec3 out) {
    int side = corner / 3;
    out.set(normals, 3 * Sides.triangle(side) + Sides.corner(side, corner % 3));
    return Sides.isFront(side) ? out : out.negate();
  }

  private MutableVec3 faceNormal(int side, MutableVec3 out) {
    primitives.areaNormal(Sides.triangle(side), out);
    return Sides.isFront(side) ? out : out.negate();
  }
}
