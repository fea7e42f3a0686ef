package org.hemilux.core.light.direct;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CIE 171:2006 values are recomputed from the cases' geometry. */
class SplitLightSamplerTest {
  private static final Material BLACK = Material.builder().build();
  private static final Material EMITTER = Material.builder().emission(Rgb.grey(1000)).build();

  @ParameterizedTest
  @CsvSource({"0, 0, 111.111", "1, 0, 90.000", "1.5, 1.5, 49.383"})
  void aCosineSpotLightMeetsCieCase52(double x, double y, double lux) {
    var spot = new Distribution.Spot(new Vec3(0, 0, -1), 90, 90, 1);
    Rgb candelas = Rgb.grey(1000);
    var light =
        new Light.Point(new Vec3(0, 0, 3), candelas, candelas, Attenuation.INVERSE_SQUARE, spot);
    assertEquals(lux, irradiance(Scene.builder().add(light), new Vec3(x, y, 0), Vec3.Z, 1), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"0, 2.75, 32.677", "0, 0.25, 40.002", "0.25, 0, 61.424", "1.75, 0, 105.778"})
  void oneSampleOfAnUnshadowedAreaLightMeetsCieCase53(double y, double z, double lux) {
    Scene.Builder scene = Scene.builder().add(ceiling(1.5, 2.5, 3, 1), EMITTER);
    // The digits given, and the probe's rounding in single precision.
    assertEquals(lux, irradiance(scene, new Vec3(2, y, z), z == 0 ? Vec3.Z : Vec3.Y, 1), 7e-4);
  }

  @Test
  void thousandsOfTrianglesShineLikeTwo() {
    Scene.Builder scene = Scene.builder().add(ceiling(1.5, 2.5, 3, 40), EMITTER);
    assertEquals(
        105.778, irradiance(scene, new Vec3(2, 1.75, 0), Vec3.Z, 256), 0.03); // 0.009 is found
  }

  @ParameterizedTest
  @CsvSource({"0.25, 3.382", "0.75, 3.629", "1.25, 3.013", "1.75, 0"})
  void aPartlyHiddenWallMeetsCieCase57(double y, double percent) {
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.of(0, 4, 0, 4, 4, 0, 4, 4, 3, 0, 4, 3), EMITTER)
            .add(Quads.of(0, 2.5, 0, 4, 2.5, 0, 4, 2.5, 1, 0, 2.5, 1), BLACK);
    assertEquals(
        percent,
        100 * irradiance(scene, new Vec3(2, y, 0), Vec3.Z, 16384) / (1000 * Math.PI),
        0.01);
  }

  @Test
  void anAreaLightShinesFromItsFrontOnlyAndOnceIfStoredTwice() {
    Scene.Builder twice =
        Scene.builder().add(ceiling(1.5, 2.5, 3, 1), EMITTER).add(ceiling(1.5, 2.5, 3, 1), EMITTER);
    assertEquals(105.778, irradiance(twice, new Vec3(2, 1.75, 0), Vec3.Z, 16), 7e-4);
    assertEquals(0, irradiance(twice, new Vec3(2, 2, 4), Vec3.Z.times(-1), 16));
  }

  @Test
  void aProbeUnderACeilingStaysThereOnAHugeGround() {
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1e4, 0), BLACK)
            .add(Quads.square(2, 1.5), BLACK)
            .add(new Light.Distant(Vec3.Z.times(-1), Rgb.WHITE));
    assertEquals(0, irradiance(scene, new Vec3(0.5, 0.2, 0.8), Vec3.Z, 1));
    assertEquals(1, irradiance(scene, new Vec3(0.5, 0.2, 1.4999), Vec3.Z, 1), 1e-9);
  }

  @Test
  void aSphereGivesPiTimesTheSquareOfItsSine() {
    Scene.Builder scene = Scene.builder().add(new Shape.Sphere(new Vec3(0, 0, 2), 1), EMITTER);
    assertEquals(1000 * Math.PI / 4, irradiance(scene, Vec3.ZERO, Vec3.Z, 16), 1e-6);
    // Cut in half by the horizon, it gives α − sin α·cos α.
    assertEquals(
        1000 * (Math.PI / 6 - Math.sqrt(3) / 4),
        irradiance(scene, Vec3.ZERO, Vec3.X, 4096),
        0.01); // 0.003 is found
  }

  @Test
  void aWallSeesHalfTheSkyAndHalfTheGround() {
    Scene.Builder scene =
        Scene.builder().add(new Light.Hemisphere(Vec3.Y, Rgb.grey(3), Rgb.grey(1)));
    assertEquals(2 * Math.PI, irradiance(scene, Vec3.ZERO, Vec3.X, 4), 1e-9);
  }

  @Test
  void theRightHalfOfAnEnvironmentMapLiesTowardsPlusX() {
    Image map = Image.of(2, 1, new float[] {0, 0, 0, 1, 1, 1});
    Scene.Builder scene =
        Scene.builder().add(new Light.Environment(map, Rgb.WHITE, Transform.IDENTITY));
    assertEquals(Math.PI, irradiance(scene, Vec3.ZERO, Vec3.X, 4096), 2e-4); // 5e-5 is found
    assertEquals(0, irradiance(scene, Vec3.ZERO, Vec3.X.times(-1), 4096));
  }

  @Test
  void attenuationFollowsItsPolynomialCapAndRange() {
    assertEquals(1 / (1 + 2 * 2 + 3 * 4.0), new Attenuation(1, 2, 3, false, 5).at(2));
    assertEquals(1, new Attenuation(0, 0, 1, true, 5).at(0.5));
    assertEquals(0, new Attenuation(1, 0, 0, false, 5).at(6));
  }

  /** A square that faces down, cut into cells. */
  private static Mesh ceiling(double from, double to, double z, int cells) {
    double step = (to - from) / cells;
    return Quads.of(
        IntStream.range(0, cells * cells)
            .boxed()
            .flatMapToDouble(
                i -> {
                  double x = from + i % cells * step;
                  double y = from + Math.floorDiv(i, cells) * step;
                  return Arrays.stream(
                      new double[] {
                        x, y, z, x, y + step, z, x + step, y + step, z, x + step, y, z
                      });
                })
            .toArray());
  }

  private static double irradiance(Scene.Builder scene, Vec3 position, Vec3 normal, int samples) {
    RenderContext context =
        RenderContext.of(
            scene.camera(Camera.looking(Vec3.Z, Vec3.ZERO)).build(),
            RenderSettings.builder().build());
    var point = new SurfaceInteraction();
    Tracer tracer = context.newTracer();
    tracer.place(position, normal, point);
    return new IrradianceEstimator(tracer, ShadowRule.TINT)
        .measure(
            new SplitLightSampler(context.lighting(), samples),
            point,
            new SobolSampler(1),
            new MutableRgb())
        .g;
  }
}
