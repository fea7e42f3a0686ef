package org.hemilux.scenes.mitsuba;

import java.util.Locale;
import java.util.Set;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Settings;
import org.hemilux.scenes.description.Viewpoint;

/** Converts sensors, and with the first of them its film, filter and sampler. */
final class MitsubaSensors {
  private static final int WIDTH = 768;
  private static final int HEIGHT = 576;

  /** The diagonal of a 35 mm frame, in millimetres. */
  private static final double DIAGONAL = Math.hypot(36, 24);

  private MitsubaSensors() {}

  static Viewpoint viewpoint(Entity sensor) {
    sensor.ignore("shutter_open", "shutter_close");
    sensor.children("sampler");
    double aspect =
        sensor
            .child("film")
            .map(
                film ->
                    Settings.aspect(film.integer("width", WIDTH), film.integer("height", HEIGHT)))
            .orElse((double) WIDTH / HEIGHT);
    boolean parallel = Set.of("orthographic", "telecentric").contains(sensor.type());
    double right = parallel ? 1 : halfWidth(sensor, aspect);
    if (!parallel && !Set.of("perspective", "thinlens").contains(sensor.type())) {
      sensor.warnOfType("a perspective one is used. See --fov");
      sensor.ignoreAll();
    }
    double lens = sensor.number("aperture_radius", 0);
    double near = sensor.number("near_clip", 0);
    double far = sensor.number("far_clip", Double.POSITIVE_INFINITY);
    double focus = sensor.number("focus_distance", Math.min(far, 1e4));
    return Viewpoint.of(
            sensor,
            sensor.transform("to_world"),
            -right,
            right / aspect,
            parallel,
            aspect) // +X is on the left
        .map(camera -> (lens > 0 ? camera.withLens(lens, focus) : camera).withClipping(near, far));
  }

  /** Returns half of the view's width at unit distance. */
  static double halfWidth(Entity sensor, double aspect) {
    double ofDiagonal = aspect / Math.hypot(aspect, 1);
    String axis = sensor.text("fov_axis", "x");
    if (!sensor.has("fov")) {
      return ofDiagonal
          * DIAGONAL
          / (2 * Double.parseDouble(sensor.text("focal_length", "50").replace("mm", "")));
    }
    return Viewpoint.halfExtent(sensor.number("fov", 0))
        * switch (axis.toLowerCase(Locale.ROOT)) {
          case "x" -> 1;
          case "y" -> aspect;
          case "smaller" -> Math.max(aspect, 1);
          case "larger" -> Math.min(aspect, 1);
          case "diagonal" -> ofDiagonal;
          default ->
              throw sensor.expected(
                  sensor.require("fov_axis"), "x, y, diagonal, smaller or larger");
        };
  }

  static void settings(Entity sensor, Settings settings) {
    part(sensor, "sampler", "independent")
        .visit(
            sampler -> {
              settings.samples(sampler.integer("sample_count", 4));
              sampler.ignoreAll(); // the pattern changes only the noise
            });
    part(sensor, "film", "hdrfilm")
        .visit(
            film -> {
              film.ignore(
                  "file_format",
                  "pixel_format",
                  "component_format",
                  "filename",
                  "banner",
                  "attach_log",
                  "high_quality_edges",
                  "sample_border",
                  "compensate",
                  "gamma");
              settings.size(film.integer("width", WIDTH), film.integer("height", HEIGHT));
              if (film.text("tonemap_method", "gamma").equals("reinhard")) {
                settings.set("tone-map", "reinhard");
                settings.set("exposure", "auto");
              } else if (film.number("exposure", 0) != 0) {
                settings.set("exposure", Double.toString(film.number("exposure", 0)));
              }
              film.ignore("exposure", "key", "burn");
              part(film, "rfilter", "gaussian")
                  .visit(
                      filter ->
                          settings.filter(
                              filter, filter.number("radius", 4 * filter.number("stddev", 0))));
            });
  }

  private static Entity part(Entity owner, String kind, String defaultType) {
    return owner
        .child(kind)
        .orElseGet(
            () -> new Entity(owner.loading(), owner.file(), owner.line(), kind, defaultType, ""));
  }
}
