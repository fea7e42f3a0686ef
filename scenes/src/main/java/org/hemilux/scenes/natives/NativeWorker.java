package org.hemilux.scenes.natives;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Supplier;
import org.hemilux.scenes.natives.worker.Job;
import org.hemilux.scenes.natives.worker.MessageReader;
import org.hemilux.scenes.natives.worker.MessageWriter;
import org.jspecify.annotations.Nullable;

/** Gives jobs to a worker process, which starts with the first and ends with the load. */
public final class NativeWorker implements AutoCloseable {
  /** The system property that replaces the time limit of a job, in seconds. */
  static final String TIME_LIMIT = "hemilux.decodeSeconds";

  // IFC, the slowest of the formats, takes about half a second for each megabyte.
  private static final long FREE_SECONDS = 20;
  private static final long BYTES_PER_SECOND = 200_000;

  private static final ScopedValue<NativeWorker> CURRENT = ScopedValue.newInstance();

  private @Nullable WorkerProcess process;

  private NativeWorker() {}

  /** Does work during which the jobs of this thread share one process. */
  public static <T> T during(Supplier<T> work) {
    if (CURRENT.isBound()) {
      return work.get();
    }
    try (var worker = new NativeWorker()) {
      return ScopedValue.where(CURRENT, worker).call(work::get);
    }
  }

  static MessageReader call(Job job, MessageWriter request) throws NativeException {
    if (CURRENT.isBound()) {
      return CURRENT.get().run(job, request);
    }
    try (var worker = new NativeWorker()) {
      return worker.run(job, request);
    }
  }

  private MessageReader run(Job job, MessageWriter request) throws NativeException {
    long usual = FREE_SECONDS + request.toBuffer().limit() / BYTES_PER_SECOND;
    Duration limit = Duration.ofSeconds(Long.getLong(TIME_LIMIT, usual));
    try {
      if (process == null || !process.isAlive()) {
        close();
        process = WorkerProcess.start();
      }
      return process.call(job, request.toBuffer(), limit);
    } catch (IOException e) {
      close();
      throw new NativeException(
          "the library " + job.title() + " cannot be run (" + e.getMessage() + ")",
          "Set java.io.tmpdir to a writable folder that allows programs, or convert the model to glTF without compression");
    } catch (InterruptedException _) {
      close();
      Thread.currentThread().interrupt();
      throw new NativeException("the reading was interrupted", "Load the file again");
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.close();
      process = null;
    }
  }
}
