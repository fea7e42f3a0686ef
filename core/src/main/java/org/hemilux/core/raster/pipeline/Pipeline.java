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
  private final CameraRays eye;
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
    eye = context.newCameraRays();
    lights =
        new Lights(context.lighting(), program.local, shadows == null ? Visibility.FULL : shadows);
    vertices = new VertexStage(context, lights, program.vertexShader);
    fragment =
        new FragmentStage(
            context.world().origin(), lights, eye.sampler, vertices, program.fragmentShader);
    plainBackground =
        context.lighting().infiniteLights().isEmpty() || context.scene().background().isPresent()
            ? lights.whole.background(eye.ray.direction, new MutableRgb())
            : null;
  }

  @Override
  public RayStats rayStats() {
    return rayStats;
  }

  @Override
  public void render(Tile unit, double[] sums) {
    int pixels = unit.width() * unit.height();
    rayStats.eye += (long) pixels * unit.samples();
    if (plainBackground != null && bins.isEmpty(unit)) {
      scratch.set(plainBackground).scale(unit.samples());
      for (int pixel = 0; pixel < pixels; pixel++) {
        scratch.addTo(sums, 3 * pixel);
      }
      return;
    }
    for (int sample = unit.firstSample(); sample < unit.firstSample() + unit.samples(); sample++) {
      eye.startSample(sample);
      vertices.startSample(sample);
      surfaces.draw(unit, eye.offsetX, eye.offsetY);
      if (shadows != null) {
        castShadows(shadows, unit, sample);
      }
      for (int row = 0; row < unit.height(); row++) {
        shadeRow(unit, row, sample, sums);
      }
    }
  }

  /** Hands the shadows every layer that {@link #shade} will meet, in the same order. */
  private void castShadows(Shadows shadows, Tile unit, int sample) {
    SurfaceInteraction point = fragment.point;
    shadows.start(unit, eye.offsetX, eye.offsetY);
    for (int y = unit.y(); y < unit.y() + unit.height(); y++) {
      for (int x = unit.x(); x < unit.x() + unit.width(); x++) {
        Ray ray = eye.aim(x, y, sample);
        for (weight.set(1); !weight.isBlack() && nextLayer(x, y, ray); passLayer(ray)) {
          shadows.add(x, y, ray, point);
        }
      }
    }
    shadows.cast();
  }

  private void shadeRow(Tile unit, int row, int sample, double[] sums) {
    int y = unit.y() + row;
    for (int column = 0; column < unit.width(); column++) {
      int x = unit.x() + column;
      MutableRgb seen =
          plainBackground == null || surfaces.covers(x, y) ? shade(x, y, sample) : plainBackground;
      seen.addTo(sums, 3 * (row * unit.width() + column));
    }
  }

  private MutableRgb shade(int x, int y, int sample) {
    Ray ray = eye.aim(x, y, sample);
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
