package org.hemilux.tools.method;

import java.util.List;
import java.util.Optional;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.Rendering;
import org.hemilux.raytrace.Whitted;
import org.hemilux.tools.figure.Numbers;

/** {@code -m two-pass}: Whitted's ray tree, with radiosity's indirect light. */
final class TwoPassProvider implements RegisteredProvider {
  private static final List<FlagSpec<?>> FLAGS =
      FlagSpec.join(WhittedProvider.FLAGS, RadiosityProvider.FLAGS);

  @Override
  public String name() {
    return "two-pass";
  }

  @Override
  public String summary() {
    return "ray tree + interreflection";
  }

  @Override
  public List<FlagSpec<?>> flagSpecs() {
    return FLAGS;
  }

  @Override
  public Method create(FlagValues flags, SolutionSource solutions) {
    Whitted.Builder whitted = WhittedProvider.builder(flags);
    return (scene, settings) ->
        whitted
            .indirect(solutions.solve(scene, settings).with(flags.get(RadiosityProvider.GATHER)))
            .build()
            .render(scene, settings);
  }

  @Override
  public Optional<Photometer> photometer(FlagValues flags, SolutionSource solutions) {
    return Optional.of(RadiosityProvider.photometerOf(solutions));
  }

  @Override
  public boolean usesSolution() {
    return true;
  }

  @Override
  public String work(Rendering rendering) {
    return Numbers.count(Counts.of(rendering, "patches"))
        + " patches, "
        + RegisteredProvider.super.work(rendering);
  }
}
