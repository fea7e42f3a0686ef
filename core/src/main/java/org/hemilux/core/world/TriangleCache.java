package org.hemilux.core.world;

import org.hemilux.core.bvh.Instances;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.TriangleFrame;
import org.hemilux.core.scene.Mesh;

/**
 * What all the points of one triangle have in common. It is kept while neighbouring pixels hit the
 * same.
 */
final class TriangleCache {
  final TriangleFrame frame = new TriangleFrame();

  /** The unit normal of the front. */
  final MutableVec3 normal = new MutableVec3();

  /** Whether the corners have normals of their own. */
  boolean smooth;

  /** If so, those unit normals, on the side of the front. */
  final MutableVec3[] normals = {new MutableVec3(), new MutableVec3(), new MutableVec3()};

  /** The sum of the corners' magnitudes, and the part of it that lies along the normal. */
  double reach, reachAlongNormal;

  private final World world;
  private long loaded = -1;

  TriangleCache(World world) {
    this.world = world;
  }

  void load(long triangle) {
    if (triangle != loaded) {
      loaded = triangle;
      loadPlane(world.primitives());
      loadNormals(world.objectOf(triangle));
    }
  }

  private void loadPlane(Primitives primitives) {
    if (Instances.isInstanced(loaded)) {
      primitives.instances().frame(loaded, frame);
    } else {
      primitives.frame((int) loaded, frame);
    }
    MutableVec3 n = normal.set(frame.areaNormal).normalise();
    reach = reachAlongNormal = 0;
    for (MutableVec3 c : frame.corners) {
      reach += c.magnitude();
      reachAlongNormal += Math.abs(n.x * c.x) + Math.abs(n.y * c.y) + Math.abs(n.z * c.z);
    }
  }

  private void loadNormals(WorldObject object) {
    Mesh.Attribute given = ((Mesh) object.shape).normals();
    smooth = given != null;
    for (int k = 0; given != null && k < 3; k++) {
      int corner = object.meshCorner((int) loaded, k);
      MutableVec3 n =
          normals[k].set(given.get(corner, 0), given.get(corner, 1), given.get(corner, 2));
      double agreement = n.turn(object.normalsToWorld).normalise().dot(normal);
      if (agreement == 0) {
        n.set(normal);
      } else if (agreement < 0) {
        n.negate();
      }
    }
  }
}
