package org.hemilux.core.store;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/**
 * Reads what {@link Output} wrote. A value that cannot be right throws IllegalArgumentException.
 */
public final class Input {
  /** Reads one value. */
  interface Reader<T> {
    T read() throws IOException;
  }

  private final DataInputStream in;

  Input(DataInputStream in) {
    this.in = in;
  }

  public boolean flag() throws IOException {
    return in.readBoolean();
  }

  public int count() throws IOException {
    return in.readInt();
  }

  public double number() throws IOException {
    return in.readDouble();
  }

  public String text() throws IOException {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  public Vec3 vector() throws IOException {
    return new Vec3(number(), number(), number());
  }

  Rgb colour() throws IOException {
    return new Rgb(number(), number(), number());
  }

  Transform transform() throws IOException {
    return new Transform(vector(), vector(), vector(), vector());
  }

  public byte[] bytes() throws IOException {
    int length = count();
    byte[] values = in.readNBytes(length); // grows with what is there, whatever the length claims
    if (values.length < length) {
      throw new EOFException("an array is cut short");
    }
    return values;
  }

  public int[] ints() throws IOException {
    var buffer = ByteBuffer.wrap(bytes()).asIntBuffer();
    var values = new int[buffer.remaining()];
    buffer.get(values);
    return values;
  }

  public float[] floats() throws IOException {
    var buffer = ByteBuffer.wrap(bytes()).asFloatBuffer();
    var values = new float[buffer.remaining()];
    buffer.get(values);
    return values;
  }

  public double[] doubles() throws IOException {
    var buffer = ByteBuffer.wrap(bytes()).asDoubleBuffer();
    var values = new double[buffer.remaining()];
    buffer.get(values);
    return values;
  }

  /** Reads a value that is written once and named by its number from then on. */
  <T> T interned(List<T> known, Reader<T> content) throws IOException {
    int number = count();
    require(number >= 0 && number <= known.size(), "a part is used before it is given");
    if (number == known.size()) {
      known.add(content.read());
    }
    return known.get(number);
  }

  public static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }

  static IllegalArgumentException unknown(String kind) {
    return new IllegalArgumentException("there is no kind '" + kind + "'");
  }
}
