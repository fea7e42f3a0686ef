package org.hemilux.raytrace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.spectral.Spectral;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Looks through a dispersing prism at a distant slit of one pure colour. */
class PrismTest {
  private static final double APEX = 60;
  private static final double INCIDENCE = 54;
  private static final double FOV = 8;
  private static final int ROWS = 800;

  /** In degrees above +X. The left face's inward normal points 30 degrees below it. */
  private static final double ARRIVING = INCIDENCE - APEX / 2;

  private static final double MIDDLE_DEVIATION = 49.5;

  /** These are the middles of bands when there are 14. */
  @ParameterizedTest
  @ValueSource(doubles = {450, 550, 650})
  void deviationFollowsSnellsLaw(double nm) {
    double first = Math.asin(Math.sin(Math.toRadians(INCIDENCE)) / cauchy(nm));
    double leaving = Math.asin(cauchy(nm) * Math.sin(Math.toRadians(APEX) - first));
    double deviation = INCIDENCE + Math.toDegrees(leaving) - APEX;

    RenderSettings settings = RenderSettings.builder().size(1, ROWS).samples(1).build();
    Image picture = Spectral.of(Whitted.builder().build(), 14).render(scene(nm), settings).image();
    // Half a row is 0.005 degrees, and 0.0024 is found; blue and red lie 2.3 degrees apart.
    assertEquals(deviation, MIDDLE_DEVIATION + elevationOfLight(picture), 0.006);
  }

  /** A flint glass. */
  private static double cauchy(double nm) {
    return 1.6 + 9000 / (nm * nm);
  }

  private static Scene scene(double nm) {
    double ior = cauchy(587.56);
    double abbe = (ior - 1) / (cauchy(486.13) - cauchy(656.27));
    Material glass = Material.builder().transmission(1).ior(ior).abbe(abbe).build();
    double half = Math.tan(Math.toRadians(APEX / 2));
    Vec3 left = new Vec3(-half / 2, 0.5, 0);
    Vec3 right = new Vec3(half / 2, 0.5, 0);
    Spectrum line = Spectrum.light(new double[] {nm - 2, nm, nm + 2}, new double[] {0, 100, 0});
    Vec3 arriving = heading(ARRIVING);
    return Scene.builder()
        .add(
            Shapes.rectangle(
                left, heading(180 - APEX / 2), 1, 1 / Math.cos(Math.toRadians(APEX / 2))),
            glass)
        .add(
            Shapes.rectangle(right, heading(APEX / 2), 1, 1 / Math.cos(Math.toRadians(APEX / 2))),
            glass)
        .add(
            Shapes.rectangle(left.minus(arriving.times(5000)), arriving, 100, 10),
            Material.builder().emission(line).build())
        .camera(
            Camera.looking(right.plus(heading(ARRIVING - MIDDLE_DEVIATION)), right).withFov(FOV))
        .build();
  }

  private static Vec3 heading(double degrees) {
    return Transform.rotation(Vec3.Z, degrees).direction(Vec3.X);
  }

  /** Returns the mean angle of the light above the picture's middle, in degrees. */
  private static double elevationOfLight(Image picture) {
    double sum = 0;
    double total = 0;
    for (int row = 0; row < ROWS; row++) {
      double height = (1 - 2 * (row + 0.5) / ROWS) * Math.tan(Math.toRadians(FOV / 2));
      double luminance = picture.pixel(0, row).luminance();
      sum += luminance * Math.toDegrees(Math.atan(height));
      total += luminance;
    }
    return sum / total;
  }
}
