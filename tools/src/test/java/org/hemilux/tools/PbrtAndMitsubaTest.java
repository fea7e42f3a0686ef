package org.hemilux.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.raytrace.PathTracer;
import org.hemilux.scenes.Scenes;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Pictures of pbrt's and Mitsuba's scenes: small ones with known answers, and Bitterli's against
 * Tungsten's.
 */
class PbrtAndMitsubaTest {
  private static final Rgb RED = new Rgb(1, 0, 0);
  private static final Rgb GREEN = new Rgb(0, 1, 0);

  @TempDir Path folder;

  private Image render(String name, String text, int samples) throws IOException {
    // Red and green above, blue and white below.
    var rgb = new float[3 * 64 * 64];
    for (int i = 0; i < rgb.length; i++) {
      int quarter = i / 3 % 64 / 32 + 2 * (i / 3 / 64 / 32);
      rgb[i] = quarter == 3 || quarter == i % 3 ? 1 : 0;
    }
    ImageFiles.write(Image.of(64, 64, rgb), folder.resolve("map.pfm"));
    Scene scene = Scenes.load(Files.writeString(folder.resolve(name), text.replace('\'', '"')));
    return PathTracer.builder()
        .build()
        .render(scene, RenderSettings.builder().size(4, 4).samples(samples).build())
        .image();
  }

  private static void assertColour(Rgb expected, Rgb actual, double tolerance) {
    assertEquals(
        0,
        Math.max(expected.minus(actual).max(), actual.minus(expected).max()),
        tolerance,
        actual::toString);
  }

  @Test
  void anEqualAreaMapHasMinusXAndMinusYAtItsTopLeft() throws IOException {
    Image picture =
        render(
            "a.pbrt",
            "Camera 'perspective' WorldBegin LightSource 'infinite' 'string filename' 'map.pfm'",
            1);
    assertColour(RED, picture.pixel(0, 3), 1e-6);
    assertColour(GREEN, picture.pixel(3, 3), 1e-6);
  }

  @Test
  void pbrtsLatitudeLongitudeMapRunsFromPlusXTowardsPlusY() throws IOException {
    Image picture =
        render(
            "a.pbrt",
            "LookAt 0 0 0 1 0 0 0 0 1 Camera 'perspective' WorldBegin LightSource 'infinite' 'string mapname' 'map.pfm'",
            1);
    assertColour(RED, picture.pixel(3, 0), 1e-6);
    assertColour(Rgb.WHITE, picture.pixel(0, 3), 1e-6);
  }

  @Test
  void mitsubasEnvironmentMapHasItsCentreAtPlusZ() throws IOException {
    Image picture =
        render(
            "a.xml",
            "<scene><sensor type='perspective'/><emitter type='envmap'><string name='filename' value='map.pfm'/></emitter></scene>",
            1);
    assertColour(RED, picture.pixel(0, 0), 1e-6);
    assertColour(Rgb.WHITE, picture.pixel(3, 3), 1e-6);
  }

  @Test
  void mitsubasRectangleHasItsPicturesTopAtMinusY() throws IOException {
    Image picture =
        render(
            "a.xml",
            """
        <scene><sensor type='orthographic'><transform name='to_world'><lookat origin='0 0 1' target='0 0 0' up='0 1 0'/></transform></sensor>
        <shape type='rectangle'><emitter type='area'><texture name='radiance' type='bitmap'><string name='filename' value='map.pfm'/>
        <string name='wrap_mode' value='clamp'/></texture></emitter></shape></scene>
        """,
            4);
    assertColour(RED, picture.pixel(0, 3), 0.01);
    assertColour(Rgb.WHITE, picture.pixel(3, 0), 0.01);
  }

  @Test
  void compareKeepsAFilesPathLengthAndFilterFromTheOtherMethods() throws IOException {
    Scene scene =
        Scenes.load(
            Files.writeString(
                folder.resolve("a.pbrt"), "Integrator \"path\" WorldBegin Shape \"sphere\""));
    var session =
        new RenderSession(
            scene, RenderSettings.builder().build(), MethodRegistry.builtIn(), Map.of());
    assertEquals(
        Map.of("spp", "16", "bounces", "4"),
        session.complete(new Variant("path", Map.of())).flags());
    assertEquals(Map.of(), session.complete(new Variant("two-pass", Map.of())).flags());
  }

  /**
   * A slab of index n passes 2n/(n² + 1), and so does a thin one; one that absorbs 1 per unit
   * passes 1/e² of a depth of 2.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      cube      | <bsdf type='dielectric'><float name='int_ior' value='2'/><float name='ext_ior' value='1.25'/></bsdf> | 0.8989
      rectangle | <bsdf type='thindielectric'><float name='int_ior' value='1.6'/></bsdf>                              | 0.8989
      rectangle | <bsdf type='mask'><float name='opacity' value='.25'/><bsdf type='conductor'/></bsdf>                 | 0.75
      cube      | <bsdf type='null'/><medium type='homogeneous' name='interior'><float name='albedo' value='0'/></medium> | 0.1353
      """)
  void aSurfacePassesWhatItsFormulaSays(String shape, String inside, double expected)
      throws IOException {
    Image picture =
        render(
            "a.xml",
            """
        <scene version='3.0.0'><sensor type='perspective'><float name='fov' value='1'/><transform name='to_world'><translate z='-5'/></transform></sensor>
        <shape type='disk'><transform name='to_world'><rotate x='1' angle='180'/><translate z='3'/></transform><emitter type='area'/></shape>
        """
                + "<shape type='"
                + shape
                + "'>"
                + inside
                + "</shape></scene>",
            1024);
    assertColour(
        Rgb.grey(expected), block(picture, 0, 0, 4), 0.01); // 3 standard errors of 16,384 paths
  }

  /** At a quarter of the reference's size, so the blocks are those of 8x8 pixels at half of it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cornell-box/scene.pbrt",
        "cornell-box/scene.xml",
        "staircase2/scene.pbrt",
        "staircase2/scene.xml"
      })
  void aStandardSceneMatchesTungstensPicture(String name) {
    Path file = SharedFiles.get("scenes/" + name);
    Image reference = ImageFiles.read(file.resolveSibling("reference.exr"));
    Image picture =
        PathTracer.builder()
            .build()
            .render(Scenes.load(file), RenderSettings.builder().size(64, 64).samples(64).build())
            .image();
    double[] ratios =
        IntStream.range(0, 256)
            .mapToDouble(
                i ->
                    block(picture, i % 16, i / 16, 4).luminance()
                        / block(reference, i % 16, i / 16, 16).luminance())
            .sorted()
            .toArray();
    assertEquals(
        0, Arrays.stream(ratios).map(ratio -> Math.abs(ratio - 1)).average().orElseThrow(), 0.05);
    assertEquals(1, ratios[ratios.length / 2], 0.03);
  }

  private static Rgb block(Image image, int column, int row, int size) {
    return IntStream.range(0, size * size)
        .mapToObj(i -> image.pixel(column * size + i % size, row * size + i / size))
        .reduce(Rgb.BLACK, Rgb::plus)
        .times(1.0 / (size * size));
  }
}
