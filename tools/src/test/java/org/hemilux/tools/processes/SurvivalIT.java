package org.hemilux.tools.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.tools.cli.Run;
import org.hemilux.tools.processes.Processes.Started;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes are killed, interrupted and run out of room. */
class SurvivalIT {
  private static final int KILLS = 20;
  private static final String SAVING = " --checkpoint work --checkpoint-interval 20ms";

  @TempDir Path folder;
  private Processes processes;
  private File checkpoint;

  @BeforeEach
  void open() {
    processes = new Processes(folder);
    checkpoint = folder.resolve("work").toFile();
  }

  @AfterEach
  void close() {
    processes.close();
  }

  @ParameterizedTest
  @CsvSource({
    "render cornell -m path --size 64x48 --spp 700, exr",
    "solve cornell --quality draft, hlx"
  })
  void killsChangeNoBit(String words, String type) throws Exception {
    processes.hemilux(words + " -o plain." + type).endsWith(0);
    var moments = new Random(9);
    boolean finished = false;
    for (int kills = 0; kills < KILLS || !finished; ) {
      long savedAt = checkpoint.lastModified();
      Started run = processes.hemilux(words + " -o resumed." + type + SAVING);
      if (kills < KILLS && run.await(() -> checkpoint.lastModified() != savedAt)) {
        Thread.sleep(moments.nextInt(200));
        run.process().destroyForcibly();
      }
      finished = run.process().waitFor() != 128 + 9;
      if (finished) {
        assertEquals("", run.endsWith(0)); // in particular, no warning that a stage was done again
        processes.assertSameFiles("plain." + type, "resumed." + type);
        Files.delete(checkpoint.toPath()); // on a fast machine, the other kills need new work
      } else {
        kills++;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void aSignalLeavesThePictureAndTheCheckpoint(String signal, int exitCode) throws Exception {
    String words = "render cornell -m path --size 48x36 -o partial.exr --spp ";
    // A test that was started in the background would pass on its deafness to SIGINT.
    var command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(Processes.command(words + "1000000" + SAVING));
    Started run = processes.start(command);
    assertTrue(run.await(checkpoint::exists), run::output);
    processes
        .start(List.of("sh", "-c", "kill -s " + signal + " " + run.process().pid()))
        .endsWith(0);
    String output = run.endsWith(exitCode);
    assertTrue(output.contains("partial.exr is partial") && output.contains("goes on"), output);
    assertEquals(48, ImageFiles.read(folder.resolve("partial.exr")).width());

    assertEquals("", processes.hemilux(words + "1100" + SAVING).endsWith(0));
    processes.hemilux(words.replace("partial", "plain") + "1100").endsWith(0);
    processes.assertSameFiles("plain.exr", "partial.exr");
  }

  @Test
  void aSignalKeepsAFinishedPictureAndASecondRunIsRefused() throws Exception {
    String words = "render cornell -m path --size 48x36 -o a.exr --stats a.json --spp ";
    processes.hemilux(words + 2).endsWith(0);
    Files.copy(folder.resolve("a.exr"), folder.resolve("finished.exr"));
    Files.copy(folder.resolve("a.json"), folder.resolve("finished.json"));
    Started run = processes.hemilux(words + "1000000" + SAVING);
    assertTrue(run.await(checkpoint::exists), run::output);
    assertTrue(processes.hemilux(words + "1000000" + SAVING).endsWith(2).contains("another run"));
    run.process().destroy();
    String output = run.endsWith(143);
    assertTrue(
        output.contains("a.partial.exr is partial") && output.contains("a.exr is kept"), output);
    processes.assertSameFiles("finished.exr", "a.exr");
    processes.assertSameFiles("finished.json", "a.json");
    assertEquals(48, ImageFiles.read(folder.resolve("a.partial.exr")).width());
  }

  @Test
  void aSignalWhileAComparisonWritesMixesNoFiles() throws Exception {
    String words = "compare --methods raster,whitted --spp 1 --reference-spp 1 -o out --size ";
    processes.hemilux(words + 8).endsWith(0);
    Path out = folder.resolve("out");
    Started run = processes.hemilux(words + 400);
    // The empty files that try out the folder come before the work.
    run.await(
        () ->
            Stream.of(Objects.requireNonNull(out.toFile().listFiles()))
                .anyMatch(file -> file.getName().endsWith(".part") && file.length() > 0));
    run.process().destroy();
    run.process().waitFor();
    int width = Run.json(out.resolve("metrics.json")).get("width").asInt();
    for (String name :
        List.of("raster.exr", "raster.png", "whitted.exr", "whitted.png", "path.exr", "path.png")) {
      assertEquals(width, ImageFiles.read(out.resolve(name)).width(), name);
    }
  }

  @Test
  void aStoppedComparisonLeavesItsPicturesAndGoesOn() throws Exception {
    String words = "compare --methods whitted --size 48x36 -o out" + SAVING + " --reference-spp ";
    Started run = processes.hemilux(words + "1000000");
    // The sums of the reference, 72 bytes a pixel, are far more than all that is saved before them.
    assertTrue(run.await(() -> checkpoint.length() > 30 * 48 * 36), run::output);
    run.process().destroy();
    assertTrue(run.endsWith(143).contains("is partial"), run::output);
    assertEquals(48, ImageFiles.read(folder.resolve("out/whitted.partial.png")).width());
    assertEquals(48, ImageFiles.read(folder.resolve("out/path.partial.exr")).width());
    assertFalse(Files.exists(folder.resolve("out/index.html")));

    processes.hemilux(words + "2000").endsWith(0);
    processes
        .hemilux("compare --methods whitted --size 48x36 -o plain --reference-spp 2000")
        .endsWith(0);
    processes.assertSameFiles("plain/path.exr", "out/path.exr");
    assertFalse(Files.exists(folder.resolve("out/path.partial.exr")));
  }

  @Test
  void lackOfRoomKeepsThePreviousCheckpoint() throws Exception {
    String words = "render cornell --size 64x48 -o a.png --checkpoint work --spp ";
    processes.hemilux(words + 16).endsWith(0);
    byte[] before = Files.readAllBytes(checkpoint.toPath());
    var command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "limited"));
    command.addAll(Processes.command(words + "32 --checkpoint-interval 0"));
    String output = processes.start(command).endsWith(1);
    assertTrue(output.contains("work: could not be written"), output);
    assertArrayEquals(before, Files.readAllBytes(checkpoint.toPath()));
  }
}
