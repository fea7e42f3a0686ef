package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.tools.session.WriteLock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LostWorkTest {
  private static final String SWEEP = "sweep @a.yaml --size 4 --warm-up 0 --vary spp=1,2 ";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Run run(String words) {
    return Run.in(folder, words);
  }

  @BeforeEach
  void writeInputs() throws IOException {
    Files.createDirectory(folder.resolve("out"));
    Image grey = Image.of(4, 4, new float[48]);
    for (String name :
        List.of("wood.png", "sky.hdr", "out/reference.exr", "out/raster.partial.png")) {
      ImageFiles.write(grey, folder.resolve(name));
    }
    write("m.obj", "mtllib m.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
    write("m.mtl", "newmtl a\nKd 1 1 1\nmap_Kd WOOD.PNG\n");
    write("red.csv", "400,0.1\n700,0.9\n");
    write("p.csv", "name,x,y,z,nx,ny,nz\na,0,0,1,0,0,1\n");
    write(
        "a.yaml",
        """
        objects: [{file: m.obj}, {sphere: {}, material: {diffuse: {spectrum: red.csv}}}]
        lights: [{environment: {file: sky.hdr}}]
        """);
    write(
        "b.yaml",
        "lights: [{environment: {file: out/raster.partial.png}}]\nobjects: [{sphere: {}}]\n");
    Files.createSymbolicLink(folder.resolve("soft.png"), Path.of("wood.png"));
    Files.createLink(folder.resolve("hard.png"), folder.resolve("wood.png"));
    Files.createSymbolicLink(folder.resolve("here"), Path.of("."));
    Files.createSymbolicLink(folder.resolve("dangling.json"), Path.of("new.png"));
  }

  private Map<Path, String> contents() throws IOException {
    var contents = new TreeMap<Path, String>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  private void assertRefused(String words, String reason) throws IOException {
    Map<Path, String> before = contents();
    Run run = run(words);
    assertEquals(2, run.exitCode(), run.err());
    assertTrue(run.err().contains(reason), run.err());
    assertEquals(before, contents());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "render @a.yaml -o @wood.png",
        "render @a.yaml -o @soft.png",
        "render @a.yaml -o @hard.png",
        "render @a.yaml -o @here/out/../sky.hdr",
        "render @a.yaml -o @new.png --stats @a.yaml",
        "render @a.yaml -o @new.png --stats @m.mtl",
        "render @a.yaml -o @new.png --stats @red.csv",
        "render @a.yaml -o @new.png --checkpoint @m.obj",
        "solve @a.yaml -o @a.hlx --stats @m.obj",
        "probe @a.yaml --points @p.csv -o @p.csv",
        "viewfactors @a.yaml -o @red.csv",
        "diff @sky.hdr @wood.png --map @hard.png",
        "diff @wood.png @sky.hdr --map @soft.png",
        "compare @b.yaml -o @out",
        SWEEP + "--restart --reference @out/reference.exr -o @out"
      })
  void anOutputNeverOverwritesAnInput(String words) throws IOException {
    assertRefused(words, "would overwrite");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "render cornell -o @new.png --stats @new.png",
            "render cornell -o @new.png --stats @here/new.png",
        "render cornell -o @new.png --stats @dangling.json",
            "render cornell -o @soft.png --stats @hard.png",
        "solve cornell -o @a.hlx --checkpoint @here/a.hlx", "compare -o @fresh --checkpoint @fresh",
        "compare -o @out --checkpoint @out/metrics.json"
      })
  void twoOutputsAreNeverOneFile(String words) throws IOException {
    assertRefused(words, "this is both");
  }

  @Test
  void solutionsMeshesAndPluginsAreInputsToo() throws IOException {
    for (String name : List.of("m.hlx", "m.glb", "m.ply")) {
      assertEquals(0, run("solve @m.obj --quality draft -o @" + name).exitCode());
      assertRefused("solve @" + name + " -o @" + name, "would overwrite");
    }
    Files.copy(Path.of("../docs/examples/TextbookPath.java"), folder.resolve("TextbookPath.java"));
    assertRefused(
        "render cornell --plugin @TextbookPath.java -o @new.png --stats @TextbookPath.java",
        "would overwrite");
  }

  @Test
  void anEarlierOutputIsReplacedAndNoLockStaysBehind() throws IOException {
    Set<Path> expected = new HashSet<>(contents().keySet());
    expected.add(folder.resolve("work"));
    assertEquals(
        new Run(0, "", ""), run("render cornell --size 3 -o @wood.png --checkpoint @work"));
    assertEquals(3, ImageFiles.read(folder.resolve("wood.png")).width());
    assertEquals(expected, contents().keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "work, render cornell --size 4 -o @new.png --checkpoint @here/work",
    "new.png, solve @m.obj --quality draft -o @a.hlx --checkpoint @dangling.json",
    "out/index.html, compare --size 4 --methods raster --reference-spp 2 -o @here/out",
    "out/results.csv, sweep cornell --size 4 --warm-up 0 --vary spp=1 --restart -o @out"
  })
  void aSecondRunIsRefusedUntilTheFirstEnds(String held, String words) throws IOException {
    try (var _ =
        WriteLock.on(folder.resolve(held), new InputException("held", "Wait"), Monitor.SILENT)) {
      assertRefused(words, "another run");
    }
    assertEquals(0, run(words).exitCode());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"probe @a.yaml --points @p.csv -m whitted", "viewfactors @m.obj --quality draft"})
  void aTableGoesToAFileAsItWouldBePrinted(String words) throws IOException {
    assertEquals("", run(words + " -o @table.csv").out());
    assertEquals(
        run(words).out().lines().toList(), Files.readAllLines(folder.resolve("table.csv")));
  }

  @Test
  void aFailedWriteToStandardOutputIsAnError() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    var err = new StringWriter();
    assertEquals(1, Main.run(new PrintWriter(closed), new PrintWriter(err), "info", "cornell"));
    assertTrue(err.toString().contains("standard output"), err::toString);
  }

  @Test
  void aSweepKnowsWhatPathCannotSee() throws IOException {
    String scene = "objects: [{sphere: {}}]\nlights: [{hemisphere: {}}, {ambient: %s}]\n";
    String words = "sweep @a.yaml --size 4 --warm-up 0 --vary method=path,whitted -o @s --spp 1";
    write("a.yaml", scene.formatted(0.1));
    assertEquals(0, run(words).exitCode());
    assertRefused(words + " --terms diffuse", "terms=diffuse");
    write("a.yaml", "# a comment is no change\n" + scene.formatted(0.1));
    assertTrue(run(words).out().contains("Kept 2 of 2"));
    write("a.yaml", scene.formatted(0.2));
    assertRefused(words, "scene and camera");
  }

  @Test
  void aSweepOfTheFirstReleaseGoesOn() throws IOException {
    for (String name : List.of("results.csv", "settings.csv", "reference.exr")) {
      Files.copy(
          Path.of("src/test/resources/sweeps/bc53205", name),
          folder.resolve("out/" + name),
          StandardCopyOption.REPLACE_EXISTING);
    }
    String words =
        "sweep cornell --size 8 --threads 1 --warm-up 0 --vary spp=1,2 --reference path:spp=16 -o @out";
    assertRefused(words.replace("cornell", "spheres"), "other settings");
    Run first = run(words + " --repeats 2");
    assertTrue(
        first.out().contains("Kept 2 of 4") && first.err().contains("earlier release"),
        first::toString);
    Run second = run(words + " --repeats 2");
    assertTrue(
        second.out().contains("Kept 4 of 4") && !second.err().contains("small picture"),
        second::toString);
  }
}
