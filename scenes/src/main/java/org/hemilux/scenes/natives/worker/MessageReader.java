package org.hemilux.scenes.natives.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads what a {@link MessageWriter} wrote. */
public final class MessageReader {
  private final ByteBuffer bytes;

  public MessageReader(byte[] message) {
    bytes = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
  }

  public int integer() {
    return bytes.getInt();
  }

  public String text() {
    return new String(array(), UTF_8);
  }

  /** Returns a block as a view of the message. */
  public ByteBuffer block() {
    int length = integer();
    ByteBuffer block = bytes.slice(bytes.position(), length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.position(bytes.position() + length);
    return block;
  }

  /** Returns a copy of a block. */
  public byte[] array() {
    ByteBuffer block = block();
    var copy = new byte[block.limit()];
    block.get(0, copy);
    return copy;
  }

  /** Reads a count, and then that many items. */
  public <T> List<T> list(Function<MessageReader, T> item) {
    var items = new ArrayList<T>();
    for (int left = integer(); left > 0; left--) {
      items.add(item.apply(this));
    }
    return items;
  }
}
