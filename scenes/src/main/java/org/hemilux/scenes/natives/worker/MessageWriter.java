package org.hemilux.scenes.natives.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Builds a message of little-endian integers, and of blocks that begin with their length. */
public final class MessageWriter {
  private static final int MAX_SIZE = Integer.MAX_VALUE - 16;

  private ByteBuffer bytes = ByteBuffer.allocate(0);

  public MessageWriter integer(int value) {
    reserve(Integer.BYTES).putInt(value);
    return this;
  }

  public MessageWriter text(String value) {
    return block(value.getBytes(UTF_8));
  }

  public MessageWriter block(byte[] values) {
    return block(MemorySegment.ofArray(values));
  }

  public MessageWriter block(MemorySegment values) {
    reserve(Integer.BYTES + values.byteSize()).putInt((int) values.byteSize());
    MemorySegment.ofBuffer(bytes).copyFrom(values);
    bytes.position(bytes.position() + (int) values.byteSize());
    return this;
  }

  /** Returns the message, as a view of an array. */
  public ByteBuffer toBuffer() {
    return bytes.slice(0, bytes.position());
  }

  private ByteBuffer reserve(long more) {
    long size = bytes.position() + more;
    if (size > MAX_SIZE) {
      throw new IllegalArgumentException("the data take more than 2 GB");
    }
    if (size > bytes.capacity()) {
      int capacity = Math.clamp(2L * bytes.capacity(), (int) size, MAX_SIZE);
      bytes = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(toBuffer());
    }
    return bytes;
  }
}
