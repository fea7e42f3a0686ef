package org.hemilux.scenes.natives.worker;

import java.nio.file.Path;

/**
 * How a job ended. The worker prints this as a line once it has written the reply to a file; the
 * reply avoids standard output because libraries and the JVM may print there too.
 */
public enum Outcome {
  /** The reply is the result. */
  DONE,
  /** The library refused the data, and the reply is its reason. */
  REFUSED,
  /** The library could not be loaded, and the reply is the reason. */
  UNAVAILABLE;

  /** The line that the worker prints when it has started. */
  public static final String READY = "hemilux-worker:READY";

  public String line() {
    return "hemilux-worker:" + name();
  }

  public static Path replyIn(Path folder) {
    return folder.resolve("reply");
  }
}
