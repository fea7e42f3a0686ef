package org.hemilux.core.colour;

import org.hemilux.core.colour.cie.Srgb;

/** A colour in linear Rec. 709 RGB. */
public record Rgb(double r, double g, double b) implements Colour {
  /** (0, 0, 0): no light, or a surface that reflects none. */
  public static final Rgb BLACK = grey(0);

  /** (1, 1, 1): daylight of luminance 1, or a surface that reflects everything. */
  public static final Rgb WHITE = grey(1);

  /** Returns the colour with this linear value in all three components. */
  public static Rgb grey(double value) {
    return new Rgb(value, value, value);
  }

  /** Decodes sRGB components that run from 0 to 1. */
  public static Rgb fromSrgb(double r, double g, double b) {
    return new Rgb(Srgb.decode(r), Srgb.decode(g), Srgb.decode(b));
  }

  /** Returns the CIE Y of linear Rec. 709 components. */
  public static double luminance(double r, double g, double b) {
    return Srgb.luminance(r, g, b);
  }

  /** Returns the CIE Y, which is 1 for {@link #WHITE}. */
  public double luminance() {
    return luminance(r, g, b);
  }

  @Override
  public Rgb rgb() {
    return this;
  }

  @Override
  public Rgb times(double factor) {
    return new Rgb(r * factor, g * factor, b * factor);
  }

  /** Multiplies component by component, as a filter does to light. */
  public Rgb times(Rgb c) {
    return new Rgb(r * c.r, g * c.g, b * c.b);
  }

  /** Adds component by component; the sum may exceed 1. */
  public Rgb plus(Rgb c) {
    return new Rgb(r + c.r, g + c.g, b + c.b);
  }

  /** Subtracts component by component; the difference may be negative. */
  public Rgb minus(Rgb c) {
    return new Rgb(r - c.r, g - c.g, b - c.b);
  }

  /** Returns the least of the three components. */
  public double min() {
    return Math.min(r, Math.min(g, b));
  }

  /** Returns the greatest of the three components. */
  public double max() {
    return Math.max(r, Math.max(g, b));
  }

  /** Tells whether all three components are exactly 0. */
  public boolean isBlack() {
    return r == 0 && g == 0 && b == 0;
  }
}
