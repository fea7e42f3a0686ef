package org.hemilux.scenes.description;

import java.util.List;
import java.util.function.Supplier;
import org.hemilux.core.math.Transform;

/** A named value of an {@link Entity}, at a line of its file. */
public record Parameter(String name, Value value, int line) {
  /** What a parameter holds. A type is the file's own word for it, such as {@code rgb}. */
  public sealed interface Value {}

  /** Finite numbers. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Numbers(String type, double[] values) implements Value {}

  /** Strings, names or truth values. */
  public record Words(String type, List<String> values) implements Value {}

  public record Matrix(Transform transform) implements Value {}

  /** Another entity, which a reference finds only when the whole file is read. */
  public record Nested(Supplier<Entity> entity) implements Value {}
}
