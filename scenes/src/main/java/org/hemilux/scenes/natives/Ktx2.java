package org.hemilux.scenes.natives;

import java.nio.file.Path;
import org.hemilux.core.image.inspect.ImageInspector;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.natives.worker.Job;
import org.hemilux.scenes.natives.worker.MessageWriter;

/** Turns a compressed KTX2 texture into a plain one, which the core reads. */
public final class Ktx2 {
  private Ktx2() {}

  /** Returns any other picture file as it is. */
  public static byte[] uncompressed(byte[] picture, Path nameForErrors) {
    if (!new ImageInspector(picture, nameForErrors).isCompressedKtx2()) {
      return picture;
    }
    try {
      return NativeWorker.call(Job.KTX, new MessageWriter().block(picture)).array();
    } catch (NativeException e) {
      throw new InputException(nameForErrors, "KTX2 data", e.reason(), e.remedy());
    }
  }
}
