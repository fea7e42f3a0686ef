package org.hemilux.tools.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaskSizingTest {
  /** A tile of the path tracer. */
  private static final int BYTES = 16 * 16 * 72;

  private static TaskSizing settled(double nanos, int cores) {
    TaskSizing sizing = TaskSizing.FIRST;
    for (int wave = 0; wave < 10; wave++) {
      sizing = sizing.fitted(nanos, BYTES, cores);
    }
    return sizing;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100, 1000, 100_000})
  void cheapJobsFillNeitherTheMemoryNorTheScheduler(int cores) {
    TaskSizing sizing = settled(1e5, cores);
    long ofTask = sizing.jobsPerTask() * BYTES;
    assertTrue(ofTask * sizing.mostTasks() <= 64 << 20, sizing::toString);
    assertTrue(ofTask > 4e6, sizing::toString);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100, 1000})
  void slowJobsReachEveryCore(int cores) {
    TaskSizing sizing = settled(1e9, cores);
    assertEquals(1, sizing.jobsPerTask());
    assertTrue(sizing.mostTasks() >= cores, sizing::toString);
  }
}
