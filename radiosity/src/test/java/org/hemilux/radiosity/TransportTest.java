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
import static org.hemilux.radiosity.TestScenes.twoRooms;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Texture;
import org.hemilux.raytrace.Whitted;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Radiosity against itself, against its neighbours on the ladder, and against simple laws. A number
 * after an assertion is the error that is found.
 */
class TransportTest {
  private static final Scene CORNELL = Scenes.bundled("cornell");
  private static final Solution SOLVED = draft().build().solve(CORNELL, SETTINGS);
  private static final Rendering PICTURE = SOLVED.render(SETTINGS);

  @ParameterizedTest
  @EnumSource(names = {"GAUSS_SEIDEL", "DIRECT"})
  void solversReachTheSameAnswer(Solver solver) {
    Rendering other = draft().solver(solver).build().render(CORNELL, SETTINGS);
    assertBelow(2e-4, imageError(other, PICTURE)); // twice the residual
  }

  @Test
  void residualFallsToWhatIsAsked() {
    List<Double> residuals = SOLVED.residuals();
    assertEquals(1, residuals.getFirst(), 1e-9);
    assertEquals(residuals.stream().sorted(Comparator.reverseOrder()).toList(), residuals);
    assertBelow(1e-4, SOLVED.statistics().get("unshot").doubleValue());
  }

  @Test
  void ambientEstimateMakesUpForUnshotLight() {
    Scene furnace = room(1, glowing(1, 0.9)).build();
    for (double radiance :
        channels(draft().residual(0.5).build().render(furnace, SETTINGS).image())) {
      // Half of the reflected light would be missing without it.
      assertEquals(10, radiance, 0.06); // 0.023
    }
  }

  @Test
  void directSolverRefusesALargeSystem() {
    Radiosity radiosity = draft().solver(Solver.DIRECT).patchSize(0.04).hemicube(2).build();
    InputException refusal =
        assertThrows(InputException.class, () -> radiosity.solve(CORNELL, SETTINGS));
    assertTrue(refusal.getMessage().contains("gauss-seidel"), refusal.getMessage());
  }

