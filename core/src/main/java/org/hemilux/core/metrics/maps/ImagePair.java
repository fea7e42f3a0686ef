package org.hemilux.core.metrics.maps;

import org.hemilux.core.colour.cie.Srgb;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.core.report.InputException;

/**
 * The error of a picture against a reference of the same size. Each call computes its measure anew.
 * NaN counts as 0 and infinity as the largest float, so only {@link #psnr} can be infinite.
 */
public final class ImagePair {
  /** Keeps relative errors finite where the reference is black. */
  private static final double DARK = 0.01;

  private final Planes picture;
  private final Planes reference;
  private final boolean highRange;

  /** The factor on radiance before it is clipped for PSNR and SSIM. */
  private final double exposure;

  private ImagePair(Image picture, Image reference, boolean highRange) {
    if (picture.width() != reference.width() || picture.height() != reference.height()) {
      throw new InputException(
          "The picture has " + size(picture) + " pixels, but the reference has " + size(reference),
          "Render both at one size");
    }
    this.picture = Planes.of(picture);
    this.reference = Planes.of(reference);
    this.highRange = highRange;
    exposure = highRange ? Math.pow(2, Display.DEFAULT.stopsFor(reference)) : 1;
  }

  private static String size(Image image) {
    return image.width() + "x" + image.height();
  }

  /** Compares radiance, as rendered or as read from EXR, HDR or PFM. */
  public static ImagePair hdr(Image picture, Image reference) {
    return new ImagePair(picture, reference, true);
  }

  /** Compares pictures that were made for the screen, as read from PNG or JPEG. */
  public static ImagePair ldr(Image picture, Image reference) {
    return new ImagePair(picture, reference, false);
  }

  /** Returns the root of the mean of (x − r)², over pixels and linear channels. */
  public double rmse() {
    return Math.sqrt(MetricMap.overChannels(picture, reference, ImagePair::squaredError).mean());
  }

  /** Returns (x − r)² / (r² + 0.01), averaged over linear channels. */
  public MetricMap relMse() {
    return MetricMap.overChannels(
        picture, reference, (x, r) -> squaredError(x, r) / (r * r + DARK));
  }

  /** Returns the image error |x − r| / (|r| + 0.01), averaged over linear channels. */
  public MetricMap imageError() {
    return MetricMap.overChannels(
        picture, reference, (x, r) -> Math.abs(x - r) / (Math.abs(r) + DARK));
  }

  /** Returns the peak signal-to-noise ratio of the sRGB values in dB; infinity if they agree. */
  public double psnr() {
    return -10
        * Math.log10(
            MetricMap.overChannels(shown(picture), shown(reference), ImagePair::squaredError)
                .mean());
  }

  /** Returns the structural similarity of the sRGB values, which is 1 where they agree. */
  public MetricMap ssim() {
    return Ssim.of(shown(picture), shown(reference));
  }

  /** Returns the perceived difference from 0 to 1: HDR-FLIP for radiance, else LDR-FLIP. */
  public MetricMap flip() {
    return MetricMap.of(highRange ? HdrFlip.of(picture, reference) : Flip.of(picture, reference));
  }

  private Planes shown(Planes radiance) {
    return radiance.map(value -> Srgb.encode(Math.clamp(exposure * value, 0, 1)));
  }

  private static double squaredError(double x, double r) {
    return (x - r) * (x - r);
  }
}
