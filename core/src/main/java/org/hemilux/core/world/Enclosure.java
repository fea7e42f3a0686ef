package org.hemilux.core.world;

import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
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

  /**
   * Moments are taken about a point of the surface, so that a hole counts little wherever the
   * object lies.
   */
  private @Nullable Vec3 origin;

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
