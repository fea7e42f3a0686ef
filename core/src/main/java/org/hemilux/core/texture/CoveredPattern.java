package org.hemilux.core.texture;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Texture;

/**
 * A colour image under an opacity map, filtered as Σ α·c / Σ α, so that the colour under clear
 * texels never shows. See Porter and Duff, "Compositing Digital Images", SIGGRAPH 1984.
 */
final class CoveredPattern implements Pattern {
  private final Pattern plain;
  private final Pattern premultiplied;
  private final Pattern weight;

  CoveredPattern(Texture.Picture colours, Texture.Picture opacity, double threshold) {
    MipMap mipMap = MipMap.premultiplied(colours.image(), opacity, threshold);
    plain = new PicturePattern(colours);
    premultiplied = new PicturePattern(colours, mipMap);
    weight =
        new PicturePattern(
            new Texture.Picture(
                colours.image(),
                Texture.Part.ALPHA,
                colours.wrapU(),
                colours.wrapV(),
                colours.smooth(),
                colours.placement()),
            mipMap);
  }

  /**
   * Tells whether the two lie over each other everywhere, and some texels show more than others.
   */
  static boolean suits(Texture.Picture colours, Texture.Picture opacity, double threshold) {
    return colours.part() == Texture.Part.RGB
        && colours.placement().equals(opacity.placement())
        && colours.wrapU() == opacity.wrapU()
        && colours.wrapV() == opacity.wrapV()
        && (opacity.part() != Texture.Part.ALPHA || opacity.image().hasAlpha())
        && !new Coverage(colours.image(), opacity, threshold).isEven();
  }

  @Override
  public void sample(TexturePoint at, MutableRgb out) {
    weight.sample(at, out);
    double total = out.r;
    if (total > 0) {
      premultiplied.sample(at, out);
      out.scale(1 / total);
    } else {
      plain.sample(at, out);
    }
  }

  @Override
  public Rgb mean() {
    double total = weight.mean().r();
    return total > 0 ? premultiplied.mean().times(1 / total) : plain.mean();
  }
}
