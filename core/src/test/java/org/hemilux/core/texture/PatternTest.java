package org.hemilux.core.texture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.core.scene.Texture.Wrap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternTest {
  private static final Texture CHECKER =
      new Texture.Checker(Rgb.WHITE, Rgb.BLACK, Transform.IDENTITY);
  private static final Texture NOISE =
      new Texture.Noise(Rgb.BLACK, Rgb.WHITE, 4, Transform.IDENTITY);

  private static Image grey(int width, int height, IntToDoubleFunction valueAt) {
    var rgb = new float[3 * width * height];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = (float) valueAt.applyAsDouble(i / 3);
    }
    return Image.of(width, height, rgb);
  }

  private static Pattern picture(Image image, Part part, Wrap wrap, boolean smooth) {
    return Pattern.of(new Texture.Picture(image, part, wrap, wrap, smooth, Transform.IDENTITY));
  }

  /** Samples at (u, v), which is also the position, over a footprint along the axes. */
  private static double sample(Pattern pattern, double u, double v, double du, double dv) {
    var at = new TexturePoint();
    at.u = u;
    at.v = v;
    at.dudx = du;
    at.dvdy = dv;
    at.position.set(u, v, 0.3 * u);
    var out = new MutableRgb();
    pattern.sample(at, out);
    return out.g;
  }

  @Test
  void pictureStartsAtTheBottomLeftAndInterpolates() {
    Image image = grey(2, 2, i -> i + 1);
    Pattern smooth = picture(image, Part.RGB, Wrap.CLAMP, true);
    assertEquals(3, sample(smooth, 0.25, 0.25, 0, 0));
    assertEquals(1.5, sample(smooth, 0.5, 0.75, 0, 0));
    assertEquals(2, sample(picture(image, Part.RGB, Wrap.CLAMP, false), 0.51, 0.51, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"REPEAT, 2, 1", "CLAMP, 0, 3", "MIRROR, 1, 2"})
  void wrapModes(Wrap wrap, double before, double after) {
    Pattern ramp = picture(grey(4, 1, i -> i), Part.RGB, wrap, true);
    assertEquals(before, sample(ramp, -0.375, 0.5, 0, 0));
    assertEquals(after, sample(ramp, 1.375, 0.5, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"RED, 0.125", "GREEN, 0.25", "BLUE, 0.5", "ALPHA, 0.75"})
  void singlePartGivesGreyAtEveryLevel(Part part, double value) {
    Image image =
        Image.ofRgba(2, 1, new float[] {0.125f, 0.25f, 0.5f, 0.75f, 0.125f, 0.25f, 0.5f, 0.75f});
    Pattern pattern = picture(image, part, Wrap.REPEAT, true);
    assertEquals(value, sample(pattern, 0.3, 0.3, 0, 0), 1e-12);
    assertEquals(Rgb.grey(value), pattern.mean());
  }

  @Test
  void placementMovesThePointAndItsFootprint() {
    Transform placement = Transform.scaling(4).then(Transform.translation(Vec3.X));
    Pattern checker = Pattern.of(new Texture.Checker(Rgb.WHITE, Rgb.BLACK, placement));
    assertEquals(0, sample(checker, 0.1, 0.1, 0, 0));
    assertEquals(0.5, sample(checker, 0.1, 0.1, 0.5, 0), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"64, 64", "37, 11", "1, 9", "2051, 2050"})
  void reductionKeepsTheLightOfOneBrightTexel(int width, int height) {
    int count = width * height;
    Pattern sun =
        picture(
            grey(width, height, i -> i == count - 1 ? 1e6 * count : 0),
            Part.RGB,
            Wrap.REPEAT,
            true);
    double tolerance = 1e6 * 11 * 0x1p-11; // Each of up to 11 levels rounds to 11 bits.
    assertEquals(1e6, sun.mean().r(), tolerance);
    assertEquals(1e6, sample(sun, 0.2, 0.7, 5, 5), tolerance);
  }

  @Test
  void longFootprintBlursAlongItselfButNotAcross() {
    Pattern stripes = picture(grey(64, 64, i -> i % 2), Part.RGB, Wrap.REPEAT, true);
    assertEquals(1, sample(stripes, 1.5 / 64, 0.5, 1.0 / 64, 8.0 / 64), 1e-9);
    assertEquals(0.5, sample(stripes, 1.5 / 64, 0.5, 8.0 / 64, 1.0 / 64), 1e-9);
  }

  @Test
  void checkerGivesTheCoveredArea() {
    Pattern checker = Pattern.of(CHECKER);
    assertEquals(1, sample(checker, 0.5, 0.5, 0, 0));
    assertEquals(0, sample(checker, -0.5, 0.5, 0, 0));
    assertEquals(0.75 * 0.75 + 0.25 * 0.25, sample(checker, 0.9, 0.9, 0.4, 0.4), 1e-12);
  }

  @Test
  void noiseIsContinuousVariedAndCentredOnItsMean() {
    Pattern noise = Pattern.of(NOISE);
    var values = new SummaryStatistics();
    for (int i = 0; i < 10_000; i++) {
      double face = i - 0.382; // Between two cells of the first octave.
      double value = sample(noise, face - 1e-6, 1.7 * i, 0, 0);
      assertEquals(value, sample(noise, face + 1e-6, 1.7 * i, 0, 0), 1e-4);
      values.addValue(value);
    }
    assertTrue(values.getStandardDeviation() > 0.1);
    assertEquals(noise.mean().g(), values.getMean(), 4 * values.getStandardDeviation() / 100);
  }

  @Test
  void noPointAndNoTexelGivesNaN() {
    double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 1e-300, 0, 0.4};
    Texture broken = new Texture.Picture(grey(3, 2, i -> odd[i]));
    for (Texture texture : List.of(CHECKER, NOISE, broken)) {
      for (double place : odd) {
        for (double size : odd) {
          double value = sample(Pattern.of(texture), place, 0.3, size, place);
          assertTrue(value >= 0 && Double.isFinite(value), place + ", " + size + ": " + value);
        }
      }
    }
  }
}
