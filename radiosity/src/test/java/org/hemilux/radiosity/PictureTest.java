package org.hemilux.radiosity;

import static org.hemilux.radiosity.TestScenes.SETTINGS;
import static org.hemilux.radiosity.TestScenes.assertBelow;
import static org.hemilux.radiosity.TestScenes.channels;
import static org.hemilux.radiosity.TestScenes.draft;
import static org.hemilux.radiosity.TestScenes.glowing;
import static org.hemilux.radiosity.TestScenes.imageError;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.probe;
import static org.hemilux.radiosity.TestScenes.rectangle;
import static org.hemilux.radiosity.TestScenes.room;
import static org.hemilux.radiosity.TestScenes.seenBy;
import static org.hemilux.radiosity.TestScenes.twoRooms;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a solution looks like: no leaks, no fringes, detail where the model is, and its styles. A
 * number after an assertion is the error that is found.
 */
class PictureTest {
  private static final Scene ROOMS = twoRooms();
  private static final Solution SOLVED = draft().build().solve(ROOMS, SETTINGS);

  @Test
  void sealedCupboardIsExactlyBlack() {
    RenderSettings inside = seenBy(ROOMS, "cupboard").toBuilder().size(160, 120).build();
    Rendering picture = SOLVED.render(inside);
    assertEquals(4L * 160 * 120, picture.statistics().get("rays.eyeHits"));
    assertEquals(0, Arrays.stream(channels(picture.image())).max().orElseThrow());
    assertEquals(
        List.of(Rgb.BLACK), SOLVED.irradiance(List.of(probe(2.7, 0, 0.45, Vec3.Y)), SETTINGS));
  }

  /** Beside a wall, the picture must show what a probe gathers at the very point. */
  @ParameterizedTest
  @CsvSource({
    "4.29, 0, 0.8, 0, 1, 0",
    "4.31, 0, 0.8, 0, 1, 0",
    "5.8, 0, 0.61, 0, 1, 0",
    "1.2, 1.83, 0, 0, 0, 1"
  })
  void noLeakAndNoFringeWhereSurfacesMeet(
      double x, double y, double z, double nx, double ny, double nz) {
    var probe = probe(x, y, z, new Vec3(nx, ny, nz));
    Camera camera =
        Camera.looking(probe.position().plus(probe.normal().times(0.1)), probe.position())
            .withUp(Vec3.X);
    Image pixel =
        SOLVED
            .render(SETTINGS.toBuilder().size(1, 1).samples(1).camera(camera.withFov(1)).build())
            .image();
    double gathered = 0.75 / Math.PI * SOLVED.irradiance(List.of(probe), SETTINGS).getFirst().g();
    assertEquals(1, pixel.get(0, 0, 1) / gathered, 0.12); // 0.045 is found; a leak would be tenfold
  }

  @Test
  void smallModelOnAHugeGroundKeepsItsDetail() {
    Function<Double, Rendering> onGround =
        size ->
            draft()
                .build()
                .render(
                    Scene.builder()
                        .add(rectangle(0, 0, 0, Vec3.Y, size), matt(0.6))
                        .add(Shapes.box(new Vec3(-0.5, 0, -0.5), new Vec3(0.5, 1, 0.5)), matt(0.8))
                        .add(new Light.Distant(new Vec3(1, -1.5, 0.4), Rgb.grey(3)))
                        .camera(Camera.looking(new Vec3(2, 3, 2), Vec3.ZERO))
                        .build(),
                    SETTINGS);
    assertBelow(0.008, imageError(onGround.apply(10_000.0), onGround.apply(100.0))); // 0.003
  }

  @Test
  void emptySceneShowsItsBackground() {
    Scene scene = Scene.builder().background(Rgb.grey(0.25)).build();
    assertEquals(Rgb.grey(0.25), draft().build().render(scene, SETTINGS).image().pixel(3, 3));
  }

  @Test
  void mirrorIsMattAndNamedOnce() {
    Material mirror = Material.builder().mirror(Rgb.grey(0.5)).build();
    Scene scene =
        Scene.builder()
            .add(rectangle(0, 0, 0, Vec3.Z, 9), mirror)
            .add(new Light.Distant(Vec3.Z.times(-1), Rgb.grey(Math.PI)))
            .add(new Light.Ambient(Rgb.WHITE))
            .camera(Camera.looking(Vec3.Z, Vec3.ZERO))
            .build();
    var warnings = new ArrayList<String>();
    Rendering picture =
        draft().build().render(scene, SETTINGS.toBuilder().monitor(warnings::add).build());
    assertEquals(0.5, picture.image().get(9, 9, 0), 1e-5);
    assertEquals(1, warnings.size(), warnings::toString);
    assertTrue(warnings.getFirst().matches(".*mirror.*two-pass.*"), warnings::toString);
  }

  @Test
  void flatPatchesKeepTheLightButNotTheShading() {
    RenderSettings settings = SETTINGS.toBuilder().samples(1).build();
    double[] smooth = channels(SOLVED.render(settings).image());
    double[] flat = channels(SOLVED.render(settings, Style.SMOOTH.withFlatPatches()).image());
    assertEquals(1, Arrays.stream(flat).sum() / Arrays.stream(smooth).sum(), 0.035); // 0.013
    assertTrue(
        5 * Arrays.stream(flat).distinct().count() < Arrays.stream(smooth).distinct().count());
  }

  @Test
  void meshOnlyDarkensSomePixels() {
    RenderSettings settings = SETTINGS.toBuilder().size(200, 150).samples(1).build();
    double[] plain = channels(SOLVED.render(settings).image());
    double[] lined = channels(SOLVED.render(settings, Style.SMOOTH.withMesh()).image());
    assertTrue(IntStream.range(0, plain.length).allMatch(i -> lined[i] <= plain[i]));
    long darker = IntStream.range(0, plain.length).filter(i -> lined[i] < plain[i]).count();
    assertTrue(darker > plain.length / 20 && darker < plain.length * 3L / 4, darker + " darker");
  }

  @Test
  void falseColourShowsIrradianceInTheLegendsBands() {
    Solution furnace = draft().build().solve(room(1, glowing(1, 0.5)).build(), SETTINGS); // E = 2π
    RenderSettings settings = SETTINGS.toBuilder().size(100, 97).samples(1).build();
    Image picture = furnace.render(settings, Style.SMOOTH.withFalseColour(10)).image();
    // The legend's bands are 8 pixels high, from "above 10" at row 3 downwards.
    assertEquals(picture.pixel(5, 3 + 8 * 4 + 4), picture.pixel(80, 50));
    assertNotEquals(picture.pixel(5, 3 + 8 * 3 + 4), picture.pixel(80, 50));
  }
}
