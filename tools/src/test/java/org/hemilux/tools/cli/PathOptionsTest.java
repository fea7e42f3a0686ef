package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.tools.method.CommonFlags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathOptionsTest {
  @ParameterizedTest
  @CsvSource({
    "30s, 30000",
    "90, 90000",
    "1.5m, 90000",
    "2min, 120000",
    "1h30m, 5400000",
    "250ms, 250",
    "1m 5S, 65000"
  })
  void readsTimes(String text, long millis) {
    assertEquals(Duration.ofMillis(millis), CommonFlags.TIME.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--time=soon", "--time=", "--time=0s", "--time=-3s", "--clamp=-1", "--bounces=-1"})
  void refusesMeaninglessValues(String flag, @TempDir Path dir) {
    assertEquals(
        2, Run.of("render", "cornell", "-m", "path", flag, "-o", dir.resolve("a.png")).exitCode());
    assertFalse(Files.exists(dir.resolve("a.png")));
  }

  @Test
  void takes64SamplesUnlessToldOtherwise(@TempDir Path dir) throws IOException {
    assertEquals(64, samples(dir));
    assertEquals(3, samples(dir, "--spp=3", "--time=1h"));
    assertTrue(samples(dir, "--time=1ms") > 64); // one pass of so small a picture
  }

  /** The light ends at the edge between two pixels, so the dark one gets 1/8 from a tent. */
  @ParameterizedTest
  @CsvSource({"path, 0.125", "whitted, 0.125", "two-pass, 0.125", "raster, 0"})
  void aScenesFilterGoesToTheMethodsThatCastRays(String method, double expected, @TempDir Path dir)
      throws IOException {
    Path scene =
        Files.writeString(
            dir.resolve("a.xml"),
            """
        <scene version='3.0.0'><sensor type='orthographic'><film type='hdrfilm'><rfilter type='tent'/></film></sensor>
        <shape type='rectangle'><emitter type='area'/>
        <transform name='to_world'><scale x='4' y='4' z='-1'/><translate x='4' z='1'/></transform></shape></scene>
        """);
    Run.ok("render", scene, "-m", method, "--size=2x2", "--spp=1024", "-o", dir.resolve("a.pfm"));
    assertEquals(
        expected,
        ImageFiles.read(dir.resolve("a.pfm")).get(1, 0, 1),
        0.002); // 2 stratified samples
  }

  @Test
  void aTimeOutranksTheScenesSamples(@TempDir Path dir) throws IOException {
    Path scene =
        Files.writeString(
            dir.resolve("a.yaml"),
            "{version: 1, render: {spp: 2, size: 2x2}, objects: [sphere: {radius: 1}]}");
    Path stats = dir.resolve("a.json");
    Run.ok(
        "render",
        scene,
        "-m",
        "path",
        "--time=1ms",
        "--spectral=6",
        "-o",
        dir.resolve("a.pfm"),
        "--stats",
        stats);
    assertTrue(Run.json(stats).get("samples").asInt() > 2);
  }

  @Test
  void theSwitchesReachTheRunsButNotTheReference(@TempDir Path dir) throws IOException {
    Run.ok(
        "sweep",
        "cornell",
        "--size=16",
        "--spp=8",
        "--warm-up=0",
        "--reference=path:spp=32",
        "--vary=sampling=light,bsdf,mis",
        "--vary=reuse=on,off",
        "-o",
        dir);
    List<String> rows = Files.readAllLines(dir.resolve("summary.csv"));
    assertEquals(
        6,
        rows.stream().skip(1).map(row -> row.split(",", -1)[3]).distinct().count(),
        rows::toString);

    Run.ok(
        "sweep",
        "cornell",
        "--size=4",
        "--warm-up=0",
        "--vary=spp=1",
        "--reuse=off",
        "--sampling=bsdf",
        "--restart",
        "-o",
        dir);
    String settings = Files.readString(dir.resolve("settings.csv"));
    assertTrue(settings.contains("method,path:reuse=off:sampling=bsdf"), settings);
    assertTrue(settings.contains("reference,path:seed=1000000007:spp=1024"), settings);

    Run.ok(
        "compare",
        "--size=8",
        "--reference-spp=2",
        "--methods=path:sampling=light",
        "--reuse=off",
        "-o",
        dir);
    var methods = Run.json(dir.resolve("metrics.json")).get("methods");
    assertEquals("off", methods.get("path:sampling=light").get("flags").get("reuse").asString());
    assertFalse(methods.get("path").get("flags").has("reuse"));
  }

  @Test
  void anExrHoldsTheLayers(@TempDir Path dir) throws IOException {
    samples(dir, "--denoise");
    String file = Files.readString(dir.resolve("a.exr"), StandardCharsets.ISO_8859_1);
    for (String channel :
        List.of("albedo.R", "normal.X", "\0Z\0", "direct.G", "indirect.B", "variance.R")) {
      assertTrue(file.contains(channel), channel);
    }
  }

  /** Returns the samples that were traced, having checked that the picture records them. */
  private static int samples(Path dir, String... flags) throws IOException {
    Path picture = dir.resolve("a.exr");
    Path stats = dir.resolve("a.json");
    Stream<Object> usual =
        Stream.of("render", "cornell", "-m", "path", "--size=4x4", "-o", picture, "--stats", stats);
    Run.ok(Stream.concat(usual, Stream.of(flags)).toArray());
    int samples = Run.json(stats).get("rays").get("eye").asInt() / 16;
    String digits = Integer.toString(samples);
    String attribute = "hemilux.spp\0string\0" + (char) digits.length() + "\0\0\0" + digits;
    assertTrue(Files.readString(picture, StandardCharsets.ISO_8859_1).contains(attribute));
    return samples;
  }
}
