package org.hemilux.scenes.ply;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.Tokens;

/** The numbers after a PLY file's header. */
sealed interface PlyBody {
  double next(PlyType type);

  void endRow();

  /** Returns the least room that a number of this type takes. */
  long leastBytes(PlyType type);

  long remaining();

  /** Tells whether anything but blanks follows the last row. */
  boolean hasSurplus();

  InputException error(String cause, String remedy);

  /** Numbers as words. */
  final class Ascii implements PlyBody {
    private final Tokens in;
    private boolean inRow;
    private boolean wrapped;

    Ascii(Tokens in) {
      this.in = in;
    }

    @Override
    public double next(PlyType type) {
      if (!in.hasMoreInLine()) {
        wrapped |= inRow;
        if (!in.hasMore()) {
          throw in.expected("a number");
        }
      }
      inRow = true;
      return in.numberOrNaN();
    }

    /** A row may be wrapped, or have others on its line. One that does both has slipped. */
    @Override
    public void endRow() {
      if (wrapped && in.hasMoreInLine()) {
        throw error(
            "this line or the one before has more or fewer values than the header declares",
            "Correct the line or the header");
      }
      inRow = false;
      wrapped = false;
    }

    @Override
    public long leastBytes(PlyType type) {
      return 2;
    }

    @Override
    public long remaining() {
      return in.remaining() + 1L; // the last word needs no blank after it
    }

    @Override
    public boolean hasSurplus() {
      return in.hasMore();
    }

    @Override
    public InputException error(String cause, String remedy) {
      return in.error(cause, remedy);
    }
  }

  /** Numbers as bytes, in the buffer's order. */
  record Binary(Path file, ByteBuffer in) implements PlyBody {
    @Override
    public double next(PlyType type) {
      if (in.remaining() < type.bytes) {
        throw error("the file ends before its last row", "Check that the file is whole");
      }
      return switch (type) {
        case INT8 -> in.get();
        case UINT8 -> Byte.toUnsignedInt(in.get());
        case INT16 -> in.getShort();
        case UINT16 -> Short.toUnsignedInt(in.getShort());
        case INT32 -> in.getInt();
        case UINT32 -> (double) Integer.toUnsignedLong(in.getInt());
        case INT64, UINT64 -> (double) in.getLong();
        case FLOAT32 -> in.getFloat();
        case FLOAT64 -> in.getDouble();
      };
    }

    @Override
    public void endRow() {}

    @Override
    public long leastBytes(PlyType type) {
      return type.bytes;
    }

    @Override
    public long remaining() {
      return in.remaining();
    }

    @Override
    public boolean hasSurplus() {
      return in.remaining() > "\r\n".length();
    }

    @Override
    public InputException error(String cause, String remedy) {
      return new InputException(file, "byte " + in.position(), cause, remedy);
    }
  }
}
