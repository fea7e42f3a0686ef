package org.hemilux.tools.cluster;

/**
 * How jobs are cut into the tasks of a wave. Each task costs the driver milliseconds, so where jobs
 * are cheap and their results large, cores are left idle rather than given tiny tasks.
 *
 * @param mostTasks in one wave, however many cores there are
 */
record TaskSizing(long jobsPerTask, long mostTasks) {
  /** For jobs of unknown cost. */
  static final TaskSizing FIRST = new TaskSizing(4, 64);

  /** A task should take about this long, far above the cost of scheduling it. */
  private static final double TASK_NANOS = 5e8;

  /** The most results of one wave. */
  private static final double WAVE_BYTES = 64 << 20;

  /** A task with so many results is worth scheduling, however short it is. */
  private static final double TASK_BYTES = 4 << 20;

  /** How fast tasks may grow; the first jobs of a stage can be far cheaper than the rest. */
  private static final int GROWTH = 8;

  /** Returns the sizing for jobs that each take so long and give so much. */
  TaskSizing fitted(double nanos, double bytes, int cores) {
    double mostBytes = Math.max(TASK_BYTES, WAVE_BYTES / cores);
    long ideal = Math.max(1, (long) Math.min(TASK_NANOS / nanos, mostBytes / bytes));
    return new TaskSizing(
        Math.min(ideal, GROWTH * jobsPerTask), Math.max(1, (long) (WAVE_BYTES / bytes) / ideal));
  }
}
