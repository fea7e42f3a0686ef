package org.hemilux.core.custom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.CameraConnection;
import org.hemilux.core.film.CameraRays;
import org.hemilux.core.film.Film;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Splats;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.film.Tile;
import org.hemilux.core.film.TileRenderer;
import org.hemilux.core.film.View;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.RenderContext;

/** One thread's part of the picture of a {@link RayMethod}. */
final class RayMethodRenderer implements TileRenderer, Sensor {
  private static final int TILE_SIZE = 16;

  private final RayMethod method;
  private final View view;
  private final CameraRays camera;
  private final SampleContext context;
  private final Splats splats = new Splats();
  private final MutableRgb radiance = new MutableRgb();

  private RayMethodRenderer(RayMethod method, List<String> layers, RenderContext render) {
    this.method = method;
    view = render.view();
    camera = render.newFilteredCameraRays();
    context =
        new SampleContext(
            render, camera.sampler, layers, method instanceof LightTracingMethod ? this : NONE);
  }

  static Rendering render(RayMethod unprepared, Scene scene, RenderSettings settings) {
    var stopwatch = new Stopwatch();
    RenderContext render = RenderContext.of(scene, settings);
    render.world().bvh(settings.threads());
    RayMethod method = unprepared.prepare(new Preparation(render));
    stopwatch.built();
    List<String> layers = layers(unprepared, method);
    var film = new Film(settings, 3 + 3 * layers.size(), TILE_SIZE);
    RayStats rays =
        (method instanceof LightTracingMethod ? film.withSplats() : film)
            .render("casting rays", () -> new RayMethodRenderer(method, layers, render));
    Rendering rendering = Rendering.of(film.image(0));
    for (int i = 0; i < layers.size(); i++) {
      rendering = rendering.withLayer(layers.get(i), film.image(3 + 3 * i));
    }
    return rays.report(rendering, stopwatch);
  }

  /**
   * Both count, since a lambda that {@link RayMethod#prepare} returns cannot name layers itself.
   */
  static List<String> layers(RayMethod unprepared, RayMethod prepared) {
    return Stream.concat(unprepared.layers().stream(), prepared.layers().stream())
        .distinct()
        .toList();
  }

  @Override
  public void render(Tile tile, double[] sums) {
    double[] layers = context.layerValues;
    for (int sample = tile.firstSample(); sample < tile.firstSample() + tile.samples(); sample++) {
      camera.startSample(sample);
      for (int pixel = 0; pixel < tile.width() * tile.height(); pixel++) {
        int x = tile.x() + pixel % tile.width();
        int y = tile.y() + pixel / tile.width();
        if (method instanceof LightTracingMethod lightTracing) {
          context.start(-2 - ((long) y * view.width() + x), sample); // a stream that no pixel has
          lightTracing.traceLightPath(context);
        }
        camera.aim(x, y, sample);
        int at = (3 + layers.length) * pixel;
        radianceAlong(camera.defocus()).addTo(sums, at);
        for (int i = 0; i < layers.length; i++) {
          sums[at + 3 + i] += layers[i];
          layers[i] = 0;
        }
      }
    }
  }

  private MutableRgb radianceAlong(Ray ray) {
    context.rayStats.eye++;
    Optional<Hit> hit = context.cast(ray, true, context.mediumAt(ray.origin), null);
    if (hit.isEmpty()) {
      return context
          .render
          .lighting()
          .background(ray.direction, radiance)
          .multiply(context.escapeTransmittance());
    }
    context.rayStats.eyeHits++;
    return radiance.set(method.radiance(hit.get()));
  }

  @Override
  public RayStats rayStats() {
    return context.rayStats;
  }

  @Override
  public Optional<Splats> splats() {
    return Optional.of(splats);
  }

  @Override
  public boolean connect(MutableVec3 point, Sampler sampler, CameraConnection out) {
    if (view.lensRadius() > 0) {
      sampler.next();
    }
    return view.connect(point, sampler.u, sampler.v, out);
  }

  @Override
  public void splat(int pixel, MutableRgb value) {
    splats.add(pixel, value);
  }

  @Override
  public boolean cullsBackFaces() {
    return true;
  }
}
