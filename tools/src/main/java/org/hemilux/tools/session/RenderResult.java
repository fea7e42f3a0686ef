package org.hemilux.tools.session;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.radiosity.Solution;
import org.hemilux.tools.method.Counts;
import org.hemilux.tools.method.RegisteredProvider;
import org.hemilux.tools.method.Trait;

/**
 * One picture of a {@link RenderSession}.
 *
 * @param settings as they turned out: a time budget decides the samples
 * @param seconds by the clock, with the radiosity solution even if an earlier picture found it
 */
public record RenderResult(
    Variant variant,
    RegisteredProvider provider,
    RenderSettings settings,
    Rendering rendering,
    double seconds,
    Optional<Solution> solution) {

  public Image image() {
    return rendering.image();
  }

  /** Returns a statistic such as {@code patches}, or 0 if the method has none of that name. */
  public long count(String name) {
    return Counts.of(rendering, name);
  }

  public long rays() {
    return Counts.rays(rendering);
  }

  /** Tells whether one of the picture's flags traded noise for bias. */
  public boolean isBiased() {
    return provider.flagSpecs().stream()
        .anyMatch(flag -> flag.is(Trait.BIASED) && variant.flags().containsKey(flag.name()));
  }

  /** Returns the relMSE that the picture's own noise accounts for, if the method can tell. */
  public OptionalDouble noise() {
    Number noise = rendering.statistics().get("noise.relMse");
    return noise == null ? OptionalDouble.empty() : OptionalDouble.of(noise.doubleValue());
  }
}
