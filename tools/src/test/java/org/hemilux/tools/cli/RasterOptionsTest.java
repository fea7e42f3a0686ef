package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.raster.Pictures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RasterOptionsTest {
  @TempDir Path folder;

  private Image render(String flags) {
    Path file = folder.resolve("picture.pfm");
    String command = "render spheres -m raster --size 32x24 --shadow-map-size 64 " + flags;
    Run.ok(Stream.concat(Stream.of(command.split(" ")), Stream.of("-o", file)).toArray());
    return ImageFiles.read(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--shading constant",
        "--shading flat",
        "--shading gouraud",
        "--draw wire",
        "--draw points",
        "--segments 5",
        "--shadows volume",
        "--shadows scan-line",
        "--transparency interpolated",
        "--transparency filtered",
        "--terms ambient",
        "--model cook-torrance",
        "--show-shadow-map 1"
      })
  void eachFlagChangesThePicture(String flags) {
    assertTrue(Pictures.percentDiffering(render("--shadows none"), render(flags)) > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--shadow-bias 100", "--shadow-filter 5", "--shadow-map-size 8"})
  void eachFlagChangesTheShadowMap(String flags) {
    assertTrue(
        Pictures.percentDiffering(render("--shadows map"), render("--shadows map " + flags)) > 0);
  }

  @ParameterizedTest
  @CsvSource({
    "--shadows, rays, whitted",
    "--visibility, painter, list-priority",
    "--point-size, NaN, from 1 to 64",
    "--segments, 2, from 3 to 512",
    "--shadow-map-size, 0, from 4 to 8192",
    "--show-shadow-map, 9, from 1 to 1"
  })
  void aBadValueIsBadUsage(String flag, String value, String remedy) {
    Run run =
        Run.of(
            "render",
            "spheres",
            "-m",
            "raster",
            flag,
            value,
            "--size",
            "8x8",
            "-o",
            folder.resolve("x.png"));
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(remedy), run.err());
  }
}
