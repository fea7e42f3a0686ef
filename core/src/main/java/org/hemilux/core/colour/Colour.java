package org.hemilux.core.colour;

/** A reflectance or an amount of light. Later releases may add kinds. */
public sealed interface Colour permits Rgb, Spectrum {
  /** Returns the colour in linear Rec. 709 RGB. */
  Rgb rgb();

  /** Scales the colour, which keeps its kind: a spectrum stays a spectrum. */
  Colour times(double factor);
}
