package org.hemilux.radiosity.mesh;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hemilux.core.math.Vec3;
import org.junit.jupiter.api.Test;

class SiteTreeTest {
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Ball(double[] centre, BitSet offered) implements SiteTree.Seeker {
    @Override
    public double metric(int axis) {
      return axis < 3 ? 4 : 1;
    }

    @Override
    public double range() {
      return 1;
    }

    @Override
    public void offer(int point) {
      offered.set(point);
    }

    boolean holds(Ball other) {
      return IntStream.range(0, SiteTree.AXES)
              .mapToDouble(axis -> Math.pow((centre[axis] - other.centre[axis]) * metric(axis), 2))
              .sum()
          < range();
    }
  }

  /** Every tenth point is the same one, which no halving can part. */
  @Test
  void offersAllPointsInRangeAndFewOthers() {
    var random = new SplittableRandom(1);
    var tree = new SiteTree(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));
    var balls = new ArrayList<Ball>();
    for (int i = 0; i < 3000; i++) {
      balls.add(
          new Ball(
              i % 10 == 0
                  ? new double[SiteTree.AXES]
                  : random.doubles(SiteTree.AXES, -1, 1).toArray(),
              new BitSet()));
      tree.add(balls.getLast());
    }
    for (Ball ball : balls.subList(0, 100)) {
      tree.search(ball);
      assertTrue(
          IntStream.range(0, 3000).allMatch(i -> ball.offered.get(i) || !ball.holds(balls.get(i))));
      assertTrue(ball.offered.cardinality() < 1000);
    }
  }
}
