package org.hemilux.tools.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/**
 * What Spark runs on an executor: some jobs of one stage.
 *
 * @param finished what earlier stages saved, by their numbers
 * @param stage counts the work's stages from 0
 * @param inputs the fingerprint of the stage's inputs on the driver
 */
record StageTask(
    Numbered<byte[]> scene,
    Numbered<ReplayableWork> work,
    Map<Integer, Broadcast<byte[]>> finished,
    int stage,
    String inputs)
    implements Function<StageTask.JobRange, StageTask.Results> {
  /** Something broadcast, and a number that is higher for what was sent later. */
  record Numbered<T>(long serial, Broadcast<T> content) implements Serializable {}

  /** The jobs from {@code first} up to {@code end}. */
  record JobRange(long first, long end) implements Serializable {}

  /** Their results, and the time that they took. */
  record Results(List<byte[]> results, long nanos) implements Serializable {}

  @Override
  public Results call(JobRange range) {
    ExecutorReplay.WorkerPool pool = ExecutorReplay.at(this);
    return pool.withWorker(
        worker -> {
          long start = System.nanoTime();
          var results = new ArrayList<byte[]>();
          for (long job = range.first; job < range.end; job++) {
            if (TaskContext.get().isInterrupted()) {
              throw new CancellationException("the driver has moved on");
            }
            results.add(worker.apply(job));
          }
          return new Results(results, System.nanoTime() - start);
        });
  }
}
