package org.hemilux.core.colour.mutable;

import org.hemilux.core.colour.Rgb;

/** A colour that changes in place. Every change returns {@code this}. */
public final class MutableRgb {
  public double r;
  public double g;
  public double b;

  public MutableRgb set(double r, double g, double b) {
    this.r = r;
    this.g = g;
    this.b = b;
    return this;
  }

  public MutableRgb set(double grey) {
    return set(grey, grey, grey);
  }

  public MutableRgb set(Rgb c) {
    return set(c.r(), c.g(), c.b());
  }

  public MutableRgb set(MutableRgb c) {
    return set(c.r, c.g, c.b);
  }

  public MutableRgb add(MutableRgb c) {
    return set(r + c.r, g + c.g, b + c.b);
  }

  public MutableRgb addScaled(MutableRgb c, double s) {
    return set(r + s * c.r, g + s * c.g, b + s * c.b);
  }

  public MutableRgb addScaled(Rgb c, double s) {
    return set(r + s * c.r(), g + s * c.g(), b + s * c.b());
  }

  /** Adds s·p·q. */
  public MutableRgb addProduct(MutableRgb p, MutableRgb q, double s) {
    return set(r + s * p.r * q.r, g + s * p.g * q.g, b + s * p.b * q.b);
  }

  public MutableRgb scale(double s) {
    return set(r * s, g * s, b * s);
  }

  public MutableRgb multiply(MutableRgb c) {
    return set(r * c.r, g * c.g, b * c.b);
  }

  public MutableRgb multiply(Rgb c) {
    return set(r * c.r(), g * c.g(), b * c.b());
  }

  public MutableRgb divide(MutableRgb c) {
    return set(r / c.r, g / c.g, b / c.b);
  }

  /** Dims by Beer's law, exp(−σ·length). */
  public MutableRgb absorb(Rgb sigma, double length) {
    return sigma.isBlack()
        ? this
        : set(
            r * Math.exp(-sigma.r() * length),
            g * Math.exp(-sigma.g() * length),
            b * Math.exp(-sigma.b() * length));
  }

  /** Moves a fraction of the way to another colour. */
  public MutableRgb mix(MutableRgb c, double fraction) {
    return scale(1 - fraction).addScaled(c, fraction);
  }

  /** Adds red, green and blue to three sums in a row. */
  public void addTo(double[] sums, int at) {
    sums[at] += r;
    sums[at + 1] += g;
    sums[at + 2] += b;
  }

  public double max() {
    return Math.max(r, Math.max(g, b));
  }

  public double luminance() {
    return Rgb.luminance(r, g, b);
  }

  public boolean isBlack() {
    return r == 0 && g == 0 && b == 0;
  }

  public Rgb toRgb() {
    return new Rgb(r, g, b);
  }
}
