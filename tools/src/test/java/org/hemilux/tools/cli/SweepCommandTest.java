package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.tools.csv.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String BALL =
      """
      version: 1
      objects:
        - {sphere: {center: [0, 0, 0], radius: %s}}
        - {sphere: {center: [1, 1, 0], radius: 0.5}}
      """;

  @TempDir Path folder;

  @Test
  void thePathTracersErrorFallsAtLeastAsTheRootOfItsSamples() throws IOException {
    Run.ok(
        "sweep",
        "cornell",
        "--size",
        "32",
        "--vary",
        "samples=2,8,32",
        "--repeats",
        3,
        "--warm-up",
        0,
        "-o",
        folder);
    assertEquals(9, table("results.csv").size());
    Map<String, String> order = table("orders.csv").getFirst();
    assertEquals("spp", order.get("against"));
    assertTrue(Double.parseDouble(order.get("order")) <= -0.5, order.toString());
    table("summary.csv")
        .forEach(row -> assertTrue(Double.parseDouble(row.get("relRmseMargin")) > 0));
    assertTrue(ImageFiles.read(folder.resolve("time.png")).width() > 600);
  }

  @Test
  void goesOnFromTheRowsThatWereFinished() throws IOException {
    assertEquals(0, sweep("cornell", "--vary", "spp=1,2", "--vary", "depth=1,2").exitCode());
    List<Map<String, String>> whole = table("results.csv");
    assertEquals("whitted", whole.getFirst().get("method"));
    Path results = folder.resolve("results.csv");
    Files.write(results, Files.readAllLines(results).subList(0, 3));

    Run resumed = sweep("cornell", "--vary", "spp=1,2", "--vary", "depth=1,2", "--repeats", 2);
    assertTrue(resumed.out().contains("Kept 2 of 8 runs"), resumed.out() + resumed.err());
    List<Map<String, String>> again = table("results.csv");
    assertEquals(whole.subList(0, 2), again.subList(0, 2)); // even the times
    assertEquals(whole.get(3).get("relMse"), again.get(3).get("relMse"));
  }

  @Test
  void goesOnFromRowsThatASpreadsheetHasSaved() throws IOException {
    assertEquals(0, sweep("cornell", "--vary", "spp=1,2").exitCode());
    Map<String, String> first = table("results.csv").getFirst();
    Path results = folder.resolve("results.csv");
    String kept = String.join("\r\n", Files.readAllLines(results).subList(0, 2));
    Files.writeString(results, "\ufeff" + kept.replace(',', ';').replace('.', ','));

    Run resumed = sweep("cornell", "--vary", "spp=1,2");
    assertTrue(resumed.out().contains("Kept 1 of 2 runs"), resumed.out() + resumed.err());
    assertEquals(first, table("results.csv").getFirst());
  }

  @Test
  void refusesToMixInOtherSettingsOrAnotherScene() throws IOException {
    Path scene = Files.writeString(folder.resolve("ball.yaml"), BALL.formatted(1));
    assertEquals(0, sweep(scene, "--vary", "spp=1,2").exitCode());
    assertRefused(sweep(scene, "--vary", "spp=1,4"), "vary was 'spp=1,2' and is now 'spp=1,4'");
    assertRefused(sweep(scene, "--vary", "spp=1,2", "--clamp", 2), "clamp=2");
    assertRefused(sweep(scene, "--vary", "spp=1,2", "--fov", 20), "scene and camera");
    Files.writeString(scene, BALL.formatted(0.9));
    assertRefused(sweep(scene, "--vary", "spp=1,2"), "scene and camera");
    assertEquals(0, sweep(scene, "--vary", "spp=1,2", "--restart").exitCode());
  }

  @Test
  void takesAReferenceFromAFileAndCopesWithNoErrorAtAll() throws IOException {
    Path reference = folder.resolve("given.exr");
    Run.ok("render", "cornell", "--size", "12x8", "-o", reference);
    Run.ok(
        "sweep",
        "cornell",
        "--vary",
        "method=raster,whitted",
        "--reference",
        reference,
        "--warm-up",
        0.01,
        "-o",
        folder);
    assertEquals(
        List.of(false, true),
        table("results.csv").stream().map(row -> row.get("rmse").equals("0.0")).toList());
  }

  @Test
  void namesStayTextInTablesAndPlots() throws Exception {
    Path scene =
        Files.writeString(folder.resolve("a, \"b\" <c> & 'd'\n=1+1.yaml"), BALL.formatted(1));
    assertEquals(0, sweep(scene, "--vary", "spp=1,2").exitCode());
    assertEquals(scene.toString(), table("results.csv").getLast().get("scene"));
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("error.svg").toFile());
    assertTrue(svg.getDocumentElement().getTextContent().contains("a, \"b\" <c> & 'd'"));
    assertTrue(sweep(scene, "--vary", "spp=1,2").out().contains("Kept 2 of 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spp          | spp=1,4,16
      spp=1,,4     | spp=1,4,16
      spp=1,1      | twice
      spp=1,many   | many
      fov=30,40    | one view
      solver=magic | not one of progressive
      """)
  void refusesABadSettingBeforeAnyWork(String setting, String message) {
    assertRefused(sweep("cornell", "--vary", setting), message);
    assertFalse(Files.exists(folder.resolve("reference.exr")));
  }

  private static void assertRefused(Run run, String message) {
    assertEquals(2, run.exitCode(), run.err());
    assertTrue(run.err().contains(message), run.err());
  }

  private Run sweep(Object... arguments) {
    return Run.of(
        Stream.concat(
                Stream.of("sweep", "--size", "8", "--warm-up", 0, "-o", folder),
                Stream.of(arguments))
            .toArray());
  }

  private List<Map<String, String>> table(String name) throws IOException {
    List<Csv.Row> rows = Csv.parse(Files.readString(folder.resolve(name)), ',', folder);
    List<String> header = rows.getFirst().cells();
    return rows.stream()
        .skip(1)
        .map(
            row ->
                header.stream()
                    .collect(Collectors.toMap(key -> key, key -> row.cell(header.indexOf(key)))))
        .toList();
  }
}
