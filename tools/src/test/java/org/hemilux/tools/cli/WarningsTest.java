package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  private static final String SMALL = " --size 4 -o @a.png";
  private static final String COMPARE = " --size 4 --reference-spp 2 -o @out --methods ";
  private static final String SWEEP = " --size 4 --warm-up 0 -o @out --vary ";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Run ok(String words) {
    Run run = Run.in(folder, words);
    assertEquals(0, run.exitCode(), run.err());
    return run;
  }

  @BeforeEach
  void writeInputs() throws IOException {
    write("bare.yaml", "objects: [{quad: {}}]\n");
    write("lit.yaml", "objects: [{quad: {}}]\nlights: [{hemisphere: {sky: 1, ground: 1}}]\n");
    write("p.csv", "name,x,y,z,nx,ny,nz\ndesk,0,1,0,0,1,0\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "render @%s" + SMALL,
        "probe @%s --points @p.csv -m whitted",
        "solve @%s --quality draft -o @a.hlx",
        "compare @%s" + COMPARE + "raster,whitted",
        "sweep @%s" + SWEEP + "spp=1,2",
        "info @%s"
      })
  void defaultLightsAreNamedOnce(String words) {
    assertEquals(1, ok(words.formatted("bare.yaml")).lines("default lights").size());
    assertEquals("", ok(words.formatted("lit.yaml").replace("@out", "@other")).err());
  }

  @Test
  void aStoredSolutionAndAReportStillNameThem() throws IOException {
    ok("solve @bare.yaml --quality draft -o @a.hlx");
    assertEquals(1, ok("render @a.hlx" + SMALL).lines("default lights").size());
    ok("compare @bare.yaml" + COMPARE + "raster");
    String page = Files.readString(folder.resolve("out/index.html"));
    assertTrue(
        page.substring(page.indexOf("<header>"), page.indexOf("</header>"))
            .contains("default lights"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "render @lit.yaml -m path --false-colour"
            + SMALL
            + "| --false-colour does nothing to path. Use it with radiosity.",
        "render @lit.yaml -m two-pass --quality draft --show-mesh"
            + SMALL
            + "| --show-mesh does nothing to two-pass",
        "render @lit.yaml --time 1s"
            + SMALL
            + "| --time does nothing to whitted. Use it with path.",
        "render @lit.yaml -m raster --shadow-bias 2" + SMALL + "| raster without --shadows map",
        "render @lit.yaml --exposure 1 --size 4 -o @a.pfm | --exposure does nothing",
        "probe @lit.yaml --points @p.csv -m path --denoise | --denoise does nothing to the probes of path",
        "probe @lit.yaml --points @p.csv -m whitted --bounces 1 | Use it with radiosity, two-pass or path",
        "solve @lit.yaml --quality draft --false-colour -o @a.hlx | --false-colour does nothing to a solution",
        "compare @lit.yaml --depth 2" + COMPARE + "raster | --depth does nothing to raster or path",
        "compare @lit.yaml --reuse off" + COMPARE + "raster | as in path:reuse=off",
        "sweep @lit.yaml --shading flat"
            + SWEEP
            + "depth=1,2 | --shading does nothing to whitted or path",
        "sweep @lit.yaml" + SWEEP + "shadow-bias=1,2 | raster without --shadows map"
      })
  void aFlagWithoutEffectIsNamedOnce(String words, String expected) {
    String err = ok(words).err();
    assertTrue(err.lines().count() == 1 && err.contains(expected), err);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "render @lit.yaml -m raster --shadows map --shadow-bias 2 --exposure 1" + SMALL,
        "probe @lit.yaml --points @p.csv -m path --bounces 1",
        "compare @lit.yaml --depth 2 --shading flat --clamp 9" + COMPARE + "raster,whitted"
      })
  void aFlagWithAnEffectIsNot(String words) {
    assertEquals("", ok(words).err());
  }

  @Test
  void noWarningConcernsAMethodThatWasNotAskedFor() throws IOException {
    write(
        "a.yaml", "objects: [{sphere: {}, material: {mirror: 0.5}}]\nlights: [{hemisphere: {}}]\n");
    assertEquals("", ok("compare @a.yaml --quality draft" + COMPARE + "two-pass").err());
    assertEquals(1, ok("compare @a.yaml" + COMPARE + "raster").lines("raster leaves out").size());

    write("a.yaml", "objects: [{sphere: {}}]\nlights: [{ambient: 1}]\n");
    assertEquals("", ok("sweep @a.yaml --reference whitted" + SWEEP + "depth=1,2").err());

    ok("solve @lit.yaml --quality draft -o @a.hlx");
    assertEquals("", ok("render @a.hlx -m path --bounces 1" + SMALL).err());
    assertEquals(1, ok("render @a.hlx --bounces 1" + SMALL).lines("stored solution").size());
  }

  @Test
  void aConvergedProbeGivesLuxAndItsError() {
    Run run = ok("probe @lit.yaml --points @p.csv -m path --columns lux,error");
    List<String> rows = run.out().lines().toList();
    assertEquals("name,r,g,b,lux,error", rows.getFirst());
    String[] cells = rows.getLast().split(",", -1);
    double error = Double.parseDouble(cells[5]);
    assertTrue(error <= 0.003 * Math.PI, run::out);
    assertEquals(Math.PI, Double.parseDouble(cells[4]), 4 * error + 1e-6); // E = πL, as a float
    assertEquals("", run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --spectral 3"})
  void aProbeThatHasNotConvergedIsNamed(String flags) throws IOException {
    write(
        "a.yaml",
        "objects: [{sphere: {center: [0, 2, 0], radius: 0.01}, material: {emission: 10000}}]\n");
    write("p.csv", "name,x,y,z,nx,ny,nz\ndesk,0,1,0,0,1,0\ndark,0,1,0,0,-1,0\n");
    // One BSDF sample in 10,000 finds the lamp, so a million give an error of several per cent.
    Run run =
        ok("probe @a.yaml --points @p.csv -m path --sampling bsdf --columns lux,error" + flags);
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(
        run.err().matches("(?s).*not converged.*desk.*--time.*") && !run.err().contains("dark"),
        run.err());
    String[] cells = run.out().lines().toList().get(1).split(",", -1);
    assertEquals(
        Math.PI, Double.parseDouble(cells[4]), 4 * Double.parseDouble(cells[5])); // E = πL(r/d)²
  }
}
