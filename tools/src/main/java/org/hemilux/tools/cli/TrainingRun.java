package org.hemilux.tools.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hemilux.tools.method.MethodRegistry;

/**
 * Runs the common commands on tiny scenes. The start scripts have the JVM archive the classes that
 * this loads, and later runs start sooner from that archive.
 */
final class TrainingRun {
  private static final Map<String, String> MODELS =
      Map.of(
          "a.nff",
          """
          v from 0 0 5 at 0 0 0 up 0 1 0 angle 45 hither 1 resolution 8 8
          b 0 0 1
          l 1 1 5
          f 1 1 1 0.5 0.5 3 0.5 1.5
          s 0 0 0 1
          c 1 0 0 0.5 1 1 0 0.2
          pp 4 -9 -9 -1 0 0 1 9 -9 -1 0 0 1 9 9 -1 0 0 1 -9 9 -1 0 0 1
          p 5 0 0 0 2 0 0 2 2 0 1 1 0 0 2 0
          """,
          "a.obj",
          "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 1\nf 1 2 3 4\n",
          "a.yaml",
          "version: 1\nobjects:\n  - {file: a.obj}\n");

  private TrainingRun() {}

  public static void main(String[] args) throws IOException {
    VectorModule.startLoading(true);
    Path folder = Files.createTempDirectory("hemilux");
    folder.toFile().deleteOnExit();
    String picture = scratch(folder, "a.png").toString();
    String stats = scratch(folder, "a.json").toString();
    for (var model : MODELS.entrySet()) {
      Files.writeString(scratch(folder, model.getKey()), model.getValue());
    }
    run("--help");
    for (String model : MODELS.keySet()) {
      run("render", folder.resolve(model).toString(), "--size=16", "-o", picture, "--stats", stats);
    }
    for (String method : MethodRegistry.builtIn().names()) {
      run(
          "render",
          "cornell",
          "-m",
          method,
          "--quality=draft",
          "--bounces=0",
          "--size=8",
          "--spp=1",
          "-o",
          picture);
    }
  }

  private static Path scratch(Path folder, String name) {
    Path file = folder.resolve(name);
    file.toFile().deleteOnExit();
    return file;
  }

  private static void run(String... args) {
    var output = new StringWriter();
    if (Main.run(new PrintWriter(output), new PrintWriter(output), args) != 0) {
      throw new IllegalStateException(output.toString());
    }
  }
}
