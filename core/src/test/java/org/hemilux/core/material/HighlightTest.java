package org.hemilux.core.material;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.ReflectionModel;
import org.junit.jupiter.api.Test;

/** The eye is on the normal and the light 60 degrees from it, so H lies at 30 degrees. */
class HighlightTest {
  private static double highlight(ReflectionModel model) {
    var point = new ShadingPoint();
    point.toEye.set(point.normal.set(Vec3.Z));
    point.specular.set(0.5);
    point.exponent = 2;
    point.roughness = Math.sqrt(0.5);
    MutableVec3 l = new MutableVec3().set(Math.sqrt(0.75), 0, 0.5);
    return new Highlight().of(model, point, l, 0, MirrorRay.NONE, new MutableRgb()).r;
  }

  @Test
  void phongUsesTheMirrorDirection() {
    assertEquals(0.5 * 0.25, highlight(ReflectionModel.PHONG), 1e-12);
  }

  @Test
  void blinnUsesTheHalfwayVector() {
    assertEquals(0.5 * 0.75, highlight(ReflectionModel.BLINN), 1e-12);
  }

  @Test
  void cookTorranceIsDTimesFTimesG() {
    double d = 0.25 / (Math.PI * 0.4375 * 0.4375);
    double f = 0.5 + 0.5 * Math.pow(1 - Math.sqrt(0.75), 5);
    double g = 0.5 / 0.625;
    assertEquals(
        Math.PI * d * f * g / (4 * 0.5) * 0.5, highlight(ReflectionModel.COOK_TORRANCE), 1e-12);
  }

  @Test
  void glassReflectsFourPerCentHeadOnAndAllBeyondTheCriticalAngle() {
    assertEquals(0.04, Fresnel.reflectance(1, 1.5), 1e-12);
    assertEquals(1, Fresnel.reflectance(Math.cos(Math.toRadians(42)), 1 / 1.5));
    // At Brewster's angle only the s wave is left: ((1 − n²)/(1 + n²))² / 2.
    assertEquals(
        Math.pow(1.25 / 3.25, 2) / 2, Fresnel.reflectance(Math.cos(Math.atan(1.5)), 1.5), 1e-12);
  }
}
