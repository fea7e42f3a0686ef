package org.hemilux.tools.session;

import static org.hemilux.tools.method.Trait.RESUMABLE;

import java.util.List;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.ToneMap;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.ValueType;

/** The flags that choose how PNG and JPEG files show radiance. */
public final class DisplayFlags {
  private static final FlagSpec<String> EXPOSURE =
      FlagSpec.of(
          "exposure",
          "STOPS",
          ValueType.TEXT,
          "Multiplies radiance by 2^STOPS in PNG and JPEG, or auto (the default).",
          RESUMABLE);
  private static final FlagSpec<ToneMap> TONE_MAP =
      FlagSpec.of(
          "tone-map",
          "MAP",
          ValueType.choice(ToneMap.class),
          "none, reinhard or filmic (the default).",
          RESUMABLE);
  private static final FlagSpec<Double> WHITE_BALANCE =
      FlagSpec.of(
          "white-balance",
          "KELVIN",
          ValueType.NUMBER,
          "Shows light of this colour temperature as white.",
          RESUMABLE);
  public static final List<FlagSpec<?>> FLAGS = List.of(EXPOSURE, TONE_MAP, WHITE_BALANCE);

  private DisplayFlags() {}

  public static Display display(FlagValues flags) {
    return FlagValues.checked(
        () -> {
          Display.Builder builder =
              Display.builder().toneMap(flags.find(TONE_MAP).orElse(Display.DEFAULT.toneMap()));
          flags
              .find(EXPOSURE)
              .filter(text -> !text.equalsIgnoreCase("auto"))
              .map(DisplayFlags::stops)
              .ifPresent(builder::exposure);
          flags.find(WHITE_BALANCE).ifPresent(builder::whiteBalance);
          return builder.build();
        });
  }

  private static double stops(String exposure) {
    try {
      return Double.parseDouble(exposure);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "exposure must be auto or a number of stops, not '" + exposure + "'", e);
    }
  }
}
