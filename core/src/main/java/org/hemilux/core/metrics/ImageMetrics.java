package org.hemilux.core.metrics;

import org.hemilux.core.image.Image;
import org.hemilux.core.metrics.maps.ImagePair;
import org.hemilux.core.metrics.maps.MetricMap;
import org.jspecify.annotations.Nullable;

/**
 * The error of a picture x against a reference r of the same size, as {@code hemilux diff} reports
 * it. Means run over pixels and channels. NaN counts as 0 and infinity as the largest float, so
 * only {@link #psnr} can be infinite. Each metric is computed when it is asked for. Thread-safe.
 *
 * {@snippet :
 * ImageMetrics error = ImageMetrics.of(rendering.image(), reference);
 * double relMse = error.relMse();
 * ImageFiles.write(error.flipMap(), Path.of("flip.exr"));
 * }
 */
public final class ImageMetrics {
  private final ImagePair pair;

  /** Kept, as it costs far more than the others, and both its mean and its map may be wanted. */
  private @Nullable MetricMap flip;

  private ImageMetrics(ImagePair pair) {
    this.pair = pair;
  }

  /**
   * Compares radiance, as rendered or as read from EXR, HDR or PFM. For PSNR and SSIM, both
   * pictures get the reference's automatic exposure and are clipped.
   *
   * @throws org.hemilux.core.report.InputException if the sizes differ
   */
  public static ImageMetrics of(Image image, Image reference) {
    return new ImageMetrics(ImagePair.hdr(image, reference));
  }

  /**
   * Compares low-dynamic-range pictures that were made for the screen, as read from PNG or JPEG.
   *
   * @throws org.hemilux.core.report.InputException if the sizes differ
   */
  public static ImageMetrics ofLdr(Image image, Image reference) {
    return new ImageMetrics(ImagePair.ldr(image, reference));
  }

  /** Returns the root of the mean of (x − r)², on linear values. */
  public double rmse() {
    return pair.rmse();
  }

  /**
   * Returns the relative mean squared error: the mean of (x − r)²/(r² + 0.01), on linear values.
   */
  public double relMse() {
    return pair.relMse().mean();
  }

  /** Returns the mean of |x − r|/(|r| + 0.01), on linear values: the MAPE, as a fraction. */
  public double imageError() {
    return pair.imageError().mean();
  }

  /** Returns each pixel's term of {@link #imageError}, as a grey. */
  public Image imageErrorMap() {
    return pair.imageError().toImage();
  }

  /** Returns the peak signal-to-noise ratio of the sRGB values in dB; infinity if they agree. */
  public double psnr() {
    return pair.psnr();
  }

  /** Returns the mean structural similarity of the sRGB values, which is 1 if they agree. */
  public double ssim() {
    return pair.ssim().mean();
  }

  /** Returns the mean perceived difference from 0 to 1: HDR-FLIP for radiance, else LDR-FLIP. */
  public double flip() {
    return flipErrors().mean();
  }

  /** Returns each pixel's term of {@link #flip}, as a grey from 0 to 1. */
  public Image flipMap() {
    return flipErrors().toImage();
  }

  private synchronized MetricMap flipErrors() {
    if (flip == null) {
      flip = pair.flip();
    }
    return flip;
  }
}
