package org.hemilux.core.raster;

import java.util.Set;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.light.direct.LocalModel;
import org.hemilux.core.raster.shader.FragmentShader;
import org.hemilux.core.raster.shader.VertexShader;
import org.hemilux.core.raster.shadow.ShadowMaps;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.render.Term;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.RenderContext;
import org.jspecify.annotations.Nullable;

/**
 * Local illumination by scan conversion. By default it is filled, Phong-shaded, z-buffered and
 * without shadows, and then gives the picture of a ray tracer that casts only eye rays.
 */
public final class Raster implements Method {
  /** How often the local model is worked out. */
  public enum Shading {
    /** Never: each surface shows its own colour. */
    CONSTANT,
    /** Once for each triangle. */
    FLAT,
    /** At each vertex. */
    GOURAUD,
    /** At each pixel. */
    PHONG
  }

  /** What is drawn of each triangle. Point clouds always show as points. */
  public enum Draw {
    /** Its whole area. */
    FILL,
    /** Its edges, one pixel wide. */
    WIRE,
    /** Its corners, as squares of {@link Builder#pointSize}. */
    POINTS
  }

  /** How hidden surfaces are removed. */
  public enum Visibility {
    /** By depth, in each pixel. */
    Z_BUFFER,
    /** By splitting polygons until they can be painted from back to front. */
    LIST_PRIORITY
  }

  /** How shadows are found. */
  public enum Shadows {
    /** Not at all: every light reaches every surface that faces it. */
    NONE,
    /** By a z-buffer from each light. */
    MAP,
    /** By counting the faces of shadow volumes behind each visible point. */
    VOLUME,
    /** By splitting each span at the edges that the light projects on it. */
    SCAN_LINE
  }

  /** How a material's transmission kt joins its own light I1 and the light I2 behind it. */
  public enum Transparency {
    /** I1 alone. */
    NONE,
    /** (1 − kt)·I1 + kt·I2. */
    INTERPOLATED,
    /** I1 + kt·Ot·I2, where Ot is the material's filter. */
    FILTERED
  }

  private final RasterSettings options;

  private Raster(RasterSettings options) {
    this.options = options;
  }

  /** Starts from the defaults that this class describes. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Rendering render(Scene scene, RenderSettings settings) {
    var stopwatch = new Stopwatch();
    var frame = new Frame(RenderContext.of(scene, settings).expanded(), options);
    return options.shownMap() > 0 ? frame.shadowMap(stopwatch) : frame.picture(stopwatch);
  }

  /** Collects settings. A value out of range throws IllegalArgumentException. */
  public static final class Builder {
    private LocalModel local = LocalModel.DEFAULT;
    private Shading shading = Shading.PHONG;
    private RasterSettings.@Nullable Shaders shaders;
    private Draw draw = Draw.FILL;
    private double pointSize = 2;
    private int segments;
    private Visibility visibility = Visibility.Z_BUFFER;
    private Transparency transparency = Transparency.NONE;
    private Shadows shadows = Shadows.NONE;
    private ShadowMaps.Settings maps = ShadowMaps.Settings.DEFAULT;
    private int shownMap;

    private Builder() {}

    /** One of the built-in pairs of shaders; Phong by default. */
    public Builder shading(Shading frequency) {
      shading = frequency;
      shaders = null;
      return this;
    }

    /** Shaders of your own, in the place of the built-in shading. */
    public Builder shaders(VertexShader vertex, FragmentShader fragment) {
      shaders = new RasterSettings.Shaders(vertex, fragment);
      return this;
    }

    /** Filled by default. */
    public Builder draw(Draw figure) {
      draw = figure;
      return this;
    }

    /** The side of a point in pixels, from 1 to 64; 2 by default. */
    public Builder pointSize(double pixels) {
      require(pixels >= 1 && pixels <= 64, "point size must be from 1 to 64, not " + pixels);
      pointSize = pixels;
      return this;
    }

    /** The segments around every sphere and cone, from 3 to 512; by default, as its size needs. */
    public Builder segments(int count) {
      require(count >= 3 && count <= 512, "segments must be from 3 to 512, not " + count);
      segments = count;
      return this;
    }

    /** The z-buffer by default. */
    public Builder visibility(Visibility algorithm) {
      visibility = algorithm;
      return this;
    }

    /** None by default. A material's opacity is blended whatever this is. */
    public Builder transparency(Transparency formula) {
      transparency = formula;
      return this;
    }

    /** None by default. */
    public Builder shadows(Shadows technique) {
      shadows = technique;
      return this;
    }

    /**
     * The texels along a shadow map's longer side, from 4 to 8192. By default 2048, and fewer
     * beyond four lights. The samples of an area light get a quarter as many.
     */
    public Builder shadowMapSize(int texels) {
      require(
          texels >= 4 && texels <= 8192, "shadow map size must be from 4 to 8192, not " + texels);
      maps = new ShadowMaps.Settings(texels, maps.bias(), maps.filter());
      return this;
    }

    /** The factor on a shadow map's slope-scaled bias, from 0 to 1000; 1 by default. */
    public Builder shadowBias(double factor) {
      require(factor >= 0 && factor <= 1000, "shadow bias must be from 0 to 1000, not " + factor);
      maps = new ShadowMaps.Settings(maps.resolution(), factor, maps.filter());
      return this;
    }

    /**
     * The texels along each side of the percentage-closer filter, from 1 (none) to 32; 2 by
     * default.
     */
    public Builder shadowFilter(int texels) {
      require(texels >= 1 && texels <= 32, "shadow filter must be from 1 to 32, not " + texels);
      maps = new ShadowMaps.Settings(maps.resolution(), maps.bias(), texels);
      return this;
    }

    /**
     * Shows a shadow map in the place of the picture. Maps count from 1: first those of the point,
     * spot and distant lights, then those of the samples of other lights.
     */
    public Builder showShadowMap(int number) {
      require(number >= 1, "shadow maps count from 1, not from " + number);
      shownMap = number;
      return this;
    }

    /** The terms of the local model that count; all by default. */
    public Builder terms(Set<Term> terms) {
      local = local.withTerms(terms);
      return this;
    }

    /** Takes the place of every material's own reflection model. */
    public Builder model(ReflectionModel model) {
      local = local.withOverride(model);
      return this;
    }

    /**
     * The samples of the area lights together, and of each infinite (sky or environment) light; 16
     * by default.
     */
    public Builder lightSamples(int count) {
      local = local.withLightSamples(count);
      return this;
    }

    /** Returns a rasteriser that later changes to this builder leave alone. */
    public Raster build() {
      RasterSettings.Shaders chosen =
          shaders != null ? shaders : RasterSettings.Shaders.of(shading, local);
      return new Raster(
          new RasterSettings(
              local,
              chosen,
              shaders != null,
              draw,
              pointSize,
              segments,
              visibility,
              transparency,
              shadows,
              maps,
              shownMap));
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new IllegalArgumentException(message);
      }
    }
  }
}
