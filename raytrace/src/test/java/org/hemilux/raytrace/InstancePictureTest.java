package org.hemilux.raytrace;

import static org.hemilux.raytrace.TestScenes.GLASS;
import static org.hemilux.raytrace.TestScenes.PATH;
import static org.hemilux.raytrace.TestScenes.emitter;
import static org.hemilux.raytrace.TestScenes.matt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.Raster;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Volume;
import org.hemilux.core.world.Tessellation;
import org.hemilux.core.world.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Instances look like copies of their meshes. */
class InstancePictureTest {
  private static final Mesh BALL = Tessellation.of(new Shape.Sphere(Vec3.ZERO, 1), 16);
  private static final Mesh CUBE = Shapes.box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));
  private static final Camera CAMERA = Camera.looking(new Vec3(0.3, 4, 7), Vec3.ZERO).withFov(50);
  private static final Whitted WHITTED = Whitted.builder().build();
  private static final Texture CHECKER =
      new Texture.Checker(Rgb.WHITE, Rgb.BLACK, Transform.scaling(7));

  /** Turned, stretched, mirrored, and sheared. */
  private static final List<Transform> PLACES =
      List.of(
          at(Transform.rotation(new Vec3(1, 2, 3), 40), -1.5, 1.5),
          at(Transform.scaling(new Vec3(1.3, 0.5, 0.8)), 1.5, 1.5),
          at(Transform.scaling(new Vec3(-1, 0.9, 0.6)), -1.5, -1.5),
          at(
              Transform.rotation(Vec3.Z, 45).then(Transform.scaling(new Vec3(0.5, -1, 1))),
              1.5,
              -1.5));

  enum Surface {
    TEXTURED,
    NORMAL_MAPPED,
    CUT_OUT,
    MIRROR,
    NESTED_GLASS,
    FOG,
    ONE_EMITS
  }

  @ParameterizedTest
  @EnumSource
  void whittedAndPathShowTheSamePictureAsOfCopies(Surface surface) {
    assertSamePicture(scene(surface), WHITTED);
    assertSamePicture(scene(surface), PATH);
  }

  @Test
  void theRasteriserExpandsThem() {
    assertSamePicture(
        scene(Surface.ONE_EMITS), Raster.builder().shadows(Raster.Shadows.VOLUME).build());
  }

  @Test
  void pathReuseSeesTheShadowsOfInstances() {
    Scene.Builder room = TestScenes.room(9, matt(0.6).build());
    room.add(new Light.Point(new Vec3(0, 7, 0), Rgb.grey(100)));
    PLACES.forEach(place -> room.add(new SceneObject("", CUBE, matt(0.5).build(), place)));
    assertSamePicture(room, PATH);
  }

  /** Of faces in one plane the later shows, and through its gaps the earlier. */
  @ParameterizedTest
  @EnumSource(names = {"WHITTED", "PATH"})
  void coincidentFacesKeepTheirOrderAmongInstancesAndOtherMeshes(EveryMethod method) {
    Mesh disc = Shapes.disc(Vec3.ZERO, Vec3.Y, 3);
    Material gaps = matt(0.9).texture(Channel.OPACITY, CHECKER).cutout(0.5).build();
    Scene.Builder scene = lit();
    Transform tilt = Transform.rotation(new Vec3(1, 0, 1), 10);
    scene.add(new SceneObject("", disc, matt(0.1).build(), tilt));
    scene.add(
        new SceneObject("", Shapes.rectangle(Vec3.ZERO, Vec3.Y, 9, 2), matt(0.5).build(), tilt));
    scene.add(new SceneObject("", disc, gaps, Transform.scaling(0.6).then(tilt)));
    scene.add(
        new SceneObject(
            "",
            Shapes.rectangle(Vec3.ZERO, Vec3.Y, 1, 9),
            gaps.toBuilder().diffuse(Rgb.grey(0.3)).build(),
            tilt));
    assertSamePicture(scene, method == EveryMethod.PATH ? PATH : WHITTED);
  }

  @Test
  void aProbeInAnInstancesShadowReadsNothing() {
    Scene.Builder builder = Scene.builder().add(new Light.Distant(new Vec3(0, -1, 0), Rgb.WHITE));
    PLACES.forEach(place -> builder.add(new SceneObject("", BALL, matt(0).build(), place)));
    List<Probe> probes =
        List.of(new Probe(new Vec3(1.5, -2, 1.5), Vec3.Y), new Probe(new Vec3(0, -2, 0), Vec3.Y));
    RenderSettings settings = RenderSettings.builder().build();
    Scene scene = instanced(builder);
    for (List<Rgb> readings :
        List.of(
            WHITTED.irradiance(scene, probes, settings),
            PATH.irradiance(scene, probes, settings))) {
      assertEquals(0, readings.get(0).g());
      assertEquals(1, readings.get(1).g(), 1e-6);
    }
  }

  @Test
  void theBitsAreTheSameAtAnyThreadCount() {
    Scene.Builder scene = scene(Surface.NESTED_GLASS);
    Image one = render(instanced(scene), PATH, 1);
    assertEquals(0, differing(one, render(instanced(scene), PATH, 3), 0));
  }

  private static Scene.Builder scene(Surface surface) {
    Scene.Builder scene =
        lit().add(Shapes.rectangle(new Vec3(0, -1.5, 0), Vec3.Y, 9, 9), matt(0.5).build());
    PLACES.forEach(place -> scene.add(new SceneObject("", BALL, material(surface), place)));
    if (surface == Surface.NESTED_GLASS) {
      Material ice = GLASS.toBuilder().ior(1.3).absorption(new Rgb(2, 1, 0)).build();
      PLACES.forEach(
          place -> scene.add(new SceneObject("", CUBE, ice, Transform.scaling(0.4).then(place))));
    } else if (surface == Surface.ONE_EMITS) {
      scene.add(new SceneObject("", BALL, emitter(9).build(), Transform.scaling(-0.4)));
    }
    return scene;
  }

  private static Material material(Surface surface) {
    return switch (surface) {
      case TEXTURED -> matt(0.9).texture(Channel.DIFFUSE, picture(Transform.scaling(5))).build();
      case NORMAL_MAPPED -> matt(0.9).texture(Channel.NORMAL, picture(Transform.IDENTITY)).build();
      case CUT_OUT -> matt(0.9).texture(Channel.OPACITY, CHECKER).cutout(0.5).build();
      case MIRROR -> matt(0.2).mirror(Rgb.grey(0.7)).oneSided(true).build();
      case NESTED_GLASS -> GLASS;
      case FOG -> GLASS.toBuilder().ior(1).medium(new Volume(Rgb.grey(0.3), Rgb.WHITE, 0)).build();
      case ONE_EMITS -> matt(0.8).build();
    };
  }

  /** Fine enough that its filtering shows. */
  private static Texture picture(Transform placement) {
    var texels = new float[3 * 16 * 16];
    for (int i = 0; i < texels.length; i++) {
      texels[i] = i % 3 == 2 ? 0.9f : i % 7 / 6f;
    }
    Image image = Image.of(16, 16, texels);
    return new Texture.Picture(
        image, Texture.Part.RGB, Texture.Wrap.REPEAT, Texture.Wrap.REPEAT, true, placement);
  }

  private static Scene.Builder lit() {
    return Scene.builder()
        .add(new Light.Point(new Vec3(3, 6, 4), Rgb.grey(90)))
        .add(new Light.Hemisphere(Vec3.Y, Rgb.grey(0.3), Rgb.grey(0.1)));
  }

  private static Transform at(Transform linear, double x, double z) {
    return linear.then(Transform.translation(new Vec3(x, 0, z)));
  }

  /** Both take the same samples, but rounding can send a few of them past an edge. */
  private static void assertSamePicture(Scene.Builder scene, Method method) {
    Scene copied = scene.build();
    assertFalse(World.of(copied).hasInstances());
    long differing =
        differing(render(copied, method, 2), render(instanced(scene), method, 2), 0.002);
    assertTrue(differing <= 48 * 48 / 200, differing + " pixels differ");
  }

  private static Scene instanced(Scene.Builder builder) {
    Scene scene = builder.build();
    assertTrue(World.withCopyBudget(scene, 0).hasInstances());
    return scene;
  }

  private static Image render(Scene scene, Method method, int threads) {
    return method
        .render(scene, TestScenes.settings(CAMERA, 48, 4).threads(threads).build())
        .image();
  }

  private static long differing(Image a, Image b, double tolerance) {
    return IntStream.range(0, a.width() * a.height())
        .mapToObj(
            i -> a.pixel(i % a.width(), i / a.width()).minus(b.pixel(i % a.width(), i / a.width())))
        .filter(gap -> !(Math.max(gap.max(), gap.times(-1).max()) <= tolerance))
        .count();
  }
}
