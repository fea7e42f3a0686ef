package org.hemilux.tools.cli;

import java.util.concurrent.CompletableFuture;
import org.hemilux.core.bvh.Kernel;

/**
 * Brings in the Vector API and warms the ray kernel up, while the main thread reads the flags and
 * the scene. The usual {@code --add-modules} makes the JVM print a warning that cannot be turned
 * off, so the module is loaded the way the JDK loads its own on demand.
 */
final class VectorModule {
  private static CompletableFuture<Boolean> loaded = CompletableFuture.completedFuture(true);

  private VectorModule() {}

  static void startLoading(boolean warmUp) {
    loaded = new CompletableFuture<>();
    Thread.ofPlatform().name("hemilux-warm-up").daemon().start(() -> load(warmUp));
  }

  /**
   * Must come before any use of the kernel, which chooses between vectors and scalars only once.
   */
  static void awaitLoading() {
    if (!loaded.join() && Kernel.best() == Kernel.SCALAR) {
      System.err.println(
          "hemilux: warning: rays are traced without vectors, which is slower. Try HEMILUX_OPTS=--add-modules=jdk.incubator.vector.");
    }
  }

  private static void load(boolean warmUp) {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      loaded.complete(true);
      if (warmUp) {
        Kernel.warmUp();
      }
    } catch (ReflectiveOperationException | LinkageError e) {
      loaded.complete(false);
    }
  }
}
