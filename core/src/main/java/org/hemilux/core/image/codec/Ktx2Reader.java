package org.hemilux.core.image.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;

/**
 * Reads the first picture of a KTX2 texture with plain 8-bit samples. The readers of scenes have
 * libktx turn a compressed texture into such a one.
 */
public final class Ktx2Reader {
  // Places in the header, and in the entry of the largest level that follows it.
  private static final int FORMAT = 12;
  private static final int WIDTH = 20;
  private static final int HEIGHT = 24;
  private static final int SUPERCOMPRESSION = 44;
  private static final int LEVEL_OFFSET = 80;
  private static final int HEADER_BYTES = 104;

  /** Vulkan's R8, R8G8B8 and R8G8B8A8, each as UNORM and as SRGB. */
  private static final Map<Integer, Integer> BANDS =
      Map.of(9, 1, 15, 1, 23, 3, 29, 3, 37, 4, 43, 4);

  private static final int BASIS_UNIVERSAL = 0;

  private Ktx2Reader() {}

  public static boolean recognises(ImageSource source) {
    return source.startsWith("\253KTX 20\273");
  }

  /** Tells whether a texture needs libktx, and refuses one that is too large to give it. */
  public static boolean isCompressed(ImageSource source) {
    ByteBuffer header = header(source);
    source.checkSize(header.getInt(WIDTH), header.getInt(HEIGHT), ImageSource.MAX_PIXELS);
    return header.getInt(FORMAT) == BASIS_UNIVERSAL || header.getInt(SUPERCOMPRESSION) != 0;
  }

  public static Pixels read(ImageSource source, Encoding encoding) {
    if (isCompressed(source)) {
      throw source.refused(
          "a compressed KTX2 file is read only as a texture of a scene", "Save it as PNG");
    }
    ByteBuffer header = header(source);
    Integer bands = BANDS.get(header.getInt(FORMAT));
    if (bands == null) {
      throw source.refused(
          "KTX2 with Vulkan's format " + header.getInt(FORMAT) + " is not supported",
          "Save it with Basis Universal or with 8-bit samples, or as PNG");
    }
    int width = header.getInt(WIDTH);
    int height = header.getInt(HEIGHT);
    int length = width * height * bands;
    long start = header.getLong(LEVEL_OFFSET);
    if (start < HEADER_BYTES || start > source.bytes().length - length) {
      throw source.damaged("byte " + source.bytes().length, "the file ends before its last pixel");
    }
    byte[] samples = Arrays.copyOfRange(source.bytes(), (int) start, (int) start + length);
    return new Pixels.Bytes(width, height, bands, samples, encoding);
  }

  private static ByteBuffer header(ImageSource source) {
    if (source.bytes().length < HEADER_BYTES) {
      throw source.damaged("header", "the file ends early");
    }
    return ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN);
  }
}
