package org.hemilux.core.material;

import org.hemilux.core.ChiSquare;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/** Materials on a plane, and measurements of their BSDFs. */
final class Specimens {
  private Specimens() {}

  /** Returns a plastic as glTF defines it. */
  static Material.Builder plastic(double colour, double roughness) {
    return Material.builder()
        .diffuse(Rgb.grey(colour))
        .model(ReflectionModel.COOK_TORRANCE)
        .microfacets(Microfacets.GGX)
        .specular(Rgb.grey(0.04))
        .roughness(roughness);
  }

  static double albedo(Material material, double cos) {
    return albedo(bsdf(material, direction(cos, 0))).g();
  }

  static Rgb albedo(Bsdf bsdf) {
    var sampler = new SobolSampler(3);
    var sample = new BsdfSample();
    int count = 1 << 14;
    var sum = new MutableRgb();
    for (int i = 0; i < count; i++) {
      sampler.start(0, i);
      sampler.next();
      if (bsdf.sample(sampler.u, sampler.v, (i + 0.5) / count, sample)) {
        sum.add(sample.weight);
      }
    }
    return sum.scale(1.0 / count).toRgb();
  }

  static MutableVec3 direction(double cos, double azimuth) {
    double sin = Math.sqrt(1 - cos * cos);
    return new MutableVec3().set(sin * Math.cos(azimuth), sin * Math.sin(azimuth), cos);
  }

  /** Looks at the plane z = 0, whose front faces +Z, and whose u runs along +X. */
  static SurfaceInteraction point(Material material, MutableVec3 toEye) {
    var ray = new Ray();
    ray.origin.set(toEye);
    ray.direction.set(toEye).negate();
    ray.tMax = 1;
    var point = new SurfaceInteraction();
    new SurfaceReader(World.of(Scene.builder().add(Quads.square(1, 0), material).build()))
        .read(0, ray, point);
    return point;
  }

  static Bsdf bsdf(Material material, MutableVec3 toEye) {
    return point(material, toEye).bsdf();
  }

  /** Returns the green of f. */
  static double value(Bsdf bsdf, MutableVec3 l) {
    var value = new MutableRgb();
    bsdf.evaluate(l, value);
    return value.g / Math.abs(l.z);
  }

  static void assertSamplesFollowPdf(Bsdf bsdf) {
    var sample = new BsdfSample();
    var value = new MutableRgb();
    ChiSquare.assertFollows(
        (u, v, w, out) -> {
          boolean spread =
              bsdf.sample(u, v, w, sample) && sample.kind == BsdfSample.Kind.NON_SPECULAR;
          out.set(sample.direction);
          return spread;
        },
        l -> bsdf.evaluate(l, value));
  }
}
