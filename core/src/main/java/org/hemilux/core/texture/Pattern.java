package org.hemilux.core.texture;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Texture;

/** A texture that is ready for rendering. Thread-safe. */
public interface Pattern {
  /** Prepares a texture. This is cheap: costly tables are built on first use, and reused. */
  static Pattern of(Texture texture) {
    return switch (texture) {
      case Texture.Picture picture -> new PicturePattern(picture);
      case Texture.Checker checker -> new CheckerPattern(checker);
      case Texture.Noise noise -> new NoisePattern(noise);
    };
  }

  /**
   * Prepares a colour texture whose texels count only as far as an opacity texture shows them.
   *
   * @param threshold the opacity from which a texel shows in full, or 0 if it shows in proportion
   */
  static Pattern under(Texture opacity, double threshold, Texture colours) {
    return colours instanceof Texture.Picture picture
            && opacity instanceof Texture.Picture mask
            && CoveredPattern.suits(picture, mask, threshold)
        ? new CoveredPattern(picture, mask, threshold)
        : of(colours);
  }

  /** Sets {@code out} to the average over a footprint: finite, and never negative. */
  void sample(TexturePoint at, MutableRgb out);

  /** Returns the average over the whole pattern. */
  Rgb mean();
}
