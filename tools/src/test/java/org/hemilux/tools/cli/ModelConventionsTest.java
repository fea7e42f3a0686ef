package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.raster.Pictures;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.CameraLimits;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags for other programs' axes and units, and a model's own camera. */
class ModelConventionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0 0 6, true", "0 6 0, false"})
  void aModelThatStandsAlongZGetsAHint(String tip, boolean hinted) throws IOException {
    String err = Run.ok("render", spire(tip), "--size", "8x8", "-o", folder.resolve("a.pfm")).err();
    assertEquals(hinted, err.contains("--z-up"), err);
  }

  @Test
  void zUpShowsItAsItsTwinThatStandsAlongY() throws IOException {
    Image upright = render(spire("0 6 0"));
    Image stoodUp = render(spire("0 0 6"), "--z-up");
    assertTrue(Pictures.drawn(upright) > 20);
    assertEquals(0, Pictures.percentDiffering(upright, stoodUp));
  }

  @Test
  void radianceUnitsDivideAnHdrFileBy179() throws IOException {
    Path scene =
        Files.writeString(folder.resolve("a.yaml"), "background: 358\nobjects: [{sphere: {}}]");
    Path picture = folder.resolve("a.hdr");
    Run.ok("render", scene, "--size", "8x8", "--spp", 1, "--radiance-units", "-o", picture);
    assertEquals(2, ImageFiles.read(picture).get(0, 0, 0));
    assertEquals(
        2, Run.of("render", scene, "--radiance-units", "-o", folder.resolve("a.png")).exitCode());
  }

  @Test
  void limitsThatChangeNothingAreNoPartOfACheckpoint() throws IOException {
    String world = "#VRML V2.0 utf8\nViewpoint {}\nShape { geometry Box {} }";
    Scene scene = Scenes.load(Files.writeString(folder.resolve("a.wrl"), world));
    Camera camera = scene.camera().orElseThrow();
    Camera idle = CameraLimits.effective(camera.withClipping(8.9, 11.1), scene, 8, 6);
    assertEquals(
        List.of(0.0, 0.0, Double.POSITIVE_INFINITY),
        List.of(idle.aspect(), idle.near(), idle.far()));
    assertEquals(1, CameraLimits.effective(camera, scene, 6, 8).aspect());
    assertEquals(9.1, CameraLimits.effective(camera.withClipping(9.1, 20), scene, 8, 6).near());
    assertEquals(10.9, CameraLimits.effective(camera.withClipping(1, 10.9), scene, 8, 6).far());
  }

  /** Writes a pyramid on a square, along Y or, turned by a right angle about X, along Z. */
  private Path spire(String tip) throws IOException {
    String base =
        tip.endsWith("6")
            ? "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n"
            : "v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\n";
    return Files.writeString(
        folder.resolve("spire.obj"),
        base + "v " + tip + "\nf 4 3 2 1\nf 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5\n");
  }

  private Image render(Object... arguments) {
    Path picture = folder.resolve("a.pfm");
    Run.ok(
        Stream.concat(Stream.of("render", "--size", "32x32", "-o", picture), Stream.of(arguments))
            .toArray());
    return ImageFiles.read(picture);
  }
}
