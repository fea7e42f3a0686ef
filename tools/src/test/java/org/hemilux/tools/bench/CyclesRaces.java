package org.hemilux.tools.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.tools.cli.Run;
import org.hemilux.tools.metrics.Comparison;

/** Time to an equal image error on the Cornell box, against Blender's Cycles. */
final class CyclesRaces {
  private static final String EYE = "278,273,-800";
  private static final String AT = "278,273,0";
  private static final String FOV = "39.3076";
  private static final double RADIOSITY_ERROR = 0.025;
  private static final int SEEDS = 3;

  /** The time of some samples, and the error that they leave. */
  private record Trial(double seconds, double error) {}

  private final Path shared;
  private final Path scene;
  private final Path picture;

  private CyclesRaces(Path shared, Path scratch) {
    this.shared = shared;
    scene = shared.resolve("reference/cornell/cornell.obj");
    picture = scratch.resolve("cornell.exr");
  }

  static void run(Path shared, Path scratch) {
    if (!Shell.succeeds("blender", "--version")) {
      Race.skip("Path tracing and radiosity", "blender is not installed");
      return;
    }
    var races = new CyclesRaces(shared, scratch);
    Image reference = ImageFiles.read(shared.resolve("reference/cornell/cycles.exr"));
    races.path(reference);
    races.radiosity(scratch.resolve("converged.exr"));
  }

  /**
   * Both run in a fresh process on all cores, and are timed by their own clocks from the loaded
   * scene to the picture; ours includes its JIT's warm-up. We take the fewest samples, in steps,
   * that leave no more error than Cycles'. The reference is by Cycles, so what they have in common
   * counts in its favour.
   */
  private void path(Image reference) {
    double theirSeconds =
        Double.parseDouble(cycles(128, 1024).replaceAll("(?s).*cycles seconds (\\S+).*", "$1"));
    double goal = error(reference);
    int samples = 64;
    List<Trial> trials = trials(samples, goal, reference);
    while (trials.size() < SEEDS) {
      samples += Integer.highestOneBit(samples) / 4;
      assertTrue(samples <= 4096, "path does not reach Cycles' error");
      trials = trials(samples, goal, reference);
    }
    new Race(Race.median(trials.stream().mapToDouble(Trial::seconds).toArray()), theirSeconds)
        .print(
            String.format(
                Locale.ROOT,
                "`path` to an image error of %.2f %% (%d samples against 1,024)",
                100 * goal,
                samples),
            "Cycles",
            4);
  }

  /** Tries seed after seed, until one misses the goal: a lucky one must not win the race. */
  private List<Trial> trials(int samples, double goal, Image reference) {
    return IntStream.range(0, SEEDS)
        .mapToObj(seed -> trial(samples, seed, reference))
        .takeWhile(trial -> trial.error <= goal)
        .toList();
  }

  private Trial trial(int samples, int seed, Image reference) {
    Path stats = picture.resolveSibling("stats.json");
    hemilux(
        128, picture, "--method=path", "--spp=" + samples, "--seed=" + seed, "--stats=" + stats);
    var seconds = Run.json(stats).get("seconds");
    return new Trial(
        seconds.get("build").asDouble() + seconds.get("render").asDouble(), error(reference));
  }

  /**
   * Whole processes at 512x512. The converged picture is ours by `path`, and is kept between runs.
   */
  private void radiosity(Path converged) {
    if (!Files.exists(converged)) {
      hemilux(512, converged, "--method=path", "--spp=256", "--seed=1");
    }
    Image reference = ImageFiles.read(converged);
    double ours =
        Race.median(
            IntStream.range(0, 3)
                .mapToDouble(
                    _ ->
                        Race.seconds(
                            () ->
                                hemilux(
                                    512,
                                    picture,
                                    "--method=radiosity",
                                    "--quality=draft",
                                    "--spp=4")))
                .toArray());
    double error = error(reference);
    assertTrue(error <= RADIOSITY_ERROR, "radiosity has an image error of " + error);
    // Cycles reaches 2.6 % at 256 samples, so this stops just short of the goal, in its favour.
    double theirs = Race.seconds(() -> cycles(512, 256));
    new Race(ours, theirs)
        .print(
            String.format(
                Locale.ROOT,
                "`radiosity --quality draft` (error %.1f %%) against 256 samples (%.1f %%)",
                100 * error,
                100 * error(reference)),
            "Cycles",
            20);
  }

  private String cycles(int side, int samples) {
    // Seed 1, since the reference was made with seed 0 and has the same first samples.
    return Shell.output(
        "blender",
        "-b",
        "-P",
        shared.resolve("peers/cycles-render.py"),
        "--",
        scene,
        picture,
        side + "x" + side,
        samples,
        EYE,
        AT,
        FOV,
        1);
  }

  private void hemilux(int side, Path output, String... flags) {
    Shell.output(
        Stream.concat(
                Stream.of(
                    "./hemilux",
                    "render",
                    scene,
                    "--size=" + side,
                    "--eye=" + EYE,
                    "--at=" + AT,
                    "--fov=" + FOV,
                    "-o",
                    output),
                Stream.of(flags))
            .toArray());
  }

  private double error(Image reference) {
    return Comparison.hdr(ImageFiles.read(picture), reference).imageError().mean();
  }
}
