package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A plug-in's method in each command. */
class PluginTest {
  private static final Path SPLATS = Path.of("src/test/resources/plugins/Splats.java");
  private static final String SCENE = "src/test/resources/checkpoints/corner.yaml";
  private static final String RENDER = "render " + SCENE + " -m splats --size 20x18";

  @TempDir Path folder;

  private static Run run(Path plugin, String words, Object... more) {
    return Run.of(
        Stream.of(words.split(" "), more, new Object[] {"--plugin", plugin})
            .flatMap(Stream::of)
            .toArray());
  }

  private static Run ok(String words, Object... more) {
    Run run = run(SPLATS, words, more);
    assertEquals(0, run.exitCode(), run.err());
    return run;
  }

  private Path changed() throws IOException {
    return Files.writeString(
        folder.resolve("Splats.java"), Files.readString(SPLATS).replace("1e-4", "2e-4"));
  }

  @Test
  void theHelpListsItsMethodAndFlags() {
    String help = ok("render --help").out().replaceAll("\\s+", " ");
    assertTrue(help.contains("splats: direct light, traced from the lights"), help);
    assertTrue(
        help.contains("--gain=X splats: scales the splats; 1 is 100% (default: 1.0)."), help);
    assertTrue(help.contains("--ambient=none|from-pass"), help);
  }

  @Test
  void aCheckpointGoesOnToTheBitsOfOneRunButNotWithOtherCode() throws IOException {
    Path checkpoint = folder.resolve("work.checkpoint");
    Path plain = folder.resolve("plain.exr");
    Path resumed = folder.resolve("resumed.exr");
    ok(RENDER + " --gain 2 --spp 40 --threads 1 -o", plain);
    ok(RENDER + " --gain 2 --spp 32 -o", resumed, "--checkpoint", checkpoint);
    assertEquals(
        "",
        ok(RENDER + " --gain 2 --spp 40 --threads 3 -o", resumed, "--checkpoint", checkpoint)
            .err());
    assertEquals(-1, Files.mismatch(plain, resumed));
    assertTrue(Files.readString(plain, StandardCharsets.ISO_8859_1).contains("colour.R"));

    Run fewer = run(SPLATS, RENDER + " --gain 2 --spp 1 -o", resumed, "--checkpoint", checkpoint);
    assertTrue(fewer.err().contains("more samples than are asked for"), fewer.err());
    Run other =
        run(changed(), RENDER + " --gain 2 --spp 48 -o", resumed, "--checkpoint", checkpoint);
    assertEquals(2, other.exitCode());
    assertTrue(other.err().contains("--plugin was code "), other.err());
  }

  @Test
  void itRendersSpectrally() {
    Path stats = folder.resolve("stats.json");
    ok(RENDER + " --spectral 6 -o", folder.resolve("a.pfm"), "--stats", stats);
    assertEquals(6, Run.json(stats).get("wavelengths").asInt());
  }

  @Test
  void probesReadItsFlags() throws IOException {
    Path points =
        Files.writeString(folder.resolve("p.csv"), "name,x,y,z,nx,ny,nz\na,0.5,0,0.5,0,1,0\n");
    Run run = ok("probe " + SCENE + " -m splats --gain 0 --ambient none --points", points);
    double red = Double.parseDouble(run.out().lines().toList().get(1).split(",", -1)[1]);
    // Without splats, only the lamp is left: E = π L F, with the form factor of a square of side
    // 0.4
    // at a height of 1. The probe's standard error is 0.3 %.
    double x = 0.2 / Math.hypot(1, 0.2);
    assertEquals(40 * x * Math.atan(x), red, 0.01 * red);
  }

  @Test
  void compareTakesItsVariants() {
    ok(
        "compare "
            + SCENE
            + " --size 16x12 --reference-spp 4 --ambient none --methods splats,splats:gain=0 -o",
        folder);
    JsonNode methods = Run.json(folder.resolve("metrics.json")).get("methods");
    assertEquals("none", methods.get("splats").get("flags").get("ambient").asString());
    assertEquals("1", methods.get("splats").get("flags").get("seed").asString());
    assertTrue(
        methods.get("splats").get("rmse").asDouble()
            < methods.get("splats:gain=0").get("rmse").asDouble());
  }

  @Test
  void aSweepVariesItsFlagAndRefusesOtherCode() throws IOException {
    String words =
        "sweep "
            + SCENE
            + " --size 12x9 --vary gain=0.25,1 --spp 64 --reference splats --warm-up 0 -o";
    Path results = folder.resolve("sweep");
    ok(words, results);
    List<String> rows = Files.readAllLines(results.resolve("summary.csv"));
    assertTrue(rows.get(1).startsWith("splats,0.25,"), rows::toString);
    assertTrue(error(rows.get(2)) < error(rows.get(1)), rows::toString);
    assertTrue(ok(words, results).out().contains("Kept 2 of 2 runs"));
    Run other = run(changed(), words, results);
    assertEquals(2, other.exitCode());
    assertTrue(other.err().contains("plug-in was 'code "), other.err());
  }

  private static double error(String summaryRow) {
    return Double.parseDouble(summaryRow.split(",", -1)[3]);
  }

  @ParameterizedTest
  @CsvSource({
    "--gain=-1, splats: the gain must be at least 0",
    "--ambient=much, is not one of none"
  })
  void aWrongValueIsBadUsage(String flag, String message) {
    Run run = run(SPLATS, RENDER, flag, "-o", folder.resolve("a.png"));
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(message), run.err());
  }
}
