package org.hemilux.radiosity;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.IndirectSource;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.radiosity.display.BouncedLight;
import org.hemilux.radiosity.display.FalseColour;
import org.hemilux.radiosity.display.Picture;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.solve.LightMap;
import org.hemilux.radiosity.solve.Plan;
import org.hemilux.radiosity.solve.ProbeMeter;
import org.hemilux.radiosity.solve.Stages;
import org.hemilux.radiosity.store.HlxFile;
import org.jspecify.annotations.Nullable;

/** The one {@link Solution}: a scene and its {@link LightMap}. */
final class SolvedScene implements Solution, IndirectSource {
  /** The scene as it was given, with the lights and the camera of the solving. */
  private final RenderContext shot;

  private final Scene scene;
  private final Surfaces surfaces;
  private final LightMap map;
  private final long hemicubes;
  private final List<Double> residuals;
  private final double seconds;
  private @Nullable ProbeMeter meter;

  private SolvedScene(RenderContext shot, Stages.Result result, double seconds) {
    this.shot = shot;
    this.seconds = seconds;
    scene = withFixedLights(shot);
    surfaces = result.surfaces();
    map = result.map();
    hemicubes = result.hemicubes();
    residuals = result.residuals();
  }

  static SolvedScene solve(RenderContext shot, Plan plan) {
    var stopwatch = new Stopwatch();
    Omissions.reportForTransport(shot);
    return new SolvedScene(shot, Stages.solve(shot, plan), stopwatch.renderSeconds());
  }

  static SolvedScene restore(HlxFile file) {
    RenderContext shot = RenderContext.of(file.scene(), RenderSettings.builder().build());
    Surfaces surfaces =
        Surfaces.of(file.scene(), shot.world(), file.map().segments(), shot.settings().threads())
            .with(file.transport());
    return new SolvedScene(
        shot, new Stages.Result(surfaces, file.map(), file.hemicubes(), file.residuals()), 0);
  }

  HlxFile stored() {
    return new HlxFile(scene, map, surfaces.transport(), hemicubes, residuals);
  }

  private static Scene withFixedLights(RenderContext shot) {
    List<Light> lights =
        shot.lights().stream().map(light -> Lighting.fixed(light, shot.camera())).toList();
    Scene given = shot.scene();
    if (lights.equals(given.lights())) {
      return given;
    }
    Scene.Builder builder = Scene.builder();
    given.objects().forEach(builder::add);
    lights.forEach(builder::add);
    given.cameras().forEach(builder::camera);
    given.background().ifPresent(builder::background);
    given.defaults().forEach(builder::defaultSetting);
    return builder.build();
  }

  LightMap map() {
    return map;
  }

  /** Returns the triangles that the map subdivides. */
  Surfaces surfaces() {
    return surfaces;
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public Rendering render(RenderSettings settings, Style style) {
    var stopwatch = new Stopwatch();
    RenderContext view = shot.withSettings(settings);
    FalseColour falseColour = null;
    if (style.falseColour) {
      falseColour =
          style.top > 0 ? new FalseColour(style.top) : FalseColour.fittedTo(surfaces, map);
    } else {
      Omissions.reportForPicture(view);
    }
    return new Picture(view, surfaces, map, style.flat, style.outlined, falseColour)
        .render(stopwatch)
        .withStatistic("seconds.build", seconds)
        .withStatistics(statistics());
  }

  @Override
  public List<Rgb> irradiance(List<Probe> probes, RenderSettings settings) {
    Omissions.reportForProbes(shot, settings.monitor());
    return meter().irradiance(probes, settings);
  }

  private synchronized ProbeMeter meter() {
    if (meter == null) {
      meter = new ProbeMeter(surfaces, shot.lighting(), map);
    }
    return meter;
  }

  @Override
  public Solved solve(RenderContext other) {
    if (!other.scene().objects().equals(scene.objects())) {
      throw new IllegalArgumentException("this solution belongs to another scene");
    }
    return new BouncedLight(surfaces, map, other.world(), statistics());
  }

  @Override
  public Map<String, Number> statistics() {
    var statistics = new LinkedHashMap<String, Number>();
    statistics.put("patches", map.patchCount());
    statistics.put("elements", map.elementCount());
    statistics.put("hemicubes", hemicubes);
    statistics.put("unshot", residuals.isEmpty() ? 1.0 : residuals.getLast());
    return Collections.unmodifiableMap(statistics);
  }

  @Override
  public List<Double> residuals() {
    return residuals;
  }
}
