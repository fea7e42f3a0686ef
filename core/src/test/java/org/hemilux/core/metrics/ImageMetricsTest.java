package org.hemilux.core.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hemilux.core.image.Image;
import org.hemilux.core.report.InputException;
import org.junit.jupiter.api.Test;

class ImageMetricsTest {
  private static final ImageMetrics RADIANCE =
      ImageMetrics.of(Pairs.radiance(true), Pairs.radiance(false));
  private static final ImageMetrics EIGHT_BIT =
      ImageMetrics.ofLdr(Pairs.eightBit(true), Pairs.eightBit(false));

  private static Image greys(float... values) {
    var rgb = new float[3 * values.length];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = values[i / 3];
    }
    return Image.of(values.length, 1, rgb);
  }

  @Test
  void linearMeasuresFollowTheirFormulas() {
    var metrics = ImageMetrics.of(greys(3, 0.5f), greys(1, 0));
    assertEquals(Math.sqrt((4 + 0.25) / 2), metrics.rmse(), 1e-12);
    assertEquals((4 / 1.01 + 25) / 2, metrics.relMse(), 1e-12);
    assertEquals((2 / 1.01 + 50) / 2, metrics.imageError(), 1e-12);
    assertEquals(50, metrics.imageErrorMap().get(1, 0, 0));
  }

  /** From scikit-image 0.19.3, with a Gaussian window of σ 1.5 and population covariances. */
  @Test
  void ssimAndPsnrAgreeWithScikitImage() {
    assertEquals(0.651891, EIGHT_BIT.ssim(), 1e-5); // We filter in floats.
    assertEquals(19.816526, EIGHT_BIT.psnr(), 1e-5);
  }

  /** From NVIDIA's FLIP 1.6, which prints six decimals and sums floats. */
  @Test
  void flipAgreesWithItsAuthorsProgram() {
    assertEquals(0.190565, EIGHT_BIT.flip(), 2e-5);
    assertEquals(0.262223, RADIANCE.flip(), 2e-5);
  }

  @Test
  void equalPicturesHaveNoError() {
    var same = ImageMetrics.of(Pairs.radiance(false), Pairs.radiance(false));
    assertEquals(0, same.rmse());
    assertEquals(0, same.flip());
    assertEquals(1, same.ssim(), 1e-6);
    assertEquals(Double.POSITIVE_INFINITY, same.psnr());
  }

  @Test
  void unitOfRadianceDoesNotChangeWhatIsSeen() {
    var candela = ImageMetrics.of(greys(0, 90, 300, 0, 0), greys(0, 100, 200, 0, 0));
    var millicandela = ImageMetrics.of(greys(0, 9e4f, 3e5f, 0, 0), greys(0, 1e5f, 2e5f, 0, 0));
    assertTrue(candela.flip() > 0 && candela.psnr() < 40);
    assertEquals(candela.flip(), millicandela.flip(), 1e-5);
    assertEquals(candela.ssim(), millicandela.ssim(), 1e-5);
    assertEquals(candela.psnr(), millicandela.psnr(), 1e-4);
  }

  @Test
  void blackTinyAndBrokenPicturesGiveNumbers() {
    Image broken = greys(Float.NaN, Float.POSITIVE_INFINITY, -0.01f, Float.MIN_VALUE);
    Image black = greys(0, 0, 0, 0);
    for (var c :
        List.of(
            ImageMetrics.of(broken, black),
            ImageMetrics.of(black, broken),
            ImageMetrics.ofLdr(broken, black))) {
      double sum = c.rmse() + c.relMse() + c.imageError() + c.ssim() + c.flip();
      assertTrue(Double.isFinite(sum));
    }
  }

  @Test
  void unequalSizesAreRefused() {
    var error = assertThrows(InputException.class, () -> ImageMetrics.of(greys(1), greys(1, 1)));
    assertTrue(error.getMessage().contains("1x1") && error.getMessage().contains("2x1"));
  }

  @Test
  void theFlipMapAveragesToTheFlip() {
    Image map = RADIANCE.flipMap();
    double sum = 0;
    for (int i = 0; i < map.width() * map.height(); i++) {
      sum += map.get(i % map.width(), i / map.width(), 1);
    }
    assertEquals(RADIANCE.flip(), sum / (map.width() * map.height()), 1e-12);
  }
}
