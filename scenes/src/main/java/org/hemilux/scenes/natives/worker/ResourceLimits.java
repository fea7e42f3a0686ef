package org.hemilux.scenes.natives.worker;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import org.hemilux.scenes.natives.worker.bindings.WorkerApi;

/** Keeps a library that fails from leaving a core dump, or from using up the machine's memory. */
final class ResourceLimits {
  private static final int RLIMIT_DATA = 2;
  private static final int RLIMIT_CORE = 4;
  private static final long RLIM_INFINITY = -1;

  // A zipped XML file of n bytes may take several hundred n while it is parsed.
  private static final long FREE_BYTES = 4L << 30;
  private static final long BYTES_PER_BYTE = 500;

  /** The limit never falls, since the JVM keeps the memory that a larger job took. */
  private static long largestInput;

  private ResourceLimits() {}

  /** A call fails, and changes nothing, where the user has set a lower hard limit. */
  static void applyFor(long inputBytes, Arena arena) {
    String system = System.getProperty("os.name");
    if (!system.startsWith("Windows")) {
      WorkerApi.setrlimit(RLIMIT_CORE, arena.allocateFrom(JAVA_LONG, 0, 0));
    }
    if (system.equals("Linux")) { // elsewhere this limit does not count mapped memory
      largestInput = Math.max(largestInput, inputBytes);
      long most = FREE_BYTES + BYTES_PER_BYTE * largestInput;
      WorkerApi.setrlimit(RLIMIT_DATA, arena.allocateFrom(JAVA_LONG, most, RLIM_INFINITY));
    }
  }
}
