package org.hemilux.tools.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hemilux.core.image.Image;
import org.hemilux.tools.metrics.Scores;
import org.hemilux.tools.session.RenderResult;

/** What a perfect picture would score against a reference that is itself noisy. */
final class NoiseFloor {
  /** The FLIP below which a picture can stand in for the reference without its noise. */
  private static final double SIMILAR_FLIP = 0.25;

  private NoiseFloor() {}

  /**
   * Adds the reference's noise to the picture most like it, or else to itself, and scores that
   * picture against the sum. The noise is the gap between the reference's two halves, with a random
   * sign.
   */
  static Optional<Scores> of(RenderResult reference, List<Column> columns) {
    Image variance = reference.rendering().layers().get("variance");
    if (variance == null || reference.noise().isEmpty()) {
      return Optional.empty();
    }
    Image smooth =
        columns.stream()
            .filter(column -> !column.result().provider().isMonteCarlo())
            .min(Comparator.comparingDouble(column -> column.scores().flip()))
            .filter(column -> column.scores().flip() < SIMILAR_FLIP)
            .map(column -> column.result().image())
            .orElse(reference.image());
    Scores perceived = Scores.ofRadiance(smooth, withNoise(smooth, variance));
    double rmse = Math.sqrt(ImageMath.mean(variance.width(), variance.height(), variance::get));
    return Optional.of(
        new Scores(
            rmse,
            reference.noise().getAsDouble(),
            perceived.imageError(),
            perceived.psnr(),
            perceived.ssim(),
            perceived.flip()));
  }

  private static Image withNoise(Image image, Image variance) {
    int[] signs =
        new SplittableRandom(0)
            .ints((long) image.width() * image.height(), 0, 2)
            .map(bit -> 2 * bit - 1)
            .toArray();
    return ImageMath.of(
        image.width(),
        image.height(),
        (x, y, c) -> {
          double value = image.get(x, y, c);
          double gap = Math.sqrt(variance.get(x, y, c));
          // A wide gap comes from one bright path, so it never darkens its pixel.
          return value + (gap > value / 2 ? 1 : signs[y * image.width() + x]) * gap;
        });
  }
}
