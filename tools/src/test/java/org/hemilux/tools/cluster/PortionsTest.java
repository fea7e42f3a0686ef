package org.hemilux.tools.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortionsTest {
  /** A tile of the path tracer. */
  private static final int BYTES = 16 * 16 * 72;

  private static Portions settled(double nanos, int cores) {
    Portions portions = Portions.FIRST;
    for (int wave = 0; wave < 10; wave++) {
      portions = portions.fitted(nanos, BYTES, cores);
    }
    return portions;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100, 1000, 100_000})
  void cheapJobsFillNeitherTheMemoryNorTheScheduler(int cores) {
    Portions portions = settled(1e5, cores);
    long ofTask = portions.jobsPerTask() * BYTES;
    assertTrue(ofTask * portions.mostTasks() <= 64 << 20, portions::toString);
    assertTrue(ofTask > 4e6, portions::toString);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100, 1000})
  void slowJobsReachEveryCore(int cores) {
    Portions portions = settled(1e9, cores);
    assertEquals(1, portions.jobsPerTask());
    assertTrue(portions.mostTasks() >= cores, portions::toString);
  }
}
