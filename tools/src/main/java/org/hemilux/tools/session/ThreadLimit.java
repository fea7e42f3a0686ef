package org.hemilux.tools.session;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.tools.method.FlagValues;

/** Limits the cores that a command keeps busy. */
public final class ThreadLimit {
  private ThreadLimit() {}

  /**
   * Holds all of a command's work to a count of threads. Readers, writers and metrics take no
   * settings, but their parallel streams stay in the pool from which they are started.
   */
  public static <T> T confine(int threads, Supplier<T> work) {
    FlagValues.checked(() -> RenderSettings.builder().threads(threads));
    if (threads >= Runtime.getRuntime().availableProcessors()) {
      return work.get();
    }
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Supplier<T> inPool =
        () -> {
          Thread.currentThread().setContextClassLoader(loader); // spark-submit has its own
          return work.get();
        };
    try (var pool = new ForkJoinPool(threads)) {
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
