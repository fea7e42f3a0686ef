package org.hemilux.radiosity;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.film.ProbeReadings;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.IndirectSource;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.radiosity.display.FalseColour;
import org.hemilux.radiosity.display.Picture;
import org.hemilux.radiosity.display.Shader;
import org.hemilux.radiosity.display.TwoPassLight;
import org.hemilux.radiosity.gather.ClusterRadiosity;
import org.hemilux.radiosity.gather.DirectLight;
import org.hemilux.radiosity.gather.PointGatherer;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.gather.SurfaceLight;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;
import org.hemilux.radiosity.solve.LitClusters;
import org.hemilux.radiosity.solve.RadiositySolve;
import org.hemilux.radiosity.store.HlxFile;
import org.hemilux.radiosity.store.ResultCodec;
import org.hemilux.radiosity.system.LinearSolver;
import org.jspecify.annotations.Nullable;

/** The one {@link Solution}: a scene and its {@link SurfaceLight}. */
final class SolvedScene implements Solution, IndirectSource {
  /** The shadow rays of a probe. */
  private static final int PROBE_SAMPLES = 8192;

  /** The scene as it was given, with the lights and the camera of the solving. */
  private final RenderContext solving;

  private final HlxFile content;
  private final SolveContext context;
  private final Gather gather;
  private final double seconds;

  /** What probes and pixels gather from; it is found on first use. */
  private final Supplier<ClusterRadiosity> radiosity;

  private SolvedScene(
      RenderContext solving, HlxFile content, @Nullable LitClusters clusters, double seconds) {
    this.solving = solving;
    this.content = content;
    this.seconds = seconds;
    gather = Gather.NODES;
    RenderSettings job =
        solving.settings().toBuilder().seed(content.seed()).monitor(Monitor.SILENT).build();
    context =
        new SolveContext(content.solved().surfaces(), solving.lighting(), content.settings(), job);
    radiosity =
        new Supplier<>() {
          private @Nullable ClusterRadiosity found;

          @Override
          public synchronized ClusterRadiosity get() {
            if (found
                == null) { // too brief to save or to send, and each machine of a cluster needs it
              found =
                  StageExecutor.THREADS.serve(
                      () ->
                          (clusters == null ? LitClusters.of(context) : clusters)
                              .radiosity(context, content.result().light()));
            }
            return found;
          }
        };
  }

  private SolvedScene(SolvedScene other, Gather gather) {
    solving = other.solving;
    content = other.content;
    context = other.context;
    seconds = other.seconds;
    radiosity = other.radiosity;
    this.gather = gather;
  }

  static SolvedScene solve(
      RenderContext solving,
      Settings settings,
      LinearSolver solver,
      Consumer<Supplier<Solution>> afterStep) {
    var stopwatch = new Stopwatch();
    RenderSettings job = solving.settings();
    Omissions.reportForTransport(solving);
    StageExecutor executor = StageExecutor.current();
    Function<ResultCodec.Solved, HlxFile> content =
        solved -> new HlxFile(withFixedLights(solving), solved, settings, job.seed());
    Optional<ResultCodec.Solved> kept =
        executor
            .result()
            .flatMap(
                bytes ->
                    ResultCodec.fromBytes(bytes, solving.scene(), solving.world(), job.threads()));
    SolvedScene solution;
    if (kept.isPresent()) {
      solution =
          new SolvedScene(solving, content.apply(kept.get()), null, stopwatch.renderSeconds());
    } else {
      int[] segments = Surfaces.segments(solving.scene(), solving.world(), job.threads());
      var surfaces = Surfaces.of(solving.scene(), solving.world(), segments, job.threads());
      Function<RadiositySolve.Result, HlxFile> file =
          result -> content.apply(new ResultCodec.Solved(segments, surfaces, result));
      var solve =
          new RadiositySolve(
              new SolveContext(surfaces, solving.lighting(), settings, job),
              soFar ->
                  afterStep.accept(
                      () ->
                          new SolvedScene(
                              solving, file.apply(soFar.get()), null, stopwatch.renderSeconds())));
      HlxFile found = file.apply(solve.solve(solver));
      executor.keepResult(() -> ResultCodec.toBytes(found.solved()));
      solution = new SolvedScene(solving, found, solve.clusters(), stopwatch.renderSeconds());
    }
    Omissions.reportAccuracy(solution.content.result().error(), settings, job.monitor());
    return solution;
  }

