package org.hemilux.scenes.description;

import java.util.IdentityHashMap;
import java.util.function.Function;

/** Converts each entity once, when it is first used, and refuses a cycle of references. */
public final class Conversions<T> {
  private static final int MAX_DEPTH = 64;

  private final Function<Entity, T> reader;
  private final IdentityHashMap<Entity, T> done = new IdentityHashMap<>();
  private int depth;

  public Conversions(Function<Entity, T> reader) {
    this.reader = reader;
  }

  public T of(Entity entity) {
    T result = done.get(entity);
    if (result == null) {
      if (++depth > MAX_DEPTH) {
        throw entity.error(
            entity + " refers to itself, or is nested more than " + MAX_DEPTH + " deep",
            "Break the cycle");
      }
      result = entity.read(reader);
      depth--;
      done.put(entity, result);
    }
    return result;
  }
}
