package org.hemilux.core.raster;

import java.util.List;
import java.util.function.Supplier;
import org.hemilux.core.film.Film;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.image.Image;
import org.hemilux.core.material.CompiledMaterial;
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
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.World;
import org.jspecify.annotations.Nullable;

/** One rendering: tessellates the scene, and puts the chosen techniques together. */
final class Frame {
  private final RasterSettings options;
  private final Projection projection;
  private final PointClouds clouds;
  private final World world;
  private final RenderContext context;

  Frame(RenderContext exact, RasterSettings options) {
    this.options = options;
    projection = Projection.of(exact.view());
    clouds = new PointClouds(surfaces(exact), projection, options.pointSize());
    World triangles = Segments.tessellate(clouds.asSquares(), exact.view(), options.segments());
    world =
        options.mayMove() ? Displacement.apply(triangles, options.shaders().vertex()) : triangles;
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

  /** Leaves out bare volumes, or a box of fog would hide all that is in it. */
  private static World surfaces(RenderContext exact) {
    List<SceneObject> all = exact.scene().objects();
    List<SceneObject> shown =
        all.stream().filter(object -> !CompiledMaterial.isBareVolume(object.material())).toList();
    return shown.size() == all.size() ? exact.world() : exact.world().with(shown);
  }

  Rendering picture(Stopwatch stopwatch) {
    Omissions.report(context, options.transparency());

    double margin = options.draw() == Raster.Draw.FILL ? 0 : options.pointSize();
    var bins = TileBins.of(world.primitives(), projection, margin, context.settings().threads());
    Supplier<Shadows> shadows = shadows();
    stopwatch.built();
    Pipeline.Program program = options.program();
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
    Image map = ShadowMapPicture.of(shadowScene(), options.maps(), options.shownMap());
    return new RayStats().report(Rendering.of(map), stopwatch);
  }

  private HiddenSurfaces hiddenSurfaces(TileBins bins, Blend blend) {
    return switch (options.visibility()) {
      case Z_BUFFER -> new ZBuffer(world, projection, bins, blend::hidesAll, figure());
      case LIST_PRIORITY -> new ListPriority(world, projection, bins, figure());
    };
  }

  private Figure figure() {
    Figure filled = Figure.filled(world);
    return switch (options.draw()) {
      case FILL -> filled;
      case WIRE -> unlessCloud(new Wireframe(world, projection), filled);
      case POINTS -> unlessCloud(new CornerPoints(world, projection, options.pointSize()), filled);
    };
  }

  private Figure unlessCloud(Figure marks, Figure filled) {
    return (triangle, scan, loaded) ->
        (clouds.contains(world.objectOf(triangle)) ? filled : marks).draw(triangle, scan, loaded);
  }

  private @Nullable Supplier<Shadows> shadows() {
    return switch (options.shadows()) {
      case NONE -> null;
      case MAP -> new ShadowMaps(shadowScene(), options.maps());
      case VOLUME -> new ShadowVolumes(shadowScene());
      case SCAN_LINE -> new ScanLineShadows(shadowScene());
    };
  }

  private ShadowScene shadowScene() {
    return new ShadowScene(
        context, options.local().lightSamples(), object -> !clouds.contains(object));
  }
}
