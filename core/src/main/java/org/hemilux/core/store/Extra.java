package org.hemilux.core.store;

import java.io.IOException;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A field that is stored only where it differs from its default.
 *
 * @param tag its name in files, such as {@code material.clearcoat}; it may never change
 * @param fallback the default, which may never change either; compared by {@code equals}
 * @param with returns a copy of the owner with the field set
 */
record Extra<T, V>(
    String tag, Codec<V> codec, V fallback, Function<T, V> getter, BiFunction<T, V, T> with) {

  boolean isSetIn(T owner) {
    return !getter.apply(owner).equals(fallback);
  }

  void write(T owner, Output out) throws IOException {
    out.flag(isSetIn(owner));
    if (isSetIn(owner)) {
      codec.encoder().write(out, getter.apply(owner));
    }
  }

  T read(T owner, Input in) throws IOException {
    return in.flag() ? with.apply(owner, codec.decoder().read(in)) : owner;
  }
}