  @Test
  void hemisphereAgreesWithHemicube() {
    Radiosity byRays = draft().formFactors(FormFactorMethod.HEMISPHERE).build();
    assertBelow(0.004, imageError(byRays.render(CORNELL, SETTINGS), PICTURE)); // 0.0016
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void eachBounceAddsOneTermOfTheSeries(int bounces) {
    Solution solution =
        draft().bounces(bounces).build().solve(room(1, glowing(1, 0.5)).build(), SETTINGS);
    double series = (1 - Math.pow(0.5, bounces + 1)) / (1 - 0.5); // direct light is its first term
    Rgb probed = solution.irradiance(List.of(probe(0.1, -0.5, 0.2, Vec3.Y)), SETTINGS).getFirst();
    assertEquals(Math.PI * series, probed.g(), 1e-5); // the rounding of floats
    assertEquals(1 + 0.5 * series, solution.render(SETTINGS).image().get(20, 20, 1), 1e-5);
  }

  @Test
  void noBounceIsWhitted() {
    Scene scene =
        CORNELL.toBuilder()
            .add(new Shape.Sphere(new Vec3(420, 70, 120), 70), matt(0.7))
            .add(new Light.Point(new Vec3(100, 400, 50), Rgb.grey(1e5)))
            .build();
    Rendering traced = Whitted.builder().lightSamples(64).build().render(scene, SETTINGS);
    Rendering direct = draft().bounces(0).build().render(scene, SETTINGS);
    assertBelow(0.005, imageError(direct, traced)); // 0.0018
  }

  @Test
  void twoPassIsRadiosityOnADiffuseScene() {
    Method twoPass = Whitted.builder().lightSamples(64).indirect(SOLVED).build();
    assertBelow(0.003, imageError(twoPass.render(CORNELL, SETTINGS), PICTURE)); // 0.001
    assertThrows(IllegalArgumentException.class, () -> twoPass.render(twoRooms(), SETTINGS));
  }

  @Test
  void twoPassLightsExactSpheres() {
    Scene scene =
        room(2, glowing(1, 0.5)).add(new Shape.Sphere(Vec3.ZERO, 0.4), glowing(1, 0.5)).build();
    Method twoPass = Whitted.builder().indirect(draft().build()).build();
    assertEquals(2, twoPass.render(scene, SETTINGS).image().get(32, 24, 1), 0.002); // 0.0008
  }

  @Test
  void threadsChangeNoBit() {
    Scene scene = twoRooms();
    Function<Integer, double[]> picture =
        n ->
            channels(
                draft()
                    .hemicube(8)
                    .build()
                    .render(scene, SETTINGS.toBuilder().threads(n).build())
                    .image());
    assertArrayEquals(picture.apply(1), picture.apply(3));
  }

  @Test
  void unitsAndPlaceDoNotMatter() {
    Transform move = Transform.scaling(1e-3).then(Transform.translation(new Vec3(5000, 0, -3000)));
    Scene.Builder moved = Scene.builder().camera(CORNELL.camera().orElseThrow().transformed(move));
    CORNELL.objects().forEach(object -> moved.add(object.transformed(move)));
    // 0.0001 is found, but rounding may change the mesh, and with it the noise of 0.001.
    assertBelow(0.002, imageError(draft().build().render(moved.build(), SETTINGS), PICTURE));
  }

  @Test
  void duplicateAndFlippedFacesChangeNothing() {
    Scene.Builder untidy = Scene.builder().camera(CORNELL.camera().orElseThrow());
    for (SceneObject object : CORNELL.objects()) {
      boolean emits = object.name().equals("light");
      Shape shape = emits ? object.shape() : withFirstFaceFlipped((Mesh) object.shape());
      untidy.add(shape, object.material()).add(shape, object.material());
    }
    Rendering picture = draft().build().render(untidy.build(), SETTINGS);
    assertBelow(0.005, imageError(picture, PICTURE)); // 0.0021
  }

  private static Mesh withFirstFaceFlipped(Mesh mesh) {
    var positions = new double[3 * mesh.vertexCount()];
    Arrays.setAll(positions, i -> mesh.position(i / 3).get(i % 3));
    var corners = new int[3 * mesh.triangleCount()];
    Arrays.setAll(corners, i -> mesh.vertex(i < 3 ? 2 - i : i));
    return Mesh.of(positions, corners);
  }

  @Test
  void textureGivesItsMeanToTheTransport() {
    Material chequered =
        matt(1).toBuilder()
            .texture(
                Material.Channel.DIFFUSE,
                new Texture.Checker(Rgb.WHITE, Rgb.BLACK, Transform.scaling(64)))
            .build();
    assertEquals(
        0.5,
        lightAboveFloor(chequered, Scene.builder()) / lightAboveFloor(matt(1), Scene.builder()),
        0.015);
  }

  @Test
  void paneDimsBouncedLightBothWays() {
    Material glass = Material.builder().transmission(0.8).thin(true).build();
    Scene.Builder glazed = Scene.builder().add(rectangle(0, 0.5, 0, Vec3.Y, 3), glass);
    assertEquals(
        0.8 * 0.8,
        lightAboveFloor(matt(0.5), glazed) / lightAboveFloor(matt(0.5), Scene.builder()),
        0.004); // 0.0015
  }

  /** Each face of the slab reflects ((n − 1)/(n + 1))² at normal incidence. */
  @Test
  void solidPaneTakesItsFresnelLoss() {
    Vec3 down = Vec3.Y.times(-1);
    Material glass = Material.builder().transmission(1).ior(1.5).build();
    Scene scene =
        Scene.builder()
            .add(rectangle(0, 1.01, 0, Vec3.Y, 2), glass)
            .add(rectangle(0, 1, 0, down, 2), glass)
            .add(new Light.Distant(down, Rgb.WHITE))
            .build();
    List<Probe> probes = List.of(probe(0.1, 0, 0.2, Vec3.Y), probe(0, 2, 0, Vec3.Y));
    List<Rgb> light = draft().bounces(0).build().irradiance(scene, probes, SETTINGS);
    assertEquals(0.96 * 0.96, light.get(0).g() / light.get(1).g(), 1e-6);
  }

  /** Averaged over all directions, a narrow Phong lobe reflects ks times the mean cosine, 2/3. */
  @Test
  void glossBouncesLight() {
    Material glossy =
        matt(0.3).toBuilder()
            .specular(Rgb.grey(0.3))
            .model(ReflectionModel.PHONG)
            .exponent(100)
            .build();
    assertEquals(
        1,
        lightAboveFloor(glossy, Scene.builder()) / lightAboveFloor(matt(0.5), Scene.builder()),
        1e-5); // the rounding of floats
  }

  private static double lightAboveFloor(Material floor, Scene.Builder scene) {
    Vec3 down = Vec3.Y.times(-1);
    scene.add(rectangle(0, 0, 0, Vec3.Y, 2), floor).add(new Light.Distant(down, Rgb.WHITE));
    return draft()
        .build()
        .irradiance(scene.build(), List.of(probe(0, 1, 0, down)), SETTINGS)
        .getFirst()
        .g();
  }

  /** An emitter 2 cm under the ceiling lights a small patch of it, which alone lights the floor. */
  @Test
  void tinyBrightSpotLightsTheFloorEvenly() {
    Vec3 down = Vec3.Y.times(-1);
    Scene scene =
        Scene.builder()
            .add(rectangle(0, 3, 0, down, 6), matt(0.8))
            .add(rectangle(0, 0, 0, Vec3.Y, 6), matt(0.01))
            .add(
                rectangle(0.1, 2.98, 0.2, Vec3.Y, 0.002), glowing(1 / (Math.PI * 0.002 * 0.002), 0))
            .camera(
                Camera.looking(new Vec3(0.1, 1, 0.2), new Vec3(0.1, 0, 0.2))
                    .withUp(Vec3.Z)
                    .withFov(10))
            .build();
    double below = 0.8 / (Math.PI * 3 * 3); // a Lambert source of 0.8 W, 3 m above
    for (double radiance : channels(draft().build().render(scene, SETTINGS).image())) {
      assertEquals(1, radiance / (0.01 * below / Math.PI), 0.05);
    }
  }
}
