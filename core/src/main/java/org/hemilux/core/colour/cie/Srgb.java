package org.hemilux.core.colour.cie;

/** The luminance and the transfer curve of IEC 61966-2-1. The curve takes values from 0 to 1. */
public final class Srgb {
  private Srgb() {}

  /** Returns the CIE Y of linear components. */
  public static double luminance(double r, double g, double b) {
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  }

  public static double decode(double encoded) {
    return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
  }

  public static double encode(double linear) {
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
  }
}
