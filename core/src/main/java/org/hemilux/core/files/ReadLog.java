package org.hemilux.core.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Tells a caller which files some work reads, so that it can keep its outputs off them. */
public final class ReadLog {
  private static final ScopedValue<Consumer<Path>> LISTENER = ScopedValue.newInstance();

  private ReadLog() {}

  /** Does work, and reports each file that {@link FileBytes} opens for it on this thread. */
  public static <T> T during(Consumer<Path> listener, Supplier<T> work) {
    return ScopedValue.where(LISTENER, listener).call(work::get);
  }

  /** Reports a file to the listener, if there is one. */
  public static void add(Path file) {
    if (LISTENER.isBound()) {
      LISTENER.get().accept(file);
    }
  }
}