  static SolvedScene restore(HlxFile file) {
    return new SolvedScene(
        RenderContext.of(file.scene(), RenderSettings.builder().build()).expanded(), file, null, 0);
  }

  HlxFile stored() {
    return content;
  }

  /** Returns where pictures get their light. */
  Shader.Source source() {
    return new Shader.Source(
        context, content.result().light(), gather == Gather.PIXELS ? radiosity.get() : null);
  }

  private static Scene withFixedLights(RenderContext solving) {
    List<Light> lights =
        solving.lights().stream().map(light -> Lighting.fixed(light, solving.camera())).toList();
    Scene given = solving.scene();
    if (lights.equals(given.lights())) {
      return given;
    }
    Scene.Builder builder = Scene.builder();
    given.objects().forEach(builder::add);
    lights.forEach(builder::add);
    given.cameras().forEach(builder::camera);
    given.background().ifPresent(builder::background);
    builder.medium(given.medium());
    given.defaults().forEach(builder::defaultSetting);
    return builder.build();
  }

  @Override
  public Scene scene() {
    return content.scene();
  }

  @Override
  public SolvedScene with(Gather where) {
    return where == gather ? this : new SolvedScene(this, where);
  }

  @Override
  public Rendering render(RenderSettings settings, Style style) {
    var stopwatch = new Stopwatch();
    RenderContext camera = solving.withSettings(settings);
    FalseColour falseColour = null;
    if (style.falseColour) {
      falseColour =
          style.top > 0
              ? new FalseColour(style.top)
              : FalseColour.fittedTo(with(Gather.NODES).source());
    } else {
      Omissions.reportForPicture(camera);
    }
    return new Picture(camera, source(), style.flat, style.outlined, falseColour)
        .render(stopwatch)
        .withStatistic("seconds.build", seconds)
        .withStatistics(statistics());
  }

  /** A probe measures direct light, and gathers at its own point. */
  @Override
  public List<Rgb> irradiance(List<Probe> probes, RenderSettings settings) {
    Omissions.reportForProbes(solving, settings.monitor());
    ClusterRadiosity around = radiosity.get();
    return ProbeReadings.measure(
        probes,
        settings,
        () -> {
          Tracer tracer = context.surfaces().newTracer();
          DirectLight direct = context.newDirectLight();
          var gatherer = new PointGatherer(context, around);
          var sampler = new SobolSampler(settings.seed());
          var point = new SurfaceInteraction();
          return (probe, _) -> {
            tracer.place(probe.position(), probe.normal(), point);
            sampler.start(-1, 0);
            MutableRgb sum =
                direct
                    .punctual(point, new MutableRgb())
                    .add(direct.extended(point, PROBE_SAMPLES, sampler, new MutableRgb()));
            gatherer.gatherPrecisely(point, sum.luminance(), sampler);
            return sum.add(gatherer.sky).add(gatherer.bounced).toRgb();
          };
        });
  }

  @Override
  public Solved solve(RenderContext picture) {
    if (!picture.scene().objects().equals(scene().objects())) {
      throw new IllegalArgumentException("this solution belongs to another scene");
    }
    return new TwoPassLight(source(), picture, statistics());
  }

  @Override
  public Map<String, Number> statistics() {
    RadiositySolve.Result result = content.result();
    var statistics = new LinkedHashMap<String, Number>();
    statistics.put("patches", result.light().patchCount());
    statistics.put("elements", result.light().mesh().leafCount());
    statistics.put("hemicubes", result.hemicubes());
    statistics.put("unshot", residuals().isEmpty() ? 1.0 : residuals().getLast());
    if (!Double.isNaN(result.error())) {
      statistics.put("estimatedError", result.error());
    }
    return Collections.unmodifiableMap(statistics);
  }

  @Override
  public List<Double> residuals() {
    return content.result().residuals();
  }
}
