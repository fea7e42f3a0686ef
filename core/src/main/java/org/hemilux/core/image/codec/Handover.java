package org.hemilux.core.image.codec;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.hemilux.core.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * Lets this module make an {@link Image} of its own pixels. The public ways copy them, which for a
 * large picture takes as long as tracing it.
 */
public final class Handover {
  private static volatile @Nullable Function<Pixels, Image> maker;

  private Handover() {}

  /** Is called by {@link Image} as it is initialised. */
  public static void introduce(Function<Pixels, Image> constructor) {
    maker = constructor;
  }

  /** Takes over red, green and blue values, which the caller must no longer change. */
  public static Image image(int width, int height, float[] rgb) {
    try {
      MethodHandles.lookup().ensureInitialized(Image.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return Objects.requireNonNull(maker).apply(new Pixels.Floats(width, height, 3, rgb));
  }
}
