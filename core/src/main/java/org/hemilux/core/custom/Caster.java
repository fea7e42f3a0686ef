package org.hemilux.core.custom;

import java.util.Optional;
import org.hemilux.core.bvh.Ray;
import org.hemilux.core.light.DirectLight;
import org.hemilux.core.light.Illumination;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shot.EyeRays;
import org.hemilux.core.shot.Film;
import org.hemilux.core.shot.Shot;
import org.hemilux.core.shot.Stopwatch;
import org.hemilux.core.shot.Tally;
import org.hemilux.core.shot.Unit;
import org.hemilux.core.shot.UnitRenderer;
import org.hemilux.core.world.Glazing;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.core.world.Tracer;

/** One thread's share of a {@link RayMethod}. */
final class Caster implements UnitRenderer {
  private static final int TILE_SIZE = 16;
  private static final int LIGHT_SAMPLES = 4;

  final Shot shot;
  final Tracer tracer;
  final DirectLight light;
  final Illumination illumination;
  final Sampler sampler;

  private final RayMethod method;
  private final EyeRays eye;
  private final Tally tally = new Tally();
  private final MutableRgb radiance = new MutableRgb();

  private Caster(RayMethod method, Shot shot) {
    this.method = method;
    this.shot = shot;
    tracer = shot.newTracer();
    illumination = new Illumination(tracer, Glazing.TINT);
    light = new DirectLight(shot.lighting(), LIGHT_SAMPLES);
    eye = new EyeRays(shot);
    sampler = eye.sampler;
  }

  static Rendering render(RayMethod method, Scene scene, RenderSettings settings) {
    var stopwatch = new Stopwatch();
    Shot shot = Shot.of(scene, settings);
    shot.world().bvh(settings.threads());
    stopwatch.built();
    var film = new Film(settings, 3, TILE_SIZE);
    Tally rays = film.expose("casting rays", () -> new Caster(method, shot));
    return rays.report(Rendering.of(film.develop(0)), stopwatch);
  }

  @Override
  public void render(Unit unit, double[] sums) {
    for (int sample = unit.firstSample(); sample < unit.firstSample() + unit.samples(); sample++) {
      eye.startSample(sample);
      for (int pixel = 0; pixel < unit.width() * unit.height(); pixel++) {
        eye.aim(unit.x() + pixel % unit.width(), unit.y() + pixel / unit.width(), sample);
        look(eye.defocus()).addTo(sums, 3 * pixel);
      }
    }
  }

  private MutableRgb look(Ray ray) {
    tally.eye++;
    Optional<Hit> hit = cast(ray, true);
    if (hit.isEmpty()) {
      return shot.lighting().background(ray.direction, radiance);
    }
    tally.eyeHits++;
    return radiance.set(method.radiance(hit.get()));
  }

  Optional<Hit> cast(Ray ray, boolean fromCamera) {
    tally.reflection += fromCamera ? 0 : 1;
    var point = new SurfacePoint();
    return tracer.trace(ray, fromCamera, point)
        ? Optional.of(new Hit(this, point, ray.tMax))
        : Optional.empty();
  }

  @Override
  public Tally tally() {
    return tally;
  }
}
