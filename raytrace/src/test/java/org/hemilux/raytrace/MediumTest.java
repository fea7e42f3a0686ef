package org.hemilux.raytrace;

import static org.hemilux.raytrace.TestScenes.BALL;
import static org.hemilux.raytrace.TestScenes.PATH;
import static org.hemilux.raytrace.TestScenes.SPOT;
import static org.hemilux.raytrace.TestScenes.WHITE_ENVIRONMENT;
import static org.hemilux.raytrace.TestScenes.emitter;
import static org.hemilux.raytrace.TestScenes.greens;
import static org.hemilux.raytrace.TestScenes.matt;
import static org.hemilux.raytrace.TestScenes.room;
import static org.hemilux.raytrace.TestScenes.settings;
import static org.hemilux.raytrace.TestScenes.spot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.custom.LightSample;
import org.hemilux.core.custom.RayMethod;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.Raster;
import org.hemilux.core.render.Method;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.scene.Volume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MediumTest {

  private static Material volume(double absorption, double scattering, double g) {
    return Material.builder()
        .transmission(1)
        .ior(1)
        .medium(new Volume(Rgb.grey(absorption), Rgb.grey(scattering), g))
        .build();
  }

  /** By reciprocity, the radiance seen head-on under an even sky is the reflectance for a beam. */
  private static double lit(Method method, Material slab, Rgb above, Rgb below, int samples) {
    Scene scene =
        Scene.builder()
            .add(Shapes.box(new Vec3(-20, -21, -1), new Vec3(22, 20, 0)), slab)
            .add(new Light.Hemisphere(Vec3.Z, above, below))
            .build();
    return greens(method.render(scene, settings(SPOT, 4, samples / 16).build()).image())
        .getAverage();
  }

  /**
   * Table 35 of van de Hulst, "Multiple Light Scattering", 1980: albedo 0.9, depth 2 and g = 0.75.
   */
  @Test
  void aSlabMatchesVanDeHulst() {
    Material slab = volume(0.2, 1.8, 0.75);
    // At these counts 1 % is over 3σ.
    assertEquals(0.09739, lit(PATH, slab, Rgb.WHITE, Rgb.BLACK, 1 << 19), 0.01 * 0.09739);
    assertEquals(0.66096, lit(PATH, slab, Rgb.BLACK, Rgb.WHITE, 1 << 16), 0.01 * 0.66096);
  }

  /**
   * Giovanelli, "Reflection by Semi-Infinite Diffusers", 1955: albedo 0.9, isotropic, index 1.5.
   */
  @Test
  void aHalfSpaceUnderGlassMatchesGiovanelli() {
    Material halfSpace = volume(1.5, 13.5, 0).toBuilder().ior(1.5).build();
    assertEquals(0.26, lit(PATH, halfSpace, Rgb.WHITE, Rgb.BLACK, 1 << 18), 0.01 * 0.26); // 3σ
  }

  /** Light samples and phase samples must agree, inside the medium and through its boundary. */
  @ParameterizedTest
  @EnumSource
  void colouredFogInAGlowingRoomKeepsTheRoomsRadiance(PathTracer.Sampling sampling) {
    var fog = new Volume(Rgb.BLACK, new Rgb(0.2, 1, 3), 0.4);
    Scene scene =
        room(4, emitter(1).build())
            .medium(new Volume(Rgb.BLACK, Rgb.grey(0.1), -0.3))
            .add(new Shape.Sphere(Vec3.ZERO, 1), volume(0, 0, 0).toBuilder().medium(fog).build())
            .build();
    Image image =
        PathTracer.builder()
            .sampling(sampling)
            .build()
            .render(scene, settings(SPOT, 1, 1 << 15).build())
            .image();
    for (int c = 0; c < 3; c++) {
      assertEquals(1, image.get(0, 0, c), 0.03);
    } // 3σ of the noisiest
  }

  @Test
  void theCameraMayBeInTheScenesMediumOrInAnObjects() {
    Scene.Builder lamp = Scene.builder().add(Quads.square(1, 0), emitter(1).build());
    assertEquals(
        Math.exp(-1),
        spot(PATH, lamp.build().toBuilder().medium(volume(2, 0, 0).medium()), 1),
        1e-5);
    assertEquals(
        Math.exp(-1),
        spot(PATH, lamp.add(new Shape.Sphere(Vec3.ZERO, 5), volume(2, 0, 0)), 1),
        1e-4);
  }

  /** A beam across the line of sight gives σs·p·E per unit length, dimmed on its way in and out. */
  @Test
  void theSunScattersOnceInThinFog() {
    Scene.Builder scene =
        Scene.builder()
            .add(Shapes.box(new Vec3(-1, -1, -1), new Vec3(0.5, 1.5, 0)), volume(1, 1, 0))
            .add(new Light.Distant(Vec3.X, Rgb.WHITE));
    double expected = Math.exp(-2) / (4 * Math.PI) * (1 - Math.exp(-2)) / 2;
    assertEquals(
        expected,
        spot(PathTracer.builder().bounces(0).build(), scene, 4096),
        0.005 * expected); // stratified in depth
  }

  @Test
  void aPlugInMeetsTheMediumAsHits() {
    RayMethod once =
        hit -> {
          if (!hit.isInMedium()) {
            return Rgb.BLACK;
          }
          assertEquals(0, hit.lightPdf(hit));
          LightSample light = hit.sampleLight().orElseThrow();
          return hit.transmittance()
              .times(hit.bsdf().evaluate(light.direction()))
              .times(light.radiance())
              .times(hit.transmittance(light));
        };
    // The eye is in the fog, and the sun crosses one unit of it; its boundary ends the way.
    Scene.Builder scene =
        Scene.builder()
            .add(Shapes.box(new Vec3(-1, -1, -0.5), new Vec3(0.5, 1.5, 2)), volume(1, 1, 0))
            .add(new Light.Distant(Vec3.X, Rgb.WHITE));
    double expected = Math.exp(-2) / (4 * Math.PI) * (1 - Math.exp(-2)) / 2;
    assertEquals(expected, spot(once, scene, 4096), 0.005 * expected); // stratified in depth
  }

  /** The inversion is for light from all sides, which is how diffuse transmission lets it in. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.6, 0.9})
  void aThickPieceShowsItsDiffuseColour(double colour) {
    assertEquals(
        colour,
        lit(
            PATH,
            matt(colour).subsurface(new Rgb(0.04, 0.02, 0.01)).build(),
            Rgb.WHITE,
            Rgb.BLACK,
            1 << 14),
        0.015); // 3σ
  }

  @Test
  void whiteWaxVanishesInAFurnace() {
    Material wax =
        matt(1)
            .model(ReflectionModel.COOK_TORRANCE)
            .specular(Rgb.grey(0.04))
            .roughness(0.3)
            .subsurface(Rgb.grey(0.05))
            .build();
    Scene scene =
        Scene.builder().add(new Shape.Sphere(Vec3.ZERO, 1), wax).add(WHITE_ENVIRONMENT).build();
    assertEquals(
        1,
        greens(PATH.render(scene, settings(BALL, 8, 64).build()).image()).getAverage(),
        0.01); // 3σ
  }

  @Test
  void reuseAddsNoBiasAroundFog() {
    Scene scene =
        room(2, matt(0.5).emission(Rgb.WHITE).build())
            .add(new Shape.Sphere(new Vec3(0, 0, 1), 0.9), volume(0, 2, 0.5))
            .build();
    Camera camera = Camera.looking(Vec3.ZERO, new Vec3(0, 0.2, -1));
    assertEquals(
        2,
        greens(
                PathTracer.builder()
                    .reuse(true)
                    .build()
                    .render(scene, settings(camera, 16, 64).build())
                    .image())
            .getAverage(),
        0.02); // E/(1 − ρ), within 3σ
  }

  @Test
  void aSheetThatEmitsFromBothSidesLightsWhatIsBehindIt() {
    for (Method method : List.of(PATH, Whitted.builder().build())) {
      Scene.Builder floor = Scene.builder().add(Quads.square(1, 0), matt(0.5).build());
      double facing =
          spot(
              method,
              floor.build().toBuilder().add(TestScenes.ceiling(1, 1), emitter(1).build()),
              1024);
      assertEquals(
          facing,
          spot(
              method, floor.add(Quads.square(1, 1), emitter(1).emitsBothSides(true).build()), 1024),
          0.005 * facing); // stratified
    }
  }

  @Test
  void paperPassesTheSunDiffusely() {
    Material paper =
        matt(0.8)
            .thin(true)
            .diffuseTransmission(new DiffuseTransmission(0.5, Rgb.grey(0.6)))
            .build();
    assertEquals(
        0.3 / Math.PI,
        spot(
            PATH,
            Scene.builder()
                .add(Quads.square(1, 0), paper)
                .add(new Light.Distant(Vec3.Z, Rgb.WHITE)),
            1),
        1e-6);
  }

  @Test
  void theLocalMethodsSeeThroughABareVolume() {
    for (Method method : List.of(Raster.builder().build(), Whitted.builder().build())) {
      Scene.Builder fog =
          Scene.builder()
              .add(new Shape.Sphere(Vec3.ZERO, 0.2), volume(0, 5, 0))
              .background(Rgb.grey(0.5));
      assertEquals(0.5, spot(method, fog, 1), 1e-6);
      assertEquals(1, spot(method, fog.add(Quads.square(1, 0), emitter(1).build()), 1), 1e-6);
    }
  }

  @Test
  void theLocalMethodsSayOnceWhatTheyLeaveOut() {
    Scene scene =
        Scene.builder()
            .add(Quads.square(1, 0), matt(0.5).subsurface(Rgb.WHITE).build())
            .medium(volume(0, 1, 0).medium())
            .build();
    for (Method method : List.of(Raster.builder().build(), Whitted.builder().build())) {
      var warnings = new ArrayList<String>();
      method.render(scene, settings(SPOT, 1, 1).monitor(warnings::add).build());
      assertEquals(1, warnings.size());
      assertTrue(
          warnings.getFirst().matches(".* subsurface scattering .* and medium, which path shows."),
          warnings.getFirst());
    }
  }
}
