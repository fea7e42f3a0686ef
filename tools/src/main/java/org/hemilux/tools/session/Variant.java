package org.hemilux.tools.session;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A method with flags of the command line, written {@code raster:shading=flat:model=blinn}. */
public record Variant(String method, Map<String, String> flags) {
  public Variant {
    flags = Collections.unmodifiableMap(new LinkedHashMap<>(flags));
  }

  /** Reads one variant. A flag without a value is switched on. */
  public static Variant parse(String text) {
    String[] parts = text.split(":", -1);
    var variant = new Variant(parts[0].strip().toLowerCase(Locale.ROOT), Map.of());
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      variant = variant.with(flagName(pair[0]), pair.length == 1 ? "true" : flagValue(pair[1]));
    }
    return variant;
  }

  /** Returns a flag's name without dashes in front; {@code samples} stands for {@code spp}. */
  public static String flagName(String typed) {
    String name = typed.strip().replaceFirst("^--", "").toLowerCase(Locale.ROOT);
    return name.equals("samples") ? "spp" : name;
  }

  /** Commas separate variants and values, so a list of words is typed {@code diffuse+specular}. */
  public static String flagValue(String typed) {
    return typed.strip().replaceAll("(?<=\\p{Alpha})\\+(?=\\p{Alpha})", ",");
  }

  public Variant with(String flag, Object value) {
    return with(Map.of(flag, value.toString()));
  }

  public Variant with(Map<String, String> more) {
    var all = new LinkedHashMap<>(flags);
    all.putAll(more);
    return new Variant(method, all);
  }

  public Variant without(String... names) {
    var kept = new LinkedHashMap<>(flags);
    Stream.of(names).forEach(kept::remove);
    return new Variant(method, kept);
  }

  /** Returns a name that is safe in any file system, such as {@code raster-shading-flat}. */
  public String fileName() {
    return toString().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9.-]", "-");
  }

  @Override
  public String toString() {
    var text = new StringBuilder(method);
    flags.forEach(
        (name, value) ->
            text.append(':')
                .append(name)
                .append(value.equals("true") ? "" : "=" + value.replace(',', '+')));
    return text.toString();
  }
}
