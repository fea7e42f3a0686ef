package org.hemilux.core.material;

import static org.hemilux.core.material.Specimens.albedo;
import static org.hemilux.core.material.Specimens.direction;
import static org.hemilux.core.material.Specimens.plastic;
import static org.hemilux.core.material.Specimens.point;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Sheen;
import org.junit.jupiter.api.Test;

/**
 * Combines all the features at random, with values at the ends of their ranges and beyond sense.
 */
class RandomMaterialTest {
  private final SplittableRandom random = new SplittableRandom(7);

  @Test
  void noCombinationGainsEnergyOrGivesNaN() {
    for (int i = 0; i < 250; i++) {
      Material.Builder material = material();
      if (random.nextInt(4) == 0) {
        material.mix(new Mix(material().build(), fraction()));
      }
      ShadingPoint point =
          point(
              material.build(),
              direction(
                  random.nextDouble(0.02, 1) * (random.nextInt(4) == 0 ? -1 : 1),
                  random.nextDouble(7)));
      Rgb albedo = albedo(point.bsdf());
      assertTrue(albedo.min() >= 0 && albedo.max() < 1.01, i + ": " + albedo); // as in FurnaceTest
      MutableVec3 l = direction(point.toEye.z, 1);
      var highlight = new Highlight();
      var weights = new RayTreeWeights();
      weights.set(point, MirrorRay.FADING);
      for (MutableRgb value :
          List.of(
              weights.kr,
              weights.kt,
              highlight.of(null, point, l, 0, MirrorRay.NONE, new MutableRgb()),
              new MutableRgb().set(highlight.diffuseFactor(null, point, l)),
              DiffuseEquivalent.bounceOfIndirect(point, new MutableRgb()))) {
        assertTrue(
            value.toRgb().min() > -1e-3 && Double.isFinite(value.max()), i + ": " + value.toRgb());
      }
    }
  }

  private Material.Builder material() {
    Material.Builder material =
        plastic(1, random.nextInt(4) / 3.0)
            .diffuse(colour())
            .microfacets(List.of(Microfacets.values()).get(random.nextInt(3)));
    List<Runnable> features =
        List.of(
            () -> material.model(ReflectionModel.BLINN),
            () -> material.specular(colour()),
            () -> material.f90(fraction()),
            () -> material.metallic(fraction()),
            () -> material.mirror(colour()).fresnel(true),
            () ->
                material
                    .transmission(fraction())
                    .ior(List.of(0.7, 1.0, 1.5, 100.0).get(random.nextInt(4))),
            () -> material.thin(true),
            () -> material.coated(true),
            () -> material.anisotropy(new Anisotropy(random.nextInt(3) / 2.0, 30)),
            () -> material.conductor(new Conductor(colour(), colour())),
            () -> material.clearcoat(new Clearcoat(fraction(), random.nextInt(3) / 2.0, 1)),
            () -> material.sheen(new Sheen(colour(), fraction())),
            () ->
                material.iridescence(
                    new Iridescence(fraction(), 1 + fraction(), 800 * fraction(), 0)),
            () -> material.diffuseTransmission(new DiffuseTransmission(fraction(), colour())),
            () -> material.subsurface(colour()));
    features.stream().filter(_ -> random.nextInt(4) == 0).forEach(Runnable::run);
    return material;
  }

  private double fraction() {
    return Math.clamp(random.nextDouble(-0.3, 1.5), 0, 1);
  }

  private Rgb colour() {
    return random.nextBoolean()
        ? Rgb.grey(1.2 * fraction())
        : new Rgb(fraction(), fraction(), fraction());
  }
}
