package org.hemilux.core.image.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** The first 18 bytes of a Truevision TGA file. */
record TgaHeader(
    int commentBytes,
    int type,
    int firstEntry,
    int entries,
    int entryBits,
    int width,
    int height,
    int pixelBits,
    int descriptor) {
  static final int BYTES = 18;

  // The kinds of picture, and the flag that marks any of them as run-length coded.
  static final int PALETTE = 1;
  static final int TRUE_COLOUR = 2;
  static final int GREY = 3;
  private static final int RUNS = 8;

  // Bits of the descriptor.
  private static final int EIGHT_ALPHA_BITS = 8;
  private static final int RIGHT_TO_LEFT = 0x10;
  private static final int TOP_DOWN = 0x20;

  static TgaHeader of(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    return new TgaHeader(
        Byte.toUnsignedInt(in.get(0)),
        in.get(2),
        in.getChar(3),
        in.get(1) == 1 ? in.getChar(5) : 0,
        in.get(7),
        in.getChar(12),
        in.getChar(14),
        in.get(16),
        in.get(17));
  }

  /** TGA has no signature, so this asks whether the header makes sense. */
  static boolean begins(byte[] file) {
    if (file.length < BYTES || (file[1] & ~1) != 0) {
      return false;
    }
    TgaHeader header = of(file);
    return (header.kind() >= PALETTE && header.kind() <= GREY)
        && isDepth(header.pixelBits)
        && (header.entries == 0 ? header.kind() != PALETTE : isDepth(header.entryBits));
  }

  private static boolean isDepth(int bits) {
    return List.of(8, 15, 16, 24, 32).contains(bits);
  }

  int kind() {
    return type & ~RUNS;
  }

  boolean hasRuns() {
    return (type & RUNS) != 0;
  }

  boolean isRightToLeft() {
    return (descriptor & RIGHT_TO_LEFT) != 0;
  }

  int pixelBytes() {
    return Math.ceilDiv(pixelBits, 8);
  }

  /** Writes a header under which a decoder gives every bit of each pixel just as it is stored. */
  void writeRaw(ByteBuffer out) {
    out.order(ByteOrder.LITTLE_ENDIAN)
        .put(2, (byte) ((pixelBytes() <= 2 ? GREY : TRUE_COLOUR) | (type & RUNS)))
        .putChar(12, (char) width)
        .putChar(14, (char) height)
        .put(16, (byte) (8 * pixelBytes()))
        .put(17, (byte) ((descriptor & TOP_DOWN) | EIGHT_ALPHA_BITS));
  }
}
