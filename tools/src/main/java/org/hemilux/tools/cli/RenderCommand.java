package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.files.FileGroup;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.image.ImageOptions;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RegisteredProvider;
import org.hemilux.tools.method.UnusedFlags;
import org.hemilux.tools.session.DisplayFlags;
import org.hemilux.tools.session.LoadedScene;
import org.hemilux.tools.session.LongWork;
import org.hemilux.tools.session.PartialFiles;
import org.hemilux.tools.session.Provenance;
import org.hemilux.tools.session.RadianceUnits;
import org.hemilux.tools.session.ViewFlags;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hemilux render}. */
@Command(name = "render", description = "Renders one picture with one method.")
final class RenderCommand extends SceneCommand {
  private static final FlagSpec<Path> OUTPUT =
      outputFlag(
          "FILE", "A .png, .jpg, .exr, .hdr or .pfm file (default: SCENE-METHOD.png, here).");
  private static final FlagSpec<Path> STATS =
      statsFlag("Also write the counts of rays and the times.");

  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  private static FlagSpec<String> method(MethodRegistry methods) {
    return methods.methodFlag(
        "whitted", String.join(", ", methods.names()) + " (default: whitted).");
  }

  @Override
  List<FlagSpec<?>> ownFlags(MethodRegistry methods) {
    return FlagSpec.join(
        List.of(method(methods), OUTPUT, STATS, RadianceUnits.FLAG),
        ViewFlags.FLAGS,
        DisplayFlags.FLAGS,
        PluginFlag.withMethodFlags(methods),
        LongWork.FLAGS);
  }

  @Override
  void run() {
    values.find(OUTPUT).ifPresent(ImageFiles::checkWritable);
    values.find(STATS).ifPresent(AtomicFile::checkWritable);
    LoadedScene loaded = load(sceneName);
    Scene scene = loaded.scene();
    RegisteredProvider provider = registry().provider(values.get(method(registry())));
    dropUnsuitableDefaults(scene, provider);
    Path file = values.find(OUTPUT).orElseGet(() -> defaultOutput(provider));
    files.addOutput(file, OUTPUT.longName());
    reserve(STATS, LongWork.CHECKPOINT);
    RadianceUnits.check(values, file);
    Display display = provider.showsLegend(values) ? Display.PLAIN : DisplayFlags.display(values);
    RenderSettings settings =
        ViewFlags.settings(
            values.with(CommonFlags.SPP, provider.samples(values)), settings(), scene);
    heap = heap.withPicture(settings, provider, values, wasTyped(LongWork.CHECKPOINT));
    Method method = methodFactory(loaded, provider).method(provider, values);
    warnOfUnusedFlags(provider, file);
    warnOfDefaultLights(scene);
    ViewFlags.hintAtZUp(values, sceneName, scene, settings.monitor());
    longWork()
        .runForPicture(
            scene,
            () -> {
              Rendering rendering = method.render(scene, settings);
              ImageOptions.Builder options =
                  provenance().describe(provider.name(), Provenance.asTaken(settings, rendering));
              write(
                  rendering.withStatistic("seconds.load", loaded.seconds()),
                  file,
                  options.display(display));
            });
  }

  /** Drops the scene's defaults that were meant for another method, or that a time overrides. */
  private void dropUnsuitableDefaults(Scene scene, RegisteredProvider provider) {
    for (FlagSpec<?> flag : flags()) {
      String text = scene.defaults().get(flag.name());
      if (text != null && !wasTyped(flag) && !flag.suits(provider.name(), text)) {
        values = values.without(flag);
      }
    }
    if (provider.isTimed(values) && !wasTyped(CommonFlags.SPP)) {
      values = values.without(CommonFlags.SPP);
    }
  }

  private void warnOfUnusedFlags(RegisteredProvider provider, Path file) {
    new UnusedFlags(registry(), terminal())
        .inPictures(typed, List.of(new UnusedFlags.Choice(provider, values)));
    if (provider.showsLegend(values)) {
      warnIfTyped(DisplayFlags.FLAGS, "false colours", "Leave it out");
    } else if (!Set.of("png", "jpg", "jpeg").contains(FileNames.extension(file))) {
      warnIfTyped(
          DisplayFlags.FLAGS, file + ", which holds radiance", "Use it with a PNG or JPEG file");
    }
  }

  private void write(Rendering rendering, Path file, ImageOptions.Builder options) {
    boolean partial = StageExecutor.current().isStopped();
    if (partial) {
      options.metadata("partial", "stopped before it was finished");
    }
    rendering.layers().forEach(options::layer);
    List<Path> kept =
        Stream.concat(Stream.of(file), values.find(STATS).stream())
            .filter(output -> partial && PartialFiles.holdsWork(output))
            .toList();
    UnaryOperator<Path> place =
        output -> kept.isEmpty() ? output : PartialFiles.beside(output, files);
    Path picture = place.apply(file);
    Optional<Path> stats = values.find(STATS).map(place);
    FileGroup.write(
        () -> {
          ImageFiles.write(
              RadianceUnits.apply(values, rendering.image()), picture, options.build());
          stats.ifPresent(path -> Json.write(Json.nested(rendering.statistics()), path));
        });
    if (partial) {
      terminal()
          .warn(
              picture
                  + " is partial: it shows the picture so far."
                  + stats.map(path -> " Its statistics are in " + path + ".").orElse("")
                  + kept.stream()
                      .map(path -> " The earlier " + path + " is kept as it was.")
                      .collect(Collectors.joining()));
    }
    if (!wasTyped(OUTPUT)) {
      out().println(picture);
    }
  }

  private Path defaultOutput(RegisteredProvider provider) {
    Path file = Path.of(FileNames.stem(Path.of(sceneName)) + "-" + provider.name() + ".png");
    ImageFiles.checkWritable(file);
    return file;
  }
}
