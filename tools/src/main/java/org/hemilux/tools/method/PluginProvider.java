package org.hemilux.tools.method;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.hemilux.core.plugin.Flag;
import org.hemilux.core.plugin.Flags;
import org.hemilux.core.plugin.MethodProvider;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.report.InputException;
import org.hemilux.tools.plugin.Plugin;

/** Adapts a plug-in's provider: its flags become rows, and its exceptions name its source line. */
final class PluginProvider implements RegisteredProvider {
  private final Plugin plugin;
  private final MethodProvider provider;
  private final String name;
  private final String summary;
  private final int defaultSamples;
  private final List<Flag<?>> declared;
  private final List<FlagSpec<?>> flagSpecs;

  PluginProvider(Plugin plugin, MethodProvider provider) {
    this.plugin = plugin;
    this.provider = provider;
    name = Objects.requireNonNull(provider.name(), "name() returned null");
    String own = Objects.requireNonNull(provider.summary(), "summary() returned null");
    summary = own.isBlank() ? "from " + plugin.file().getFileName() : own;
    defaultSamples = provider.defaultSamples();
    declared = List.copyOf(Objects.requireNonNull(provider.flags(), "flags() returned null"));
    flagSpecs = declared.stream().<FlagSpec<?>>map(PluginProvider::row).toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public int defaultSamples() {
    return defaultSamples;
  }

  @Override
  public List<FlagSpec<?>> flagSpecs() {
    return flagSpecs;
  }

  /** Nothing is known of the method, and treating it so does no harm if it has no noise. */
  @Override
  public boolean isMonteCarlo() {
    return true;
  }

  @Override
  public Method create(FlagValues flags, SolutionSource solutions) {
    Method method = configure("create", () -> provider.create(declaredOnly(flags)));
    return (scene, settings) -> call("render", () -> method.render(scene, settings));
  }

  @Override
  public Optional<Photometer> photometer(FlagValues flags, SolutionSource solutions) {
    return configure("photometer", () -> provider.photometer(declaredOnly(flags)))
        .map(this::guarded);
  }

  private Photometer guarded(Photometer photometer) {
    return (scene, probes, settings) ->
        call("irradiance", () -> photometer.irradiance(scene, probes, settings));
  }

  /** Here an IllegalArgumentException is the provider's way to refuse a value. */
  private <T> T configure(String function, Supplier<T> code) {
    return call(
        function,
        () -> {
          try {
            return code.get();
          } catch (IllegalArgumentException e) {
            throw new InputException(
                name + ": " + e.getMessage(), "See --help for the flags and their values");
          }
        });
  }

  private <T> T call(String function, Supplier<T> code) {
    return plugin.call(
        name, () -> Objects.requireNonNull(code.get(), function + "() returned null"));
  }

  private Flags declaredOnly(FlagValues values) {
    return new Flags() {
      @Override
      public <T> T get(Flag<T> flag) {
        if (declared.stream().noneMatch(own -> own.name().equals(flag.name()))) {
          throw new IllegalStateException("flags() does not list '" + flag.name() + "'");
        }
        return values.get(flag);
      }
    };
  }

  /** The row has no default, since two methods with one flag may have different ones. */
  private static FlagSpec<?> row(Flag<?> flag) {
    Object value = flag.defaultValue();
    String help =
        flag.help().replaceFirst("\\.$", "") + " (default: " + ValueType.format(value) + ").";
    return switch (value) {
      case Integer _ -> FlagSpec.of(flag.name(), "N", ValueType.INTEGER, help);
      case Double _ -> FlagSpec.of(flag.name(), "X", ValueType.NUMBER, help);
      case Boolean _ -> FlagSpec.of(flag.name(), "BOOLEAN", ValueType.BOOLEAN, help);
      case Enum<?> constant -> {
        List<String> words = ValueType.choice(constant.getDeclaringClass()).choices();
        yield FlagSpec.of(flag.name(), String.join("|", words), ValueType.oneOf(words), help);
      }
      default -> FlagSpec.of(flag.name(), "TEXT", ValueType.TEXT, help);
    };
  }
}
