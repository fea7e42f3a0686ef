package org.hemilux.tools.metrics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hemilux.core.image.Image;
import org.hemilux.core.metrics.ImageMetrics;
import org.jspecify.annotations.Nullable;

/** The means of all the measures of a {@link Comparison}. */
public record Scores(
    double rmse, double relMse, double imageError, double psnr, double ssim, double flip) {
  public static final List<String> NAMES =
      List.of("rmse", "relMse", "imageError", "psnr", "ssim", "flip");

  /** Takes the FLIP map from the caller, who may want to paint it too: it is the costly one. */
  public static Scores of(Comparison comparison, ErrorMap flip) {
    ImageMetrics metrics = comparison.metrics();
    return new Scores(
        metrics.rmse(),
        metrics.relMse(),
        metrics.imageError(),
        metrics.psnr(),
        metrics.ssim(),
        flip.mean());
  }

  public static Scores ofRadiance(Image picture, Image reference) {
    Comparison comparison = Comparison.hdr(picture, reference);
    return of(comparison, comparison.flip());
  }

  /** Returns the values in the order of {@link #NAMES}. */
  public List<Double> values() {
    return List.of(rmse, relMse, imageError, psnr, ssim, flip);
  }

  /** Returns the values by name. JSON has no infinity, so the PSNR of equal pictures is null. */
  public Map<String, @Nullable Object> forJson() {
    var map = new LinkedHashMap<String, @Nullable Object>();
    for (int i = 0; i < NAMES.size(); i++) {
      double value = values().get(i);
      map.put(NAMES.get(i), Double.isFinite(value) ? value : null);
    }
    return map;
  }
}
