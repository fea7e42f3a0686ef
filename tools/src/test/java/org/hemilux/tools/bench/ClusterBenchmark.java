package org.hemilux.tools.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times whole commands on threads and on a cluster, and checks that their files agree. Each case
 * brings out one of the costs from which docs/long-renders.md estimates larger clusters.
 */
public final class ClusterBenchmark {
  /** Looks away from the scene, so that 16 passes cost little but their 600 MB of results. */
  private static final String FLOOD =
      "render cornell -m path --size 960x540 --spp 32 --eye 0,0,-1 --at 0,0,-2 -o FILE.pfm";

  private static final List<Case> CASES =
      List.of(
          new Case("start", "render cornell -m path --size 8 --spp 1 -o FILE.pfm", ""),
          new Case("path", "render cornell -m path --size 320x240 --spp 1024 -o FILE.pfm", ""),
          new Case("solve", "solve cornell --quality high -o FILE.hlx", ""),
          new Case("results", FLOOD, ""),
          new Case("results-1000", FLOOD, "-Dspark.default.parallelism=1000"));

  /**
   * One command.
   *
   * @param jvm can make the driver cut its work up as it would for so many cores
   */
  private record Case(String name, String words, String jvm) {}

  /** The seconds by the clock, and those that the process itself spent on all its cores. */
  private record Cost(double clock, double processor) {}

  private ClusterBenchmark() {}

  /** Takes the URL of the cluster, by default all of this machine, and the names of some cases. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String cluster = " --cluster " + (args.length > 0 ? args[0] : "local[*]");
    List<String> chosen = List.of(args).subList(Math.min(1, args.length), args.length);
    Path folder = Files.createTempDirectory("hemilux-cluster");
    run("render --help" + cluster, ""); // builds hemilux and fetches Spark
    for (Case each : CASES) {
      if (chosen.isEmpty() || chosen.contains(each.name)) {
        measure(each, cluster, folder);
      }
    }
    Files.delete(folder);
  }

  private static void measure(Case each, String cluster, Path folder)
      throws IOException, InterruptedException {
    String type = each.words.substring(each.words.lastIndexOf('.'));
    Path alone = folder.resolve("threads" + type);
    Path spread = folder.resolve("spark" + type);
    Cost threads = run(each.words.replace("FILE" + type, alone.toString()), "");
    Cost spark = run(each.words.replace("FILE" + type, spread.toString()) + cluster, each.jvm);
    if (Files.mismatch(alone, spread) != -1) {
      throw new IllegalStateException("the files differ: " + alone + " and " + spread);
    }
    Files.delete(alone);
    Files.delete(spread);
    System.out.printf(
        Locale.ROOT,
        "%-13s threads %5.1f s, Spark %5.1f s, its driver's processor time %5.1f s%n",
        each.name,
        threads.clock,
        spark.clock,
        spark.processor);
  }

  private static Cost run(String words, String jvm) throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of("./hemilux"));
    command.addAll(List.of(words.split(" ")));
    var builder =
        new ProcessBuilder(command).inheritIO().redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().merge("HEMILUX_OPTS", jvm, (given, more) -> given + " " + more);
    long start = System.nanoTime();
    Process process = builder.start();
    Duration used = Duration.ZERO;
    while (!process.waitFor(Duration.ofMillis(50))) {
      used = process.info().totalCpuDuration().orElse(used); // unknown once it has ended
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException("failed: " + words);
    }
    return new Cost((System.nanoTime() - start) / 1e9, used.toMillis() / 1e3);
  }
}
