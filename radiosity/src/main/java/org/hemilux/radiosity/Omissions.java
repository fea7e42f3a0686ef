package org.hemilux.radiosity;

import java.util.ArrayList;
import java.util.function.Predicate;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.shot.Shot;
import org.hemilux.core.world.Appearance;

/** Says what radiosity leaves out of a scene, and which method has it. */
final class Omissions {
  private Omissions() {}

  /** For a picture by radiosity alone. */
  static void reportForPicture(Shot shot) {
    var missing = new ArrayList<String>();
    if (any(shot, a -> !a.mirror.isBlack() || a.hasMetal())) {
      missing.add("mirror images (mirrors and metals look matt)");
    }
    if (any(shot, a -> a.material.transmission() > 0 && !a.material.thin())) {
      missing.add("refraction (light goes straight through glass)");
    }
    if (any(shot, a -> !a.specular.isBlack())) {
      missing.add("highlights");
    }
    if (shot.view().lensRadius() > 0) {
      missing.add("depth of field");
    }
    if (!missing.isEmpty()) {
      shot.settings()
          .monitor()
          .warn(
              "radiosity leaves out "
                  + String.join("; ", missing)
                  + ". Use two-pass or path for all that.");
    }
  }

  /** For the transport of light, whatever is then done with it. */
  static void reportForTransport(Shot shot) {
    if (any(shot, a -> a.diffuse.max() > 1)) {
      shot.settings()
          .monitor()
          .warn(
              "A material reflects more light than arrives; radiosity bounces at most 99 % of it. Use a diffuse colour below 1.");
    }
  }

  /** For measurements, which a mirror can change by much. */
  static void reportForProbes(Shot shot, Monitor monitor) {
    if (any(
        shot,
        a ->
            a.mirror.max() > 0.5
                || (a.material.metallic() > 0.5 && a.material.roughness() < 0.3))) {
      monitor.warn(
          "radiosity scatters the light that mirrors reflect, so they throw no beams. Use path for those.");
    }
  }

  private static boolean any(Shot shot, Predicate<Appearance> test) {
    return shot.world().bodies().stream().map(body -> body.appearance).anyMatch(test);
  }
}
