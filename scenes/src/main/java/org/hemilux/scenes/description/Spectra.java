package org.hemilux.scenes.description;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.scene.Conductor;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Tokens;

/**
 * Spectra as the files give them: tables, black bodies, and the names of metals, glasses and
 * illuminants.
 */
public final class Spectra {
  private Spectra() {}

  /** Values at rising wavelengths, in nanometres. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Table(double[] wavelengths, double[] values) {
    /** Takes wavelengths and values in turn, in any order of the wavelengths. */
    public static Table ofPairs(double[] pairs) {
      if (pairs.length < 2 || pairs.length % 2 != 0) {
        throw new IllegalArgumentException("a spectrum must be pairs of a wavelength and a value");
      }
      var sorted = new TreeMap<Double, Double>();
      for (int i = 0; i < pairs.length; i += 2) {
        sorted.put(pairs[i], Math.max(pairs[i + 1], 0)); // measurements dip below 0
      }
      if (sorted.size() == 1) {
        return regular(
            Cie1931.SHORTEST,
            Cie1931.LONGEST - Cie1931.SHORTEST,
            new double[] {pairs[1], pairs[1]});
      }
      return new Table(
          sorted.keySet().stream().mapToDouble(x -> x).toArray(),
          sorted.values().stream().mapToDouble(x -> x).toArray());
    }

    public static Table regular(double first, double step, double[] values) {
      return new Table(
          IntStream.range(0, values.length).mapToDouble(i -> first + i * step).toArray(), values);
    }

    public Spectrum light() {
      return Spectrum.light(wavelengths, values);
    }

    /** Returns a reflectance, an index or a coefficient. */
    public Spectrum factor() {
      return Spectrum.reflectance(wavelengths, values);
    }
  }

  /**
   * Looks up one of pbrt's names, such as {@code metal-Au-eta}, {@code glass-BK7} or {@code
   * stdillum-F2}.
   */
  public static Optional<Table> named(String name) {
    return switch (name) {
      case "stdillum-D65" -> Optional.of(sampled(Cie1931::d65));
      case "stdillum-A" -> Optional.of(sampled(Spectrum.blackBody(2856)::at));
      default ->
          Tables.row("spectra.csv", name)
              .map(row -> Table.regular(row[0], row[1], Arrays.copyOfRange(row, 2, row.length)));
    };
  }

  /** Reads a file of wavelengths and values. */
  public static Table read(Path file) {
    Tokens in = Text.read(file).tokens(Tokens.Syntax.HASH_COMMENTS, Tokens.Syntax.COMMA_BLANKS);
    var pairs = new DoubleList();
    while (in.hasMore()) {
      pairs.add(in.number());
    }
    return Table.ofPairs(pairs.toArray());
  }

  /** Returns a black body's spectral radiance, in W/(m²·sr·nm). */
  public static Table blackBody(double kelvin) {
    return sampled(nm -> planck(nm, kelvin));
  }

  /** Returns the greatest spectral radiance of a black body, by Wien's displacement law. */
  public static double peak(double kelvin) {
    return planck(2.8977721e6 / kelvin, kelvin);
  }

  private static double planck(double nm, double kelvin) {
    if (!(kelvin >= 100)) {
      throw new IllegalArgumentException("a black body's temperature must be at least 100 K");
    }
    return 1.191043e20
        / (Math.pow(nm, 5)
            * Math.expm1(1.438777e7 / (nm * kelvin))); // 2hc² and hc/k, for nanometres
  }

  /** Tabulates a function over the visible wavelengths. */
  public static Table sampled(DoubleUnaryOperator function) {
    int step = 5;
    return Table.regular(
        Cie1931.SHORTEST,
        step,
        IntStream.rangeClosed(0, (Cie1931.LONGEST - Cie1931.SHORTEST) / step)
            .mapToDouble(i -> function.applyAsDouble(Cie1931.SHORTEST + step * i))
            .toArray());
  }

  /**
   * Returns a metal in RGB. Fresnel's formula is not linear, so the colours of two spectra would
   * give a paler metal: k is solved so that the reflectance head-on is that of the spectra.
   */
  public static Conductor conductor(Colour eta, Colour k) {
    if (!(eta instanceof Spectrum real && k instanceof Spectrum imaginary)) {
      return new Conductor(eta, k);
    }
    Rgb f0 =
        sampled(
                nm -> {
                  double n = real.at(nm);
                  return 1 - 4 * n / ((n + 1) * (n + 1) + imaginary.at(nm) * imaginary.at(nm));
                })
            .factor()
            .rgb();
    Rgb n = perComponent(eta.rgb(), value -> Math.max(value, 0.01));
    return new Conductor(
        n,
        new Rgb(extinction(n.r(), f0.r()), extinction(n.g(), f0.g()), extinction(n.b(), f0.b())));
  }

  /** Returns the k at which a metal of index n reflects a fraction head-on. */
  public static double extinction(double n, double reflectance) {
    return Math.sqrt(Math.max(0, 4 * n / (1 - Math.min(reflectance, 0.9999)) - (n + 1) * (n + 1)));
  }

  /** Returns an index of refraction at the yellow d line. */
  public static double index(Colour eta) {
    return eta instanceof Spectrum spectrum ? spectrum.at(587.56) : Textured.scalar(eta.rgb());
  }

  /** Returns the Abbe number of an index, or 0 if it does not fall with the wavelength. */
  public static double abbe(Colour eta) {
    double spread =
        eta instanceof Spectrum spectrum ? spectrum.at(486.13) - spectrum.at(656.27) : 0;
    return spread > 1e-6 ? Math.max(0, index(eta) - 1) / spread : 0;
  }

  public static Rgb perComponent(Rgb colour, DoubleUnaryOperator function) {
    return new Rgb(
        function.applyAsDouble(colour.r()),
        function.applyAsDouble(colour.g()),
        function.applyAsDouble(colour.b()));
  }
}
