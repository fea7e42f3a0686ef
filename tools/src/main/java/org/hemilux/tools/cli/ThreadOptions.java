package org.hemilux.tools.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.hemilux.core.render.RenderSettings;
import picocli.CommandLine.Option;

/** The flag that says how many cores a command may keep busy. */
final class ThreadOptions {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: one for each core). The result is the same.")
  private int count = CORES;

  int count() {
    return count;
  }

  /**
   * Holds all of a command's work to the count. Readers, writers and metrics take no settings, but
   * their parallel streams stay in the pool from which they are started.
   */
  <T> T confine(Supplier<T> work) {
    Converters.checked(() -> RenderSettings.builder().threads(count));
    if (count >= CORES) {
      return work.get();
    }
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Supplier<T> inPool =
        () -> {
          Thread.currentThread().setContextClassLoader(loader); // spark-submit has its own
          return work.get();
        };
    try (var pool = new ForkJoinPool(count)) {
      return CompletableFuture.supplyAsync(inPool, pool).join();
    } catch (CompletionException e) {
      switch (e.getCause()) {
        case Error error -> throw error;
        case RuntimeException exception -> throw exception;
        case null, default -> throw e;
      }
    }
  }
}
