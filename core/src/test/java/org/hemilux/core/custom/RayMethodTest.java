package org.hemilux.core.custom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.setup.RenderContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The API for integrators, against closed forms. */
class RayMethodTest {
  private static final Material WHITE = Material.builder().diffuse(Rgb.WHITE).build();
  private static final Camera ABOVE = Camera.looking(new Vec3(0.3, -0.2, 3), Vec3.ZERO).withFov(30);

  /** Splats the first bounce of each light path. */
  private static final class FirstBounce implements LightTracingMethod {
    @Override
    public Rgb radiance(Hit hit) {
      return Rgb.BLACK;
    }

    @Override
    public void traceLightPath(SampleContext context) {
      EmissionSample emission = context.sampleEmission().orElseThrow();
      Hit hit = context.cast(emission).orElse(null);
      CameraSample camera = hit == null ? null : hit.sampleCamera().orElse(null);
      if (camera != null) {
        Rgb f = hit.bsdf().adjoint().evaluate(camera.direction());
        context.splat(
            camera, emission.flux().times(hit.transmittance()).times(f).times(camera.importance()));
      }
    }
  }

  static Stream<Camera> cameras() {
    Camera parallel = ABOVE.withProjection(new Camera.Orthographic(1.5));
    return Stream.of(ABOVE, ABOVE.withLens(0.2, 2), parallel, parallel.withLens(0.2, 2));
  }

  /** The importance must invert the camera: a shadow falls on the same pixels from both ends. */
  @ParameterizedTest
  @MethodSource("cameras")
  void splatsLandWhereCameraRaysSeeTheLight(Camera camera) {
    Scene scene =
        Scene.builder()
            .add(Quads.square(1.2, 0), WHITE)
            .add(Quads.square(0.3, 0.5), Material.builder().build())
            .add(new Light.Distant(new Vec3(0.5, 0.2, -1), Rgb.grey(Math.PI)))
            .build();
    RayMethod direct = hit -> hit.diffuse().times(hit.irradiance()).times(1 / Math.PI);
    RenderSettings settings =
        RenderSettings.builder().camera(camera).size(5, 4).samples(1 << 14).build();
    Image expected = direct.render(scene, settings).image();
    Image splatted = new FirstBounce().render(scene, settings).image();
    for (int i = 0; i < 20; i++) {
      // A lit pixel is 0.88 and gets about 4,000 splats, whose noise is 1.5 %.
      assertEquals(
          expected.get(i % 5, i / 5, 1), splatted.get(i % 5, i / 5, 1), 0.05, "pixel " + i);
    }
  }

  @Test
  void splatsGiveTheSameBitsAtAnyThreadCount() {
    Scene scene = floorUnder(new Light.Point(new Vec3(0, 0, 1), Rgb.WHITE));
    RenderSettings.Builder settings =
        RenderSettings.builder().camera(ABOVE).size(40, 40).samples(20);
    Image one = new FirstBounce().render(scene, settings.threads(1).build()).image();
    Image five = new FirstBounce().render(scene, settings.threads(5).build()).image();
    assertTrue(one.get(20, 20, 0) > 0);
    for (int i = 0; i < 1600; i++) {
      assertEquals(one.pixel(i % 40, i / 40), five.pixel(i % 40, i / 40));
    }
  }

  static Stream<Arguments> lightsAndTheirIrradiance() {
    Vec3 above = new Vec3(0, 0, 2);
    var spot = new Distribution.Spot(new Vec3(0, 0, -1), 10, 20, 0);
    return Stream.of(
        Arguments.of(new Light.Point(above, Rgb.grey(8)), 2),
        Arguments.of(new Light.Point(above, Rgb.grey(3), Rgb.BLACK, Attenuation.NONE, spot), 3),
        Arguments.of(new Light.Distant(new Vec3(0, 3, -4), Rgb.grey(5)), 4),
        Arguments.of(new Light.Hemisphere(Vec3.X, Rgb.grey(3), Rgb.grey(1)), 2 * Math.PI));
  }

  /** Both ways of sampling a light must bring its irradiance to a small square at the origin. */
  @ParameterizedTest
  @MethodSource("lightsAndTheirIrradiance")
  void sampleLiAndSampleLeAgreeWithTheClosedForm(Light light, double irradiance) {
    Scene scene = Scene.builder().add(Quads.square(0.1, 0), WHITE).add(light).build();
    int count = 1 << 18;
    List<double[]> photons =
        pass(
            scene,
            count,
            context -> {
              EmissionSample emission = context.sampleEmission().orElse(null);
              Optional<Hit> hit =
                  emission == null ? Optional.empty() : context.cast(emission).filter(Hit::isFront);
              return new double[] {
                hit.map(h -> emission.flux().g() * h.transmittance().g()).orElse(0.0)
              };
            });
    // The square of the bulb gets 200 stratified photons.
    assertEquals(irradiance, mean(photons) / 0.04, 0.03 * irradiance);

    List<double[]> samples =
        pass(
            scene,
            4096,
            context -> {
              Hit hit = context.cast(Vec3.Z, Vec3.Z.times(-1)).orElseThrow();
              LightSample sample = hit.sampleLight().orElseThrow();
              assertEquals(
                  sample.isDelta() ? 0 : sample.pdf(), hit.lightPdf(sample.direction()), 1e-12);
              Rgb f = hit.bsdf().evaluate(sample.direction()).times(hit.transmittance(sample));
              return new double[] {Math.PI * f.g() * sample.radiance().g() / sample.pdf()};
            });
    assertEquals(irradiance, mean(samples), 0.005 * irradiance);
  }

