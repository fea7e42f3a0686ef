package org.hemilux.core.setup;

import java.util.SplittableRandom;
import org.hemilux.core.bvh.Instances;
import org.hemilux.core.bvh.Primitives;

/** Sums over a world's triangles, of which those in instances may be too many to visit. */
final class TriangleSample {
  /** About so many triangles of instances are visited at most. */
  private static final long SIZE = 4_000_000;

  /** What one triangle adds to a sum. */
  interface Term {
    double of(long triangle);
  }

  private TriangleSample() {}

  /** Takes every stored triangle, and every n-th of each instance from a random start, n times. */
  static double sum(Primitives primitives, Term term) {
    double sum = 0;
    for (int t = 0; t < primitives.triangleCount(); t++) {
      sum += term.of(t);
    }
    Instances instances = primitives.instances();
    long step = 1 + instances.triangleCount() / SIZE;
    var random = new SplittableRandom(0);
    for (int i = 0; i < instances.count(); i++) {
      int count = instances.trianglesOf(i).triangleCount();
      for (long t = random.nextLong(step); t < count; t += step) {
        sum += step * term.of(Instances.primitive(i, (int) t));
      }
    }
    return sum;
  }
}
