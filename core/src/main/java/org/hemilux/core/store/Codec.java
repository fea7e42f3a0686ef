package org.hemilux.core.store;

import java.io.IOException;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Volume;

/** How one kind of value is stored. */
record Codec<V>(Encoder<V> encoder, Bytes.Reader<V> decoder) {
  static final Codec<Boolean> FLAG = new Codec<>(Output::flag, Input::flag);
  static final Codec<Double> NUMBER = new Codec<>(Output::number, Input::number);
  static final Codec<String> TEXT = new Codec<>(Output::text, Input::text);
  static final Codec<Vec3> VECTOR = new Codec<>(Output::vector, Input::vector);
  static final Codec<Rgb> COLOUR = new Codec<>(Output::colour, Input::colour);

  static final Codec<Volume> VOLUME =
      new Codec<>(
          (out, volume) -> {
            out.colour(volume.absorption());
            out.colour(volume.scattering());
            out.number(volume.asymmetry());
          },
          in -> new Volume(in.colour(), in.colour(), in.number()));

  /** Writes one value. */
  interface Encoder<V> {
    void write(Output out, V value) throws IOException;
  }
}
