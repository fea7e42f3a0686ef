package org.hemilux.tools.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.Solution;
import org.hemilux.radiosity.SolutionFiles;
import org.hemilux.scenes.Scenes;
import org.hemilux.tools.info.Census;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that takes a scene. The scene's own default settings fill in the flags not given. */
abstract class SceneCommand implements Runnable {
  static final String SCENE =
      "A scene or model file (YAML, OBJ, PLY, STL, glTF, GLB, VRML, NFF, IES), an .hlx solution, or the name of a bundled scene such as cornell or spheres.";

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  CommandSpec spec;

  @Mixin private final ThreadOptions threads = new ThreadOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the random numbers (default: 0).")
  private long seed;

  private @Nullable Terminal terminal;
  private @Nullable Solution stored;
  private double loadSeconds;

  @Override
  public final void run() {
    threads.confine(
        () -> {
          perform();
          return this;
        });
  }

  abstract void perform();

  /** Loads a file, or else the bundled scene of that name. */
  Scene load(String name) {
    long start = System.nanoTime();
    Path file = Path.of(name);
    boolean bundled = !Files.isRegularFile(file) && Scenes.bundledNames().contains(name);
    if (!bundled && !Files.exists(file)) {
      throw new InputException(
          file,
          "there is no such file",
          "Check the path, or name a bundled scene: " + String.join(", ", Scenes.bundledNames()));
    }
    stored = name.toLowerCase(Locale.ROOT).endsWith(".hlx") ? SolutionFiles.read(file) : null;
    Scene scene =
        stored != null
            ? stored.scene().toBuilder().defaultSetting("method", "radiosity").build()
            : bundled ? Scenes.bundled(name) : Scenes.load(file, terminal());
    loadSeconds = (System.nanoTime() - start) / 1e9;
    if (isPointCloud(scene) && !scene.defaults().containsKey("method")) {
      scene = scene.toBuilder().defaultSetting("method", "raster").build(); // no ray meets a point
    }
    if (!scene.defaults().isEmpty()) {
      parseAgain(scene.defaults(), file);
    }
    return scene;
  }

  private static boolean isPointCloud(Scene scene) {
    return !scene.objects().isEmpty() && scene.objects().stream().allMatch(Census::isPointCloud);
  }

  /** As above; a stored solution then takes the place of solving. */
  Scene load(String name, RadiosityOptions radiosity) {
    Scene scene = load(name);
    if (stored != null) {
      radiosity.use(stored);
      RadiosityOptions.SOLVING.stream()
          .filter(this::wasTyped)
          .forEach(
              flag ->
                  terminal()
                      .warn(
                          flag
                              + " does nothing to a stored solution. Solve the scene again to change it."));
    }
    return scene;
  }

  /** Tells whether a scene's default for a flag applies to this command. */
  boolean takesDefault(String flag) {
    return true;
  }

  private void parseAgain(Map<String, String> defaults, Path file) {
    CommandLine root = spec.root().commandLine();
    // A typed flag gets no default, or picocli would take a bare --denoise as its opposite.
    CommandLine.ParseResult typed = spec.commandLine().getParseResult();
    root.setDefaultValueProvider(
        arg -> {
          if (!(arg instanceof CommandLine.Model.OptionSpec option)
              || typed.hasMatchedOption(option)) {
            return null;
          }
          String flag = option.longestName().substring(2);
          return takesDefault(flag) ? defaults.get(flag) : null;
        });
    try {
      root.parseArgs(arguments().toArray(String[]::new));
    } catch (ParameterException e) {
      throw new InputException(
          file, "render", String.valueOf(e.getMessage()), "Correct that default setting");
    }
  }

  boolean wasTyped(String flag) {
    return spec.commandLine().getParseResult().hasMatchedOption(flag);
  }

  /** Returns the command line as it was typed. */
  List<String> arguments() {
    return List.copyOf(spec.root().commandLine().getParseResult().originalArgs());
  }

  /** Starts settings with the threads, the seed and the terminal. */
  RenderSettings.Builder settings() {
    return Converters.checked(
        () -> RenderSettings.builder().threads(threads.count()).seed(seed).monitor(terminal()));
  }

  Terminal terminal() {
    if (terminal == null) {
      terminal = new Terminal(spec.commandLine().getErr());
    }
    return terminal;
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  double loadSeconds() {
    return loadSeconds;
  }
}
