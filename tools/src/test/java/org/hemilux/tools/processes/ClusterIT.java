package org.hemilux.tools.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hemilux.tools.processes.Processes.Started;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Spark processes, all on loopback, with the web UIs and the REST server off. */
class ClusterIT {
  private static final Path JARS = Processes.JAR.resolveSibling("spark/jars");

  /** Has textures, an IES light and every kind of shape, all of which must reach the workers. */
  private static final Path EVERYTHING =
      Path.of("src/test/resources/solutions/everything.yaml").toAbsolutePath();

  private static final String DAEMON = "org.hemilux.tools.processes.SparkDaemon";

  @TempDir static Path folder;
  private static Processes processes;

  /** The first use of a cluster also fetches Spark. */
  @BeforeAll
  static void compareOnLocalSpark() throws Exception {
    processes = new Processes(folder);
    String words = "compare " + EVERYTHING + " --size 40x30 --quality draft --reference-spp 8 -o ";
    processes.hemilux(words + "plain").endsWith(0);
    String output = processes.hemilux(words + "spark --cluster local[2]").endsWith(0);
    assertTrue(!output.contains("WARN") && !output.contains("INFO"), output);
  }

  @AfterAll
  static void close() {
    processes.close();
  }

  @Test
  void everyMethodGivesTheSameBits() throws IOException {
    for (String method : List.of("raster", "whitted", "radiosity", "two-pass", "path")) {
      processes.assertSameFiles("plain/" + method + ".exr", "spark/" + method + ".exr");
    }
  }

  @Test
  void sparkSubmitRunsTheSameJarAndLosesAWorker() throws Exception {
    Started master = spark(DAEMON, "");
    String url = urlOf(master);
    Started doomed = spark(DAEMON, url + " one");
    Started survivor = spark(DAEMON, url + " two");

    String words =
        "render cornell -m two-pass --size 160x120 --spp 48 --quality draft --stats s.json -o ";
    Started run =
        spark(
            "org.apache.spark.deploy.SparkSubmit",
            "--master "
                + url
                + " --conf spark.scheduler.minRegisteredResourcesRatio=1 --conf spark.scheduler.maxRegisteredResourcesWaitingTime=300s --total-executor-cores 2 "
                + Processes.JAR
                + " "
                + words
                + "submitted.exr");
    Pattern finished = Pattern.compile("Finished task .*\\(executor (\\d)\\)");
    assertTrue(
        run.await(
            () ->
                finished.matcher(run.output()).results().map(r -> r.group(1)).distinct().count()
                    == 2),
        run::output);
    Processes.kill(doomed.process().toHandle());
    String output = run.endsWith(0);
    assertTrue(output.contains("Lost executor"), output);
    processes.hemilux(words + "plain.exr").endsWith(0);
    processes.assertSameFiles("plain.exr", "submitted.exr");

    words = "render spheres --size 64x48 -o ";
    assertEquals("", processes.hemilux(words + "spread.exr --cluster " + url).endsWith(0));
    processes.hemilux(words + "alone.exr").endsWith(0);
    processes.assertSameFiles("alone.exr", "spread.exr");
    for (Started process : List.of(master, doomed, survivor, run)) {
      assertFalse(process.output().matches("(?s).*started service '\\w+UI'.*"), process::output);
    }
  }

  /** The worker's class path lacks the plug-in, so its classes must come with the work. */
  @Test
  void aPluginRunsOnLocalSparkAndOnAWorker() throws Exception {
    Path plugin = Path.of("src/test/resources/plugins/Splats.java").toAbsolutePath();
    String words =
        "render cornell -m splats --size 40x30 --spp 20 --gain 2 --ambient from-pass --plugin ";
    processes.hemilux(words + plugin + " -o splats.exr").endsWith(0);
    processes.hemilux(words + plugin + " -o splats-local.exr --cluster local[2]").endsWith(0);
    processes.assertSameFiles("splats.exr", "splats-local.exr");

    String url = urlOf(spark(DAEMON, ""));
    spark(DAEMON, url + " plugin");
    processes.hemilux(words + plugin + " -o splats-worker.exr --cluster " + url).endsWith(0);
    processes.assertSameFiles("splats.exr", "splats-worker.exr");

    Files.writeString(
        folder.resolve("Faulty.java"),
        Files.readString(plugin).replace("addToLayer(\"colour", "addToLayer(\"none"));
    String output =
        processes.hemilux(words + "Faulty.java -o never.exr --cluster " + url).endsWith(1);
    assertTrue(
        output.matches("hemilux: Faulty.java:\\d+: the plug-in's method splats failed .*\n"),
        output);
  }

  @Test
  void aMasterWithoutWorkersIsGivenUp() throws Exception {
    var command = new ArrayList<>(List.of("env", "HEMILUX_OPTS=-Dspark.hemilux.workerTimeout=2s"));
    command.addAll(
        Processes.command("render spheres -o never.png --cluster " + urlOf(spark(DAEMON, ""))));
    String output = processes.start(command).endsWith(1);
    assertTrue(output.contains("no worker has come in 2 s"), output);
    assertFalse(Files.exists(folder.resolve("never.png")));
  }

  private static String urlOf(Started master) throws InterruptedException {
    Pattern url = Pattern.compile("spark://127\\.0\\.0\\.1:[1-9]\\d*");
    assertTrue(master.await(() -> url.matcher(master.output()).find()), master::output);
    return url.matcher(master.output()).results().findFirst().orElseThrow().group();
  }

  /** Starts a program, with the fetched jars as Spark's installation. */
  private static Started spark(String program, String words) throws IOException {
    var command =
        new ArrayList<>(
            List.of(
                "env",
                "SPARK_HOME=" + JARS.getParent(),
                "SPARK_SCALA_VERSION=2.13",
                "SPARK_LOCAL_DIRS=" + folder,
                Processes.JAVA,
                "@" + Processes.ETC.resolve("spark/jvm.args"),
                "-XX:TieredStopAtLevel=1",
                "-Dspark.ui.enabled=false",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                JARS
                    + "/*"
                    + (program.equals(DAEMON)
                        ? ":" + Processes.JAR.resolveSibling("test-classes")
                        : ""),
                program));
    command.addAll(words.isEmpty() ? List.of() : List.of(words.split(" ")));
    return processes.start(command);
  }
}
