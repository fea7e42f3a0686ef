package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.Optional;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hemilux render}. */
@Command(name = "render", description = "Renders one picture with one method.")
final class RenderCommand extends SceneCommand {
  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  @Option(
      names = {"-m", "--method"},
      paramLabel = "METHOD",
      description = "raster, whitted (the default), radiosity, two-pass or path.")
  private MethodName method = MethodName.WHITTED;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .png, .jpg, .exr, .hdr or .pfm file (default: SCENE-METHOD.png, here).")
  private @Nullable Path output;

  @Option(
      names = "--stats",
      paramLabel = "FILE.json",
      description = "Also write the counts of rays and the times.")
  private @Nullable Path stats;

  @Mixin private final PictureOptions picture = new PictureOptions();
  @Mixin private final DisplayOptions display = new DisplayOptions();
  @Mixin private final MethodOptions methods = new MethodOptions();
  @Mixin private final LongWorkOptions longWork = new LongWorkOptions();

  @Override
  void perform() {
    Optional.ofNullable(output).ifPresent(ImageFiles::checkWritable);
    Optional.ofNullable(stats).ifPresent(AtomicFile::checkWritable);
    Scene scene = load(sceneName, methods.radiosity);
    LocalOptions.Shadows shadows = methods.local.shadows;
    if (shadows != null && !shadows.suit(method) && !wasTyped("--shadows")) {
      methods.local.shadows = null; // the scene's default was meant for another method
    }
    Path file = output != null ? output : defaultOutput();
    boolean legend = method == MethodName.RADIOSITY && methods.radiosity.showsFalseColour();
    ImageOptions.Builder options =
        ImageOptions.builder().display(legend ? Display.PLAIN : display.display());
    if (method == MethodName.PATH && methods.path.isTimed() && !wasTyped("--spp")) {
      picture.samples = null; // a time that was typed outranks the samples that the scene suggests
    }
    RenderSettings settings =
        picture.settings(methods.withDefaultSamples(method, settings()), scene);

    Method renderer = methods.method(method);
    longWork.runForPicture(
        this, scene, () -> write(renderer.render(scene, settings), settings, file, options));
  }

  private void write(
      Rendering rendering, RenderSettings settings, Path file, ImageOptions.Builder options) {
    boolean partial = StageExecutor.current().isStopped();
    if (partial) {
      options.metadata("partial", "stopped before it was finished");
    }

    rendering.layers().forEach(options::layer);
    ImageFiles.write(
        rendering.image(),
        file,
        Provenance.describe(
                options, arguments(), method.toString(), Provenance.asTaken(settings, rendering))
            .build());
    if (partial) {
      terminal().warn(file + " is partial: it shows the picture so far.");
    }
    if (stats != null) {
      Json.write(
          Json.nested(rendering.withStatistic("seconds.load", loadSeconds()).statistics()), stats);
    }
    if (output == null) {
      out().println(file);
    }
  }

  private Path defaultOutput() {
    Path file = Path.of(FileNames.stem(Path.of(sceneName)) + "-" + method + ".png");
    ImageFiles.checkWritable(file);
    return file;
  }
}
