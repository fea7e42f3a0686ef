package org.hemilux.scenes.description;

import java.util.OptionalInt;
import org.hemilux.core.scene.Scene;

/** Turns a file's film, sampler, filter and integrator into the scene's default settings. */
public final class Settings {
  private final Scene.Builder scene;

  Settings(Scene.Builder scene) {
    this.scene = scene;
  }

  /** Returns the width over the height of a film, after checking them. */
  public static double aspect(int width, int height) {
    if (width < 1 || height < 1 || (long) width * height > 1 << 28) {
      throw new IllegalArgumentException(
          "a film must have from 1 to 2^28 pixels, not " + width + "x" + height);
    }
    return (double) width / height;
  }

  public void size(int width, int height) {
    scene.defaultSetting("size", width + "x" + height);
  }

  public void samples(long count) {
    if (count < 1 || count > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the samples for each pixel must be at least 1, and fit in 32 bits");
    }
    scene.defaultSetting("spp", Long.toString(count));
  }

  /** Chooses our filter of the same name, or the nearest. The radius is in pixels. */
  public void filter(Entity filter, double radius) {
    String name =
        switch (filter.type()) {
          case "box", "gaussian" -> filter.type();
          case "tent", "triangle" -> "tent";
          default -> {
            filter.warnOfType("a tent is used. See --filter");
            filter.ignoreAll();
            yield "tent";
          }
        };
    double own = name.equals("box") ? 0.5 : name.equals("tent") ? 1 : 2;
    if (radius > 0 && Math.abs(radius / own - 1) > 0.01) {
      filter.warn("has another width than hemilux's, which is used");
    }
    scene.defaultSetting("filter", name);
  }

  /**
   * Chooses the path tracer.
   *
   * @param known whether the file asks for one
   * @param scatterings the most on a path, so that 1 is direct light
   */
  public void path(Entity integrator, boolean known, OptionalInt scatterings) {
    if (!known) {
      integrator.warnOfType("path is used. Choose another with -m");
    }
    scene.defaultSetting("method", "path");
    scatterings.ifPresent(
        most -> {
          if (most < 1) {
            integrator.warn("shows only the lights themselves; here it adds direct light");
          }
          scene.defaultSetting("bounces", Integer.toString(Math.max(most, 1) - 1));
        });
    integrator.ignoreAll(); // the rest tunes its sampling, and changes only the noise
  }

  public void set(String flag, String value) {
    scene.defaultSetting(flag, value);
  }
}
