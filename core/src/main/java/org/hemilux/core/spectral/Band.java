package org.hemilux.core.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/**
 * A range of wavelengths that is rendered as one. Light is measured relative to D65, so that white
 * light and a white surface are both 1 in every band, and D65 comes back in through the weight.
 */
final class Band {
  private static final double FIRST_EDGE = 400;
  private static final double LAST_EDGE = 680;

  private final double wavelength;
  private final int from;
  private final int to;
  private final Rgb weight;
  private final Vec3 upsampling;

  private Band(double wavelength, int from, int to, Vec3 upsampling) {
    this.wavelength = wavelength;
    this.from = from;
    this.to = to;
    this.upsampling = upsampling;
    weight =
        IntStream.range(from, to)
            .mapToObj(nm -> ColourMatching.at(nm).times(Spectrum.D65.at(nm)))
            .reduce(Rgb.BLACK, Rgb::plus);
  }

  /** Cuts the visible range into bands, whose weights add up to white. */
  static List<Band> divide(int count) {
    double width = (LAST_EDGE - FIRST_EDGE) / count;
    var bands = new ArrayList<Band>();
    for (int i = 0; i < count; i++) {
      int from = i == 0 ? Cie1931.SHORTEST : bands.getLast().to;
      int to = i == count - 1 ? Cie1931.LONGEST + 1 : (int) Math.ceil(FIRST_EDGE + (i + 1) * width);
      bands.add(new Band(FIRST_EDGE + (i + 0.5) * width, from, to, Vec3.ZERO));
    }
    Transform unmix = count < 3 ? Transform.IDENTITY : unmixing(bands);
    return bands.stream()
        .map(band -> new Band(band.wavelength, band.from, band.to, unmix.direction(band.curves())))
        .toList();
  }

  /**
   * The three curves look nearly, but not quite, like the primaries. This map mixes them so that,
   * in these bands, they do: the inverse transpose of the matrix of their colours.
   */
  private static Transform unmixing(List<Band> bands) {
    IntFunction<Vec3> colourOf =
        curve ->
            bands.stream()
                .map(
                    b ->
                        new Vec3(b.weight.r(), b.weight.g(), b.weight.b())
                            .times(b.curves().get(curve)))
                .reduce(Vec3.ZERO, Vec3::plus);
    var seen = new Transform(colourOf.apply(0), colourOf.apply(1), colourOf.apply(2), Vec3.ZERO);
    return seen.forNormals().then(Transform.scaling(1 / Math.abs(seen.determinant())));
  }

  /**
   * Returns the band's part of a red, a green and a blue curve that add up to 1, as in Mallett and
   * Yuksel, "Spectral Primary Decomposition for Rendering with sRGB Reflectance", 2019. Ours are
   * logistic steps: about the softest whose mixtures still reach the primaries within 0 to 1.
   */
  private Vec3 curves() {
    double red = mean(nm -> 1 / (1 + Math.exp((591 - nm) / 6)));
    double blue = mean(nm -> 1 / (1 + Math.exp((nm - 489) / 6)));
    return new Vec3(red, 1 - red - blue, blue);
  }

  /** Returns the middle of the band, in nanometres. */
  double wavelength() {
    return wavelength;
  }

  /** Returns what a value of 1 in this band adds to a colour. */
  Rgb weight() {
    return weight;
  }

  double valueOf(Colour colour) {
    return switch (colour) {
      case Rgb(double r, double g, double b) -> valueOf(r, g, b);
      case Spectrum s -> mean(nm -> s.isLight() ? s.at(nm) / Spectrum.D65.at(nm) : s.at(nm));
    };
  }

  /** Upsamples RGB to a spectrum that is neither negative nor above the largest component. */
  double valueOf(double r, double g, double b) {
    double value = upsampling.x() * r + upsampling.y() * g + upsampling.z() * b;
    return r == g && g == b ? r : Math.max(0, Math.min(value, Math.max(r, Math.max(g, b))));
  }

  /** Averages over the band. Each wavelength counts as much as it shows under D65. */
  private double mean(DoubleUnaryOperator value) {
    double sum = 0;
    double total = 0;
    for (int nm = from; nm < to; nm++) {
      Rgb c = ColourMatching.at(nm);
      double shows = (Math.abs(c.r()) + Math.abs(c.g()) + Math.abs(c.b())) * Spectrum.D65.at(nm);
      sum += shows * value.applyAsDouble(nm);
      total += shows;
    }
    return sum / total;
  }
}
