package org.hemilux.core.image;

import org.hemilux.core.colour.mutable.MutableRgb;

/** How exposed radiance, which has no upper bound, is fitted into a screen's range of 0 to 1. */
public enum ToneMap {
  /** Clips each channel at 1. */
  NONE,

  /**
   * Divides by 1 + L, where L is the luminance. See Reinhard et al., "Photographic Tone
   * Reproduction for Digital Images", SIGGRAPH 2002.
   */
  REINHARD,

  /**
   * Leaves colours up to 0.8 as they are. Brighter ones keep their hue while they roll off along a
   * shoulder and fade to white, as on over-exposed film.
   */
  FILMIC;

  private static final double SHOULDER = 0.8;

  /** The light lost to the shoulder at which a colour is half-way to white. */
  private static final double HALF_FADED = 4;

  void apply(MutableRgb colour) {
    switch (this) {
      case NONE -> {}
      case REINHARD -> colour.scale(1 / (1 + colour.luminance()));
      case FILMIC -> rollOff(colour);
    }
  }

  private static void rollOff(MutableRgb c) {
    double peak = c.max();
    if (peak > SHOULDER) {
      // A hyperbola that leaves the straight part with slope 1 and approaches 1.
      double room = 1 - SHOULDER;
      double shown = 1 - room * room / (peak - SHOULDER + room);
      double fade = (peak - shown) / (peak - shown + HALF_FADED);
      double white = fade * shown;
      c.scale((1 - fade) * shown / peak).set(c.r + white, c.g + white, c.b + white);
    }
  }
}
