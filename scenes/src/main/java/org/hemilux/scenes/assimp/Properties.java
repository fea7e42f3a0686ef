package org.hemilux.scenes.assimp;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.scenes.natives.AssimpScene.Property;

/** The values of a material of Assimp's, or of one of its textures, by key. */
record Properties(List<Property> all) {
  private static final int DOUBLE = 2;
  private static final int STRING = 3;
  private static final int INTEGER = 4;

  /** Returns the values of the material's first texture of a type. */
  Properties ofTexture(int type) {
    return new Properties(
        all.stream().filter(p -> p.textureType() == type && p.textureIndex() == 0).toList());
  }

  boolean hasLayeredTexture(int type) {
    return all.stream().anyMatch(p -> p.textureType() == type && p.textureIndex() > 0);
  }

  Optional<Property> find(String key) {
    return all.stream().filter(property -> property.key().equals(key)).findFirst();
  }

  String text(String key) {
    return find(key).filter(p -> p.type() == STRING).map(Property::text).orElse("");
  }

  /** Returns the number under the first of some keys that has one. */
  Optional<Double> number(String... keys) {
    return Stream.of(keys).map(this::numbers).filter(v -> v.length > 0).map(v -> v[0]).findFirst();
  }

  /** As {@link #number}, held to the range 0 to 1. */
  double fraction(double fallback, String... keys) {
    return Math.clamp(number(keys).orElse(fallback), 0, 1);
  }

  /** Returns the colour under the first of some keys that has one, with no part below 0. */
  Optional<Rgb> colour(String... keys) {
    return Stream.of(keys)
        .map(this::numbers)
        .filter(v -> v.length >= 3)
        .map(v -> new Rgb(Math.max(v[0], 0), Math.max(v[1], 0), Math.max(v[2], 0)))
        .findFirst();
  }

  /** Returns no numbers unless all are finite. A plain buffer is taken for floats. */
  double[] numbers(String key) {
    double[] values = find(key).map(Properties::decode).orElse(new double[0]);
    return Arrays.stream(values).allMatch(Double::isFinite) ? values : new double[0];
  }

  private static double[] decode(Property property) {
    ByteBuffer data = property.data();
    int size = property.type() == DOUBLE ? Double.BYTES : Float.BYTES;
    return IntStream.range(0, property.type() == STRING ? 0 : data.limit() / size)
        .mapToDouble(
            i ->
                switch (property.type()) {
                  case DOUBLE -> data.getDouble(i * size);
                  case INTEGER -> data.getInt(i * size);
                  default -> data.getFloat(i * size);
                })
        .toArray();
  }
}
