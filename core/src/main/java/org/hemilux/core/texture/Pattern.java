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

  /** Sets {@code out} to the average over a footprint: finite, and never negative. */
  void sample(TexturePoint at, MutableRgb out);

  /** Returns the average over the whole pattern. */
  Rgb mean();
}
