package org.hemilux.tools.session;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.spectral.Spectral;
import org.hemilux.radiosity.Solution;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RadiosityProvider;
import org.hemilux.tools.method.RegisteredProvider;
import org.hemilux.tools.method.SolutionSource;
import org.hemilux.tools.method.Trait;
import org.jspecify.annotations.Nullable;

/**
 * Makes methods from flags. It adds {@code --spectral}, the running command's checkpoint and
 * cluster, and a cache of the last radiosity solution.
 */
public final class MethodFactory {
  private final MethodRegistry registry;
  private final Optional<Solution> stored;
  private @Nullable Cached cached;

  /** All that a solution depends on. */
  private record Problem(
      Scene scene, long seed, Optional<Camera> camera, Map<String, String> flags) {}

  /** A solution, and the seconds that it took. */
  record Timed(Solution solution, double seconds) {}

  private record Cached(Problem problem, Timed timed) {}

  /**
   * Starts with an empty cache.
   *
   * @param stored takes the place of solving its scene
   */
  public MethodFactory(MethodRegistry registry, Optional<Solution> stored) {
    this.registry = registry;
    this.stored = stored;
  }

  /** Returns a method, or throws an {@link InputException} for a value that it refuses. */
  public Method method(RegisteredProvider provider, FlagValues flags) {
    Method inRgb = inRgb(provider, flags);
    if (flags.find(CommonFlags.SPECTRAL).isEmpty()) {
      return inRgb;
    }
    int wavelengths = flags.get(CommonFlags.SPECTRAL);
    Method spectral = FlagValues.checked(() -> Spectral.of(inRgb, wavelengths));
    if (!provider.isTimed(flags)) {
      return spectral;
    }
    // The time is for the whole picture, not for each of its spectral renders.
    return (scene, settings) -> {
      Duration each = flags.get(CommonFlags.TIME).dividedBy(Spectral.renders(scene, wavelengths));
      return Spectral.of(inRgb(provider, flags.with(CommonFlags.TIME, each)), wavelengths)
          .render(scene, settings);
    };
  }

  /** Returns a method's photometer, or throws an {@link InputException} if it has none. */
  public Photometer photometer(RegisteredProvider provider, FlagValues flags) {
    return FlagValues.checked(
        () -> {
          Photometer inRgb =
              provider
                  .photometer(flags, solutions(flags))
                  .orElseThrow(
                      () ->
                          new InputException(
                              provider.name() + " cannot measure light",
                              "Use -m radiosity or path, or whitted for direct light"));
          return flags
              .find(CommonFlags.SPECTRAL)
              .map(wavelengths -> Spectral.photometer(inRgb, wavelengths))
              .orElse(inRgb);
        });
  }

  /**
   * Returns the radiosity solution, which is found only if the last one was for another problem.
   */
  public synchronized Solution solve(FlagValues flags, Scene scene, RenderSettings settings) {
    if (stored.isPresent() && scene.objects().equals(stored.get().scene().objects())) {
      return stored.get();
    }
    List<FlagSpec<?>> solving =
        RadiosityProvider.FLAGS.stream().filter(flag -> flag.is(Trait.SOLUTION)).toList();
    var problem = new Problem(scene, settings.seed(), settings.camera(), flags.identity(solving));
    if (cached == null || !cached.problem.equals(problem)) {
      cached = null; // frees its memory for the next
      long start = System.nanoTime();
      Solution solution =
          ExecutorFactory.serve(
              scene,
              () -> RenderRequest.ofSolution(flags, scene, settings),
              request -> request,
              () -> RadiosityProvider.solver(flags).solve(scene, settings));
      cached = new Cached(problem, new Timed(solution, (System.nanoTime() - start) / 1e9));
    }
    return cached.timed.solution;
  }

  synchronized Optional<Timed> lastSolution() {
    return Optional.ofNullable(cached).map(Cached::timed);
  }

  synchronized void clearSolution() {
    cached = null;
  }

  private SolutionSource solutions(FlagValues flags) {
    return (scene, settings) -> solve(flags, scene, settings);
  }

  private Method inRgb(RegisteredProvider provider, FlagValues flags) {
    Method method = FlagValues.checked(() -> provider.create(flags, solutions(flags)));
    return (scene, settings) ->
        ExecutorFactory.serve(
            scene,
            () -> RenderRequest.ofPicture(registry, provider.name(), flags, scene, settings),
            // By the time that a picture's first stage starts, its solution is in the cache.
            request ->
                provider.usesSolution() ? request.showing(solve(flags, scene, settings)) : request,
            () -> method.render(scene, filtered(provider, flags, settings)));
  }

  private static RenderSettings filtered(
      RegisteredProvider provider, FlagValues flags, RenderSettings settings) {
    return provider.hasFlag(CommonFlags.FILTER.name())
        ? settings.toBuilder().filter(flags.get(CommonFlags.FILTER)).build()
        : settings;
  }
}
