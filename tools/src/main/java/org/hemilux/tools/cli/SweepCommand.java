package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.tools.metrics.PictureFile;
import org.hemilux.tools.studio.Variant;
import org.hemilux.tools.sweep.Plan;
import org.hemilux.tools.sweep.Reference;
import org.hemilux.tools.sweep.Setting;
import org.hemilux.tools.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hemilux sweep}. */
@Command(
    name = "sweep",
    description = "Varies settings, and plots the error against them and against time.")
final class SweepCommand extends SceneCommand {
  /** A sweep renders many pictures and a converged one, so by default they are small. */
  private static final int DEFAULT_SIDE = 128;

  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  @Option(
      names = "--vary",
      paramLabel = "NAME=V1,V2,...",
      required = true,
      description = "A flag and its values, such as spp=1,4,16. Several give every combination.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = {"-m", "--method"},
      paramLabel = "METHOD",
      description = "The method (default: the one that the varied flags belong to, or else path).")
  private MethodName method = MethodName.PATH;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder (default: hemilux-sweep). An interrupted sweep there goes on.")
  private Path folder = Path.of("hemilux-sweep");

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description =
          "Runs of each setting, with other seeds, for confidence intervals (default: 1).")
  private int repeats = 1;

  @Option(
      names = "--reference",
      paramLabel = "FILE|METHOD",
      description =
          "An EXR, HDR or PFM file, or a method with flags such as path:spp=4096 (default: path).")
  private String reference = "path";

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description =
          "How long to repeat a setting while the JIT compiler is still busy (default: 3).")
  private double warmUp = 3;

  @Option(names = "--restart", description = "Replace an earlier sweep in the folder.")
  private boolean restart;

  @Mixin private final PictureOptions picture = new PictureOptions();

  @SuppressWarnings("UnusedVariable") // the studio takes them from the parse result
  @Mixin
  private final MethodOptions methods = new MethodOptions();

  @Override
  void perform() {
    List<Setting> settings = varied.stream().map(Setting::parse).toList();
    if (!(warmUp >= 0)) {
      throw new InputException("--warm-up cannot be " + warmUp, "Give 0 or more seconds");
    }
    Scene scene = load(sceneName);
    Optional<Image> given = givenReference();
    var studio = new FlagStudio(scene, view(scene, given), spec);
    Plan plan = Plan.of(studio, methodFor(settings).toString(), settings, repeats);
    Reference truth =
        given.isPresent()
            ? new Reference.Given(given.get())
            : Reference.Rendered.of(Variant.parse(reference), studio, plan);

    var sweep = new Sweep(sceneName, Provenance.software(), studio, plan, truth);
    out().println(sweep.run(folder, warmUp, restart));
    out().println(folder.resolve("results.csv"));
  }

  private MethodName methodFor(List<Setting> settings) {
    var flags = new VariantFlags();
    Predicate<MethodName> takesAll =
        m -> settings.stream().allMatch(s -> flags.owners(s.name()).contains(m));
    if (wasTyped("--method")) {
      return method;
    }
    return Stream.of(
            method,
            MethodName.WHITTED,
            MethodName.RADIOSITY,
            MethodName.RASTER,
            MethodName.TWO_PASS,
            MethodName.PATH)
        .filter(takesAll)
        .findFirst()
        .orElse(method);
  }

  private Optional<Image> givenReference() {
    String name = Variant.parse(reference).method();
    if (Stream.of(MethodName.values()).anyMatch(m -> m.toString().equals(name))) {
      return Optional.empty();
    }
    PictureFile file = PictureFile.read(Path.of(reference), terminal());
    if (!file.holdsRadiance()) {
      throw new InputException(
          file.file(), "a reference must hold radiance", "Use an EXR, HDR or PFM file");
    }
    return Optional.of(file.image());
  }

  private RenderSettings view(Scene scene, Optional<Image> given) {
    if (!wasTyped("--size")) {
      RenderSettings full = picture.settings(settings(), scene);
      picture.size =
          given
              .map(image -> new Converters.Size(image.width(), image.height()))
              .orElseGet(() -> within(full));
    }
    RenderSettings view = picture.settings(settings(), scene);
    if (given
        .filter(image -> image.width() != view.width() || image.height() != view.height())
        .isPresent()) {
      throw new InputException(
          Path.of(reference), "the reference has another size", "Leave out --size");
    }
    return view;
  }

  private static Converters.Size within(RenderSettings full) {
    double scale = Math.min(1, (double) DEFAULT_SIDE / Math.max(full.width(), full.height()));
    return new Converters.Size(
        (int) Math.max(1, Math.round(scale * full.width())),
        (int) Math.max(1, Math.round(scale * full.height())));
  }
}
