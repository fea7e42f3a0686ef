package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.SolutionFiles;
import org.hemilux.scenes.Scenes;
import org.hemilux.tools.info.Census;
import org.hemilux.tools.metrics.Comparison;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  /** A closed furnace: L = Le/(1 − ρ) = 2 everywhere, so E = 2π. */
  private static final String FURNACE =
      """
      v 0 0 0
      v 1 0 0
      v 0 1 0
      v 0 0 1
      mtllib a.mtl
      usemtl glow
      o floor
      f 1 4 2
      o =walls
      f 1 2 3
      f 1 3 4
      f 2 4 3
      """;

  @TempDir Path folder;

  private Path furnace() throws IOException {
    Files.writeString(folder.resolve("a.mtl"), "newmtl glow\nKd 0.5\nKe 1\nillum 1\n");
    return Files.writeString(folder.resolve("a.obj"), FURNACE);
  }

  private Path stored(String name) {
    return Path.of("src/test/resources/solutions", name);
  }

  @ParameterizedTest
  @CsvSource({"radiosity, 2", "path, 2", "whitted, 1"})
  void aProbeOnAFurnaceWallReadsPiTimesItsRadiance(String method, double radiance)
      throws IOException {
    Path points =
        Files.writeString(folder.resolve("p.csv"), "Name;X;Y;Z;NX;NY;NZ\n=a;0,25;0;0,25;0;1;0\n");
    List<String> lines =
        Run.ok("probe", furnace(), "--points", points, "-m", method, "--quality=draft")
            .out()
            .lines()
            .toList();
    assertEquals("name,r,g,b", lines.getFirst());
    String[] cells = lines.get(1).split(",", -1);
    assertEquals("'=a", cells[0]);
    assertEquals(1, Double.parseDouble(cells[2]) / (Math.PI * radiance), 0.01);
  }

  @Test
  void theFloorOfAClosedRoomSendsAllItsLightToTheWalls() throws IOException {
    String out = Run.ok("viewfactors", furnace(), "--quality=draft").out();
    String row =
        out.lines().filter(line -> line.startsWith("floor,'=walls,")).findFirst().orElseThrow();
    assertTrue(out.startsWith("from,to,factor"));
    assertEquals(1, Double.parseDouble(row.split(",", -1)[2]), 0.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"radiosity", "two-pass", "whitted"})
  void aStoredSolutionGivesTheSamePictureAsItsScene(String method) {
    Path scene = stored("everything.yaml");
    Run.ok("solve", scene, "-o", folder.resolve("a.hlx"));
    Run.ok("render", scene, "-m", method, "--eye=3,2,4", "-o", folder.resolve("fresh.pfm"));
    Run.ok(
        "render",
        folder.resolve("a.hlx"),
        "-m",
        method,
        "--eye=3,2,4",
        "-o",
        folder.resolve("stored.pfm"));
    assertTrue(
        Comparison.hdr(
                    ImageFiles.read(folder.resolve("stored.pfm")),
                    ImageFiles.read(folder.resolve("fresh.pfm")))
                .rmse()
            < 1e-5);
  }

  @Test
  void aVersionOneFileStillAgreesWithThePathTracer() {
    Run.ok("render", stored("version-1.hlx"), "--spp=16", "-o", folder.resolve("stored.pfm"));
    Run.ok(
        "render",
        stored("everything.yaml"),
        "-m",
        "path",
        "--spp=256",
        "-o",
        folder.resolve("path.pfm"));
    // A very coarse solution; light put on the wrong triangles is off by more than 50 %.
    assertEquals(
        0,
        Comparison.hdr(
                ImageFiles.read(folder.resolve("stored.pfm")),
                ImageFiles.read(folder.resolve("path.pfm")))
            .imageError()
            .mean(),
        0.08);
  }

  /** The lamp gives 1 lux, and each face of the pane passes 96 % of it, or all in version 1. */
  @ParameterizedTest
  @CsvSource({"pane-1.hlx, 1", "pane-2.hlx, 0.9216"})
  void aFileIsProbedByTheRulesOfItsSolveEvenIfStoredAgain(String name, double lux) {
    Path again = folder.resolve("again.hlx");
    SolutionFiles.write(SolutionFiles.read(stored(name)), again);
    for (Path file : List.of(stored(name), again)) {
      List<Rgb> read =
          SolutionFiles.read(file)
              .irradiance(List.of(new Probe(Vec3.ZERO, Vec3.Y)), RenderSettings.builder().build());
      assertEquals(lux, read.getFirst().g(), 1e-3);
    }
  }

  /** The pane also returns 8 % of the floor's 0.42 lux, over a form factor of 0.24. */
  @Test
  void aFileOfVersion3ShowsItsLightEvenIfStoredAgain() {
    Path again = folder.resolve("again.hlx");
    SolutionFiles.write(SolutionFiles.read(stored("pane-3.hlx")), again);
    RenderSettings view = RenderSettings.builder().size(33, 33).samples(1).build();
    for (Path file : List.of(stored("pane-3.hlx"), again)) {
      double lux = SolutionFiles.read(file).render(view).image().get(16, 16, 1) * Math.PI / 0.5;
      assertEquals(0.9216 + 0.08 * 0.42 * 0.24, lux, 0.0075);
    }
  }

  @Test
  void aSceneOfFacesWithoutAreaIsSolved() throws IOException {
    Path line = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3\n");
    Run.ok("solve", line, "-o", folder.resolve("a.hlx"));
    assertEquals(0, SolutionFiles.read(folder.resolve("a.hlx")).statistics().get("patches"));
  }

  @Test
  void aDamagedFileIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(stored("version-1.hlx"));
    var random = new SplittableRandom(1);
    for (int i = 0; i < 40; i++) {
      byte[] bytes =
          Arrays.copyOf(whole, i % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length - 1));
      bytes[i < 12 ? Math.min(i, bytes.length - 1) : random.nextInt(bytes.length)] ^=
          (byte) (1 << random.nextInt(8));
      Path file = Files.write(folder.resolve("a.hlx"), bytes);
      assertTrue(
          assertThrows(InputException.class, () -> SolutionFiles.read(file))
              .getMessage()
              .contains("a.hlx"));
    }
  }

  @Test
  void aLaterVersionIsRefusedByItsNumber() throws IOException {
    var bytes = ByteBuffer.wrap(Files.readAllBytes(stored("version-1.hlx"))).putInt(8, 99);
    var checksum = new CRC32C();
    checksum.update(bytes.array(), 0, bytes.capacity() - 4);
    bytes.putInt(bytes.capacity() - 4, (int) checksum.getValue());
    Run run = Run.of("info", Files.write(folder.resolve("a.hlx"), bytes.array()));
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("version 99"), run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.ply", "a.glb"})
  void aBakedFurnaceHasItsAreaAndItsRadiance(String name) throws IOException {
    Run.ok(
        "solve",
        furnace(),
        "--quality=draft",
        "--exposure=-2",
        "--tone-map=none",
        "-o",
        folder.resolve(name));
    Scene baked = Scenes.load(folder.resolve(name));
    assertEquals(1.5 + Math.sqrt(3) / 2, Census.of(baked).area(), 1e-4);
    var mesh = (Mesh) baked.objects().getFirst().shape();
    IntStream.range(0, 3 * mesh.triangleCount())
        .forEach(corner -> assertEquals(0.5, mesh.colours().get(corner, 1), 0.01));
  }
}
