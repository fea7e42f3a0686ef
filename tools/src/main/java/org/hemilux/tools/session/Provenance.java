package org.hemilux.tools.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hemilux.core.image.ImageOptions;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.Trait;

/**
 * Records in a picture how it was made.
 *
 * @param arguments the command line as it was typed
 * @param flags those that the command has
 */
public record Provenance(List<String> arguments, List<FlagSpec<?>> flags) {
  public static String software() {
    return "hemilux "
        + Objects.requireNonNullElse(
            Provenance.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /** Returns options that hold the metadata of a picture. */
  public ImageOptions.Builder describe(String method, RenderSettings settings) {
    return ImageOptions.builder()
        .metadata("software", software())
        .metadata("command", quoted(withoutIncidentals()))
        .metadata("method", method)
        .metadata("spp", Integer.toString(settings.samples()))
        .metadata("seed", Long.toString(settings.seed()));
  }

  /** Returns the command line as a POSIX shell would take it. */
  public String command() {
    return quoted(arguments);
  }

  /** Returns the settings with the samples that were really taken, which a time budget decides. */
  public static RenderSettings asTaken(RenderSettings settings, Rendering rendering) {
    Number samples = rendering.statistics().getOrDefault("samples", settings.samples());
    return settings.toBuilder().samples(samples.intValue()).build();
  }

  private static String quoted(List<String> words) {
    return words.stream()
        .map(
            word -> word.matches("[\\w./,:=+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "hemilux ", ""));
  }

  /** Drops the flags that leave the pixels alone, so that equal pictures are equal files. */
  private List<String> withoutIncidentals() {
    var incidental = new HashMap<String, FlagSpec<?>>();
    for (FlagSpec<?> flag : flags) {
      if (flag.is(Trait.INCIDENTAL)) {
        flag.spellings().forEach(spelling -> incidental.put(spelling, flag));
      }
    }
    var kept = new ArrayList<String>();
    for (int i = 0; i < arguments.size(); i++) {
      FlagSpec<?> before = i > 0 ? incidental.get(arguments.get(i - 1)) : null;
      boolean isValue = before != null && !before.isToggle();
      if (!isValue && !incidental.containsKey(arguments.get(i).split("=", 2)[0])) {
        kept.add(arguments.get(i));
      }
    }
    return kept;
  }
}
