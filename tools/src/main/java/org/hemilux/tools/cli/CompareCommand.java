package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.image.Display;
import org.hemilux.core.scene.Scene;
import org.hemilux.tools.compare.ComparisonPlan;
import org.hemilux.tools.compare.Invocation;
import org.hemilux.tools.compare.Report;
import org.hemilux.tools.compare.ResultFiles;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.method.ValueType;
import org.hemilux.tools.session.DisplayFlags;
import org.hemilux.tools.session.LongWork;
import org.hemilux.tools.session.OutputFolder;
import org.hemilux.tools.session.Provenance;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;
import org.hemilux.tools.session.ViewFlags;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hemilux compare}. */
@Command(
    name = "compare",
    description = "Renders a scene with each method, and reports how they differ.")
final class CompareCommand extends SceneCommand {
  private static final FlagSpec<Path> OUTPUT =
      outputFlag(
              "DIR",
              "The folder for the pictures, index.html and metrics.json (default: hemilux-compare).")
          .withDefault(Path.of("hemilux-compare"));
  private static final FlagSpec<String> METHODS =
      FlagSpec.of(
              "methods",
              "LIST",
              ValueType.TEXT,
              "The columns (default: all five methods, and those of plug-ins). Each may have flags of its own, as in raster:shading=flat,raster:shading=gouraud,radiosity:hemicube=64.")
          .withDefault(ComparisonPlan.DEFAULT_METHODS);
  private static final FlagSpec<Integer> REFERENCE_SPP =
      FlagSpec.of(
          "reference-spp",
          "N",
          ValueType.INTEGER,
          "Samples for each pixel of the path reference (default: 16 to 256 by size, and at least --spp).",
          Trait.RESUMABLE);

  @Parameters(paramLabel = "SCENE", arity = "0..1", description = SCENE + " Default: cornell.")
  private String sceneName = "cornell";

  @Override
  List<FlagSpec<?>> ownFlags(MethodRegistry methods) {
    return FlagSpec.join(
        List.of(OUTPUT, METHODS, REFERENCE_SPP),
        ViewFlags.FLAGS,
        DisplayFlags.FLAGS,
        LongWork.FLAGS,
        PluginFlag.withMethodFlags(methods));
  }

  @Override
  void run() {
    Scene scene = load(sceneName).scene();
    Display display = DisplayFlags.display(values);
    ViewFlags.hintAtZUp(values, sceneName, scene, settings().build().monitor());
    var session =
        new RenderSession(scene, ViewFlags.settings(values, settings(), scene), registry(), typed);
    String columns = values.given(METHODS).orElseGet(() -> ComparisonPlan.defaultColumns(session));
    ComparisonPlan plan =
        ComparisonPlan.of(columns, values.find(REFERENCE_SPP).orElse(null), session);
    OutputFolder.reserve(values.get(OUTPUT), plan.files(), files);
    reserve(LongWork.CHECKPOINT);
    heap = heap.withMetrics(session.view());
    for (Variant variant : plan.variants().values()) {
      heap = session.withPicture(heap, variant, wasTyped(LongWork.CHECKPOINT));
    }
    session.warnOfUnused(typed, plan.variants().values());
    plan.variants()
        .forEach((label, variant) -> session.warnOfUnused(label.flags(), List.of(variant)));
    warnOfDefaultLights(scene);
    var results =
        new ResultFiles(
            values.get(OUTPUT),
            result -> provenance().describe(result.variant().toString(), result.settings()));
    try (var _ = OutputFolder.open(values.get(OUTPUT), plan.files(), terminal())) {
      longWork()
          .run(
              scene,
              () -> report(session, plan, results, display),
              () -> results.writePartial(display, terminal()));
    }
  }

  private void report(
      RenderSession session, ComparisonPlan plan, ResultFiles results, Display display) {
    Path folder = values.get(OUTPUT);
    var invocation = new Invocation(sceneName, Provenance.software(), provenance().command());
    var report = new Report(invocation, session, plan, results, display);
    List<String> warnings = terminal().warnings();
    report.write(
        folder, warnings, file -> Json.write(report.metrics(warnings, Json::nested), file));
    out().println(report.summary());
    out().println();
    out().println(folder.resolve(Report.PAGE));
  }
}
