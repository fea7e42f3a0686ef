package org.hemilux.raytrace;

import static org.hemilux.raytrace.TestScenes.BALL;
import static org.hemilux.raytrace.TestScenes.DARK;
import static org.hemilux.raytrace.TestScenes.GLASS;
import static org.hemilux.raytrace.TestScenes.PATH;
import static org.hemilux.raytrace.TestScenes.WHITE_ENVIRONMENT;
import static org.hemilux.raytrace.TestScenes.ceiling;
import static org.hemilux.raytrace.TestScenes.emitter;
import static org.hemilux.raytrace.TestScenes.greens;
import static org.hemilux.raytrace.TestScenes.matt;
import static org.hemilux.raytrace.TestScenes.settings;
import static org.hemilux.raytrace.TestScenes.spot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.VertexNormals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The path tracer against closed forms. Each tolerance is two to three times the largest error of
 * four seeds, or else the rounding of floats.
 */
class PathTransportTest {
  /** From a point to a unit square centred one unit above it. */
  private static final double UNIT_SQUARE_FACTOR = 0.2394564705;

  private static final Material WHITE = matt(1).build();
  private static final Shape BALL_SHAPE = new Shape.Sphere(Vec3.ZERO, 1);

  @ParameterizedTest
  @CsvSource({"0.5, 1000, 2", "0.9, 1000, 10", "0.5, 0, 1.5", "0.5, 2, 1.875"})
  void aClosedFurnaceSettlesAtEmissionOverAbsorptance(double rho, int bounces, double expected) {
    Material wall = emitter(1).diffuse(Rgb.grey(rho)).build();
    Scene.Builder scene =
        TestScenes.room(2, wall).add(Shapes.box(new Vec3(-1, -1, -1), new Vec3(0.3, 0.4, 0)), wall);
    assertEquals(
        expected,
        spot(PathTracer.builder().bounces(bounces).build(), scene, 8192),
        0.002 * expected); // 0.085 % is found
  }

  @Test
  void aClosedRoomThatLosesNothingStillEnds() {
    Scene.Builder scene = TestScenes.room(2, emitter(1).diffuse(Rgb.WHITE).build());
    assertTrue(spot(PATH, scene, 16) > 100);
  }

  @Test
  void clearGlassDisappearsInAUniformEnvironment() {
    for (Shape shape :
        List.of(
            BALL_SHAPE,
            Shapes.box(new Vec3(-0.6, -0.6, -0.6), new Vec3(0.6, 0.6, 0.6)),
            Quads.square(1, 0))) {
      DoubleSummaryStatistics pixels = furnace(shape, GLASS, 16);
      assertEquals(1, pixels.getMin(), 1e-5);
      assertEquals(1, pixels.getMax(), 1e-5);
    }
  }

  @Test
  void shadingNormalsNeitherDarkenARimNorGainEnergy() {
    Mesh coarse =
        VertexNormals.plain()
            .withCreaseAngle(180)
            .applyTo(Shapes.box(new Vec3(-0.6, -0.6, -0.6), new Vec3(0.6, 0.6, 0.6)));
    var bumps = new Texture.Noise(Rgb.BLACK, Rgb.WHITE, 2, Transform.scaling(5));
    for (Material material : List.of(WHITE, Material.builder().mirror(Rgb.WHITE).build(), GLASS)) {
      Material bumped =
          material.toBuilder().texture(Material.Channel.BUMP, bumps).bumpScale(20).build();
      for (DoubleSummaryStatistics pixels :
          List.of(furnace(coarse, material, 16), furnace(BALL_SHAPE, bumped, 16))) {
        // Glass traps the odd path until roulette ends it, so only its mean is sure.
        assertEquals(1, material.equals(GLASS) ? pixels.getAverage() : pixels.getMin(), 0.003);
        assertEquals(1, material.equals(GLASS) ? pixels.getAverage() : pixels.getMax(), 0.003);
      }
    }
  }

  /** A map gets light samples and a uniform sky does not, so this checks the MIS weights. */
  @ParameterizedTest
  @CsvSource({"0, 0, false", "1, 0, false", "0, 1, false", "0, 1, true"})
  void samplingTheLightChangesNoMean(double metallic, double transmission, boolean thin) {
    Material material =
        matt(0.8)
            .model(ReflectionModel.COOK_TORRANCE)
            .specular(Rgb.grey(0.04))
            .roughness(0.6)
            .metallic(metallic)
            .transmission(transmission)
            .thin(thin)
            .build();
    Light map =
        new Light.Environment(Image.of(1, 1, new float[] {1, 1, 1}), Rgb.WHITE, Transform.IDENTITY);
    Scene.Builder inMap = Scene.builder().add(BALL_SHAPE, material).add(map);
    Scene.Builder inEmitter = TestScenes.room(9, emitter(1).build()).add(BALL_SHAPE, material);
    double expected = furnace(BALL_SHAPE, material, 256).getAverage();
    assertEquals(expected, ball(inMap, 256).getAverage(), 0.005);
    assertEquals(expected, ball(inEmitter, 256).getAverage(), 0.005);
  }

