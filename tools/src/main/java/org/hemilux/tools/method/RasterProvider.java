package org.hemilux.tools.method;

import static org.hemilux.tools.method.Trait.DIAGRAM;
import static org.hemilux.tools.method.ValueType.INTEGER;
import static org.hemilux.tools.method.ValueType.NUMBER;
import static org.hemilux.tools.method.ValueType.choice;

import java.util.List;
import java.util.Optional;
import org.hemilux.core.raster.Raster;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.report.InputException;
import org.hemilux.tools.figure.Numbers;

/** {@code -m raster}. */
final class RasterProvider implements RegisteredProvider {
  private static final FlagSpec<Raster.Shading> SHADING =
      FlagSpec.of(
          "shading",
          "KIND",
          choice(Raster.Shading.class),
          "constant, flat, gouraud or phong (the default).");
  private static final FlagSpec<Raster.Draw> DRAW =
      FlagSpec.of("draw", "KIND", choice(Raster.Draw.class), "fill (the default), wire or points.");
  private static final FlagSpec<Double> POINT_SIZE =
      FlagSpec.of("point-size", "PIXELS", NUMBER, "the side of a point (default: 2).");
  private static final FlagSpec<Integer> SEGMENTS =
      FlagSpec.of(
          "segments",
          "N",
          INTEGER,
          "the segments around a sphere or cone (default: by its size in the picture).");
  private static final FlagSpec<Raster.Visibility> VISIBILITY =
      FlagSpec.of(
          "visibility",
          "KIND",
          choice(Raster.Visibility.class),
          "z-buffer (the default) or list-priority.");
  private static final FlagSpec<Raster.Transparency> TRANSPARENCY =
      FlagSpec.of(
          "transparency",
          "KIND",
          choice(Raster.Transparency.class),
          "how to see through glass: none (the default), interpolated or filtered.");
  private static final FlagSpec<Integer> MAP_SIZE =
      FlagSpec.of(
          "shadow-map-size",
          "N",
          INTEGER,
          "the texels along a shadow map (default: 2048, fewer for many lights).");
  private static final FlagSpec<Double> BIAS =
      FlagSpec.of(
          "shadow-bias",
          "B",
          NUMBER,
          "the factor on a shadow map's slope-scaled bias (default: 1).");
  private static final FlagSpec<Integer> FILTER =
      FlagSpec.of(
          "shadow-filter",
          "N",
          INTEGER,
          "compare N by N texels of a shadow map; 1 is unfiltered (default: 2).");
  private static final FlagSpec<Integer> SHOWN_MAP =
      FlagSpec.of(
          "show-shadow-map",
          "N",
          INTEGER,
          "show the shadow map of light N, from 1, in place of the picture.",
          DIAGRAM);
  private static final List<FlagSpec<?>> FLAGS =
      FlagSpec.join(
          LocalFlags.FLAGS,
          List.of(
              SHADING,
              DRAW,
              POINT_SIZE,
              SEGMENTS,
              VISIBILITY,
              TRANSPARENCY,
              MAP_SIZE,
              BIAS,
              FILTER,
              SHOWN_MAP));

  @Override
  public String name() {
    return "raster";
  }

  @Override
  public String summary() {
    return "local light";
  }

  @Override
  public List<FlagSpec<?>> flagSpecs() {
    return FLAGS;
  }

  @Override
  public boolean expandsInstances() {
    return true;
  }

  @Override
  public List<FlagSpec<?>> probeFlags() {
    return List.of();
  }

  @Override
  public Optional<String> prerequisite(FlagSpec<?> flag, FlagValues values) {
    boolean hasMaps =
        values.find(SHOWN_MAP).isPresent()
            || values.find(LocalFlags.SHADOWS).equals(Optional.of(LocalFlags.Shadows.MAP));
    return !hasMaps && List.<FlagSpec<?>>of(MAP_SIZE, BIAS, FILTER).contains(flag)
        ? Optional.of("--shadows map")
        : Optional.empty();
  }

  @Override
  public Method create(FlagValues flags, SolutionSource solutions) {
    Raster.Builder builder =
        Raster.builder()
            .terms(LocalFlags.terms(flags))
            .lightSamples(flags.get(LocalFlags.LIGHT_SAMPLES));
    flags.find(LocalFlags.MODEL).ifPresent(builder::model);
    flags.find(SHADING).ifPresent(builder::shading);
    flags.find(DRAW).ifPresent(builder::draw);
    flags.find(POINT_SIZE).ifPresent(builder::pointSize);
    flags.find(SEGMENTS).ifPresent(builder::segments);
    flags.find(VISIBILITY).ifPresent(builder::visibility);
    flags.find(TRANSPARENCY).ifPresent(builder::transparency);
    flags.find(MAP_SIZE).ifPresent(builder::shadowMapSize);
    flags.find(BIAS).ifPresent(builder::shadowBias);
    flags.find(FILTER).ifPresent(builder::shadowFilter);
    flags.find(SHOWN_MAP).ifPresent(builder::showShadowMap);
    return builder.shadows(shadows(flags)).build();
  }

  @Override
  public Optional<Photometer> photometer(FlagValues flags, SolutionSource solutions) {
    return Optional.empty();
  }

  @Override
  public String work(Rendering rendering) {
    return Numbers.count(Counts.rays(rendering)) + " samples";
  }

  private static Raster.Shadows shadows(FlagValues flags) {
    return switch (flags.find(LocalFlags.SHADOWS).orElse(LocalFlags.Shadows.NONE)) {
      case NONE -> Raster.Shadows.NONE;
      case MAP -> Raster.Shadows.MAP;
      case VOLUME -> Raster.Shadows.VOLUME;
      case SCAN_LINE -> Raster.Shadows.SCAN_LINE;
      case RAYS ->
          throw new InputException(
              "--shadows rays belongs to whitted",
              "Use -m whitted, or --shadows map, volume or scan-line");
    };
  }
}
