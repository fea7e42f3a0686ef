package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.files.AtomicFile;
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
import org.hemilux.tools.session.DisplayFlags;
import org.hemilux.tools.session.LoadedScene;
import org.hemilux.tools.session.LongWork;
import org.hemilux.tools.session.MethodFactory;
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
    MethodFactory factory = methodFactory(loaded);
    RegisteredProvider provider = registry().provider(values.get(method(registry())));
    dropUnsuitableDefaults(scene, provider);
    Path file = values.find(OUTPUT).orElseGet(() -> defaultOutput(provider));
    RadianceUnits.check(values, file);
    Display display = provider.showsLegend(values) ? Display.PLAIN : DisplayFlags.display(values);
    RenderSettings settings =
        ViewFlags.settings(
            values.with(CommonFlags.SPP, provider.samples(values)), settings(), scene);
    ViewFlags.hintAtZUp(values, sceneName, scene, settings.monitor());
    Method method = factory.method(provider, values);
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

  private void write(Rendering rendering, Path file, ImageOptions.Builder options) {
    boolean partial = StageExecutor.current().isStopped();
    if (partial) {
      options.metadata("partial", "stopped before it was finished");
    }
    rendering.layers().forEach(options::layer);
    ImageFiles.write(RadianceUnits.apply(values, rendering.image()), file, options.build());
    if (partial) {
      terminal().warn(file + " is partial: it shows the picture so far.");
    }
    values.find(STATS).ifPresent(stats -> Json.write(Json.nested(rendering.statistics()), stats));
    if (!wasTyped(OUTPUT)) {
      out().println(file);
    }
  }

  private Path defaultOutput(RegisteredProvider provider) {
    Path file = Path.of(FileNames.stem(Path.of(sceneName)) + "-" + provider.name() + ".png");
    ImageFiles.checkWritable(file);
    return file;
  }
}
