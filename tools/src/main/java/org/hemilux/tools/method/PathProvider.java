package org.hemilux.tools.method;

import static org.hemilux.tools.method.Trait.BIASED;
import static org.hemilux.tools.method.Trait.PICTURES_ONLY;
import static org.hemilux.tools.method.Trait.UNDER_TEST;

import java.util.List;
import org.hemilux.core.render.Method;
import org.hemilux.raytrace.PathTracer;

/** {@code -m path}. */
final class PathProvider implements RegisteredProvider {
  private enum Switch {
    ON,
    OFF
  }

  private static final FlagSpec<Double> CLAMP =
      FlagSpec.of(
          "clamp",
          "L",
          ValueType.NUMBER,
          "the most radiance that indirect light may add to a sample (default: 0, no limit).",
          BIASED,
          PICTURES_ONLY);
  private static final FlagSpec<Boolean> DENOISE =
      FlagSpec.toggle(
          "denoise", "smooth the noise away, and keep edges and textures.", BIASED, PICTURES_ONLY);
  private static final FlagSpec<Switch> REUSE =
      FlagSpec.of(
              "reuse",
              "on|off",
              ValueType.choice(Switch.class),
              "whether nearby pixels reuse one another's paths (default: on).",
              UNDER_TEST)
          .withDefault(Switch.ON);
  private static final FlagSpec<PathTracer.Sampling> SAMPLING =
      FlagSpec.of(
              "sampling",
              "KIND",
              ValueType.choice(PathTracer.Sampling.class),
              "find direct light by light samples, bsdf samples, or both with mis (the default).",
              UNDER_TEST)
          .withDefault(PathTracer.Sampling.MIS);
  private static final List<FlagSpec<?>> FLAGS =
      List.of(
          RadiosityProvider.BOUNCES,
          CommonFlags.TIME,
          CommonFlags.FILTER,
          CLAMP,
          DENOISE,
          REUSE,
          SAMPLING);

  @Override
  public String name() {
    return "path";
  }

  @Override
  public String summary() {
    return "the whole rendering equation";
  }

  @Override
  public List<FlagSpec<?>> flagSpecs() {
    return FLAGS;
  }

  @Override
  public List<FlagSpec<?>> probeFlags() {
    return List.of(RadiosityProvider.BOUNCES, CommonFlags.TIME, CLAMP, SAMPLING);
  }

  @Override
  public int defaultSamples() {
    return 64;
  }

  @Override
  public boolean isMonteCarlo() {
    return true;
  }

  @Override
  public Method create(FlagValues flags, SolutionSource solutions) {
    PathTracer.Builder builder =
        PathTracer.builder()
            .denoise(flags.get(DENOISE))
            .reuse(flags.get(REUSE) == Switch.ON)
            .sampling(flags.get(SAMPLING));
    flags.find(RadiosityProvider.BOUNCES).ifPresent(builder::bounces);
    flags.find(CommonFlags.TIME).ifPresent(builder::time);
    flags.find(CLAMP).filter(most -> most != 0).ifPresent(builder::clamp);
    return builder.build();
  }
}
