package org.hemilux.scenes.pbrt;

import java.util.function.Function;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.colour.cie.Primaries;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Parameter;
import org.hemilux.scenes.description.Spectra;

/** Reads parameters of the types rgb, xyz, spectrum and blackbody. */
record PbrtColours(Description scene) {
  /** Reads a reflectance, an index or a coefficient. */
  Colour factor(Entity owner, String name, Colour fallback) {
    return owner
        .find(name)
        .map(parameter -> colour(owner, parameter, Spectra.Table::factor))
        .orElse(fallback);
  }

  /**
   * Reads a light's colour, white by default. pbrt-v4 brings a spectrum to a luminance of 1, and
   * leaves RGB as it is.
   */
  Colour light(Entity owner, String name) {
    Colour colour =
        owner
            .find(name)
            .map(parameter -> colour(owner, parameter, Spectra.Table::light))
            .orElse(Rgb.WHITE);
    return colour instanceof Spectrum spectrum && !scene.legacy && !spectrum.rgb().isBlack()
        ? spectrum.withLuminance(1)
        : colour;
  }

  private Colour colour(
      Entity owner, Parameter parameter, Function<Spectra.Table, Spectrum> meaning) {
    if (parameter.value() instanceof Parameter.Numbers(String type, double[] v) && v.length > 0) {
      return switch (type) {
        case "spectrum" -> meaning.apply(Spectra.Table.ofPairs(v));
        case "blackbody" ->
            meaning
                .apply(Spectra.blackBody(v[0]))
                .times((v.length > 1 ? v[1] : 1) / Spectra.peak(v[0]));
        case "rgb" -> rgb(owner.vector(parameter.name(), Vec3.ZERO));
        case "xyz" -> {
          Vec3 xyz = owner.vector(parameter.name(), Vec3.ZERO);
          yield rgb(Cie1931.inGamut(Primaries.rgb(xyz.x(), xyz.y(), xyz.z())));
        }
        default -> Rgb.grey(owner.number(parameter.name(), 0));
      };
    }
    if (parameter.value() instanceof Parameter.Words(String type, _) && type.equals("spectrum")) {
      return meaning.apply(
          Spectra.named(owner.text(parameter.name(), ""))
              .orElseGet(() -> Spectra.read(owner.requireFile(parameter.name(), scene.file))));
    }
    throw owner.expected(parameter, "a number, a colour or a spectrum");
  }

  private static Rgb rgb(Vec3 v) {
    return new Rgb(v.x(), v.y(), v.z());
  }
}
