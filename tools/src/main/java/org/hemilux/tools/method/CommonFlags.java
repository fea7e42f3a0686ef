package org.hemilux.tools.method;

import static org.hemilux.tools.method.Trait.BUDGET;
import static org.hemilux.tools.method.Trait.INCIDENTAL;
import static org.hemilux.tools.method.Trait.RESUMABLE;
import static org.hemilux.tools.method.Trait.TYPED_ONLY;

import java.time.Duration;
import org.hemilux.core.render.PixelFilter;

/** The flags that belong to no one method. */
public final class CommonFlags {
  public static final FlagSpec<Integer> THREADS =
      FlagSpec.of(
              "threads",
              "N",
              ValueType.INTEGER,
              "Threads to use (default: one for each core). The result is the same.",
              RESUMABLE,
              INCIDENTAL,
              TYPED_ONLY)
          .withDefault(Runtime.getRuntime().availableProcessors());
  public static final FlagSpec<Long> SEED =
      FlagSpec.of("seed", "N", ValueType.LONG, "Chooses the random numbers (default: 0).")
          .withDefault(0L);
  public static final FlagSpec<Size> SIZE =
      FlagSpec.of("size", "WxH", ValueType.SIZE, "In pixels (default: the scene's, or 800x600).");
  public static final FlagSpec<Integer> SPP =
      FlagSpec.of(
          "spp",
          "N",
          ValueType.INTEGER,
          "Samples for each pixel (default: 4; for path, 64).",
          RESUMABLE);
  public static final FlagSpec<Integer> SPECTRAL =
      FlagSpec.of(
          "spectral",
          "N",
          ValueType.INTEGER,
          "Evaluate the method at N wavelengths, in place of red, green and blue.");

  /** A method that lists this among its flags takes samples until the time is up. */
  public static final FlagSpec<Duration> TIME =
      FlagSpec.of(
          "time",
          "TIME",
          ValueType.TIME,
          "render for so long, such as 30s, 5m or 1h30m, or until --spp is reached.",
          RESUMABLE,
          BUDGET);

  /** A method that lists this among its flags finds it in its settings. */
  public static final FlagSpec<PixelFilter> FILTER =
      FlagSpec.of(
              "filter",
              "KIND",
              ValueType.choice(PixelFilter.class),
              "the pixel filter: box (the default), tent or gaussian.",
              Trait.BIASED,
              Trait.PICTURES_ONLY)
          .withDefault(PixelFilter.BOX);

  private CommonFlags() {}
}
