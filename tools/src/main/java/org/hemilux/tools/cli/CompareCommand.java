package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.ImageOptions;
import org.hemilux.core.scene.Scene;
import org.hemilux.tools.compare.Lineup;
import org.hemilux.tools.compare.Origin;
import org.hemilux.tools.compare.Report;
import org.hemilux.tools.compare.Takes;
import org.hemilux.tools.studio.OutputFolder;
import org.hemilux.tools.studio.Take;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hemilux compare}. */
@Command(
    name = "compare",
    description = "Renders a scene with each method, and reports how they differ.")
final class CompareCommand extends SceneCommand {
  @Parameters(paramLabel = "SCENE", arity = "0..1", description = SCENE + " Default: cornell.")
  private String sceneName = "cornell";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "The folder for the pictures, index.html and metrics.json (default: hemilux-compare).")
  private Path folder = Path.of("hemilux-compare");

  @Option(
      names = "--methods",
      paramLabel = "LIST",
      description =
          "The columns (default: all five methods). Each may have flags of its own, as in raster:shading=flat,raster:shading=gouraud,radiosity:hemicube=64.")
  private String columns = Lineup.LADDER;

  @Option(
      names = "--reference-spp",
      paramLabel = "N",
      description =
          "Samples for each pixel of the path reference (default: 16 to 256 by size, and at least --spp).")
  private @Nullable Integer referenceSamples;

  @Mixin private final PictureOptions picture = new PictureOptions();
  @Mixin private final DisplayOptions display = new DisplayOptions();
  @Mixin private final LongWorkOptions longWork = new LongWorkOptions();

  @SuppressWarnings("UnusedVariable") // the studio takes them from the parse result
  @Mixin
  private final MethodOptions methods = new MethodOptions();

  @Override
  void perform() {
    Scene scene = load(sceneName);
    Display shown = display.display();
    var studio = new FlagStudio(scene, picture.settings(settings(), scene), spec);
    Lineup lineup = Lineup.of(columns, referenceSamples, studio);
    OutputFolder.prepare(folder, lineup.files());
    var takes = new Takes(folder, this::describe);
    longWork.run(
        this,
        scene,
        () -> report(studio, lineup, takes, shown),
        () -> takes.writePartial(shown, terminal()));
  }

  private ImageOptions.Builder describe(Take take) {
    return Provenance.describe(
        ImageOptions.builder(), arguments(), take.variant().toString(), take.settings());
  }

  private void report(FlagStudio studio, Lineup lineup, Takes takes, Display shown) {
    var origin = new Origin(sceneName, Provenance.software(), Provenance.command(arguments()));
    var report = new Report(origin, studio, lineup, takes, shown);
    List<String> warnings = terminal().warnings();
    report.write(folder, warnings);
    Json.write(report.metrics(warnings, Json::nested), folder.resolve(Report.METRICS));
    out().println(report.summary());
    out().println();
    out().println(folder.resolve(Report.PAGE));
  }
}
