package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import java.util.function.LongPredicate;
import org.hemilux.core.geometry.Ray;
import org.jspecify.annotations.Nullable;

/**
 * Closest-hit and any-hit queries on a {@link Bvh}, for one thread. It allocates nothing. Those
 * that return a primitive leave out the instances; a {@link CandidateList} adds them.
 */
public final class Traversal {
  /** What a query returns when it finds no primitive. */
  public static final int MISS = -1;

  /** Faces closer than this fraction of their distance may be the same surface, stored twice. */
  public static final double COINCIDENT = 1e-5;

  final Bvh bvh;
  final BoxTester boxes;
  final LeafTester leaves;
  final @Nullable InstanceTraversal instances;

  /**
   * The children still to visit. For the closest hit, each has its entry distance in the high half.
   */
  private final long[] stack;

  Traversal(Bvh bvh, Kernel kernel) {
    this.bvh = bvh;
    boxes = new BoxTester(bvh, kernel);
    leaves = new LeafTester(bvh, kernel);
    instances =
        bvh.instances == null ? null : new InstanceTraversal(bvh.primitives, bvh.instances, kernel);
    stack = new long[bvh.depth * WIDTH];
  }

  /** Returns the nearest primitive on the ray and shortens the ray to it, or returns MISS. */
  public int closestHit(Ray ray) {
    boxes.aim(ray);
    leaves.aim(ray);
    int hit = MISS;
    int top = 0;
    int reference = 0;
    while (true) {
      if (reference >= 0) {
        int entered = boxes.entered(reference);
        int others = entered & (entered - 1);
        if (others != 0) {
          // The nearest is taken now and the second next; sorting the rest does not pay.
          long one = boxes.rankedChild(reference, entered);
          long another = boxes.rankedChild(reference, others);
          long nearest = Math.min(one, another);
          long second = Math.max(one, another);
          while ((others &= others - 1) != 0) {
            long next = boxes.rankedChild(reference, others);
            stack[top++] = Math.max(second, next);
            second = Math.max(nearest, Math.min(second, next));
            nearest = Math.min(nearest, next);
          }
          stack[top++] = second;
          reference = (int) nearest;
          continue;
        }
        if (entered != 0) {
          reference = boxes.child(reference, entered);
          continue;
        }
      } else {
        hit = closestInLeaf(reference, ray, hit);
        boxes.endAt(ray.tMax * (1 + COINCIDENT));
      }
      do {
        if (top == 0) {
          return hit;
        }
      } while (boxes.endsBefore(stack[--top]));
      reference = (int) stack[top];
    }
  }

  /** Tells whether anything is on the ray, instances included. */
  public boolean isBlocked(Ray ray) {
    return anyHit(ray) != MISS || (instances != null && instances.isBlocked(ray, _ -> true));
  }

  /** Returns some primitive on the ray, not always the nearest, or MISS. */
  public int anyHit(Ray ray) {
    return anyHit(ray, _ -> true);
  }

  /**
   * As above, of those that count. Before a MISS, it has asked about every primitive on the ray.
   */
  int anyHit(Ray ray, LongPredicate counts) {
    boxes.aim(ray);
    leaves.aim(ray);
    int top = 0;
    int reference = 0;
    while (true) {
      if (reference >= 0) {
        int entered = boxes.entered(reference);
        for (int others; (others = entered & (entered - 1)) != 0; entered = others) {
          stack[top++] = boxes.child(reference, entered);
        }
        if (entered != 0) {
          reference = boxes.child(reference, entered);
          continue;
        }
      } else {
        int hit = anyInLeaf(reference, ray, counts);
        if (hit != MISS) {
          return hit;
        }
      }
      if (top == 0) {
        return MISS;
      }
      reference = (int) stack[--top];
    }
  }

  private int closestInLeaf(int reference, Ray ray, int hit) {
    int index = reference & Bvh.INDEX;
    return (reference & Bvh.QUADRIC) != 0
        ? leaves.closerQuadric(index, ray, hit)
        : leaves.closestTriangle(bvh.leaves, index * WIDTH, ray, hit);
  }

  private int anyInLeaf(int reference, Ray ray, LongPredicate counts) {
    int index = reference & Bvh.INDEX;
    if ((reference & Bvh.QUADRIC) != 0) {
      return leaves.meetsQuadric(index, ray, counts) ? index : MISS;
    }
    return leaves.anyTriangle(bvh.leaves, index * WIDTH, ray, counts);
  }
}
