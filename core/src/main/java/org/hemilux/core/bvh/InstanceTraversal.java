package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;
import static org.hemilux.core.bvh.Traversal.COINCIDENT;
import static org.hemilux.core.bvh.Traversal.MISS;

import java.util.function.LongPredicate;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.jspecify.annotations.Nullable;

/**
 * Queries on an {@link InstanceTree}, for one thread. At a leaf of the top level, the ray is mapped
 * into the mesh's coordinates for an ordinary {@link Traversal}. Its direction is not normalised
 * there, so that distances stay those of the world.
 */
final class InstanceTraversal {
  private final Primitives primitives;
  private final Instances instances;
  private final InstanceTree tree;
  private final Kernel kernel;
  private final BoxTester boxes;

  /** The children still to visit. For the closest hit, each has its entry in the high half. */
  private final long[] stack;

  /** One for each mesh, from when a ray first enters it. */
  private final @Nullable Traversal[] traversals;

  private final Ray local = new Ray();
  private final MutableVec3 scratch = new MutableVec3();

  // The instance that an any-hit query is in, and its test for that mesh's triangles.
  private int entered;
  private LongPredicate counts = _ -> true;
  private final LongPredicate countsInMesh = this::countsInMesh;

  InstanceTraversal(Primitives primitives, InstanceTree tree, Kernel kernel) {
    this.primitives = primitives;
    this.tree = tree;
    this.kernel = kernel;
    instances = primitives.instances();
    boxes = new BoxTester(tree.top(), kernel);
    stack = new long[tree.top().depth * WIDTH];
    traversals = new Traversal[tree.meshes().size()];
  }

  /**
   * Takes a ray that ends on the hit so far, if there is one. Returns the triangle that hides that,
   * and shortens the ray to it, or else returns the same hit.
   */
  long closestHit(Ray ray, long hit) {
    boxes.aim(ray);
    boxes.endAt(ray.tMax * (1 + COINCIDENT));
    for (int top = pushNearestLast(0, 0); top > 0; ) {
      long child = stack[--top];
      if (boxes.endsBefore(child)) {
        continue;
      }
      if ((int) child >= 0) {
        top = pushNearestLast((int) child, top);
      } else {
        hit = closestIn((int) child & Bvh.INDEX, ray, hit);
        boxes.endAt(ray.tMax * (1 + COINCIDENT));
      }
    }
    return hit;
  }

  /** Entering an instance costs enough for a full sort to pay. */
  private int pushNearestLast(int node, int bottom) {
    int top = bottom;
    for (int lanes = boxes.entered(node); lanes != 0; lanes &= lanes - 1) {
      long child = boxes.rankedChild(node, lanes);
      int place = top++;
      for (; place > bottom && stack[place - 1] < child; place--) {
        stack[place] = stack[place - 1];
      }
      stack[place] = child;
    }
    return top;
  }

  private long closestIn(int instance, Ray ray, long hit) {
    boolean hasTriangleHit = hit != MISS && primitives.isTriangle(hit);
    int triangle = firstAhead(instance, ray, ray.tMax * (hasTriangleHit ? 1 + COINCIDENT : 1));
    if (triangle == MISS) {
      return hit;
    }
    long found = Instances.primitive(instance, triangle);
    if (hasTriangleHit
        && !primitives.hides(found, local.tMax, hit, ray.tMax, ray.direction, scratch)) {
      return hit;
    }
    ray.tMax = local.tMax;
    return found;
  }

  /** Finds the first triangle of an instance that the ray has yet to meet, at local.tMax. */
  private int firstAhead(int instance, Ray ray, double end) {
    Traversal traversal = enter(instance, ray, end);
    if (!ray.hasPassedLayer()) {
      return traversal.closestHit(local);
    }
    // Faces before tMin count if they lie under the ray's layer, which the mesh's tree cannot tell.
    local.tMin = ray.layerDistance * (1 - COINCIDENT);
    local.layersPassed = 0;
    while (true) {
      int triangle = traversal.closestHit(local);
      if (triangle == MISS
          || primitives.isAhead(
              Instances.primitive(instance, triangle), local.tMax, ray, scratch)) {
        return triangle;
      }
      local.layer = triangle;
      local.layerDistance = local.tMax;
      local.layersPassed++;
      local.tMin = Math.nextUp(ray.tMin);
      local.tMax = end;
    }
  }

  /** As {@link Traversal#anyHit(Ray, LongPredicate)}. */
  boolean isBlocked(Ray ray, LongPredicate counts) {
    this.counts = counts;
    boxes.aim(ray);
    for (int top = push(0, 0); top > 0; ) {
      int reference = (int) stack[--top];
      if (reference >= 0) {
        top = push(reference, top);
        continue;
      }
      entered = reference & Bvh.INDEX;
      if (enter(entered, ray, ray.tMax).anyHit(local, countsInMesh) != MISS) {
        return true;
      }
    }
    return false;
  }

  private boolean countsInMesh(long triangle) {
    return counts.test(Instances.primitive(entered, (int) triangle));
  }

  /** Tells whether a narrow shaft may meet an instance, or so many nodes were too few to tell. */
  boolean mayMeet(Shaft shaft, int budget) {
    boxes.aim(shaft, shaft.lengthWithin(tree.top().reach));
    for (int top = push(0, 0), opened = 0; top > 0; opened++) {
      int reference = (int) stack[--top];
      if (reference < 0 || opened > budget) {
        return true;
      }
      top = push(reference, top);
    }
    return false;
  }

  private int push(int node, int top) {
    for (int lanes = boxes.entered(node); lanes != 0; lanes &= lanes - 1) {
      stack[top++] = boxes.child(node, lanes);
    }
    return top;
  }

  /** Makes the local ray, and returns the traversal of the instance's mesh. */
  private Traversal enter(int instance, Ray ray, double end) {
    instances.pointToMesh(instance, ray.origin, local.origin);
    instances.directionToMesh(instance, ray.direction, local.direction);
    local.tMin = ray.tMin;
    local.tMax = end;
    local.layer = Ray.NO_LAYER;
    int mesh = instances.get(instance).mesh();
    Traversal traversal = traversals[mesh];
    if (traversal == null) {
      traversal = tree.meshes().get(mesh).newTraversal(kernel);
      traversals[mesh] = traversal;
    }
    return traversal;
  }
}
