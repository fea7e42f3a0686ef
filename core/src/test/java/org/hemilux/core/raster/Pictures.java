package org.hemilux.core.raster;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Term;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;

/** Renders and compares small pictures. */
public final class Pictures {
  /** Pixels agree if no channel differs by more than this. */
  public static final double TOLERANCE = 0.001;

  private Pictures() {}

  public static Image render(Method method, Scene scene, int size) {
    return method
        .render(scene, RenderSettings.builder().size(size, size).samples(1).build())
        .image();
  }

  public static Image render(Raster.Builder raster, Scene scene, int size) {
    return render(raster.build(), scene, size);
  }

  /** Returns the percentage of pixels that differ. */
  public static double percentDiffering(Image a, Image b) {
    return 100 * differences(a, b).map(d -> d <= TOLERANCE ? 0 : 1).average().orElseThrow();
  }

  public static double meanDifference(Image a, Image b) {
    return differences(a, b).average().orElseThrow();
  }

  public static void assertDifferInAtMost(double percent, Image expected, Image actual) {
    double found = percentDiffering(expected, actual);
    assertTrue(found <= percent, found + " % of the pixels differ");
  }

  public static void assertColour(Rgb expected, Rgb actual) {
    Rgb error = expected.minus(actual);
    // Positions and pixels are floats.
    assertTrue(Math.max(error.max(), -error.min()) < 1e-5, actual + " is not " + expected);
  }

  /** Counts the pixels that are not black. */
  public static long drawn(Image image) {
    return IntStream.range(0, image.width() * image.height())
        .filter(i -> !image.pixel(i % image.width(), i / image.width()).isBlack())
        .count();
  }

  /** Starts a scene that is seen straight down −z, from −1 to 1 in x and y. */
  public static Scene.Builder fromAbove() {
    return Scene.builder()
        .camera(
            Camera.looking(new Vec3(0, 0, 10), Vec3.ZERO)
                .withProjection(new Camera.Orthographic(2)));
  }

  /** Returns a classic light, which brings a white surface that faces it to a radiance of 1. */
  public static Light sun(Vec3 towardsIt) {
    return new Light.Distant(towardsIt.times(-1), Rgb.grey(Math.PI));
  }

  /** Returns a classic point light of the same strength at any distance. */
  public static Light pointLight(Vec3 position) {
    Rgb intensity = Rgb.grey(Math.PI);
    return new Light.Point(position, intensity, intensity, Attenuation.NONE, Distribution.UNIFORM);
  }

  public static Material.Builder matt(Rgb colour) {
    return Material.builder().diffuse(colour).specular(Rgb.BLACK);
  }

  private static DoubleStream differences(Image a, Image b) {
    return IntStream.range(0, a.width() * a.height())
        .mapToObj(
            i -> a.pixel(i % a.width(), i / a.width()).minus(b.pixel(i % a.width(), i / a.width())))
        .mapToDouble(error -> Math.max(error.max(), -error.min()));
  }

  /** Takes the picture of any set of terms. */
  public static void assertLayersAddUp(Function<Set<Term>, Image> picture) {
    Image whole = picture.apply(EnumSet.allOf(Term.class));
    List<Image> layers = Stream.of(Term.values()).map(term -> picture.apply(Set.of(term))).toList();
    for (int i = 0; i < whole.width() * whole.height(); i++) {
      int x = i % whole.width();
      int y = i / whole.width();
      assertColour(
          whole.pixel(x, y), layers.stream().map(l -> l.pixel(x, y)).reduce(Rgb.BLACK, Rgb::plus));
    }
  }
}
