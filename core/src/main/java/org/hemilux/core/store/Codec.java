package org.hemilux.core.store;

import java.io.IOException;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;

/** How one kind of value is stored. */
record Codec<V>(Encoder<V> encoder, Bytes.Reader<V> decoder) {
  static final Codec<Boolean> FLAG = new Codec<>(Output::flag, Input::flag);
  static final Codec<Double> NUMBER = new Codec<>(Output::number, Input::number);
  static final Codec<String> TEXT = new Codec<>(Output::text, Input::text);
  static final Codec<Vec3> VECTOR = new Codec<>(Output::vector, Input::vector);
  static final Codec<Rgb> COLOUR = new Codec<>(Output::colour, Input::colour);

  /** Writes one value. */
  interface Encoder<V> {
    void write(Output out, V value) throws IOException;
  }
}
