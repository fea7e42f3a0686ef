package org.hemilux.core.colour;

import java.util.function.DoubleUnaryOperator;
import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.colour.cie.SpectralTable;
import org.hemilux.core.math.Vec3;

/**
 * A colour as a function of wavelength, in nanometres. It is either a light, whose amounts are such
 * that 1 at every wavelength has a luminance of 1, or a reflectance, whose RGB is what it shows
 * under {@link #D65}.
 *
 * {@snippet :
 * Light bulb = new Light.Point(position, Spectrum.blackBody(2700).times(800)); // 800 cd
 * }
 */
public final class Spectrum implements Colour {
  /** CIE daylight at a luminance of 1: the light whose RGB is (1, 1, 1). */
  public static final Spectrum D65 = new Spectrum(Cie1931::d65, 1, true, Rgb.WHITE);

  /** The second radiation constant hc/k, in nm·K. */
  private static final double C2 = 1.438777e7;

  private final DoubleUnaryOperator shape;
  private final double scale;
  private final boolean light;
  private final Rgb rgb;

  private Spectrum(DoubleUnaryOperator shape, double scale, boolean light, Rgb rgb) {
    this.shape = shape;
    this.scale = scale;
    this.light = light;
    this.rgb = rgb;
  }

  /** Makes a light from values at rising wavelengths: linear between them, and dark beyond. */
  public static Spectrum light(double[] wavelengths, double[] values) {
    var table = new SpectralTable(wavelengths, values);
    return light(nm -> table.covers(nm) ? table.at(nm) : 0);
  }

  private static Spectrum light(DoubleUnaryOperator shape) {
    return new Spectrum(shape, 1, true, colourOf(shape));
  }

  /**
   * Makes a reflectance, transmittance or other factor on light from values at rising wavelengths:
   * linear between them, and level beyond.
   */
  public static Spectrum reflectance(double[] wavelengths, double[] values) {
    var table = new SpectralTable(wavelengths, values);
    return new Spectrum(table::at, 1, false, colourOf(nm -> table.at(nm) * Cie1931.d65(nm)));
  }

  private static Rgb colourOf(DoubleUnaryOperator light) {
    Vec3 rgb = Cie1931.inGamut(Cie1931.integrate(light));
    return new Rgb(rgb.x(), rgb.y(), rgb.z());
  }

  /** Makes the light of a black body from 1,000 to 100,000 K, by Planck's law, at luminance 1. */
  public static Spectrum blackBody(double kelvin) {
    if (!(kelvin >= 1000 && kelvin <= 100_000)) {
      throw new IllegalArgumentException(
          "a black body's temperature must be from 1000 to 100000 K, not " + kelvin);
    }
    return light(nm -> Math.pow(nm, -5) / Math.expm1(C2 / (nm * kelvin))).withLuminance(1);
  }

  /** Returns the amount of light, or the reflectance, at a wavelength in nanometres. */
  public double at(double nm) {
    return scale * shape.applyAsDouble(nm);
  }

  /** Tells whether this is a light, and not a reflectance. */
  public boolean isLight() {
    return light;
  }

  /** Returns the colour. One outside Rec. 709 is made paler until it fits, at equal luminance. */
  @Override
  public Rgb rgb() {
    return rgb;
  }

  @Override
  public Spectrum times(double factor) {
    return new Spectrum(shape, scale * factor, light, rgb.times(factor));
  }

  /** Scales the spectrum to a luminance, which stands for cd/m², cd or lux as its use demands. */
  public Spectrum withLuminance(double luminance) {
    if (rgb.isBlack()) {
      throw new IllegalArgumentException("a black spectrum cannot be scaled to a luminance");
    }
    return times(luminance / rgb.luminance());
  }

  @Override
  public String toString() {
    return "Spectrum[" + (light ? "light, " : "reflectance, ") + rgb + "]";
  }
}
