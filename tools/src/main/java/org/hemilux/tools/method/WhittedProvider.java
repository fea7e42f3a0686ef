package org.hemilux.tools.method;

import java.util.List;
import org.hemilux.core.render.Method;
import org.hemilux.core.report.InputException;
import org.hemilux.raytrace.Whitted;

/** {@code -m whitted}. */
final class WhittedProvider implements RegisteredProvider {
  private static final FlagSpec<Integer> DEPTH =
      FlagSpec.of(
          "depth",
          "N",
          ValueType.INTEGER,
          "the deepest ray, where the eye ray is 1 (default: 10).");
  private static final FlagSpec<Double> CUTOFF =
      FlagSpec.of(
          "cutoff",
          "W",
          ValueType.NUMBER,
          "the least weight for which a ray is spawned; 0 spawns all (default: 0.002).");
  static final List<FlagSpec<?>> FLAGS =
      FlagSpec.join(LocalFlags.FLAGS, List.of(DEPTH, CUTOFF, CommonFlags.FILTER));

  @Override
  public String name() {
    return "whitted";
  }

  @Override
  public String summary() {
    return "+ shadows, mirrors and glass";
  }

  @Override
  public List<FlagSpec<?>> flagSpecs() {
    return FLAGS;
  }

  @Override
  public List<FlagSpec<?>> probeFlags() {
    return List.of();
  }

  @Override
  public Method create(FlagValues flags, SolutionSource solutions) {
    return builder(flags).build();
  }

  static Whitted.Builder builder(FlagValues flags) {
    Whitted.Builder builder =
        Whitted.builder()
            .terms(LocalFlags.terms(flags))
            .lightSamples(flags.get(LocalFlags.LIGHT_SAMPLES));
    flags.find(DEPTH).ifPresent(builder::depth);
    flags.find(CUTOFF).ifPresent(builder::cutoff);
    flags.find(LocalFlags.MODEL).ifPresent(builder::model);
    flags.find(LocalFlags.SHADOWS).map(WhittedProvider::castsShadows).ifPresent(builder::shadows);
    return builder;
  }

  private static boolean castsShadows(LocalFlags.Shadows kind) {
    return switch (kind) {
      case RAYS -> true;
      case NONE -> false;
      case MAP, VOLUME, SCAN_LINE ->
          throw new InputException(
              "--shadows " + ValueType.format(kind) + " belongs to raster",
              "Use -m raster, or --shadows rays");
    };
  }
}
