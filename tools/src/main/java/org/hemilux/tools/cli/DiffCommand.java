package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.image.ImageOptions;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.figure.TextTable;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.ValueType;
import org.hemilux.tools.metrics.Comparison;
import org.hemilux.tools.metrics.ErrorMap;
import org.hemilux.tools.metrics.PictureFile;
import org.hemilux.tools.metrics.Scores;
import org.hemilux.tools.metrics.Threshold;
import org.hemilux.tools.session.DisplayFlags;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hemilux diff}. */
@Command(name = "diff", description = "Measures the error of a picture against a reference.")
final class DiffCommand extends Subcommand {
  private static final FlagSpec<Boolean> JSON =
      FlagSpec.toggle("json", "Print JSON. The psnr of equal pictures is null.");
  private static final FlagSpec<Path> MAP =
      FlagSpec.of(
              "map",
              "FILE",
              ValueType.PATH,
              "Also write the FLIP error map, from black (0) to pale yellow (1).")
          .withShortName("-o");
  private static final FlagSpec<Set<String>> THRESHOLD =
      FlagSpec.of(
              "threshold",
              "[METRIC=]LIMIT[,...]",
              ValueType.TEXT.commaSeparated(),
              "Exit with 1 if a metric is worse than this, such as ssim=0.98 (default metric: flip).")
          .withDefault(Set.of());

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "The picture: EXR, HDR, PFM, PNG or JPEG.")
  private Path pictureFile = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "The reference, of the same size.")
  private Path referenceFile = Path.of("");

  @Override
  List<FlagSpec<?>> declareFlags(MethodRegistry methods) {
    return FlagSpec.join(List.of(JSON, MAP, THRESHOLD), DisplayFlags.FLAGS);
  }

  @Override
  int execute() {
    List<Threshold> thresholds = values.get(THRESHOLD).stream().map(Threshold::parse).toList();
    values.find(MAP).ifPresent(ImageFiles::checkWritable);
    List.of(pictureFile, referenceFile).forEach(files::addInput);
    reserve(MAP);
    Comparison comparison =
        PictureFile.compare(pictureFile, referenceFile, DisplayFlags.display(values), terminal());
    ErrorMap flip = comparison.flip();
    Scores scores = Scores.of(comparison, flip);
    values
        .find(MAP)
        .ifPresent(
            map ->
                ImageFiles.write(
                    flip.toImage(1), map, ImageOptions.builder().display(Display.PLAIN).build()));
    out().println(values.get(JSON) ? Json.text(scores.forJson()) : table(scores));
    List<String> breaches = thresholds.stream().flatMap(t -> t.breach(scores).stream()).toList();
    breaches.forEach(breach -> err().println("hemilux: " + breach));
    return breaches.isEmpty() ? 0 : Main.FAILED;
  }

  private static TextTable table(Scores scores) {
    var table = new TextTable();
    for (int i = 0; i < Scores.NAMES.size(); i++) {
      table.add(List.of(Scores.NAMES.get(i), Numbers.significant(scores.values().get(i), 6)));
    }
    return table;
  }
}
