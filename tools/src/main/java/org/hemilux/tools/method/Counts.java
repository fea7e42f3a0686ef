package org.hemilux.tools.method;

import java.util.stream.Stream;
import org.hemilux.core.render.Rendering;

/** Reads counts from the statistics of a rendering. */
public final class Counts {
  private Counts() {}

  /** Returns a statistic such as {@code patches}, or 0 if the method has none of that name. */
  public static long of(Rendering rendering, String name) {
    return rendering.statistics().getOrDefault(name, 0).longValue();
  }

  public static long rays(Rendering rendering) {
    return Stream.of("eye", "reflection", "refraction", "shadow")
        .mapToLong(kind -> of(rendering, "rays." + kind))
        .sum();
  }
}
