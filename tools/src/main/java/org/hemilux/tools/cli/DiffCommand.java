package org.hemilux.tools.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.image.ImageOptions;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.figure.TextTable;
import org.hemilux.tools.metrics.Comparison;
import org.hemilux.tools.metrics.ErrorMap;
import org.hemilux.tools.metrics.PictureFile;
import org.hemilux.tools.metrics.Scores;
import org.hemilux.tools.metrics.Threshold;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hemilux diff}. */
@Command(name = "diff", description = "Measures the error of a picture against a reference.")
final class DiffCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "The picture: EXR, HDR, PFM, PNG or JPEG.")
  private Path pictureFile = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "The reference, of the same size.")
  private Path referenceFile = Path.of("");

  @Option(names = "--json", description = "Print JSON. The psnr of equal pictures is null.")
  private boolean json;

  @Option(
      names = {"-o", "--map"},
      paramLabel = "FILE",
      description = "Also write the FLIP error map, from black (0) to pale yellow (1).")
  private @Nullable Path map;

  @Option(
      names = "--threshold",
      paramLabel = "[METRIC=]LIMIT",
      split = ",",
      description =
          "Exit with 1 if a metric is worse than this, such as ssim=0.98 (default metric: flip).")
  private List<String> limits = new ArrayList<>();

  @Mixin private final DisplayOptions display = new DisplayOptions();

  @Mixin private final ThreadOptions threads = new ThreadOptions();

  @Override
  public Integer call() {
    return threads.confine(this::measure);
  }

  private int measure() {
    List<Threshold> thresholds = limits.stream().map(Threshold::parse).toList();
    Optional.ofNullable(map).ifPresent(ImageFiles::checkWritable);
    PrintWriter err = spec.commandLine().getErr();
    Comparison comparison =
        PictureFile.compare(pictureFile, referenceFile, display.display(), new Terminal(err));
    ErrorMap flip = comparison.flip();
    Scores scores = Scores.of(comparison, flip);
    if (map != null) {
      ImageFiles.write(flip.toImage(1), map, ImageOptions.builder().display(Display.PLAIN).build());
    }
    spec.commandLine().getOut().println(json ? Json.text(scores.forJson()) : table(scores));
    List<String> breaches = thresholds.stream().flatMap(t -> t.breach(scores).stream()).toList();
    breaches.forEach(breach -> err.println("hemilux: " + breach));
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
