package org.hemilux.raytrace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.render.Term;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.world.Tessellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WhittedTest {
  private static final Whitted WHITTED = Whitted.builder().cutoff(0).build();
  private static final Material CHALK = Material.builder().diffuse(Rgb.grey(0.5)).build();
  private static final Material GLASS = Material.builder().transmission(1).ior(1.5).build();
  private static final Light DARK = new Light.Ambient(Rgb.BLACK);
  private static final Light SUN =
      new Light.Distant(new Vec3(-1, 0, -1), Rgb.grey(Math.PI * Math.sqrt(2)));

  @Test
  void aLambertSurfaceShowsKdOverPiTimesIOverDSquared() {
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1, 0), CHALK)
            .add(new Light.Point(new Vec3(3, 0, 4), Rgb.grey(100)));
    assertEquals(0.5 / Math.PI * 100 / 25 * 0.8, centre(WHITTED, scene).g(), 1e-6);
  }

  @Test
  void aHeadlightFollowsTheEyeAndHasItsOwnSpecularColour() {
    Material shiny = CHALK.toBuilder().specular(Rgb.grey(0.25)).build();
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1, 0), shiny)
            .add(new Light.Headlight(Rgb.grey(Math.PI), new Rgb(Math.PI, 0, 0)));
    assertClose(new Rgb(0.75, 0.5, 0.5), centre(WHITTED, scene), 1e-6);
  }

  /** Each speck is all that its tile shows, and the other tiles show only the background. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSpeckInTheCornerOfATileIsSeen(boolean parallel) {
    int size = 300;
    Set<Integer> specks =
        Set.of(0, 31 * size + 63, 96 * size + 159, 127 * size + 32, size * size - 1);
    Scene.Builder scene = Scene.builder().background(Rgb.grey(0.25));
    for (int pixel : specks) {
      var place = new Vec3(pixel % size - 149.5, 149.5 - Math.floorDiv(pixel, size), 0);
      scene.add(new Shape.Sphere(place, 0.1), TestScenes.emitter(1).build());
    }
    Camera camera = Camera.looking(new Vec3(0, 0, 150), Vec3.ZERO).withFov(90);
    camera = parallel ? camera.withProjection(new Camera.Orthographic(size)) : camera;
    Image image =
        WHITTED.render(scene.build(), TestScenes.settings(camera, size, 1).build()).image();
    for (int pixel = 0; pixel < size * size; pixel++) {
      assertEquals(
          specks.contains(pixel) ? 1 : 0.25, image.get(pixel % size, pixel / size, 1), 1e-6);
    }
  }

  @Test
  void aTransparentSurfaceTintsItsShadow() {
    Material red = GLASS.toBuilder().transmission(0.8).filter(new Rgb(1, 0.5, 0)).build();
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1, 0), CHALK)
            .add(SUN)
            .add(new SceneObject("", Quads.square(0.5, 1), red, Transform.translation(Vec3.X)));
    assertClose(new Rgb(0.4, 0.2, 0), centre(WHITTED, scene), 1e-6);
    assertClose(Rgb.grey(0.5), centre(Whitted.builder().shadows(false).build(), scene), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOpaqueLabelOnGlassCastsItsWholeShadow(boolean labelFirst) {
    var materials = labelFirst ? List.of(CHALK, GLASS) : List.of(GLASS, CHALK);
    Scene.Builder scene = Scene.builder().add(Quads.square(1, 0), CHALK).add(SUN);
    materials.forEach(material -> scene.add(new Shape.Sphere(new Vec3(1, 0, 1), 0.4), material));
    assertEquals(Rgb.BLACK, centre(WHITTED, scene));
  }

  @Test
  void facingMirrorsSumAGeometricSeriesUpToTheDepthOrTheCutoff() {
    Material glowingMirror = Material.builder().emission(Rgb.WHITE).mirror(Rgb.grey(0.5)).build();
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1, 0), glowingMirror)
            .add(
                new SceneObject(
                    "", Quads.square(1, -9), glowingMirror, Transform.rotation(Vec3.Y, 180)));
    assertEquals(1.75, centre(Whitted.builder().depth(3).build(), scene).g(), 1e-6);
    assertEquals(1.875, centre(Whitted.builder().cutoff(0.1).build(), scene).g(), 1e-6);
  }

  @Test
  void aSlabShiftsTheRayBySnellsLaw() {
    // At 45 degrees, a slab 1 thick bends the ray to asin(sin 45° / 1.5) on its way through.
    double incidence = Math.PI / 4;
    double bent = Math.asin(Math.sin(incidence) / 1.5);
    double shift = Math.sin(incidence - bent) / Math.cos(bent);
    Transform tilt = Transform.rotation(Vec3.Y, 45);
    Scene.Builder scene =
        Scene.builder()
            .add(new SceneObject("", Quads.square(3, 0.5), GLASS, tilt))
            .add(new SceneObject("", Quads.square(3, 0.5), GLASS, Transform.rotation(Vec3.Y, 225)))
            .add(
                new SceneObject(
                    "",
                    Quads.square(0.001, -4),
                    Material.builder().emission(Rgb.WHITE).build(),
                    Transform.translation(new Vec3(-shift, 0, 0))));
    assertEquals(1, centre(WHITTED, scene).g(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void clearGlassDisappearsInAUniformEnvironmentThroughTotalReflection(boolean fresnel) {
    Scene scene =
        Scene.builder()
            .add(DARK)
            .background(Rgb.WHITE)
            .add(
                Shapes.box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1)),
                GLASS.toBuilder().fresnel(fresnel).build())
            .camera(Camera.looking(new Vec3(3, 2, 4), Vec3.ZERO))
            .build();
    Rendering rendering =
        Whitted.builder().depth(60).cutoff(1e-7).build().render(scene, settings(16).build());
    pixels(rendering.image()).forEach(pixel -> assertEquals(1, pixel.g(), 1e-6));
    assertTrue(rendering.statistics().get("rays.reflection").longValue() > 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.3})
  void aWhiteMetalShowsAUniformSkyOnceAndWithoutSparks(double roughness) {
    Material metal =
        Material.builder()
            .diffuse(Rgb.WHITE)
            .metallic(1)
            .model(ReflectionModel.COOK_TORRANCE)
            .roughness(roughness)
            .build();
    Scene scene =
        Scene.builder()
            .add(Quads.square(9, 0), metal)
            .add(new Light.Hemisphere(Vec3.Y, Rgb.WHITE, Rgb.WHITE))
            .camera(Camera.looking(Vec3.Z, Vec3.ZERO))
            .build();
    var radiance =
        pixels(WHITTED.render(scene, settings(32).build()).image())
            .mapToDouble(Rgb::g)
            .summaryStatistics();
    // GGX loses a few per cent to masking. Counted twice, the sky would give 1.5 to 2.
    assertEquals(1, radiance.getAverage(), 0.06);
    assertTrue(radiance.getMax() < 2, radiance::toString);
  }

  @Test
  void glassAbsorbsByBeersLaw() {
    Scene.Builder scene =
        Scene.builder()
            .add(DARK)
            .background(Rgb.WHITE)
            .add(
                new Shape.Sphere(Vec3.ZERO, 1),
                GLASS.toBuilder().absorption(new Rgb(0, 0.5, 1)).build());
    assertClose(new Rgb(1, Math.exp(-1), Math.exp(-2)), centre(WHITTED, scene), 1e-5);
  }

  @Test
  void opacityBlendsAndCutOutsAndBacksOfOneSidedFacesVanish() {
    Material.Builder veil = Material.builder().diffuse(new Rgb(1, 0, 0)).unlit(true).opacity(0.25);
    Function<Material, Rgb> seen =
        material ->
            centre(
                Whitted.builder().depth(1).build(),
                Scene.builder()
                    .background(new Rgb(0, 0, 1))
                    .add(
                        new SceneObject(
                            "", Quads.square(1, 0), material, Transform.rotation(Vec3.Y, 180))));
    assertClose(new Rgb(0.25, 0, 0.75), seen.apply(veil.build()), 1e-6);
    assertClose(new Rgb(1, 0, 0), seen.apply(veil.cutout(0.2).build()), 1e-6);
    assertClose(new Rgb(0, 0, 1), seen.apply(veil.cutout(0.5).build()), 1e-6);
    assertClose(new Rgb(0, 0, 1), seen.apply(veil.cutout(0).oneSided(true).build()), 1e-6);
  }

  @Test
  void antiAliasingFindsTheFractionOfAPixelThatIsCovered() {
    Scene scene =
        Scene.builder()
            .add(
                new SceneObject(
                    "",
                    Quads.square(1, 0),
                    Material.builder().emission(Rgb.WHITE).build(),
                    Transform.translation(new Vec3(1.2, 0, 0))))
            .camera(Camera.looking(Vec3.Z, Vec3.ZERO).withProjection(new Camera.Orthographic(1)))
            .build();
    // Stratified: only the one stratum that the edge crosses is in doubt.
    assertEquals(
        0.3, WHITTED.render(scene, settings(1).samples(64).build()).image().get(0, 0, 0), 1.0 / 64);
  }

  @Test
  void aLensBlursWhatIsOutOfFocusOnly() {
    Scene.Builder scene =
        Scene.builder().add(Quads.square(0.1, 0), Material.builder().emission(Rgb.WHITE).build());
    Camera pinhole = Camera.looking(new Vec3(0, 0, 4), Vec3.ZERO).withFov(0.01);
    Function<Camera, Float> seen =
        camera ->
            WHITTED
                .render(scene.build(), settings(1).samples(4096).camera(camera).build())
                .image()
                .get(0, 0, 0);
    assertEquals(1, seen.apply(pinhole.withLens(1, 0)), 1e-6);
    // Focused twice as far, the cone has radius 0.5 at the square.
    assertEquals(
        0.04 / (Math.PI * 0.25), seen.apply(pinhole.withLens(1, 8)), 0.0015); // 0.0006 is found
  }

  @Test
  void aCoarseSmoothBallHasNoSawToothShadowEdge() {
    Scene scene =
        Scene.builder()
            .add(Tessellation.of(new Shape.Sphere(Vec3.ZERO, 1), 12), CHALK)
            .add(new Light.Distant(new Vec3(-1, -0.4, -0.2), Rgb.grey(Math.PI)))
            .camera(Camera.looking(new Vec3(0, 0, 4), Vec3.ZERO))
            .build();
    Image shadowed = WHITTED.render(scene, settings(96).build()).image();
    Image unshadowed =
        Whitted.builder().shadows(false).build().render(scene, settings(96).build()).image();
    assertEquals(
        0, differing(shadowed, unshadowed, 0.02)); // a convex object casts no shadow on itself
  }

  @Test
  void aSealedRoomIsBlackEvenAlongItsEdges() {
    Scene scene =
        Scene.builder()
            .add(Shapes.box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1)), CHALK)
            .background(Rgb.WHITE)
            .add(new Light.Hemisphere(Vec3.Y, Rgb.WHITE, Rgb.WHITE))
            .add(SUN)
            .camera(Camera.looking(Vec3.ZERO, new Vec3(1, 1, 1)).withFov(120))
            .build();
    assertTrue(pixels(WHITTED.render(scene, settings(65).build()).image()).allMatch(Rgb::isBlack));
  }

  @ParameterizedTest
  @CsvSource({"0.001, 0", "1000, 0", "1, 80000", "0.001, 80"})
  void scaleAndDistanceFromTheOriginLeaveThePictureAlone(double scale, double offset) {
    Transform move =
        Transform.scaling(scale).then(Transform.translation(new Vec3(offset, -offset, offset)));
    Image plain = WHITTED.render(stillLife(Transform.IDENTITY), settings(96).build()).image();
    Image moved = WHITTED.render(stillLife(move), settings(96).build()).image();
    assertTrue(differing(plain, moved, 1e-3) <= 3); // a sample may lie within rounding of an edge
  }

  @Test
  void aTinyObjectOnAHugeFloorKeepsItsShadow() {
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1e5, 0), CHALK)
            .add(SUN)
            .add(new Shape.Sphere(new Vec3(0.002, 0, 0.002), 0.001), CHALK);
    assertEquals(0, centre(WHITTED, scene).g());
  }

  @Test
  void theTermsAddUpToTheWholePicture() {
    Scene scene = stillLife(Transform.IDENTITY);
    Image whole = WHITTED.render(scene, settings(24).build()).image();
    List<Image> layers =
        Stream.of(Term.values())
            .map(
                term ->
                    Whitted.builder()
                        .cutoff(0)
                        .terms(Set.of(term))
                        .build()
                        .render(scene, settings(24).build())
                        .image())
            .toList();
    for (int i = 0; i < 24 * 24; i++) {
      int x = i % 24;
      int y = i / 24;
      assertClose(
          whole.pixel(x, y),
          layers.stream().map(layer -> layer.pixel(x, y)).reduce(Rgb.BLACK, Rgb::plus),
          1e-5);
    }
  }

  @Test
  void theBitsDoNotDependOnTheThreads() {
    Image one =
        WHITTED
            .render(stillLife(Transform.IDENTITY), settings(40).samples(17).threads(1).build())
            .image();
    Image many =
        WHITTED
            .render(stillLife(Transform.IDENTITY), settings(40).samples(17).threads(5).build())
            .image();
    assertEquals(0, differing(one, many, 0));
  }

  private static Scene stillLife(Transform move) {
    Material tiles =
        CHALK.toBuilder()
            .specular(Rgb.grey(0.2))
            .texture(
                Channel.DIFFUSE, new Texture.Checker(Rgb.WHITE, Rgb.grey(0.2), Transform.IDENTITY))
            .build();
    Scene.Builder scene =
        Scene.builder()
            .background(Rgb.grey(0.3))
            .add(new Light.Ambient(Rgb.grey(0.1)))
            .add(SUN)
            .camera(Camera.looking(new Vec3(1, -6, 3), Vec3.ZERO).withUp(Vec3.Z).transformed(move));
    Stream.of(
            new SceneObject("", Quads.square(4, 0), tiles),
            new SceneObject("", new Shape.Sphere(new Vec3(-1, 0, 0.7), 0.7), GLASS),
            new SceneObject(
                "", new Shape.Cone(new Vec3(0, 1, 0), 0.5, new Vec3(0, 1, 2), 0.1), CHALK),
            new SceneObject(
                "",
                Shapes.box(new Vec3(0.5, -1, 0), new Vec3(1.5, 0, 1)),
                CHALK.toBuilder().mirror(Rgb.grey(0.4)).build()),
            new SceneObject(
                "",
                Quads.square(0.5, -4),
                Material.builder().emission(Rgb.grey(10)).build(),
                Transform.rotation(Vec3.X, 170)))
        .forEach(object -> scene.add(object.transformed(move)));
    return scene.build();
  }

  private static RenderSettings.Builder settings(int side) {
    return RenderSettings.builder().size(side, side).samples(1);
  }

  /** Returns what is seen straight down the Z axis. */
  private static Rgb centre(Whitted whitted, Scene.Builder scene) {
    return whitted
        .render(
            scene.build(),
            settings(1).camera(Camera.looking(new Vec3(0, 0, 5), Vec3.ZERO).withFov(0.01)).build())
        .image()
        .pixel(0, 0);
  }

  private static Stream<Rgb> pixels(Image image) {
    return IntStream.range(0, image.width() * image.height())
        .mapToObj(i -> image.pixel(i % image.width(), i / image.width()));
  }

  private static long differing(Image a, Image b, double tolerance) {
    List<Rgb> others = pixels(b).toList();
    List<Rgb> own = pixels(a).toList();
    return IntStream.range(0, own.size())
        .mapToObj(i -> own.get(i).minus(others.get(i)))
        .filter(d -> !(Math.max(d.max(), -d.min()) <= tolerance))
        .count();
  }

  private static void assertClose(Rgb expected, Rgb actual, double tolerance) {
    assertArrayEquals(
        new double[] {expected.r(), expected.g(), expected.b()},
        new double[] {actual.r(), actual.g(), actual.b()},
        tolerance);
  }
}
