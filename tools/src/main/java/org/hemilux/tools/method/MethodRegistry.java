package org.hemilux.tools.method;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hemilux.core.plugin.MethodProvider;
import org.hemilux.core.report.InputException;
import org.hemilux.tools.plugin.Plugin;
import org.hemilux.tools.plugin.PluginCode;

/** The methods that a command can use, and the table of their flags. */
public final class MethodRegistry {
  private final Map<String, RegisteredProvider> providers = new LinkedHashMap<>();
  private final Map<String, FlagSpec<?>> flags = new LinkedHashMap<>();
  private final List<PluginCode> plugins;

  private MethodRegistry(List<PluginCode> plugins) {
    this.plugins = List.copyOf(plugins);
    register(new RasterProvider());
    register(new WhittedProvider());
    register(new RadiosityProvider());
    register(new TwoPassProvider());
    register(new PathProvider());
  }

  public static MethodRegistry builtIn() {
    return new MethodRegistry(List.of());
  }

  /**
   * Returns the built-in methods and those of some plug-ins.
   *
   * @param reserved the names that a plug-in's flag may not have
   * @throws InputException if a plug-in cannot be loaded, or a name is taken
   */
  public static MethodRegistry withPlugins(List<PluginCode> plugins, Set<String> reserved) {
    var registry = new MethodRegistry(plugins);
    for (PluginCode code : plugins) {
      var plugin = new Plugin(code);
      for (MethodProvider provider : plugin.providers()) {
        PluginProvider adapted =
            plugin.initialise(provider.getClass(), () -> new PluginProvider(plugin, provider));
        registry.checkName(adapted.name(), plugin.file());
        registry.checkFlags(adapted, reserved, plugin.file());
        registry.register(adapted);
      }
    }
    return registry;
  }

  public List<RegisteredProvider> providers() {
    return List.copyOf(providers.values());
  }

  /** Returns the providers that came from plug-ins. */
  public List<RegisteredProvider> pluginProviders() {
    return providers.values().stream().filter(PluginProvider.class::isInstance).toList();
  }

  public List<String> names() {
    return List.copyOf(providers.keySet());
  }

  /** Returns the provider of one of the {@link #names}. */
  public RegisteredProvider provider(String name) {
    return Objects.requireNonNull(providers.get(name), name);
  }

  /** Returns the row of {@code -m}. */
  public FlagSpec<String> methodFlag(String defaultMethod, String help, Trait... traits) {
    return FlagSpec.of("method", "METHOD", ValueType.oneOf(names()), help, traits)
        .withShortName("-m")
        .withDefault(defaultMethod);
  }

  /** Returns the flags of all the methods. */
  public List<FlagSpec<?>> flags() {
    return List.copyOf(flags.values());
  }

  /** Returns the names of the methods that have a flag. */
  public List<String> methodsWith(String flag) {
    return providers.values().stream()
        .filter(provider -> provider.hasFlag(flag))
        .map(MethodProvider::name)
        .toList();
  }

  /** Returns some of the {@link #flags}, each with a help text that names its methods. */
  public List<FlagSpec<?>> described(List<FlagSpec<?>> some) {
    var described = new ArrayList<FlagSpec<?>>();
    for (FlagSpec<?> flag : some) {
      described.add(flag.withHelp(help(flag.name())));
    }
    return described;
  }

  public List<PluginCode> plugins() {
    return plugins;
  }

  /** Returns a text that changes with the code of any plug-in, if there is one. */
  public Optional<String> pluginFingerprint() {
    return plugins.isEmpty()
        ? Optional.empty()
        : Optional.of(
            plugins.stream()
                .map(PluginCode::fingerprint)
                .sorted()
                .collect(Collectors.joining(" and ", "code ", "")));
  }

  private String help(String name) {
    var methodsByHelp = new LinkedHashMap<String, List<String>>();
    for (RegisteredProvider provider : providers.values()) {
      for (FlagSpec<?> flag : provider.flagSpecs()) {
        if (flag.name().equals(name)) {
          methodsByHelp.computeIfAbsent(flag.help(), _ -> new ArrayList<>()).add(provider.name());
        }
      }
    }
    var parts = new ArrayList<String>();
    methodsByHelp.forEach((help, methods) -> parts.add(String.join(", ", methods) + ": " + help));
    return String.join(" ", parts);
  }

  private void register(RegisteredProvider provider) {
    providers.put(provider.name(), provider);
    for (FlagSpec<?> flag : provider.flagSpecs()) {
      flags.putIfAbsent(flag.name(), flag);
    }
  }

  private void checkName(String name, Path file) {
    if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new InputException(
          file,
          "'" + name + "' cannot name a method",
          "Use lower-case letters, digits and hyphens, as in my-path");
    }
    if (providers.containsKey(name)) {
      throw new InputException(
          file, "there is already a method '" + name + "'", "Give this one another name");
    }
  }

  private void checkFlags(RegisteredProvider provider, Set<String> reserved, Path file) {
    var own = new HashSet<String>();
    for (FlagSpec<?> flag : provider.flagSpecs()) {
      String subject = "the flag " + flag.longName() + " of " + provider.name();
      if (reserved.contains(flag.name())) {
        throw new InputException(file, subject + " is a built-in flag", "Give it another name");
      }
      if (!own.add(flag.name())) {
        throw new InputException(file, subject + " is listed twice", "List it once");
      }
      FlagSpec<?> other = flags.get(flag.name());
      if (other != null && !isSameType(flag.type(), other.type())) {
        throw new InputException(
            file,
            subject + " has another type in " + methodsWith(flag.name()).getFirst(),
            "Give it the same type, or another name");
      }
    }
  }

  private static boolean isSameType(ValueType<?> a, ValueType<?> b) {
    return a.choices().isEmpty()
        ? a.equals(b)
        : Set.copyOf(a.choices()).equals(Set.copyOf(b.choices()));
  }
}
