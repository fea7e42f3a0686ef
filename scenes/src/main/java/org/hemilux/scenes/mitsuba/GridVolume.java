package org.hemilux.scenes.mitsuba;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.report.InputException;

/** Reads Mitsuba's {@code .vol} grids. */
final class GridVolume {
  private static final int HEADER = 48;
  private static final int FLOATS = 1;
  private static final int BYTES = 3;

  private GridVolume() {}

  static Rgb mean(Path file) {
    ByteBuffer in = ByteBuffer.wrap(FileBytes.read(file)).order(ByteOrder.LITTLE_ENDIAN);
    boolean valid = in.limit() >= HEADER + 12 && in.getInt(0) == 0x034c4f56; // "VOL", version 3
    int encoding = valid ? in.getInt(4) : 0;
    if (encoding != FLOATS && encoding != BYTES) {
      throw new InputException(
          file,
          "byte 0",
          "this is no grid of floats or bytes in Mitsuba's format",
          "Check that it is whole");
    }
    int channels = in.getInt(20) == 3 ? 3 : 1;
    int count = (in.limit() - HEADER) / (encoding == FLOATS ? Float.BYTES : 1);
    var sums = new double[channels];
    for (int i = 0; i < count; i++) {
      sums[i % channels] +=
          encoding == FLOATS
              ? in.getFloat(HEADER + Float.BYTES * i)
              : Byte.toUnsignedInt(in.get(HEADER + i)) / 255.0;
    }
    return new Rgb(sums[0], sums[1 % channels], sums[2 % channels])
        .times((double) channels / count);
  }
}
