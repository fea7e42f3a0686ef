package org.hemilux.tools.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongPredicate;
import org.apache.spark.api.java.JavaSparkContext;
import org.hemilux.core.exec.Stage;

/**
 * Runs a stage as a series of Spark jobs, and merges each as it comes. A few are under way at once,
 * so that no core waits for the slowest task, and the driver holds the results of those few alone.
 */
final class SparkStageRun {
  private static final int IN_FLIGHT = 3;

  /** The setting that says how long to wait for a worker. */
  private static final String WORKER_TIMEOUT = "spark.hemilux.workerTimeout";

  private static final int POLL_MILLIS = 200;

  private final JavaSparkContext spark;
  private final Master master;
  private final StageTask task;
  private final Stage stage;
  private final Queue<Future<List<StageTask.Results>>> inFlight = new ArrayDeque<>();
  private long sent;
  private long merged;
  private TaskSizing sizing = TaskSizing.FIRST;
  private long workerSeenAt = System.nanoTime();

  SparkStageRun(JavaSparkContext spark, Master master, StageTask task, Stage stage, long first) {
    this.spark = spark;
    this.master = master;
    this.task = task;
    this.stage = stage;
    sent = first;
    merged = first;
  }

  long run(LongPredicate goOn) {
    try {
      boolean more = true;
      while (more && merged < stage.jobs()) {
        while (inFlight.size() < IN_FLIGHT && sent < stage.jobs()) {
          inFlight.add(send());
        }
        List<StageTask.Results> wave = awaitOldest();
        more = wave.isEmpty() ? goOn.test(merged) : merge(wave, goOn);
      }
      return merged;
    } finally {
      inFlight.forEach(wave -> wave.cancel(true));
    }
  }

  private Future<List<StageTask.Results>> send() {
    long tasks = Math.min(spark.defaultParallelism(), sizing.mostTasks());
    long size = Math.min(sizing.jobsPerTask(), Math.ceilDiv(stage.jobs() - sent, tasks));
    var ranges = new ArrayList<StageTask.JobRange>();
    while (ranges.size() < tasks && sent < stage.jobs()) {
      long end = Math.min(sent + size, stage.jobs());
      ranges.add(new StageTask.JobRange(sent, end));
      sent = end;
    }
    return spark.parallelize(ranges, ranges.size()).map(task).collectAsync();
  }

  /** Returns the oldest wave, or nothing if it is not done within a moment. */
  private List<StageTask.Results> awaitOldest() {
    try {
      List<StageTask.Results> wave = inFlight.element().get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      inFlight.remove();
      workerSeenAt = System.nanoTime();
      return wave;
    } catch (TimeoutException e) {
      checkForWorkers(e);
      return List.of();
    } catch (ExecutionException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw master.failure("the cluster failed (" + reason + "). See --debug.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** Spark would wait for a worker for ever. It lists the driver among the executors. */
  private void checkForWorkers(TimeoutException timeout) {
    long seconds = spark.getConf().getTimeAsSeconds(WORKER_TIMEOUT, "60s");
    if (master.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1) {
      workerSeenAt = System.nanoTime();
    } else if (System.nanoTime() - workerSeenAt > TimeUnit.SECONDS.toNanos(seconds)) {
      throw master.failure(
          "no worker has come in "
              + seconds
              + " s. Check that some run on Java 25, have free cores and memory, and can reach this machine.",
          timeout);
    }
  }

  private boolean merge(List<StageTask.Results> wave, LongPredicate goOn) {
    long first = merged;
    double nanos = 1;
    double bytes = 1;
    for (StageTask.Results ofTask : wave) {
      nanos += (double) ofTask.nanos();
      for (byte[] result : ofTask.results()) {
        bytes += result.length;
        stage.merge(merged++, result);
        if (!goOn.test(merged)) {
          return false;
        }
      }
    }
    long jobs = merged - first;
    sizing = sizing.fitted(nanos / jobs, bytes / jobs, spark.defaultParallelism());
    return true;
  }
}