  @Test
  void anAreaLightShinesFromItsFrontOnlyAndOnceIfStoredTwice() {
    Material glow = emitter(1).build();
    assertEquals(
        UNIT_SQUARE_FACTOR,
        spot(PATH, floor().add(ceiling(0.5, 1), glow).add(ceiling(0.5, 1), glow), 4096),
        3e-4); // 1e-4 is found
    assertEquals(0, spot(PATH, floor().add(Quads.square(0.5, 1), glow), 64));
  }

  @Test
  void aSphereGivesTheSquareOfItsSine() {
    assertEquals(
        0.25,
        spot(PATH, floor().add(new Shape.Sphere(new Vec3(0, 0, 2), 1), emitter(1).build()), 4096),
        2e-4); // 7.5e-5 is found
  }

  @Test
  void aTexturedAndPartlyOpenLightGivesItsMean() {
    var halves = new Texture.Checker(Rgb.BLACK, Rgb.WHITE, Transform.scaling(2));
    Material glow = emitter(1).texture(Material.Channel.EMISSION, halves).opacity(0.5).build();
    assertEquals(
        UNIT_SQUARE_FACTOR / 4,
        spot(PATH, floor().add(ceiling(0.5, 1), glow), 8192),
        2.5e-4); // 8e-5 is found
  }

  @Test
  void gapsAndSheetsPassLightOnceAndUnbent() {
    for (Material veil :
        List.of(
            Material.builder().opacity(0.6).build(),
            Material.builder().transmission(0.4).thin(true).build())) {
      Scene.Builder scene =
          floor().add(ceiling(0.5, 1), emitter(1).build()).add(ceiling(9, 0.7), veil);
      assertEquals(
          0.4 * UNIT_SQUARE_FACTOR,
          spot(PathTracer.builder().bounces(0).build(), scene, 8192),
          5e-4); // 2.1e-4 is found
    }
  }

