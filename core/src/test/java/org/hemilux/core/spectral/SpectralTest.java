package org.hemilux.core.spectral;

import static org.hemilux.core.colour.ColourAssertions.assertColour;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.setup.RenderContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralTest {
  private static final RenderSettings ONE_PIXEL = RenderSettings.builder().size(1, 1).build();
  private static final Shape BALL = new Shape.Sphere(Vec3.ZERO, 1);

  /** The simplest of methods: one pixel of kd·Ia. */
  private static final Method AMBIENT = showing(SpectralTest::ambientTerm);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 16, 256})
  void greyUnderD65IsNeutralAtAnyNumberOfWavelengths(int count) {
    Spectrum grey = Spectrum.reflectance(new double[] {400, 700}, new double[] {0.5, 0.5});
    assertColour(
        Rgb.grey(0.5), render(AMBIENT, count, lit(grey, Spectrum.D65)), 1e-6); // float sums
    assertColour(Rgb.grey(0.5), render(AMBIENT, count, lit(Rgb.grey(0.5), Rgb.WHITE)), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 16, 64})
  void upsampledColoursStayWithinZeroToOneAndComeBack(int count) {
    List<Band> bands = Band.divide(count);
    for (int i = 0; i < 125; i++) {
      var colour = new Rgb(i % 5 / 4.0, i / 5 % 5 / 4.0, Math.floorDiv(i, 25) / 4.0);
      Rgb back = Rgb.BLACK;
      for (Band band : bands) {
        double value = band.valueOf(colour);
        assertTrue(value >= 0 && value <= 1);
        back = back.plus(band.weight().times(value));
      }
      // Only clipping to 0..1 can move a colour, and the few bands of a coarse render need more.
      assertColour(colour, back, count < 16 ? 0.05 : 0.01);
    }
  }

  @Test
  void multipliesSpectraAndNotTheirColours() {
    // Sodium's light is orange, and this paint is too; but the paint absorbs at 589 nm.
    Spectrum sodium = Spectrum.light(new double[] {587, 589, 591}, new double[] {0, 100, 0});
    Spectrum paint =
        Spectrum.reflectance(
            new double[] {540, 550, 570, 575, 605, 610}, new double[] {0, 1, 1, 0, 0, 1});
    assertTrue(ambientTerm(lit(paint, sodium)).luminance() > 0.3);
    assertColour(Rgb.BLACK, render(AMBIENT, 32, lit(paint, sodium)), 0);
  }

  @Test
  void convergesOnTheColourOfTheProductOfTheSpectra() {
    Spectrum bulb = Spectrum.blackBody(3000);
    Spectrum paint =
        Spectrum.reflectance(new double[] {450, 550, 650}, new double[] {0.6, 0.1, 0.8});
    double[] nm = IntStream.rangeClosed(360, 780).asDoubleStream().toArray();
    Rgb exact =
        Spectrum.light(nm, Arrays.stream(nm).map(l -> bulb.at(l) * paint.at(l)).toArray()).rgb();
    assertColour(exact, render(AMBIENT, 16, lit(paint, bulb)), 0.01 * exact.max());
    assertColour(exact, render(AMBIENT, 64, lit(paint, bulb)), 0.001 * exact.max());
  }

  @Test
  void imagesVertexColoursAndPatternsAreUpsampledLikePlainColours() {
    var orange = new Rgb(0.75, 0.5, 0.25);
    Image image = Image.of(1, 1, new float[] {0.75f, 0.5f, 0.25f});
    Mesh mesh =
        Shapes.rectangle(Vec3.ZERO, Vec3.Y, 1, 1)
            .withColours(new float[] {0.75f, 0.5f, 0.25f, 1}, new int[6]);
    Material material =
        Material.builder()
            .texture(Channel.DIFFUSE, new Texture.Picture(image))
            .texture(Channel.EMISSION, new Texture.Checker(orange, orange, Transform.IDENTITY))
            .texture(Channel.NORMAL, new Texture.Picture(image))
            .build();
    Scene scene =
        Scene.builder()
            .add(mesh, material)
            .add(new Light.Environment(image, Rgb.WHITE, Transform.IDENTITY))
            .build();

    Pass pass = Pass.plan(Band.divide(6), scene).getLast();
    Scene inBands = BandSceneConverter.of(scene, pass);
    Rgb expected = pass.valuesOf(orange);
    Map<Channel, Texture> textures = inBands.objects().getFirst().material().textures();
    Mesh.Attribute c = ((Mesh) inBands.objects().getFirst().shape()).colours();
    assertColour(expected, new Rgb(c.get(5, 0), c.get(5, 1), c.get(5, 2)), 1e-7);
    assertColour(
        expected, ((Texture.Picture) textures.get(Channel.DIFFUSE)).image().pixel(0, 0), 1e-7);
    assertColour(
        expected, ((Light.Environment) inBands.lights().getFirst()).map().pixel(0, 0), 1e-7);
    assertEquals(expected, ((Texture.Checker) textures.get(Channel.EMISSION)).even());
    assertSame(image, ((Texture.Picture) textures.get(Channel.NORMAL)).image());
  }

  @Test
  void anEmitterThatIsDarkInSomeBandsStillCountsAsALight() {
    Spectrum red = Spectrum.light(new double[] {640, 660}, new double[] {1, 1});
    Scene scene = Scene.builder().add(BALL, Material.builder().emission(red).build()).build();
    for (Pass pass : Pass.plan(Band.divide(9), scene)) {
      assertTrue(RenderContext.hasLight(BandSceneConverter.of(scene, pass)));
    }
  }

  @Test
  void dispersionFollowsTheCatalogue() {
    // Schott's N-BK7: nd = 1.51680, Vd = 64.17, nF = 1.52238, nC = 1.51432, ng = 1.52668.
    Material crown = Material.builder().transmission(1).ior(1.5168).abbe(64.17).build();
    assertEquals(
        1.52238, Dispersion.ior(crown, 486.13), 2e-4); // Cauchy's two terms allow no better
    assertEquals(1.51432, Dispersion.ior(crown, 656.27), 2e-4);
    assertEquals(1.52668, Dispersion.ior(crown, 435.83), 2e-4);
  }

  @Test
  void passesAddUpTheirWorkAndWarnOnce() {
    var warnings = new ArrayList<String>();
    Method method =
        (scene, settings) -> {
          settings.monitor().warn("no mirrors");
          Image normal = Image.of(1, 1, new float[] {0, -1, 0});
          return AMBIENT
              .render(scene, settings)
              .withLayer("normal", normal)
              .withStatistic("rays.eye", 1L)
              .withStatistic("vectorBits", 256);
        };
    Rendering rendering =
        Spectral.of(method, 7)
            .render(
                lit(Rgb.WHITE, Rgb.WHITE), ONE_PIXEL.toBuilder().monitor(warnings::add).build());
    assertEquals(List.of("no mirrors"), warnings);
    assertEquals(
        Map.of("rays.eye", 3L, "vectorBits", 256, "wavelengths", 7), rendering.statistics());
    assertEquals(new Rgb(0, -1, 0), rendering.layers().get("normal").pixel(0, 0));
  }

  @Test
  void probesAgreeWithPictures() {
    Scene scene = lit(new Rgb(0.2, 0.7, 0.4), Spectrum.blackBody(4000));
    Photometer meter = Spectral.photometer((s, _, _) -> List.of(ambientTerm(s)), 10);
    Rgb measured =
        meter.irradiance(scene, List.of(new Probe(Vec3.ZERO, Vec3.Y)), ONE_PIXEL).getFirst();
    assertColour(render(AMBIENT, 10, scene), measured, 1e-6);
  }

  private static Scene lit(Colour paint, Colour light) {
    return Scene.builder()
        .add(BALL, Material.builder().diffuse(paint).build())
        .add(new Light.Ambient(light))
        .build();
  }

  private static Rgb ambientTerm(Scene scene) {
    Rgb light = ((Light.Ambient) scene.lights().getFirst()).radiance().rgb();
    return scene.objects().getFirst().material().diffuse().rgb().times(light);
  }

  private static Method showing(Function<Scene, Rgb> colour) {
    return (scene, _) -> {
      Rgb c = colour.apply(scene);
      return Rendering.of(
          Image.of(1, 1, new float[] {(float) c.r(), (float) c.g(), (float) c.b()}));
    };
  }

  private static Rgb render(Method method, int wavelengths, Scene scene) {
    return Spectral.of(method, wavelengths).render(scene, ONE_PIXEL).image().pixel(0, 0);
  }
}
