package org.hemilux.raytrace;

import static org.hemilux.raytrace.TestScenes.GLASS;
import static org.hemilux.raytrace.TestScenes.PATH;
import static org.hemilux.raytrace.TestScenes.SPOT;
import static org.hemilux.raytrace.TestScenes.WHITE_ENVIRONMENT;
import static org.hemilux.raytrace.TestScenes.ceiling;
import static org.hemilux.raytrace.TestScenes.emitter;
import static org.hemilux.raytrace.TestScenes.greens;
import static org.hemilux.raytrace.TestScenes.matt;
import static org.hemilux.raytrace.TestScenes.settings;
import static org.hemilux.raytrace.TestScenes.spot;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Texture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The path tracer's settings, layers and statistics. */
class PathTracerTest {
  private static final Camera VIEW = Camera.looking(new Vec3(0, -3, 1.5), Vec3.ZERO).withUp(Vec3.Z);
  private static final PathTracer DENOISING = PathTracer.builder().denoise(true).build();

  private static final Scene ROOM =
      TestScenes.room(4, matt(0.5).build())
          .add(Quads.square(2, 0), matt(0.7).build())
          .add(
              new Shape.Sphere(new Vec3(0.5, 0, 0.4), 0.4),
              matt(0.3).specular(Rgb.grey(0.3)).build())
          .add(ceiling(0.7, 2), emitter(5).build())
          .build();

  @Test
  void theBitsDoNotDependOnTheThreads() {
    Scene scene =
        ROOM.toBuilder().add(new Shape.Sphere(new Vec3(-0.5, 0, 0.4), 0.4), GLASS).build();
    RenderSettings.Builder settings = settings(VIEW.withLens(0.1, 3), 40, 5);
    Rendering one = DENOISING.render(scene, settings.threads(1).build());
    Rendering three = DENOISING.render(scene, settings.threads(3).build());
    assertArrayEquals(values(one.image()), values(three.image()));
    one.layers().keySet().forEach(name -> assertArrayEquals(layer(one, name), layer(three, name)));
    assertFalse(
        Arrays.equals(
            values(one.image()),
            values(DENOISING.render(scene, settings.seed(1).build()).image())));
  }

  @Test
  void aBudgetGivesThePictureOfTheSamplesThatItReports() {
    PathTracer hurried = PathTracer.builder().time(Duration.ofNanos(1)).build();
    Rendering rendering = hurried.render(ROOM, settings(VIEW, 6, Integer.MAX_VALUE).build());
    int samples = (int) statistic(rendering, "samples");
    assertArrayEquals(
        values(PATH.render(ROOM, settings(VIEW, 6, samples).build()).image()),
        values(rendering.image()));
  }

  @Test
  void directAndIndirectAddUpAndDirectIsWhatNoBouncesGive() {
    RenderSettings settings = settings(VIEW, 12, 64).build();
    Rendering rendering = PATH.render(ROOM, settings);
    double[] direct = layer(rendering, "direct");
    double[] indirect = layer(rendering, "indirect");
    double[] sum =
        IntStream.range(0, direct.length).mapToDouble(i -> direct[i] + indirect[i]).toArray();
    assertArrayEquals(values(rendering.image()), sum, 1e-5);
    assertArrayEquals(
        values(PathTracer.builder().bounces(0).build().render(ROOM, settings).image()),
        direct,
        1e-5);
    assertTrue(Arrays.stream(indirect).min().orElseThrow() > 0);
  }

  @Test
  void albedoAndNormalLookThroughGlassAndDepthDoesNot() {
    Scene scene =
        Scene.builder()
            .add(Quads.square(1, 0), matt(0.6).build())
            .add(Quads.square(1, 0.2), GLASS)
            .add(WHITE_ENVIRONMENT)
            .build();
    Rendering rendering = PATH.render(scene, settings(SPOT, 1, 64).build());
    assertArrayEquals(new double[] {0.6, 0.6, 0.6}, layer(rendering, "albedo"), 1e-6);
    assertArrayEquals(new double[] {0, 0, 1}, layer(rendering, "normal"), 1e-6);
    assertEquals(0.3, layer(rendering, "depth")[0], 1e-6);
  }