  @Test
  void aMirrorThrowsACausticAsTheLightsImageWould() {
    // The light lies below the speck, and its image two units above.
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1e-3, 0), WHITE)
            .add(Quads.square(1, -0.4), emitter(1).build())
            .add(ceiling(9, 0.8), Material.builder().mirror(Rgb.WHITE).build());
    assertEquals(UNIT_SQUARE_FACTOR, spot(PATH, scene, 16384), 1.5e-3); // 5.6e-4 is found
  }

  /** A slab passes (1 − R)²·t/(1 − R²t²), where t = exp(−σ·d) and R = 0.04. */
  @Test
  void aSlabAbsorbsByBeersLaw() {
    Material tinted = GLASS.toBuilder().absorption(Rgb.grey(3)).build();
    Scene.Builder scene =
        Scene.builder()
            .add(Shapes.box(new Vec3(-1, -1, 0.1), new Vec3(1, 1, 0.3)), tinted)
            .add(Quads.square(1, 0), emitter(1).build());
    double t = Math.exp(-3 * 0.2);
    assertEquals(
        0.96 * 0.96 * t / (1 - 0.04 * 0.04 * t * t),
        spot(PATH, scene, 8192),
        5e-4); // 1.6e-4 is found
  }

  @Test
  void aLiquidTintsWhatLiesInIt() {
    Material ink = GLASS.toBuilder().absorption(Rgb.grey(3)).build();
    Scene.Builder scene =
        Scene.builder()
            .add(Shapes.box(new Vec3(-1, -1, -1), new Vec3(1, 1, 0.3)), ink)
            .add(Quads.square(0.5, 0), emitter(1).build());
    assertEquals(
        0.96 * Math.exp(-3 * 0.3), spot(PATH, scene, 4096), 3e-4); // one sample weighs 1e-4
  }

  @Test
  void theSunShinesThroughAWindow() {
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1e-3, 0), WHITE)
            .add(Shapes.box(new Vec3(-1, -1, 1), new Vec3(1, 1, 1.1)), GLASS)
            .add(new Light.Distant(new Vec3(0, 0, -1), Rgb.grey(Math.PI)));
    assertEquals(0.96 * 0.96, spot(PATH, scene, 64), 1e-6);
  }

  @Test
  void aWhiteFloorUnderWaterReturnsNoMoreThanTheSunGives() {
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1e3, 0), WHITE)
            .add(Quads.square(1e3, 0.1), GLASS)
            .add(new Light.Distant(new Vec3(0, 0, -1), Rgb.grey(Math.PI)));
    // Saunderson's correction, with 0.596 for the diffuse reflectance from within glass of 1.5.
    assertEquals(
        0.96 * 0.96 / (2.25 * (1 - 0.596)), spot(PATH, scene, 16384), 0.015); // 0.0053 is found
  }

  @Test
  void aPointLightBehindFrostedGlassShinesLikeASmallSphere() {
    Material frosted =
        GLASS.toBuilder().model(ReflectionModel.COOK_TORRANCE).roughness(0.8).build();
    Mesh slab = Shapes.box(new Vec3(-1, -1, 0), new Vec3(1, 1, 0.1));
    var place = new Vec3(0, 0, -10);
    double radius = 0.1;
    Scene.Builder point =
        Scene.builder()
            .add(slab, frosted)
            .add(new Light.Point(place, Rgb.grey(100 * Math.PI * radius * radius)));
    Scene.Builder sphere =
        Scene.builder()
            .add(slab, frosted)
            .add(new Shape.Sphere(place, radius), emitter(100).build());
    assertEquals(1, spot(PATH, point, 4096) / spot(PATH, sphere, 4096), 0.003); // 0.001 is found
  }

  @Test
  void manyClassicLightsAgreeWithTheRayTreeAndAddUpOnMetal() {
    Material metal =
        matt(0.8).model(ReflectionModel.COOK_TORRANCE).metallic(1).roughness(0.6).build();
    for (Material material : List.of(WHITE, metal)) {
      Scene.Builder scene = Scene.builder().add(Quads.square(1, 0), material);
      Scene unlit = scene.build();
      double oneByOne = 0;
      for (int i = 1; i <= 12; i++) {
        var attenuation = new Attenuation(1, 0.3, 0.1, false, Double.POSITIVE_INFINITY);
        var light =
            new Light.Point(
                new Vec3(i / 3.0, i % 3, 2),
                Rgb.grey(i),
                Rgb.grey(i),
                attenuation,
                Distribution.UNIFORM);
        scene.add(light);
        oneByOne += spot(PATH, unlit.toBuilder().add(light), 1024);
      }
      // The ray tree lacks the light that meets a metal's facets more than once.
      double expected =
          material.equals(metal) ? oneByOne : spot(Whitted.builder().build(), scene, 1);
      assertEquals(
          expected,
          spot(PATH, scene, 1024),
          2e-6 * expected); // without shadows, the choice of lights adds no variance
    }
  }

  @Test
  void theBackgroundAndUnlitSurfacesShowInMirrorsButLightNothing() {
    Material mirror = Material.builder().mirror(Rgb.grey(0.5)).build();
    Material poster = matt(0.8).unlit(true).build();
    for (Material material : List.of(mirror, WHITE)) {
      Scene.Builder scene =
          Scene.builder().add(Quads.square(1, 0), material).add(DARK).background(Rgb.WHITE);
      assertEquals(material.mirror().rgb().g(), spot(PATH, scene, 16), 1e-6);
      assertEquals(
          0.8 * material.mirror().rgb().g(),
          spot(PATH, scene.add(ceiling(1, 1), poster), 16),
          1e-6);
    }
  }

  @Test
  void aProbeReadsCieCase53() {
    Scene scene = Scene.builder().add(ceiling(0.5, 3), emitter(1000).build()).build();
    List<Probe> probes =
        List.of(new Probe(new Vec3(0, 0.25, 0), Vec3.Z), new Probe(new Vec3(0, -2, 1.75), Vec3.Y));
    List<Rgb> lux = PATH.irradiance(scene, probes, RenderSettings.builder().build());
    // The references have three decimals, and 0.0008 is found.
    assertEquals(105.778, lux.get(0).g(), 0.002);
    assertEquals(81.323, lux.get(1).g(), 0.002);
  }

  private static Scene.Builder floor() {
    return Scene.builder().add(Quads.square(1, 0), WHITE);
  }

  private static DoubleSummaryStatistics furnace(Shape shape, Material material, int samples) {
    return ball(Scene.builder().add(shape, material).add(WHITE_ENVIRONMENT), samples);
  }

  private static DoubleSummaryStatistics ball(Scene.Builder scene, int samples) {
    return greens(PATH.render(scene.build(), settings(BALL, 12, samples).build()).image());
  }
}