  @Test
  void theFluxOfEmittersIsPiTimesAreaTimesRadiance() {
    Scene scene =
        Scene.builder()
            .add(Quads.square(1, 0), Material.builder().emission(new Rgb(5, 2, 0)).build())
            .add(
                new Shape.Sphere(new Vec3(0, 0, 3), 0.5),
                Material.builder().emission(Rgb.grey(3)).build())
            .build();
    List<double[]> fluxes =
        pass(
            scene,
            4096,
            context -> new double[] {context.sampleEmission().orElseThrow().flux().g()});
    assertEquals(Math.PI * (4 * 2 + Math.PI * 3), mean(fluxes), 0.02);
  }

  /** By reciprocity, f·|cos| of the adjoint is f·|N·V| over the geometric cosines. */
  @Test
  void theAdjointCorrectsForTheShadingNormal() {
    Vec3 tilted = new Vec3(0.6, 0, 0.8);
    float[] normals = {0.6f, 0, 0.8f, 0.6f, 0, 0.8f, 0.6f, 0, 0.8f, 0.6f, 0, 0.8f};
    Scene scene = Scene.builder().add(Quads.square(1, 0).withNormals(normals), WHITE).build();
    Vec3 out = new Vec3(0, 0.6, 0.8);
    double[] values =
        pass(
                scene,
                1,
                context -> {
                  Bsdf bsdf = context.cast(Vec3.Z, Vec3.Z.times(-1)).orElseThrow().bsdf();
                  return new double[] {bsdf.evaluate(out).g(), bsdf.adjoint().evaluate(out).g()};
                })
            .getFirst();
    assertEquals(tilted.dot(out) / Math.PI, values[0], 1e-6);
    assertEquals(tilted.z() * out.z() / Math.PI, values[1], 1e-6);
  }

  @Test
  void aLayerShowsTheMeanOfWhatWasAddedAndAnUnknownOneIsRefused() {
    record Depth(String layer) implements RayMethod {
      @Override
      public List<String> layers() {
        return List.of("distance");
      }

      @Override
      public Rgb radiance(Hit hit) {
        hit.context().addToLayer(layer, Rgb.grey(hit.distance()));
        return Rgb.WHITE;
      }
    }
    Scene scene = floorUnder(new Light.Ambient(Rgb.BLACK));
    Camera straight = Camera.looking(new Vec3(0, 0, 3), Vec3.ZERO).withFov(0.01);
    RenderSettings settings = RenderSettings.builder().camera(straight).size(2, 2).build();
    Rendering rendering = new Depth("distance").render(scene, settings);
    assertEquals(1, rendering.image().get(1, 1, 0));
    assertEquals(3, rendering.layers().get("distance").get(1, 1, 0), 1e-5);
    assertThrows(IllegalArgumentException.class, () -> new Depth("other").render(scene, settings));
  }

  @Test
  void aProbeReadsWhatTheMethodFinds() {
    Scene scene = floorUnder(new Light.Distant(Vec3.Z.times(-1), Rgb.grey(7)));
    RenderSettings settings = RenderSettings.builder().build();
    List<Probe> probes = List.of(new Probe(Vec3.ZERO, Vec3.Z), new Probe(Vec3.Z, Vec3.Z.times(-1)));
    RayMethod direct = hit -> hit.diffuse().times(hit.irradiance()).times(1 / Math.PI);
    assertEquals(
        List.of(7.0, 0.0),
        direct.photometer().irradiance(scene, probes, settings).stream()
            .map(e -> Math.rint(1e6 * e.g()) / 1e6)
            .toList());

    // From its height above the middle, a square of twice that side has a form factor of 0.5541.
    List<Rgb> bounced = new FirstBounce().photometer().irradiance(scene, probes, settings);
    assertEquals(7, bounced.getFirst().g(), 1e-6);
    assertEquals(7 * 0.5541, bounced.getLast().g(), 0.02);
  }

  private static Scene floorUnder(Light light) {
    return Scene.builder().add(Quads.square(1, 0), WHITE).add(light).build();
  }

  private static List<double[]> pass(
      Scene scene, int count, Function<SampleContext, double[]> sample) {
    RenderContext context = RenderContext.of(scene, RenderSettings.builder().build());
    return new Preparation(context).pass("test", count, sample);
  }

  private static double mean(List<double[]> results) {
    return results.stream().mapToDouble(result -> result[0]).average().orElseThrow();
  }
}
