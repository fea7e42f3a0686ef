package org.hemilux.raytrace.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hemilux.core.Quads;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.bvh.Ray;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.light.Beam;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.light.EnvironmentMap;
import org.hemilux.core.light.SphericalCap;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.sampling.SphericalTriangle;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.core.world.Tracer;
import org.hemilux.raytrace.ChiSquare;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chi-square tests of every way in which a light is sampled. */
class LightSamplingTest {
  private static final MutableVec3 ORIGIN = new MutableVec3();

  @Test
  void theTestItselfNoticesADensityThatIsSlightlyWrong() {
    ChiSquare.Source cosine =
        (u, v, _, out) -> out.setAround(unit(0, 0, 1), Math.sqrt(u), 2 * Math.PI * v).z > 0;
    ChiSquare.assertFollows(cosine, d -> Math.max(d.z, 0) / Math.PI);
    assertTrue(
        ChiSquare.pValue(cosine, d -> Math.pow(Math.max(d.z, 0), 1.15) * 2.15 / (2 * Math.PI))
            < ChiSquare.SIGNIFICANCE);
  }

  @Test
  void theSobolSamplerIsUniformFromPixelToPixel() {
    var sampler = new Sampler(5);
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
          double density = triangle.sample(u, v, out);
          assertEquals(density, triangle.density(out), 1e-9 * density);
          return true;
        },
        d -> leftOf(a, b, d) && leftOf(b, c, d) && leftOf(c, a, d) ? triangle.density(d) : 0);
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
    var map = (EnvironmentMap) scenery(scene).shot().lighting().surrounds().getFirst();
    ChiSquare.assertFollows((u, v, _, out) -> map.sample(u, v, out) > 0, map::density);
  }

  @Test
  void theChoiceAmongAThousandEmitters() {
    Scenery scenery = scenery(lamps(1000, 0.02));
    LampChoice choice = Objects.requireNonNull(scenery.lamps());
    List<Emitter> emitters = scenery.shot().lighting().emitters();
    MutableVec3 normal = unit(1, 0, 1);
    var chances = new double[emitters.size()];
    for (Emitter emitter : emitters) {
      int first =
          Objects.requireNonNull(choice.lamp(emitter.primitive())).parts().getFirst().primitive();
      chances[first] = choice.probability(emitter.primitive(), ORIGIN, normal);
    }
    var counts = new long[chances.length];
    var random = new SplittableRandom(6);
    var draw = new LampChoice.Draw();
    int draws = 100_000;
    for (int i = 0; i < draws; i++) {
      Lamp lamp = choice.draw(random.nextDouble(), ORIGIN, normal, draw);
      if (lamp != null) {
        int first = lamp.parts().getFirst().primitive();
        assertEquals(chances[first], draw.probability);
        counts[first]++;
      }
    }
    assertTrue(ChiSquare.pValue(counts, chances, draws) > ChiSquare.SIGNIFICANCE);
  }

  /** These panels are sampled by solid angle if the eye sees the point, and else by area. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void panelsAndSpheresTogether(boolean seen) {
    Scenery scenery = scenery(lamps(6, 0.8));
    var lights = new AreaLights(Objects.requireNonNull(scenery.lamps()), scenery.shot().world());
    var at = new Receiver();
    at.position.subtract(scenery.shot().world().origin());
    at.normal.set(unit(1, 0, 1));
    at.seen = seen;
    var beam = new Beam();
    ChiSquare.assertFollows(
        (u, v, _, out) -> {
          boolean drawn = lights.sample(u, v, at, beam) > 0;
          out.set(beam.direction);
          return drawn;
        },
        densityOfHits(scenery, lights, at));
  }

  private static ToDoubleFunction<MutableVec3> densityOfHits(
      Scenery scenery, AreaLights lights, Receiver at) {
    Tracer tracer = scenery.shot().newTracer();
    var ray = new Ray();
    var point = new SurfacePoint();
    return d -> {
      ray.unbounded().origin.set(at.position);
      ray.direction.set(d);
      return tracer.trace(ray, point) ? lights.density(point.primitive, at, d) : 0;
    };
  }

  /** Returns spheres and squares of uneven brightness on a spiral about the origin, facing it. */
  private static Scene lamps(int count, double radius) {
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

  private static Scenery scenery(Scene scene) {
    return Scenery.of(scene, RenderSettings.builder().threads(1).build(), 0, 1);
  }

  private static boolean leftOf(MutableVec3 from, MutableVec3 to, MutableVec3 d) {
    return new MutableVec3().set(from).cross(to).dot(d) > 0;
  }

  private static MutableVec3 unit(double x, double y, double z) {
    return new MutableVec3().set(x, y, z).normalise();
  }
}
