package org.hemilux.tools.raster;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.Raster;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.raytrace.Whitted;

/** Renders and compares small pictures. */
public final class Pictures {
  /** Pixels agree if no channel differs by more than this. */
  public static final double TOLERANCE = 0.001;

  private Pictures() {}

  static Image render(Method method, Scene scene, int size) {
    return method
        .render(scene, RenderSettings.builder().size(size, size).samples(1).build())
        .image();
  }

  static Image render(Raster.Builder raster, Scene scene, int size) {
    return render(raster.build(), scene, size);
  }

  /** Returns a ray tracer that casts eye rays, and shadow rays if asked to. */
  public static Whitted.Builder eyeRays(boolean shadows) {
    return Whitted.builder().depth(1).shadows(shadows);
  }

  /** Returns the percentage of pixels that differ. */
  public static double percentDiffering(Image a, Image b) {
    return 100 * differences(a, b).map(d -> d <= TOLERANCE ? 0 : 1).average().orElseThrow();
  }

  static double meanDifference(Image a, Image b) {
    return differences(a, b).average().orElseThrow();
  }

  static void assertDifferInAtMost(double percent, Image expected, Image actual) {
    double found = percentDiffering(expected, actual);
    assertTrue(found <= percent, found + " % of the pixels differ");
  }

  static void assertColour(Rgb expected, Rgb actual) {
    Rgb error = expected.minus(actual);
    // Positions and pixels are floats.
    assertTrue(Math.max(error.max(), -error.min()) < 1e-5, actual + " is not " + expected);
  }

  /** Counts the pixels that are not black. */
  static long drawn(Image image) {
    return IntStream.range(0, image.width() * image.height())
        .filter(i -> !image.pixel(i % image.width(), i / image.width()).isBlack())
        .count();
  }

  /** Starts a scene that is seen straight down −z, from −1 to 1 in x and y. */
  static Scene.Builder fromAbove() {
    return Scene.builder()
        .camera(
            Camera.looking(new Vec3(0, 0, 10), Vec3.ZERO)
                .withProjection(new Camera.Orthographic(2)));
  }

  /** Returns a classic light, which brings a white surface that faces it to a radiance of 1. */
  static Light sun(Vec3 towardsIt) {
    return new Light.Distant(towardsIt.times(-1), Rgb.grey(Math.PI));
  }

  /** Returns a classic point light of the same strength at any distance. */
  static Light pointLight(Vec3 position) {
    Rgb intensity = Rgb.grey(Math.PI);
    return new Light.Point(position, intensity, intensity, Attenuation.NONE, Distribution.UNIFORM);
  }

  static Material.Builder matt(Rgb colour) {
    return Material.builder().diffuse(colour).specular(Rgb.BLACK);
  }

  private static DoubleStream differences(Image a, Image b) {
    return IntStream.range(0, a.width() * a.height())
        .mapToObj(
            i -> a.pixel(i % a.width(), i / a.width()).minus(b.pixel(i % a.width(), i / a.width())))
        .mapToDouble(error -> Math.max(error.max(), -error.min()));
  }
}
