package org.hemilux.tools.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;

/** Whole processes on Haines's seven scenes: 2048x2048, one sample, PNG out, two threads. */
final class PovRayRaces {
  private static final List<String> SCENES =
      List.of("balls", "gears", "mount", "rings", "teapot", "tetra", "tree");
  private static final int SIDE = 2048;

  private PovRayRaces() {}

  static void run(Path shared, Path scratch) {
    if (!Shell.succeeds("povray", "--version")) {
      Race.skip("Ray tracing", "povray is not installed");
      return;
    }

    Path ours = scratch.resolve("hemilux.png");
    Path theirs = scratch.resolve("povray.png");
    double ourProduct = 1;
    double theirProduct = 1;
    for (String name : SCENES) {
      Path scene = shared.resolve("reference/spd").resolve(name);
      // Depth 5 is POV-Ray's default.
      Race race =
          Race.of(
              0,
              3,
              () ->
                  Shell.output(
                      "./hemilux",
                      "render",
                      scene + ".nff",
                      "--size=" + SIDE,
                      "--spp=1",
                      "--depth=5",
                      "--threads=2",
                      "-o",
                      ours),
              () ->
                  Shell.output(
                      "povray",
                      "+I" + scene + ".pov",
                      "+O" + theirs,
                      "+FN",
                      "+W" + SIDE,
                      "+H" + SIDE,
                      "-A",
                      "-D",
                      "+WT2"));
      double likeness = correlation(ImageFiles.read(ours), ImageFiles.read(theirs));
      assertTrue(likeness > 0.6, name + " does not look like POV-Ray's: " + likeness);
      race.print("`whitted`, " + name, "POV-Ray", 1);
      ourProduct *= race.ours();
      theirProduct *= race.theirs();
    }
    new Race(Math.pow(ourProduct, 1.0 / SCENES.size()), Math.pow(theirProduct, 1.0 / SCENES.size()))
        .print("`whitted`, geometric mean", "POV-Ray", 3);
  }

  /**
   * The two shade differently, so only the layout can agree. Pictures of two scenes give about 0.
   */
  private static double correlation(Image a, Image b) {
    Function<Image, double[]> samples =
        image ->
            IntStream.range(0, 256 * 256)
                .mapToDouble(i -> image.pixel(i % 256 * 8, i / 256 * 8).luminance())
                .toArray();
    return new SpearmansCorrelation().correlation(samples.apply(a), samples.apply(b));
  }
}
