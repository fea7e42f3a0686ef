package org.hemilux.scenes.natives;

import java.nio.ByteBuffer;
import org.hemilux.scenes.natives.worker.Job;
import org.hemilux.scenes.natives.worker.MessageWriter;

/** Decodes meshoptimizer's compression. */
public final class Meshopt {
  private Meshopt() {}

  /** Returns {@code count} elements of {@code stride} bytes. Mode and filter are as in glTF. */
  public static ByteBuffer decode(String mode, String filter, int count, int stride, byte[] data)
      throws NativeException {
    var request = new MessageWriter().text(mode).text(filter).integer(count).integer(stride);
    return NativeWorker.call(Job.MESHOPT, request.block(data)).block();
  }
}
