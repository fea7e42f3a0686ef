package org.hemilux.scenes.mitsuba;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Spectra;

/**
 * Stands in for Mitsuba's sun and sky: a distant light, and an even sky of a clear day's
 * illuminance.
 */
final class Daylight {
  /** Mitsuba's unit, in lux: 1 W/m² at each nanometre. */
  private static final double LUX = 683 * 106.857;

  /** The sun's illuminance above the atmosphere, in lux. */
  private static final double SOLAR_CONSTANT = 128_000;

  /** The wavelengths that stand for red, green and blue, in micrometres. */
  private static final Rgb WAVELENGTHS = new Rgb(0.61, 0.55, 0.465);

  private static final double SKY_KELVIN = 12_000;

  private Daylight() {}

  /** Converts a sun, sky or sunsky. Mitsuba 0.6 has +Y up, and Mitsuba 3 has +Z. */
  static List<Light> lights(Entity emitter, boolean legacy) {
    emitter.warn(
        "is approximated by a distant sun and an even sky. For the true sky, bake it into an envmap");
    emitter.ignoreAll();
    Transform toWorld = emitter.transform("to_world");
    Vec3 up = toWorld.direction(legacy ? Vec3.Y : Vec3.Z).normalised();
    Vec3 north = toWorld.direction(legacy ? Vec3.Z.times(-1) : Vec3.X.times(-1)).normalised();
    Vec3 east = toWorld.direction(legacy ? Vec3.X : Vec3.Y.times(-1)).normalised();
    Vec3 sun =
        emitter.has("sun_direction")
            ? emitter.vector("sun_direction", up).normalised()
            : new Transform(east, north, up, Vec3.ZERO).direction(sunAt(emitter));
    double height = Math.max(0, sun.dot(up));
    double scale = emitter.number("scale", 1) / LUX;
    var lights = new ArrayList<Light>();
    if (!emitter.type().equals("sun")) {
      double illuminance = 800 + 15_500 * Math.sqrt(height); // the IES's clear sky
      lights.add(
          new Light.Hemisphere(
              up,
              Spectrum.blackBody(SKY_KELVIN)
                  .times(scale * emitter.number("sky_scale", 1) * illuminance / Math.PI),
              Rgb.BLACK));
    }
    if (!emitter.type().equals("sky") && height > 0) {
      // Rayleigh's and Ångström's optical depths, as in Preetham et al., 1999, times the air mass.
      double aerosol = 0.04608 * emitter.number("turbidity", 3) - 0.04586;
      Rgb passed =
          Spectra.perComponent(
              WAVELENGTHS,
              um ->
                  Math.exp(
                      -(0.008735 * Math.pow(um, -4.08) + aerosol * Math.pow(um, -1.3))
                          / Math.max(height, 0.03)));
      lights.add(
          new Light.Distant(
              sun.times(-1),
              passed.times(scale * emitter.number("sun_scale", 1) * SOLAR_CONSTANT)));
    }
    return lights;
  }

  /**
   * Returns the sun's direction as east, north and up, by the Astronomical Almanac's short
   * formulas.
   */
  private static Vec3 sunAt(Entity e) {
    double hours =
        e.number("hour", 15)
            + e.number("minute", 0) / 60
            + e.number("second", 0) / 3600
            - e.number("timezone", 9);
    double days;
    try {
      days =
          (double)
                  ChronoUnit.DAYS.between(
                      LocalDate.of(2000, 1, 1),
                      LocalDate.of(
                          e.integer("year", 2010), e.integer("month", 7), e.integer("day", 10)))
              + hours / 24
              - 0.5;
    } catch (DateTimeException _) {
      throw e.error(e + " has no valid date", "Correct its year, month and day");
    }
    double longitude =
        280.460 + 0.9856474 * days + 1.915 * Math.sin(Math.toRadians(357.528 + 0.9856003 * days));
    double siderealAngle = 280.4606 + 360.98564737 * days + e.number("longitude", 139.6917);
    Vec3 d =
        Transform.rotation(Vec3.Z, longitude)
            .then(Transform.rotation(Vec3.X, 23.439))
            .then(Transform.rotation(Vec3.Z, -siderealAngle))
            .then(Transform.rotation(Vec3.Y, e.number("latitude", 35.6894)))
            .xAxis();
    return new Vec3(d.y(), d.z(), d.x());
  }
}
