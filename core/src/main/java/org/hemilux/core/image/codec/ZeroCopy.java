package org.hemilux.core.image.codec;

import java.util.function.Supplier;

/**
 * Moves an array into a picture. The public ways to make one copy their arrays, which for a large
 * picture takes as long as tracing it.
 */
public final class ZeroCopy {
  private static final ScopedValue<float[]> MOVED = ScopedValue.newInstance();

  private ZeroCopy() {}

  /** Runs a factory that may keep the array, which the caller must then no longer change. */
  public static <T> T move(float[] samples, Supplier<T> factory) {
    return ScopedValue.where(MOVED, samples).call(factory::get);
  }

  /** Returns the array itself if it is being moved, and otherwise a copy. */
  @SuppressWarnings("ReferenceEquality") // only that very array is given up
  public static float[] takeOrCopy(float[] samples) {
    return MOVED.isBound() && MOVED.get() == samples ? samples : samples.clone();
  }
}
