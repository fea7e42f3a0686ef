package org.hemilux.tools.cli;

import java.util.EnumSet;
import java.util.Set;
import org.hemilux.core.light.direct.LocalModel;
import org.hemilux.core.render.Term;
import org.hemilux.core.scene.ReflectionModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that {@code raster} and {@code whitted} share. */
final class LocalOptions {
  /** The values of {@code --shadows}; each method has some of them. */
  enum Shadows {
    NONE,
    RAYS,
    MAP,
    VOLUME,
    SCAN_LINE;

    boolean suit(MethodName method) {
      return this == NONE || (this == RAYS) != (method == MethodName.RASTER);
    }
  }

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "raster, whitted: phong, blinn or cook-torrance, in place of each material's own.")
  @Nullable ReflectionModel model;

  @Option(
      names = "--terms",
      paramLabel = "TERM",
      split = ",",
      description =
          "raster, whitted: any of emission, ambient, diffuse and specular (default: all).")
  private @Nullable Set<Term> terms;

  @Option(
      names = "--shadows",
      paramLabel = "KIND",
      description =
          "raster: none (the default), map, volume or scan-line. whitted: none or rays (the default).")
  @Nullable Shadows shadows;

  @Option(
      names = "--light-samples",
      paramLabel = "N",
      description = "raster, whitted: the points that stand for the area lights (default: 16).")
  int lightSamples = LocalModel.DEFAULT.lightSamples();

  Set<Term> terms() {
    return terms == null ? EnumSet.allOf(Term.class) : terms;
  }
}
