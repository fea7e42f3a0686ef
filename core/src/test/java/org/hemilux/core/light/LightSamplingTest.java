package org.hemilux.core.light;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hemilux.core.ChiSquare;
import org.hemilux.core.Quads;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.sampling.SphericalTriangle;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chi-square tests of every way in which a light is sampled. */
class LightSamplingTest {
  private static final MutableVec3 ORIGIN = new MutableVec3();

  @Test
  void theTestItselfNoticesAPdfThatIsSlightlyWrong() {
    ChiSquare.Source cosine =
        (u, v, _, out) -> out.setAround(unit(0, 0, 1), Math.sqrt(u), 2 * Math.PI * v).z > 0;
    ChiSquare.assertFollows(cosine, d -> Math.max(d.z, 0) / Math.PI);
    assertTrue(
        ChiSquare.pValue(cosine, d -> Math.pow(Math.max(d.z, 0), 1.15) * 2.15 / (2 * Math.PI))
            < ChiSquare.SIGNIFICANCE);
  }

  @Test
  void theSobolSamplerIsUniformFromPixelToPixel() {
    var sampler = new SobolSampler(5);
    ChiSquare.assertFollows(
        (u, v, _, out) -> {
          sampler.start((long) (u * 1e9), (int) (v * 4));
          sampler.next();
          out.setAround(unit(0, 0, 1), 2 * sampler.u - 1, 2 * Math.PI * sampler.v);
          return true;
        },
        _ -> 1 / (4 * Math.PI));
  }

  /** The nearer two are sampled by solid angle, and the last by area. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1.5, 3.4})
  void aSphericalTriangle(double distance) {
    MutableVec3 a = unit(distance, -1, -1);
    MutableVec3 b = unit(distance, 1.2, -0.7);
    MutableVec3 c = unit(distance, 0.1, 1.1);
    var triangle = new SphericalTriangle();
    triangle.set(a, b, c);
    ChiSquare.assertFollows(
        (u, v, _, out) -> {
          double pdf = triangle.sample(u, v, out);
          assertEquals(pdf, triangle.pdf(out), 1e-9 * pdf);
          return true;
        },
        d -> leftOf(a, b, d) && leftOf(b, c, d) && leftOf(c, a, d) ? triangle.pdf(d) : 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.01, 3})
  void aSphericalCap(double distance) {
    var sphere = new Quadric.Sphere(new Vec3(0.8, 0, 0.6).times(distance), 1);
    var cap = new SphericalCap();
    assertTrue(cap.set(sphere, ORIGIN));
    var ray = new Ray();
    ChiSquare.assertFollows(
        (u, v, _, out) -> cap.sample(u, v, out) > 0,
        d -> {
          ray.direction.set(d);
          return Double.isFinite(sphere.intersect(ray)) ? 1 / cap.solidAngle() : 0;
        });
  }

  @Test
  void aTurnedEnvironmentMapWithASunAndBlackPixels() {
    var random = new SplittableRandom(4);
    var rgb = new float[3 * 12 * 6];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = i / 3 == 29 ? 15 : i / 3 % 7 == 0 ? 0 : random.nextFloat();
    }
    Scene scene =
        Scene.builder()
            .add(
                new Light.Environment(
                    Image.of(12, 6, rgb), Rgb.WHITE, Transform.rotation(new Vec3(1, 2, 3), 40)))
            .add(Quads.square(1, 0), Material.NEUTRAL)
            .build();
    var map = (EnvironmentMap) context(scene).lighting().infiniteLights().getFirst();
    ChiSquare.assertFollows((u, v, _, out) -> map.sample(u, v, out) > 0, map::pdf);
  }

  @Test
  void aSkyAndItsGround() {
    var sky = new InfiniteLight.Hemispheres(Vec3.Z, Rgb.grey(3), new Rgb(1, 0.5, 0));
    var sample = new LightSample();
    ChiSquare.assertFollows(
        (u, v, _, out) -> sky.sampleLi(u, v, sample) > 0 && out.set(sample.direction).length() > 0,
        d -> sky.pdfLi(d, new MutableRgb()));
  }

  @Test
  void theChoiceAmongAThousandEmitters() {
    RenderContext context = context(emitters(1000, 0.02));
    List<Emitter> emitters = context.lighting().emitters();
    var lights = new AreaLights(emitters, context.world());
    var at = new LightSampleContext();
    at.normal.set(unit(1, 0, 1));
    var probabilities = new double[emitters.size()];
    for (Emitter emitter : emitters) {
      int leaf = lights.leafOf(emitter.primitive(), new MutableVec3());
      probabilities[leaf] = lights.tree.pmf(leaf, at);
    }
    var counts = new long[probabilities.length];
    var random = new SplittableRandom(6);
    var draw = new LightTree.Choice();
    int draws = 100_000;
    for (int i = 0; i < draws; i++) {
      int leaf = lights.tree.sample(random.nextDouble(), at, draw);
      if (leaf >= 0) {
        assertEquals(probabilities[leaf], draw.pmf);
        counts[leaf]++;
      }
    }
    assertTrue(ChiSquare.pValue(counts, probabilities, draws) > ChiSquare.SIGNIFICANCE);
  }

  /** These squares are sampled by solid angle if the eye sees the point, and else by area. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void planarLightsAndSpheresTogether(boolean seen) {
    RenderContext context = context(emitters(6, 0.8));
    AreaLightSampler lights = Objects.requireNonNull(context.lighting().newAreaLightSampler());
    var at = new LightSampleContext();
    at.position.subtract(context.world().origin());
    at.normal.set(unit(1, 0, 1));
    at.primary = seen;
    var sample = new LightSample();
    ChiSquare.assertFollows(
        (u, v, _, out) -> {
          boolean drawn = lights.sampleLi(u, v, at, sample) > 0;
          out.set(sample.direction);
          return drawn;
        },
        pdfOfHits(context, lights, at));
  }

  private static ToDoubleFunction<MutableVec3> pdfOfHits(
      RenderContext context, AreaLightSampler lights, LightSampleContext at) {
    Tracer tracer = context.newTracer();
    var ray = new Ray();
    var point = new SurfaceInteraction();
    return d -> {
      ray.unbounded().origin.set(at.position);
      ray.direction.set(d);
      return tracer.trace(ray, point) ? lights.pdfLi(point.primitive, at, d) : 0;
    };
  }

  /** Returns spheres and squares of uneven brightness on a spiral about the origin, facing it. */
  private static Scene emitters(int count, double radius) {
    Scene.Builder scene = Scene.builder();
    for (int i = 0; i < count; i++) {
      Vec3 place =
          new MutableVec3()
              .setAround(unit(0, 0, 1), 1 - (2 * i + 1.0) / count, 2.4 * i)
              .scale(2.5)
              .toVec3();
      scene.add(
          i % 3 == 0
              ? new Shape.Sphere(place, radius)
              : Shapes.rectangle(place, place.times(-1), 2 * radius, 2 * radius),
          Material.builder().emission(Rgb.grey(1 + i % 5)).build());
    }
    return scene.build();
  }

  private static RenderContext context(Scene scene) {
    return RenderContext.of(scene, RenderSettings.builder().threads(1).build());
  }

  private static boolean leftOf(MutableVec3 from, MutableVec3 to, MutableVec3 d) {
    return new MutableVec3().set(from).cross(to).dot(d) > 0;
  }

  private static MutableVec3 unit(double x, double y, double z) {
    return new MutableVec3().set(x, y, z).normalise();
  }
}
