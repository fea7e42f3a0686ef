package org.hemilux.tools.session;

import static org.hemilux.tools.method.CommonFlags.SEED;
import static org.hemilux.tools.method.CommonFlags.SIZE;
import static org.hemilux.tools.method.CommonFlags.SPECTRAL;
import static org.hemilux.tools.method.CommonFlags.SPP;
import static org.hemilux.tools.method.CommonFlags.THREADS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hemilux.core.report.InputException;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RegisteredProvider;
import org.hemilux.tools.method.Trait;

/** Finds the flags of a variant: its own override the typed ones, which override the scene's. */
final class VariantResolver {
  /** The flags that a variant of any method may have. */
  private static final List<FlagSpec<?>> COMMON = List.of(SPP, SPECTRAL, SEED, THREADS);

  private final MethodRegistry registry;
  private final Map<String, String> sceneDefaults;
  private final Map<String, String> typed;
  private final Map<String, FlagSpec<?>> flags = new TreeMap<>();

  VariantResolver(
      MethodRegistry registry, Map<String, String> sceneDefaults, Map<String, String> typed) {
    this.registry = registry;
    this.sceneDefaults = sceneDefaults;
    this.typed = typed;
    FlagSpec.join(COMMON, registry.flags()).forEach(flag -> flags.put(flag.name(), flag));
    typed.keySet().forEach(this::refuseDiagram);
  }

  RegisteredProvider provider(String method) {
    try {
      return registry.provider(registry.methodFlag(method, "").parse(method));
    } catch (IllegalArgumentException e) {
      throw refusal(method, e);
    }
  }

  /** Adds the flags of the scene and of the command line that concern a variant's method. */
  Variant complete(Variant asked) {
    String method = provider(asked.method()).name();
    asked.flags().keySet().forEach(flag -> check(flag, method));
    var inherited = new LinkedHashMap<>(sceneDefaults);
    // A scene that names its method has chosen its samples for that one alone.
    if (!inherited.getOrDefault("method", method).equals(method)) {
      inherited.remove(SPP.name());
    }
    // The reference has no limit, so one that a scene sets for path would count as the others'
    // error.
    if ("path".equals(inherited.get("method")) && !method.equals("path")) {
      inherited.remove("bounces");
    }
    inherited.keySet().removeIf(flag -> is(flag, Trait.BIASED));
    inherited.putAll(typed);
    inherited.entrySet().removeIf(flag -> !isInherited(flag.getKey(), flag.getValue(), method));
    return new Variant(asked.method(), inherited).with(asked.flags());
  }

  /** Reads the values of a variant's flags, which may include {@code size}. */
  FlagValues values(Variant variant) {
    FlagValues values = FlagValues.NONE;
    for (var flag : variant.flags().entrySet()) {
      FlagSpec<?> row = flag.getKey().equals(SIZE.name()) ? SIZE : flags.get(flag.getKey());
      try {
        values = values.withText(Objects.requireNonNull(row, flag.getKey()), flag.getValue());
      } catch (IllegalArgumentException e) {
        throw refusal(variant.toString(), e);
      }
    }
    return values;
  }

  boolean is(String name, Trait trait) {
    FlagSpec<?> flag = flags.get(name);
    return flag != null && flag.is(trait);
  }

  /** Tells whether a method takes a value of a flag. An unknown flag is left to be refused. */
  boolean takes(String method, String name, String value) {
    FlagSpec<?> flag = flags.get(name);
    return flag == null || (methodsWith(name).contains(method) && flag.suits(method, value));
  }

  private boolean isInherited(String name, String value, String method) {
    boolean isInView = name.equals(SEED.name()) || name.equals(THREADS.name());
    return flags.containsKey(name)
        && !isInView
        && !is(name, Trait.DIAGRAM)
        && takes(method, name, value);
  }

  private List<String> methodsWith(String flag) {
    List<String> methods = registry.methodsWith(flag);
    return methods.isEmpty() ? registry.names() : methods;
  }

  private void check(String flag, String method) {
    refuseDiagram(flag);
    if (!flags.containsKey(flag)) {
      throw new InputException(
          "'" + flag + "' is not a setting that can differ between pictures of one view",
          flags.keySet().stream()
              .filter(name -> !is(name, Trait.DIAGRAM))
              .collect(Collectors.joining(", ", "Use one of: ", "")));
    }
    if (!methodsWith(flag).contains(method)) {
      throw new InputException(
          "'" + flag + "' makes no difference to " + method,
          "Use it with " + methodsWith(flag).getFirst());
    }
  }

  private void refuseDiagram(String flag) {
    if (is(flag, Trait.DIAGRAM)) {
      throw new InputException(
          "--" + flag + " paints a diagram, which has no error to measure", "Use it with render");
    }
  }

  private static InputException refusal(String variant, IllegalArgumentException cause) {
    return new InputException(
        variant + ": " + cause.getMessage(), "See --help for the flags and their values");
  }
}
