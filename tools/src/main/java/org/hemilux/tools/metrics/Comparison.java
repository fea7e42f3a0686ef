package org.hemilux.tools.metrics;

import org.hemilux.core.image.Image;
import org.hemilux.core.metrics.ImageMetrics;

/** The {@link ImageMetrics} of two pictures, with error maps that can be painted. */
public record Comparison(ImageMetrics metrics) {
  /** Compares radiance, as rendered or as read from EXR, HDR or PFM. */
  public static Comparison hdr(Image picture, Image reference) {
    return new Comparison(ImageMetrics.of(picture, reference));
  }

  /** Compares pictures that were made for the screen, as read from PNG or JPEG. */
  public static Comparison ldr(Image picture, Image reference) {
    return new Comparison(ImageMetrics.ofLdr(picture, reference));
  }

  public double rmse() {
    return metrics.rmse();
  }

  public ErrorMap imageError() {
    return new ErrorMap(metrics.imageErrorMap(), metrics.imageError());
  }

  public ErrorMap flip() {
    return new ErrorMap(metrics.flipMap(), metrics.flip());
  }
}
