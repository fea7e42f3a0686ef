package org.hemilux.core.world;

import java.util.List;
import java.util.Objects;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether some surfaces together are closed, and what they hold. By the divergence theorem a
 * closed surface has ∫n dA = 0 and ∫x·nᵀ dA = V·I. Unlike a test of edges, that bears cracks,
 * T-junctions and small holes.
 */
final class Enclosure {
  /** How far each integral may be off, as a fraction of the area and of the volume. */
  private static final double AREA_TOLERANCE = 0.05, VOLUME_TOLERANCE = 0.25;

  private static final int SEGMENTS = 16;

  Bounds bounds = Bounds.EMPTY;

  private final MutableVec3 normals = new MutableVec3();
  private final MutableVec3[] moments = {new MutableVec3(), new MutableVec3(), new MutableVec3()};
  private double area;

  /** The rows of ∫n·nᵀ dA, which tell how a transform changes the area. */
  private final MutableVec3[] spread = {new MutableVec3(), new MutableVec3(), new MutableVec3()};

  /**
   * Moments are taken about a point of the surface, so that a hole counts little wherever the
   * object lies.
   */
  private @Nullable Vec3 origin;

  /** Integrates over a mesh in its own coordinates. */
  static Enclosure of(Mesh mesh) {
    var enclosure = new Enclosure();
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner += 3) {
      Vec3 a = mesh.position(mesh.vertex(corner));
      Vec3 b = mesh.position(mesh.vertex(corner + 1));
      Vec3 c = mesh.position(mesh.vertex(corner + 2));
      enclosure.add(a, b, c);
      Vec3 normal = b.minus(a).cross(c.minus(a)).times(0.5);
      for (int axis = 0; axis < 3 && normal.length() > 0; axis++) {
        enclosure.spread[axis].addScaled(normal, normal.get(axis) / normal.length());
      }
    }
    return enclosure;
  }

  /**
   * Adds an instance of a mesh, without a visit to its triangles: x becomes M·x, and n dA becomes
   * C·n dA with C = |det M|·M⁻ᵀ. The area is taken as √(A·∫|C·n|² dA), which is exact unless a
   * curved mesh is stretched, and then a little more.
   */
  void add(Enclosure mesh, Transform toWorld) {
    Transform c = toWorld.forNormals();
    Vec3 start = toWorld.point(Objects.requireNonNull(mesh.origin));
    origin = origin == null ? start : origin;
    Vec3 normal = c.direction(mesh.normals.toVec3());
    normals.addScaled(normal, 1);
    double squares = 0;
    List<Vec3> columnsOfM = List.of(toWorld.xAxis(), toWorld.yAxis(), toWorld.zAxis());
    List<Vec3> columnsOfC = List.of(c.xAxis(), c.yAxis(), c.zAxis());
    for (int k = 0; k < 3; k++) {
      moments[k].addScaled(normal, start.minus(origin).get(k));
      Vec3 moment = c.direction(mesh.moments[k].toVec3());
      for (int axis = 0; axis < 3; axis++) {
        moments[axis].addScaled(moment, columnsOfM.get(k).get(axis));
      }
      squares += columnsOfC.get(k).dot(c.direction(mesh.spread[k].toVec3()));
    }
    area += Math.sqrt(mesh.area * Math.max(0, squares));
    bounds = bounds.union(mesh.bounds.transformed(toWorld));
  }

  void add(WorldObject object, Primitives primitives) {
    if (object.shape instanceof Mesh) {
      for (int t = object.firstPrimitive; t < object.firstPrimitive + object.primitiveCount; t++) {
        add(primitives.corner(t, 0), primitives.corner(t, 1), primitives.corner(t, 2));
      }
      return;
    }
    Quadric quadric = primitives.quadric(object.firstPrimitive);
    bounds = bounds.union(quadric.bounds());
    if (quadric instanceof Quadric.Sphere sphere) {
      double volume = (object.facesInward() ? -4 : 4) * Math.PI / 3 * Math.pow(sphere.radius(), 3);
      moments[0].x += volume;
      moments[1].y += volume;
      moments[2].z += volume;
      return;
    }
    Mesh mesh = Tessellation.of(object.shape, SEGMENTS);
    for (int t = object.firstPrimitive; t < object.firstPrimitive + mesh.triangleCount(); t++) {
      add(corner(object, mesh, t, 0), corner(object, mesh, t, 1), corner(object, mesh, t, 2));
    }
  }

  /**
   * Returns the volume, which is negative if the fronts face inwards, and infinite if they are
   * open.
   */
  double volume() {
    double volume = (moments[0].x + moments[1].y + moments[2].z) / 3;
    boolean closed = volume != 0 && normals.length() <= AREA_TOLERANCE * area;
    for (int axis = 0; axis < 3; axis++) {
      double error =
          moments[axis].distanceSquared(
              axis == 0 ? volume : 0, axis == 1 ? volume : 0, axis == 2 ? volume : 0);
      closed &= Math.sqrt(error) <= VOLUME_TOLERANCE * Math.abs(volume);
    }
    // Faces that are stored twice, back to back, hold nothing but rounding errors.
    return closed && Math.abs(volume) > 1e-9 * area * Math.sqrt(area)
        ? volume
        : Double.POSITIVE_INFINITY;
  }

  private static Vec3 corner(WorldObject object, Mesh mesh, int triangle, int corner) {
    return object.toWorld.point(mesh.position(mesh.vertex(object.meshCorner(triangle, corner))));
  }

  private void add(Vec3 a, Vec3 b, Vec3 c) {
    origin = origin == null ? a : origin;
    Vec3 normal = b.minus(a).cross(c.minus(a)).times(0.5);
    Vec3 centre = a.plus(b).plus(c).times(1.0 / 3).minus(origin);
    bounds = bounds.including(a).including(b).including(c);
    area += normal.length();
    normals.addScaled(normal, 1);
    for (int axis = 0; axis < 3; axis++) {
      moments[axis].addScaled(normal, centre.get(axis));
    }
  }
}