  /** Two independent pictures differ by twice the variance of each. */
  @ParameterizedTest
  @ValueSource(ints = {2, 17})
  void theVarianceIsHonest(int samples) {
    RenderSettings.Builder settings = settings(VIEW, 64, samples);
    Rendering first = PATH.render(ROOM, settings.build());
    double[] a = values(first.image());
    double[] b = values(PATH.render(ROOM, settings.seed(1).build()).image());
    double actual =
        IntStream.range(0, a.length).mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]) / 2).sum();
    // Each sum is of 4,096 heavy-tailed terms, and so uncertain by about 6 %.
    assertEquals(1, Arrays.stream(layer(first, "variance")).sum() / actual, 0.25);
    assertTrue(statistic(first, "noise.relMse") > 0);
  }

  @Test
  void theClampLimitsIndirectLightAlone() {
    RenderSettings settings = settings(VIEW, 8, 16).build();
    Rendering free = PATH.render(ROOM, settings);
    Rendering clamped = PathTracer.builder().clamp(0.01).build().render(ROOM, settings);
    assertTrue(Arrays.stream(layer(free, "indirect")).max().orElseThrow() > 0.02);
    assertTrue(Arrays.stream(layer(clamped, "indirect")).max().orElseThrow() < 0.010001);
    assertArrayEquals(layer(free, "direct"), layer(clamped, "direct"), 1e-5);
  }

  @Test
  void theDenoiserKeepsATexture() {
    var squares = new Texture.Checker(Rgb.grey(0.2), Rgb.grey(0.8), Transform.scaling(12));
    Material floor = matt(1).texture(Material.Channel.DIFFUSE, squares).build();
    Light map =
        new Light.Environment(Image.of(1, 1, new float[] {1, 1, 1}), Rgb.WHITE, Transform.IDENTITY);
    Scene scene = Scene.builder().add(Quads.square(1, 0), floor).add(map).build();
    Rendering rendering = DENOISING.render(scene, settings(SPOT.withFov(90), 32, 8).build());
    // Under a radiance of 1 from all sides, a matt floor shows its albedo.
    assertArrayEquals(layer(rendering, "albedo"), values(rendering.image()), 0.03);
  }

  /**
   * Few paths find the patch that a narrow spot light lights, and each that does brightens a whole
   * tile.
   */
  @Test
  void denoisingLeavesNoHardEdgesOnAWallThatIsSmoothlyLit() {
    Rgb intensity = Rgb.grey(600);
    var narrow = new Distribution.Spot(new Vec3(0, 0, -1), 3, 4, 0);
    Scene scene =
        TestScenes.room(1, matt(0.7).build())
            .add(
                new Light.Point(
                    new Vec3(0, 0, 0.9), intensity, intensity, Attenuation.INVERSE_SQUARE, narrow))
            .build();
    Camera atWall = Camera.looking(Vec3.ZERO, Vec3.Y).withUp(Vec3.Z).withFov(30);
    Image wall = DENOISING.render(scene, settings(atWall, 96, 64).build()).image();
    double steepest = 0;
    for (int y = 0; y < 96; y++) {
      for (int x = 1; x < 96; x++) {
        steepest = Math.max(steepest, Math.abs(wall.get(x, y, 1) / wall.get(x - 1, y, 1) - 1));
      }
    }
    assertTrue(steepest < 0.1, "a step of " + steepest);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void extremeValuesLeaveEveryPixelFinite(int samples) {
    Scene scene =
        ROOM.toBuilder()
            .add(ceiling(0.1, 1), emitter(1e18).build())
            .add(
                new Shape.Sphere(new Vec3(-0.5, 0, 0.4), 0.4),
                GLASS.toBuilder()
                    .ior(100)
                    .model(ReflectionModel.COOK_TORRANCE)
                    .roughness(0.04)
                    .build())
            .add(Quads.square(0.5, 0.1), matt(1).specular(Rgb.WHITE).exponent(1e12).build())
            .add(new Light.Point(Vec3.ZERO, Rgb.WHITE))
            .build();
    Rendering rendering = DENOISING.render(scene, settings(VIEW, 24, samples).build());
    assertTrue(greens(rendering.image()).getMax() > 1e10);
    Stream.concat(Stream.of(rendering.image()), rendering.layers().values().stream())
        .forEach(image -> assertTrue(Arrays.stream(values(image)).allMatch(Double::isFinite)));
  }

  @Test
  void ambientLightAloneGivesBlackAndOneWarning() {
    Scene.Builder scene =
        Scene.builder().add(Quads.square(1, 0), matt(1).build()).add(new Light.Ambient(Rgb.WHITE));
    var warnings = new ArrayList<String>();
    PATH.render(scene.build(), settings(SPOT, 1, 1).monitor(warnings::add).build());
    assertEquals(1, warnings.size());
    assertTrue(warnings.getFirst().contains("ambient"));
    assertEquals(0, spot(PATH, scene, 4));
  }

  @Test
  void meaninglessSettingsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> PathTracer.builder().bounces(-1));
    assertThrows(IllegalArgumentException.class, () -> PathTracer.builder().clamp(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> PathTracer.builder().time(Duration.ZERO));
  }

  private static double statistic(Rendering rendering, String name) {
    return Objects.requireNonNull(rendering.statistics().get(name)).doubleValue();
  }

  private static double[] layer(Rendering rendering, String name) {
    return values(Objects.requireNonNull(rendering.layers().get(name)));
  }

  private static double[] values(Image image) {
    return IntStream.range(0, 3 * image.width() * image.height())
        .mapToDouble(i -> image.get(i / 3 % image.width(), i / 3 / image.width(), i % 3))
        .toArray();
  }
}
