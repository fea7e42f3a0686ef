package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.Size;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.method.ValueType;
import org.hemilux.tools.metrics.PictureFile;
import org.hemilux.tools.session.OutputFolder;
import org.hemilux.tools.session.Provenance;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;
import org.hemilux.tools.session.ViewFlags;
import org.hemilux.tools.sweep.Plan;
import org.hemilux.tools.sweep.Reference;
import org.hemilux.tools.sweep.Setting;
import org.hemilux.tools.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hemilux sweep}. */
@Command(
    name = "sweep",
    description = "Varies settings, and plots the error against them and against time.")
final class SweepCommand extends SceneCommand {
  /** A sweep renders many pictures and a converged one, so by default they are small. */
  private static final int DEFAULT_SIDE = 128;

  private static final FlagSpec<List<String>> VARY =
      FlagSpec.of(
          "vary",
          "NAME=V1,V2,...",
          ValueType.TEXT.repeated(),
          "A flag and its values, such as spp=1,4,16. Several give every combination.",
          Trait.REQUIRED);
  private static final FlagSpec<Path> OUTPUT =
      outputFlag("DIR", "The folder (default: hemilux-sweep). An interrupted sweep there goes on.")
          .withDefault(Path.of("hemilux-sweep"));
  private static final FlagSpec<Integer> REPEATS =
      FlagSpec.of(
              "repeats",
              "N",
              ValueType.INTEGER,
              "Runs of each setting, with other seeds, for confidence intervals (default: 1).")
          .withDefault(1);
  private static final FlagSpec<String> REFERENCE =
      FlagSpec.of(
              "reference",
              "FILE|METHOD",
              ValueType.TEXT,
              "An EXR, HDR or PFM file, or a method with flags such as path:spp=4096 (default: path).",
              Trait.TYPED_ONLY)
          .withDefault("path");
  private static final FlagSpec<Double> WARM_UP =
      FlagSpec.of(
              "warm-up",
              "SECONDS",
              ValueType.NUMBER,
              "How long to repeat a setting while the JIT compiler is still busy (default: 3).")
          .withDefault(3.0);
  private static final FlagSpec<Boolean> RESTART =
      FlagSpec.toggle("restart", "Replace an earlier sweep in the folder.", Trait.TYPED_ONLY);

  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  private static FlagSpec<String> method(MethodRegistry methods) {
    return methods.methodFlag(
        "path", "The method (default: the one that the varied flags belong to, or else path).");
  }

  @Override
  List<FlagSpec<?>> ownFlags(MethodRegistry methods) {
    return FlagSpec.join(
        List.of(VARY, method(methods), OUTPUT, REPEATS, REFERENCE, WARM_UP, RESTART),
        ViewFlags.FLAGS,
        PluginFlag.withMethodFlags(methods));
  }

  @Override
  void run() {
    List<Setting> settings = values.get(VARY).stream().map(Setting::parse).toList();
    double warmUp = values.get(WARM_UP);
    if (!(warmUp >= 0)) {
      throw new InputException("--warm-up cannot be " + warmUp, "Give 0 or more seconds");
    }
    Scene scene = load(sceneName).scene();
    Optional<Image> given = givenReference();
    var session = new RenderSession(scene, view(scene, given), registry(), typed);
    FlagSpec<String> methodFlag = method(registry());
    String method =
        wasTyped(methodFlag)
            ? values.get(methodFlag)
            : Plan.methodFor(session, values.get(methodFlag), settings);
    Plan plan = Plan.of(session, method, settings, values.get(REPEATS));
    Reference reference =
        given.isPresent()
            ? new Reference.Given(given.get())
            : Reference.Rendered.of(Variant.parse(values.get(REFERENCE)), session, plan);
    var sweep = new Sweep(sceneName, Provenance.software(), session, plan, reference);
    OutputFolder.reserve(values.get(OUTPUT), Sweep.FILES, files);
    for (Variant variant :
        sweep.pictures().stream()
            .collect(Collectors.toMap(Variant::method, v -> v, (_, last) -> last))
            .values()) {
      heap = session.withPicture(heap, variant, false);
    }
    heap = heap.withMetrics(session.view());
    session.warnOfUnused(typed, sweep.pictures());
    session.warnOfUnused(plan.runs().getFirst().values(), plan.variants());
    warnOfDefaultLights(scene);
    out().println(sweep.run(values.get(OUTPUT), warmUp, values.get(RESTART)));
    out().println(values.get(OUTPUT).resolve("results.csv"));
  }

  private Optional<Image> givenReference() {
    if (registry().names().contains(Variant.parse(values.get(REFERENCE)).method())) {
      return Optional.empty();
    }
    PictureFile file = PictureFile.read(Path.of(values.get(REFERENCE)), terminal());
    if (!file.holdsRadiance()) {
      throw new InputException(
          file.file(), "a reference must hold radiance", "Use an EXR, HDR or PFM file");
    }
    return Optional.of(file.image());
  }

  private RenderSettings view(Scene scene, Optional<Image> given) {
    if (!wasTyped(CommonFlags.SIZE)) {
      RenderSettings full = ViewFlags.settings(values, settings(), scene);
      Size size =
          given
              .map(image -> new Size(image.width(), image.height()))
              .orElseGet(() -> reduced(full));
      values = values.with(CommonFlags.SIZE, size);
    }
    RenderSettings view = ViewFlags.settings(values, settings(), scene);
    if (given
        .filter(image -> image.width() != view.width() || image.height() != view.height())
        .isPresent()) {
      throw new InputException(
          Path.of(values.get(REFERENCE)), "the reference has another size", "Leave out --size");
    }
    return view;
  }

  private static Size reduced(RenderSettings full) {
    double scale = Math.min(1, (double) DEFAULT_SIDE / Math.max(full.width(), full.height()));
    return new Size(
        (int) Math.max(1, Math.round(scale * full.width())),
        (int) Math.max(1, Math.round(scale * full.height())));
  }
}
