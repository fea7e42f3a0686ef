package org.hemilux.core.raster;

import org.hemilux.core.light.direct.LocalModel;
import org.hemilux.core.raster.pipeline.Blend;
import org.hemilux.core.raster.pipeline.ConstantShading;
import org.hemilux.core.raster.pipeline.FlatShading;
import org.hemilux.core.raster.pipeline.GouraudShading;
import org.hemilux.core.raster.pipeline.InterpolatedLight;
import org.hemilux.core.raster.pipeline.PhongShading;
import org.hemilux.core.raster.pipeline.Pipeline;
import org.hemilux.core.raster.shader.FragmentShader;
import org.hemilux.core.raster.shader.VertexShader;
import org.hemilux.core.raster.shadow.ShadowMaps;
import org.hemilux.core.render.Term;

/**
 * The settings of a rasteriser.
 *
 * @param mayMove whether the vertex shader may move vertices; the built-in ones do not
 * @param segments of every sphere and cone, or 0 to go by its size in the picture
 * @param shownMap the shadow map that takes the place of the picture, or 0
 */
record RasterSettings(
    LocalModel local,
    Shaders shaders,
    boolean mayMove,
    Raster.Draw draw,
    double pointSize,
    int segments,
    Raster.Visibility visibility,
    Raster.Transparency transparency,
    Raster.Shadows shadows,
    ShadowMaps.Settings maps,
    int shownMap) {

  record Shaders(VertexShader vertex, FragmentShader fragment) {
    static Shaders of(Raster.Shading shading, LocalModel local) {
      return switch (shading) {
        case CONSTANT ->
            new Shaders(
                VertexShader.NONE, new ConstantShading(local.terms().contains(Term.DIFFUSE)));
        case FLAT -> new Shaders(new FlatShading(), new InterpolatedLight());
        case GOURAUD -> new Shaders(new GouraudShading(), new InterpolatedLight());
        case PHONG -> new Shaders(VertexShader.NONE, new PhongShading());
      };
    }
  }

  Pipeline.Program program() {
    Blend blend =
        switch (transparency) {
          case NONE -> Blend.NONE;
          case INTERPOLATED -> Blend.INTERPOLATED;
          case FILTERED -> Blend.FILTERED;
        };
    return new Pipeline.Program(local, shaders.vertex, shaders.fragment, blend);
  }
}
