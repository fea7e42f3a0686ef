package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;
import static org.hemilux.core.bvh.Traversal.MISS;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.hemilux.core.geometry.Ray;
import org.jspecify.annotations.Nullable;

/**
 * The few primitives that the rays in a {@link Shaft} can meet. One walk of the tree finds them for
 * all the rays, which then get the answers of the whole tree from them alone. A shaft that meets
 * too many is left to the tree. So are instances, unless it misses them all.
 */
public final class CandidateList {
  private static final int MOST_TRIANGLES = 32;
  private static final int MOST_QUADRICS = 24;

  /**
   * Shaft culling gives up after so many nodes for each ray: about half of what the rays would
   * open.
   */
  private static final int BOXES_PER_RAY = 3;

  /** Fewer rays than this are not worth a shaft. */
  public static final int FEWEST_RAYS = 4;

  private final Traversal tree;
  private final Shaft shaft;
  private final ShaftView view;
  private final int[] stack;
  private boolean complete;

  /** Null if no ray can meet an instance. */
  private @Nullable InstanceTraversal instances;

  /** Laid out as the tree's leaves. */
  private final float[] leaves = new float[MOST_TRIANGLES / WIDTH * Bvh.LEAF_SIZE];

  private int triangles;

  // Nearest first, with the distance before which no ray meets each.
  private final int[] quadrics = new int[MOST_QUADRICS];
  private final double[] distances = new double[MOST_QUADRICS];
  private int quadricCount;

  /** The shadow cache: a quadric that blocked the last ray, and is tested first for the next. */
  private int lastOccluder = MISS;

  /** Starts by leaving every ray to the tree. It belongs to the traversal's thread. */
  public CandidateList(Traversal tree, Shaft shaft) {
    this.tree = tree;
    this.shaft = shaft;
    instances = tree.instances;
    view = new ShaftView(shaft);
    stack = new int[tree.bvh.depth * WIDTH];
  }

  /** From now on, serves only rays that lie in its shaft as that is now. */
  public void narrow() {
    triangles = quadricCount = 0;
    complete = shaft.isNarrow() && gather();
    instances = tree.instances;
    if (instances != null
        && shaft.isNarrow()
        && !instances.mayMeet(shaft, BOXES_PER_RAY * shaft.rays)) {
      instances = null;
    }
  }

  /** From now on, serves any ray. */
  public void widen() {
    complete = false;
    instances = tree.instances;
  }

  /** Tells whether every ray is known to meet nothing. */
  public boolean isEmpty() {
    return complete && triangles + quadricCount == 0 && instances == null;
  }

  /** As {@link Traversal#closestHit}, with the triangles of {@link Instances}. */
  public long closestHit(Ray ray) {
    if (!complete) {
      return withInstances(ray, tree.closestHit(ray));
    }
    int hit = MISS;
    if (triangles > 0) {
      tree.leaves.aim(ray);
      for (int leaf = 0; leaf < end(); leaf += Bvh.LEAF_SIZE) {
        hit = tree.leaves.closestTriangle(leaves, leaf, ray, hit);
      }
    }
    for (int i = 0; i < quadricCount && distances[i] < ray.tMax; i++) {
      hit = tree.leaves.closerQuadric(quadrics[i], ray, hit);
    }
    return withInstances(ray, hit);
  }

  private long withInstances(Ray ray, int hit) {
    return instances == null ? hit : instances.closestHit(ray, hit);
  }

  /**
   * Tells whether a primitive that counts is on the ray. Before a no, it has asked about them all.
   */
  public boolean isBlocked(Ray ray, LongPredicate counts) {
    if (lastOccluder != MISS && tree.leaves.meetsQuadric(lastOccluder, ray, counts)) {
      return true;
    }
    int hit = complete ? anyListed(ray, counts) : tree.anyHit(ray, counts);
    lastOccluder = hit < tree.bvh.primitives.triangleCount() ? MISS : hit;
    return hit != MISS || (instances != null && instances.isBlocked(ray, counts));
  }

  private int anyListed(Ray ray, LongPredicate counts) {
    for (int i = 0; i < quadricCount; i++) {
      if (tree.leaves.meetsQuadric(quadrics[i], ray, counts)) {
        return quadrics[i];
      }
    }
    int hit = MISS;
    if (triangles > 0) {
      tree.leaves.aim(ray);
      for (int leaf = 0; leaf < end() && hit == MISS; leaf += Bvh.LEAF_SIZE) {
        hit = tree.leaves.anyTriangle(leaves, leaf, ray, counts);
      }
    }
    return hit;
  }

  private int end() {
    return (triangles + WIDTH - 1) / WIDTH * Bvh.LEAF_SIZE;
  }

  /** Walks the tree along the shaft, and tells whether all that it meets is on the list. */
  private boolean gather() {
    double length = shaft.lengthWithin(tree.bvh.reach);
    view.lookDown(length);
    tree.boxes.aim(shaft, length);
    int top = 0;
    stack[top++] = 0;
    for (int budget = BOXES_PER_RAY * shaft.rays; top > 0; budget--) {
      if (budget < 0) {
        return false;
      }
      int reference = stack[--top];
      if (reference >= 0) {
        for (int lanes = tree.boxes.entered(reference); lanes != 0; lanes &= lanes - 1) {
          stack[top++] = tree.boxes.child(reference, lanes);
        }
      } else if (!take(reference)) {
        return false;
      }
    }
    return true;
  }

  private boolean take(int reference) {
    int index = reference & Bvh.INDEX;
    return (reference & Bvh.QUADRIC) != 0 ? takeQuadric(index) : takeTriangles(index * WIDTH);
  }

  private boolean takeQuadric(int primitive) {
    double distance = view.distanceTo(tree.bvh.primitives.hull(primitive));
    if (distance == Double.POSITIVE_INFINITY) {
      return true;
    }
    if (quadricCount == MOST_QUADRICS) {
      return false;
    }
    int place = quadricCount++;
    for (; place > 0 && distances[place - 1] > distance; place--) {
      quadrics[place] = quadrics[place - 1];
      distances[place] = distances[place - 1];
    }
    quadrics[place] = primitive;
    distances[place] = distance;
    return true;
  }

  private boolean takeTriangles(int leaf) {
    float[] source = tree.bvh.leaves;
    for (int at = leaf; at < leaf + WIDTH && !Float.isNaN(source[at]); at++) {
      if (!view.misses(source, at)) {
        if (triangles == MOST_TRIANGLES) {
          return false;
        }
        append(source, at);
      }
    }
    return true;
  }

  private void append(float[] source, int at) {
    int lane = triangles % WIDTH;
    int to = triangles++ / WIDTH * Bvh.LEAF_SIZE + lane;
    if (lane == 0) {
      Arrays.fill(leaves, to, to + WIDTH, Float.NaN); // one row is enough to empty the lanes
    }
    for (int row = 0; row < Bvh.LEAF_SIZE; row += WIDTH) {
      leaves[to + row] = source[at + row];
    }
  }
}
