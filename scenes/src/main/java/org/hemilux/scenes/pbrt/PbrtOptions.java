package org.hemilux.scenes.pbrt;

import java.util.OptionalInt;
import java.util.Set;
import org.hemilux.core.math.Transform;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Settings;
import org.hemilux.scenes.description.Viewpoint;
import org.hemilux.scenes.pbrt.Description.Statement;
import org.hemilux.scenes.read.Loading;

/**
 * Converts what comes before WorldBegin: the camera, the film, the sampler, the filter and the
 * integrator.
 */
final class PbrtOptions {
  private final Description scene;
  private final Loading loading;
  private final Settings settings;
  private double aspect;
  private double sensitivity = 1;

  /** Sets the scene's defaults. What a file with a camera leaves out gets pbrt's own. */
  PbrtOptions(Description scene, Loading loading, Settings settings) {
    this.scene = scene;
    this.loading = loading;
    this.settings = settings;
    if (!scene.options.isEmpty()) {
      option("film", "rgb").visit(this::film);
      option("sampler", "zsobol").visit(this::sampler);
      option("filter", scene.legacy ? "box" : "gaussian").visit(this::filter);
      option("integrator", "volpath").visit(this::integrator);
    }
  }

  /** Returns the factor from radiance to a pixel's value, once the camera is read. */
  double sensitivity() {
    return sensitivity;
  }

  Viewpoint camera(Entity camera, Transform toCamera) {
    double exposure = camera.number("shutterclose", 1) - camera.number("shutteropen", 0);
    sensitivity *= scene.legacy ? 1 : Math.abs(exposure);
    boolean parallel = camera.type().equals("orthographic");
    double frame = camera.number("frameaspectratio", aspect);
    double right = Math.max(frame, 1);
    double top = Math.max(1 / frame, 1);
    if (camera.has("screenwindow")) {
      double[] window = camera.exactly(4, "screenwindow");
      right = (window[1] - window[0]) / 2;
      top = (window[3] - window[2]) / 2;
      if (Math.abs(window[0] + window[1]) + Math.abs(window[2] + window[3])
          > 1e-4 * Math.abs(top)) {
        camera.warn("has a screen window off its axis; here it is centred");
      }
    }
    boolean known = parallel || camera.type().equals("perspective");
    double fov =
        camera.has("halffov")
            ? 2 * camera.number("halffov", 0)
            : camera.number("fov", camera.type().equals("realistic") ? 40 : 90);
    double scale = parallel ? 1 : Viewpoint.halfExtent(fov);
    if (!known) {
      camera.warnOfType("a perspective one is used. See --fov");
      camera.ignoreAll();
    }
    double lens = camera.number("lensradius", 0);
    double focus = camera.number("focaldistance", 1e6);
    return Viewpoint.of(camera, toCamera.inverse(), scale * right, scale * top, parallel, aspect)
        .map(pinhole -> lens > 0 ? pinhole.withLens(lens, focus) : pinhole);
  }

  private Entity option(String kind, String defaultType) {
    Statement given = scene.options.get(kind);
    return given == null
        ? new Entity(loading, scene.file, 0, kind, defaultType, "")
        : given.entity();
  }

  private void film(Entity film) {
    film.ignore("filename", "savefp16", "diagonal");
    int width = film.integer("xresolution", 1280);
    int height = film.integer("yresolution", 720);
    aspect = Settings.aspect(width, height);
    settings.size(width, height);
    sensitivity = film.number("iso", 100) / 100 * film.number("scale", 1);
    if (!film.text("sensor", "cie1931").equals("cie1931")) {
      film.warn("has a camera's sensor; the CIE observer is used");
    }
    double white = film.number("whitebalance", 0);
    if (white > 0) {
      settings.set("white-balance", Long.toString(Math.round(white)));
    }
  }

  private void sampler(Entity sampler) {
    int side = sampler.type().equals("stratified") ? 4 : 0;
    settings.samples(
        side > 0
            ? (long) sampler.integer("xsamples", side) * sampler.integer("ysamples", side)
            : sampler.integer("pixelsamples", 16));
    sampler.ignoreAll(); // the pattern changes only the noise
  }

  private void filter(Entity filter) {
    double usual = filter.type().equals("box") ? 0.5 : 2;
    double radius =
        Math.max(
            filter.number(filter.spelling("xradius", "xwidth"), usual),
            filter.number(filter.spelling("yradius", "ywidth"), usual));
    double sigma = filter.number("sigma", Math.sqrt(0.5 / filter.number("alpha", 2)));
    settings.filter(filter, filter.type().equals("gaussian") ? 4 * sigma : radius);
  }

  private void integrator(Entity integrator) {
    int depth = integrator.integer("maxdepth", 5);
    if (Set.of("whitted", "directlighting").contains(integrator.type())) {
      settings.path(
          integrator,
          true,
          OptionalInt.of(1)); // mirrors and glass that the eye looks into cost no bounce
    } else {
      settings.path(
          integrator, integrator.type().matches("(simple)?(vol)?path"), OptionalInt.of(depth));
    }
  }
}
