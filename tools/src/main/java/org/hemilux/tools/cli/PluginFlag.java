package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RegisteredProvider;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.method.ValueType;
import org.hemilux.tools.plugin.PluginCode;

/** {@code --plugin}. Plug-ins add flags, so they are loaded before the command line is parsed. */
final class PluginFlag {
  private static final FlagSpec<List<Path>> FLAG =
      FlagSpec.of(
          "plugin",
          "FILE",
          ValueType.PATH.repeated(),
          "A jar, or one .java file, that provides more methods. It may be repeated.",
          Trait.TYPED_ONLY);

  private PluginFlag() {}

  /** Returns the flags of a command that can use any method. */
  static List<FlagSpec<?>> withMethodFlags(MethodRegistry registry) {
    return FlagSpec.join(registry.described(registry.flags()), List.of(CommonFlags.SPECTRAL, FLAG));
  }

  static boolean isAmong(List<FlagSpec<?>> flags) {
    return flags.stream().anyMatch(flag -> flag.name().equals(FLAG.name()));
  }

  /** Returns the files that a command line names, each once. */
  static List<Path> files(List<String> arguments) {
    var files = new LinkedHashMap<Path, Path>();
    for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
      String[] parts = arguments.get(i).split("=", 2);
      if (parts[0].equals(FLAG.longName()) && (parts.length == 2 || i + 1 < arguments.size())) {
        Path file = Path.of(parts.length == 2 ? parts[1] : arguments.get(i + 1));
        files.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return List.copyOf(files.values());
  }

  /** Loads plug-ins. Their flags must be free in every command that takes plug-ins. */
  static MethodRegistry load(List<Path> files, List<Subcommand> commands) {
    // "samples" is another name for "spp" in a variant.
    var reserved = new HashSet<>(Set.of("help", "version", "debug", "samples"));
    for (Subcommand command : commands) {
      List<FlagSpec<?>> flags = command.declareFlags(MethodRegistry.builtIn());
      if (isAmong(flags)) {
        flags.forEach(flag -> reserved.add(flag.name()));
      }
    }
    VectorModule.awaitLoading(); // a plug-in may trace rays as it loads
    return MethodRegistry.withPlugins(files.stream().map(PluginCode::read).toList(), reserved);
  }

  /** Returns the lines of the help that list the plug-ins' methods. */
  static String[] helpFooter(MethodRegistry registry) {
    var lines = new ArrayList<String>();
    for (RegisteredProvider provider : registry.pluginProviders()) {
      if (lines.isEmpty()) {
        lines.add("Methods of plug-ins:");
      }
      lines.add(Options.literal("  " + provider.name() + ": " + provider.summary()));
    }
    return lines.toArray(new String[0]);
  }

  static List<Path> given(FlagValues values) {
    return values.find(FLAG).orElse(List.of());
  }
}
