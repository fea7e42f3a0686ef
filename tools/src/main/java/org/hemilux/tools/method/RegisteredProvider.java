package org.hemilux.tools.method;

import java.util.List;
import java.util.Optional;
import org.hemilux.core.plugin.Flags;
import org.hemilux.core.plugin.MethodProvider;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.Rendering;
import org.hemilux.tools.figure.Numbers;

/**
 * A provider as the registry holds it, with what the commands need beyond the public interface. The
 * built-in methods implement this, and {@link PluginProvider} adapts any other provider to it.
 */
public interface RegisteredProvider extends MethodProvider {
  /** Returns the method's rows of the table of flags. */
  List<FlagSpec<?>> flagSpecs();

  /** Returns the method, or throws IllegalArgumentException for a value that it refuses. */
  Method create(FlagValues flags, SolutionSource solutions);

  @Override
  default Method create(Flags flags) {
    var values = (FlagValues) flags;
    return create(
        values, (scene, settings) -> RadiosityProvider.solver(values).solve(scene, settings));
  }

  default Optional<Photometer> photometer(FlagValues flags, SolutionSource solutions) {
    return photometer(flags);
  }

  /** Returns those of its flags that change what its photometer reads. */
  default List<FlagSpec<?>> probeFlags() {
    return flagSpecs().stream().filter(flag -> !usesSolution() || flag.is(Trait.SOLUTION)).toList();
  }

  /** Returns what must be added to the command line before one of its flags has any effect. */
  default Optional<String> prerequisite(FlagSpec<?> flag, FlagValues values) {
    return Optional.empty();
  }

  /** Tells whether the method shows a radiosity solution. */
  default boolean usesSolution() {
    return false;
  }

  /** Tells whether the method needs a copy of each instance's triangles. */
  default boolean expandsInstances() {
    return usesSolution();
  }

  /**
   * Tells whether the error is mostly noise that more samples remove. As a reference, such a method
   * gets many samples; beside one, it gets another seed.
   */
  default boolean isMonteCarlo() {
    return false;
  }

  /** Tells whether the picture holds the colours of a legend, which no tone map may change. */
  default boolean showsLegend(FlagValues flags) {
    return false;
  }

  /** Returns the counts that tell the method's effort, in words. */
  default String work(Rendering rendering) {
    return Numbers.count(Counts.rays(rendering)) + " rays";
  }

  default boolean hasFlag(String name) {
    return flagSpecs().stream().anyMatch(flag -> flag.name().equals(name));
  }

  /** Tells whether the method renders until a time is up. */
  default boolean isTimed(FlagValues flags) {
    return flags.find(CommonFlags.TIME).isPresent() && hasFlag(CommonFlags.TIME.name());
  }

  /** Returns the samples per pixel to ask of the method. */
  default int samples(FlagValues flags) {
    return flags
        .find(CommonFlags.SPP)
        .orElse(isTimed(flags) ? Integer.MAX_VALUE : defaultSamples());
  }
}
