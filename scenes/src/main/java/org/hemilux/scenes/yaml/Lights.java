package org.hemilux.scenes.yaml;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Photometry;
import org.hemilux.scenes.ies.IesReader;
import org.hemilux.scenes.read.Loading;

/** Reads the entries of {@code lights}. */
final class Lights {
  private static final Vec3 DOWN = new Vec3(0, -1, 0);
  private static final Map<String, Attenuation> LAWS =
      Map.of("none", Attenuation.NONE, "inverse-square", Attenuation.INVERSE_SQUARE);

  /** How much light there is for diffuse reflection, and for highlights. */
  private record Strength(Colour main, Colour specular) {}

  private final Colours colours;
  private final Loading loading;
  private final Map<Path, Photometry> photometries = new HashMap<>();

  Lights(Colours colours, Loading loading) {
    this.colours = colours;
    this.loading = loading;
  }

  Parts read(Value entry) {
    Fields fields = entry.fields(Section.LIGHT);
    String kind = fields.kind();
    Parts parts = fields.get(kind).read(value -> light(kind, value));
    parts.spend(1, entry, loading);
    return Placement.apply(fields, parts, loading);
  }

  private Parts light(String kind, Value value) {
    return switch (kind) {
      case "point" -> Parts.of(point(value.fields(Section.POINT), Distribution.UNIFORM));
      case "spot" -> Parts.of(spot(value.fields(Section.SPOT)));
      case "ies" -> Parts.of(luminaire(value.fields(Section.IES)));
      case "distant" -> Parts.of(distant(value.fields(Section.DISTANT)));
      case "headlight" -> Parts.of(headlight(value.fields(Section.HEADLIGHT)));
      case "area" -> area(value.fields(Section.AREA));
      case "ambient" -> Parts.of(ambient(value));
      case "hemisphere" -> Parts.of(hemisphere(value.fields(Section.HEMISPHERE)));
      default -> environment(value.fields(Section.ENVIRONMENT));
    };
  }

  private Light point(Fields fields, Distribution distribution) {
    Strength strength = strength(fields, "intensity");
    Attenuation law =
        fields.get(
            "attenuation",
            Lights::attenuation,
            fields.has("intensity") ? Attenuation.INVERSE_SQUARE : Attenuation.NONE);
    boolean capped = fields.get("capped", Value::bool, false);
    double range = fields.number("range", Double.POSITIVE_INFINITY);
    return new Light.Point(
        fields.get("position").vector(),
        strength.main,
        strength.specular,
        new Attenuation(law.c0(), law.c1(), law.c2(), capped, range),
        distribution);
  }

  private static Attenuation attenuation(Value value) {
    if (value.isScalar()) {
      return value.choice(LAWS);
    }
    double[] c = value.numbers(3, "none, inverse-square or [c0, c1, c2]");
    return new Attenuation(c[0], c[1], c[2], false, Double.POSITIVE_INFINITY);
  }

  private Light spot(Fields fields) {
    double angle = fields.number("angle", 45);
    double inner = fields.number("inner-angle", angle);
    double exponent = fields.number("exponent", 0);
    return point(fields, new Distribution.Spot(aim(fields), inner, angle, exponent));
  }

  private Light luminaire(Fields fields) {
    Photometry photometry =
        photometries
            .computeIfAbsent(fields.get("file").path(loading), f -> IesReader.read(f, loading))
            .aimed(aim(fields), fields.vector("along", Vec3.X));
    Colour tint = tint(fields);
    return new Light.Point(
        fields.get("position").vector(), tint, tint, Attenuation.INVERSE_SQUARE, photometry);
  }

  private static Vec3 aim(Fields fields) {
    fields.exclude("aim", "at");
    return fields.has("at")
        ? fields.get("at").vector().minus(fields.get("position").vector())
        : fields.vector("aim", DOWN);
  }

  private Light distant(Fields fields) {
    Strength strength = strength(fields, "irradiance");
    return new Light.Distant(fields.vector("aim", DOWN), strength.main, strength.specular);
  }

  private Light headlight(Fields fields) {
    Strength strength = strength(fields, "irradiance");
    return new Light.Headlight(strength.main, strength.specular);
  }

  private Parts area(Fields fields) {
    String kind = fields.kind();
    Material glow = Material.builder().name("light").emission(amount(fields, "radiance")).build();
    return Parts.of(fields.get(kind).read(shape -> Primitives.read(kind, shape)), glow);
  }

  private Light ambient(Value value) {
    boolean bareColour =
        !value.isMapping()
            || Section.SPECTRUM.kinds().stream().anyMatch(value.entries()::containsKey);
    return new Light.Ambient(
        bareColour ? colours.light(value) : amount(value.fields(Section.AMBIENT), "radiance"));
  }

  private Light hemisphere(Fields fields) {
    return new Light.Hemisphere(
        fields.vector("up", Vec3.Y),
        fields.get("sky", colours::light, Rgb.WHITE),
        fields.get("ground", colours::light, Rgb.BLACK));
  }

  private Parts environment(Fields fields) {
    Value name = fields.get("file");
    boolean inWatts = fields.get("radiance-units", Value::bool, false);
    Colour tint = inWatts ? tint(fields).times(Cie1931.WHITE_EFFICACY) : tint(fields);
    return loading
        .image(name.file(), name.line(), name.text())
        .map(map -> Parts.of(new Light.Environment(map, tint, Transform.IDENTITY)))
        .orElse(Parts.NONE);
  }

  /** A light without a physical amount is a classic one, whose colour Ip stands for π·Ip. */
  private Strength strength(Fields fields, String key) {
    double classic = fields.has(key) ? 1 : Math.PI;
    Colour main = amount(fields, key).times(classic);
    double unit = fields.has(key) && fields.has("colour") ? fields.get(key).number() : classic;
    return new Strength(main, fields.get("specular", c -> colours.light(c).times(unit), main));
  }

  /** Reads a light's amount, which is a colour, or a number that multiplies {@code colour}. */
  private Colour amount(Fields fields, String key) {
    return fields.has("colour")
        ? colours.light(fields.get("colour")).times(fields.number(key, 1))
        : fields.get(key, colours::light, Rgb.WHITE);
  }

  private Colour tint(Fields fields) {
    return fields.get("colour", colours::light, Rgb.WHITE).times(fields.number("multiplier", 1));
  }
}
