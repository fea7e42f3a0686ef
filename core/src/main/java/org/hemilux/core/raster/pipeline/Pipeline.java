package org.hemilux.core.raster.pipeline;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.CameraRays;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Tile;
import org.hemilux.core.film.TileRenderer;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.direct.LocalModel;
import org.hemilux.core.light.direct.Visibility;
import org.hemilux.core.raster.shader.FragmentShader;
import org.hemilux.core.raster.shader.VertexShader;
import org.hemilux.core.raster.shadow.Shadows;
import org.hemilux.core.scan.HiddenSurfaces;
import org.hemilux.core.scan.TileBins;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tile, casts its shadows, and shades and blends each pixel's layers from front to back.
 */
public final class Pipeline implements TileRenderer {
  /** How fragments are shaded and blended. */
  public record Program(
      LocalModel local, VertexShader vertexShader, FragmentShader fragmentShader, Blend blend) {}

  private final TileBins bins;
  private final HiddenSurfaces surfaces;
  private final @Nullable Shadows shadows;
  private final Blend blend;
  private final CameraRays cameraRays;
  private final Lights lights;
  private final VertexStage vertices;
  private final FragmentStage fragment;
  private final RayStats rayStats = new RayStats();
  private final MutableRgb radiance = new MutableRgb();
  private final MutableRgb weight = new MutableRgb();
  private final MutableRgb scratch = new MutableRgb();

  /** The background if it is the same everywhere, which spares an empty pixel its eye ray. */
  private final @Nullable MutableRgb plainBackground;

  public Pipeline(
      RenderContext context,
      Program program,
      TileBins bins,
      HiddenSurfaces surfaces,
      @Nullable Shadows shadows) {
    this.bins = bins;
    this.surfaces = surfaces;
    this.shadows = shadows;
    blend = program.blend;
    cameraRays = context.newCameraRays();
    lights =
        new Lights(context.lighting(), program.local, shadows == null ? Visibility.FULL : shadows);
    vertices = new VertexStage(context, lights, program.vertexShader);
    fragment =
        new FragmentStage(
            context.world().origin(), lights, cameraRays.sampler, vertices, program.fragmentShader);
    plainBackground =
        context.lighting().infiniteLights().isEmpty() || context.scene().background().isPresent()
            ? lights.whole.background(cameraRays.ray.direction, new MutableRgb())
            : null;
  }

  @Override
  public RayStats rayStats() {
    return rayStats;
  }

  @Override
  public void render(Tile tile, double[] sums) {
    int pixels = tile.width() * tile.height();
    rayStats.eye += (long) pixels * tile.samples();
    if (plainBackground != null && bins.isEmpty(tile)) {
      scratch.set(plainBackground).scale(tile.samples());
      for (int pixel = 0; pixel < pixels; pixel++) {
        scratch.addTo(sums, 3 * pixel);
      }
      return;
    }
    for (int sample = tile.firstSample(); sample < tile.firstSample() + tile.samples(); sample++) {
      cameraRays.startSample(sample);
      vertices.startSample(sample);
      surfaces.draw(tile, cameraRays.offsetX, cameraRays.offsetY);
      if (shadows != null) {
        castShadows(shadows, tile, sample);
      }
      for (int row = 0; row < tile.height(); row++) {
        shadeRow(tile, row, sample, sums);
      }
    }
  }

  /** Hands the shadows every layer that {@link #shade} will meet, in the same order. */
  private void castShadows(Shadows shadows, Tile tile, int sample) {
    SurfaceInteraction point = fragment.point;
    shadows.start(tile, cameraRays.offsetX, cameraRays.offsetY);
    for (int y = tile.y(); y < tile.y() + tile.height(); y++) {
      for (int x = tile.x(); x < tile.x() + tile.width(); x++) {
        Ray ray = cameraRays.aim(x, y, sample);
        for (weight.set(1); !weight.isBlack() && nextLayer(x, y, ray); passLayer(ray)) {
          shadows.add(x, y, ray, point);
        }
      }
    }
    shadows.cast();
  }

  private void shadeRow(Tile tile, int row, int sample, double[] sums) {
    int y = tile.y() + row;
    for (int column = 0; column < tile.width(); column++) {
      int x = tile.x() + column;
      MutableRgb seen =
          plainBackground == null || surfaces.covers(x, y) ? shade(x, y, sample) : plainBackground;
      seen.addTo(sums, 3 * (row * tile.width() + column));
    }
  }

  private MutableRgb shade(int x, int y, int sample) {
    Ray ray = cameraRays.aim(x, y, sample);
    int hit = 0;
    radiance.set(0);
    for (weight.set(1); !weight.isBlack() && nextLayer(x, y, ray); passLayer(ray)) {
      hit = 1;
      if (shadows != null) {
        shadows.advance();
        vertices.forget(); // shadows are sharp even where light is found at the vertices
      }
      radiance.addProduct(weight, fragment.shade(scratch), blend.own(fragment.point));
    }
    rayStats.eyeHits += hit;
    return weight.isBlack()
        ? radiance
        : radiance.addProduct(weight, lights.whole.background(ray.direction, scratch), 1);
  }

  private boolean nextLayer(int x, int y, Ray ray) {
    boolean found = surfaces.trace(x, y, ray, fragment.point);
    if (found) {
      fragment.point.absorb(ray.tMax - ray.tMin, weight);
    }
    return found;
  }

  private void passLayer(Ray ray) {
    weight.multiply(blend.behind(fragment.point, scratch));
    Tracer.resume(ray, Double.POSITIVE_INFINITY);
  }
}
