package org.hemilux.core.raster;

import java.util.function.Supplier;
import org.hemilux.core.film.Film;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.image.Image;
import org.hemilux.core.raster.geometry.CornerPoints;
import org.hemilux.core.raster.geometry.Displacement;
import org.hemilux.core.raster.geometry.PointClouds;
import org.hemilux.core.raster.geometry.Segments;
import org.hemilux.core.raster.geometry.Wireframe;
import org.hemilux.core.raster.pipeline.Blend;
import org.hemilux.core.raster.pipeline.Pipeline;
import org.hemilux.core.raster.priority.ListPriority;
import org.hemilux.core.raster.shadow.ScanLineShadows;
import org.hemilux.core.raster.shadow.ShadowMapPicture;
import org.hemilux.core.raster.shadow.ShadowMaps;
import org.hemilux.core.raster.shadow.ShadowScene;
import org.hemilux.core.raster.shadow.ShadowVolumes;
import org.hemilux.core.raster.shadow.Shadows;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scan.Figure;
import org.hemilux.core.scan.HiddenSurfaces;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.TileBins;
import org.hemilux.core.scan.ZBuffer;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.World;
import org.jspecify.annotations.Nullable;

/** One rendering: turns a shot into triangles, and puts the chosen techniques together. */
final class Frame {
  private final Choices choices;
  private final Projection projection;
  private final PointClouds clouds;
  private final World world;
  private final RenderContext context;

  Frame(RenderContext exact, Choices choices) {
    this.choices = choices;
    projection = Projection.of(exact.view());
    clouds = new PointClouds(exact.world(), projection, choices.pointSize());
    World triangles = Segments.tessellate(clouds.asSquares(), exact.view(), choices.segments());
    world =
        choices.mayMove() ? Displacement.apply(triangles, choices.shaders().vertex()) : triangles;
    // The lighting stays that of the exact shapes, so a glowing sphere is still one smooth light.
    context =
        new RenderContext(
            exact.scene(),
            world,
            exact.camera(),
            exact.view(),
            exact.lights(),
            exact.lighting(),
            exact.settings());
  }

  Rendering picture(Stopwatch stopwatch) {
    Omissions.report(context, choices.transparency());

    double margin = choices.draw() == Raster.Draw.FILL ? 0 : choices.pointSize();
    var bins = TileBins.of(world.primitives(), projection, margin, context.settings().threads());
    Supplier<Shadows> shadows = shadows();
    stopwatch.built();
    Pipeline.Program program = choices.program();
    var film = new Film(context.settings(), 3, TileBins.TILE_SIZE);
    RayStats rays =
        film.render(
            "rasterising",
            () ->
                new Pipeline(
                    context,
                    program,
                    bins,
                    hiddenSurfaces(bins, program.blend()),
                    shadows == null ? null : shadows.get()));
    return rays.report(Rendering.of(film.image(0)), stopwatch);
  }

  Rendering shadowMap(Stopwatch stopwatch) {
    stopwatch.built();
    Image map = ShadowMapPicture.of(stage(), choices.maps(), choices.shownMap());
    return new RayStats().report(Rendering.of(map), stopwatch);
  }

  private HiddenSurfaces hiddenSurfaces(TileBins bins, Blend blend) {
    return switch (choices.visibility()) {
      case Z_BUFFER -> new ZBuffer(world, projection, bins, blend::hidesAll, figure());
      case LIST_PRIORITY -> new ListPriority(world, projection, bins, figure());
    };
  }

  private Figure figure() {
    Figure filled = Figure.filled(world);
    return switch (choices.draw()) {
      case FILL -> filled;
      case WIRE -> unlessCloud(new Wireframe(world, projection), filled);
      case POINTS -> unlessCloud(new CornerPoints(world, projection, choices.pointSize()), filled);
    };
  }

  private Figure unlessCloud(Figure marks, Figure filled) {
    return (triangle, scan, loaded) ->
        (clouds.contains(world.body(triangle)) ? filled : marks).draw(triangle, scan, loaded);
  }

  private @Nullable Supplier<Shadows> shadows() {
    return switch (choices.shadows()) {
      case NONE -> null;
      case MAP -> new ShadowMaps(stage(), choices.maps());
      case VOLUME -> new ShadowVolumes(stage());
      case SCAN_LINE -> new ScanLineShadows(stage());
    };
  }

  private ShadowScene stage() {
    return new ShadowScene(context, choices.local().lightSamples(), body -> !clouds.contains(body));
  }
}
