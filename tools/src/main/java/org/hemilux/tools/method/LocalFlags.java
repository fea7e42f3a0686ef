package org.hemilux.tools.method;

import static org.hemilux.tools.method.Trait.PICTURES_ONLY;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hemilux.core.light.direct.LocalModel;
import org.hemilux.core.render.Term;
import org.hemilux.core.scene.ReflectionModel;

/** The flags of the local illumination model, which {@code raster} and {@code whitted} both use. */
final class LocalFlags {
  /** The values of {@code --shadows}; each method has some of them. */
  enum Shadows {
    NONE,
    RAYS,
    MAP,
    VOLUME,
    SCAN_LINE
  }

  static final FlagSpec<ReflectionModel> MODEL =
      FlagSpec.of(
          "model",
          "MODEL",
          ValueType.choice(ReflectionModel.class),
          "phong, blinn or cook-torrance, in place of each material's own.");
  static final FlagSpec<Set<Term>> TERMS =
      FlagSpec.of(
          "terms",
          "TERM[,TERM...]",
          ValueType.choice(Term.class).commaSeparated(),
          "any of emission, ambient, diffuse and specular (default: all).");
  static final FlagSpec<Shadows> SHADOWS =
      FlagSpec.of(
              "shadows",
              "KIND",
              ValueType.choice(Shadows.class),
              "for raster, none (the default), map, volume or scan-line; otherwise none or rays (the default).",
              PICTURES_ONLY)
          .withSuitability(
              (method, kind) ->
                  kind == Shadows.NONE || (kind == Shadows.RAYS) != method.equals("raster"));
  static final FlagSpec<Integer> LIGHT_SAMPLES =
      FlagSpec.of(
              "light-samples",
              "N",
              ValueType.INTEGER,
              "the points that stand for the area lights (default: 16).")
          .withDefault(LocalModel.DEFAULT.lightSamples());
  static final List<FlagSpec<?>> FLAGS = List.of(MODEL, TERMS, SHADOWS, LIGHT_SAMPLES);

  private LocalFlags() {}

  static Set<Term> terms(FlagValues flags) {
    return flags.find(TERMS).orElse(EnumSet.allOf(Term.class));
  }
}
