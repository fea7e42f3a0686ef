package org.hemilux.core.scene;

import org.hemilux.core.colour.Colour;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;

/**
 * A pattern over a surface, which multiplies a material's value. Each kind has a {@code placement}
 * that maps the surface's (u, v, 0) to the pattern's own coordinates.
 */
public sealed interface Texture {
  /**
   * Returns the map from the surface to the pattern, so a scaling by 2 makes the pattern half as
   * large.
   */
  Transform placement();

  /** What an image shows outside the unit square. */
  enum Wrap {
    /** The image again, as tiles. */
    REPEAT,
    /** The nearest pixel of its edge. */
    CLAMP,
    /** The image again, with every other tile flipped so that edges match. */
    MIRROR,
    /** White, so that the material's own value shows, as around a label. */
    BORDER
  }

  /** The part of an image that is read. A single part gives a grey. */
  enum Part {
    /** The colour, without alpha. */
    RGB,
    /** Red alone. */
    RED,
    /** Green alone, where glTF keeps roughness. */
    GREEN,
    /** Blue alone, where glTF keeps the fraction of metal. */
    BLUE,
    /** Alpha alone, which is 1 in an image that has none. */
    ALPHA
  }

  /**
   * An image over the unit square, with (0, 0) at its bottom left.
   *
   * @param smooth whether to interpolate between pixels when they are magnified
   */
  record Picture(
      Image image, Part part, Wrap wrapU, Wrap wrapV, boolean smooth, Transform placement)
      implements Texture {
    /** A smooth, repeating colour image. */
    public Picture(Image image) {
      this(image, Part.RGB, Wrap.REPEAT, Wrap.REPEAT, true, Transform.IDENTITY);
    }
  }

  /** Unit squares in two colours; the one from (0, 0) to (1, 1) is {@code even}. */
  record Checker(Colour even, Colour odd, Transform placement) implements Texture {
    /** Throws IllegalArgumentException unless the colours are from 0 to 1e18. */
    public Checker {
      Checks.colour(even, "a checker's colour");
      Checks.colour(odd, "a checker's colour");
    }
  }

  /**
   * Fractal gradient noise between two colours, with features about one unit wide. It is solid: the
   * placement maps the point's position within its object, so the surface needs no (u, v).
   */
  record Noise(Colour low, Colour high, int octaves, Transform placement) implements Texture {
    /**
     * Throws IllegalArgumentException unless there are 1 to 16 octaves and the colours are from 0
     * to 1e18.
     */
    public Noise {
      Checks.colour(low, "a noise colour");
      Checks.colour(high, "a noise colour");
      Checks.between(1, 16, octaves, "octaves");
    }
  }
}
