package org.hemilux.scenes.mitsuba;

import java.util.Locale;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Parameter;

/** Reads indices of refraction, which may be given by name. */
final class Iors {
  static final double AIR = 1.000277;
  static final double BK7 = 1.5046;
  static final double POLYPROPYLENE = 1.49;

  private Iors() {}

  static double read(Entity owner, String name, double fallback) {
    if (!(owner.find(name).map(Parameter::value).orElse(null) instanceof Parameter.Words)) {
      return owner.number(name, fallback);
    }
    return switch (owner.text(name, "").toLowerCase(Locale.ROOT)) {
      case "vacuum" -> 1;
      case "helium" -> 1.000036;
      case "hydrogen" -> 1.000132;
      case "air" -> AIR;
      case "carbon dioxide" -> 1.00045;
      case "water ice" -> 1.31;
      case "water" -> 1.333;
      case "acetone" -> 1.36;
      case "ethanol" -> 1.361;
      case "fused quartz" -> 1.458;
      case "carbon tetrachloride" -> 1.461;
      case "pyrex" -> 1.47;
      case "glycerol" -> 1.4729;
      case "acrylic glass", "polypropylene" -> POLYPROPYLENE;
      case "benzene" -> 1.501;
      case "bk7" -> BK7;
      case "silicone oil" -> 1.52045;
      case "sodium chloride" -> 1.544;
      case "amber" -> 1.55;
      case "pet" -> 1.575;
      case "bromine" -> 1.661;
      case "diamond" -> 2.419;
      default ->
          throw owner.expected(owner.require(name), "a number, or a name such as water or bk7");
    };
  }

  /** Returns the index inside over that outside. */
  static double relative(Entity owner, double inside) {
    return read(owner, "int_ior", inside) / read(owner, "ext_ior", AIR);
  }
}
