package org.hemilux.radiosity;

import java.util.ArrayList;
import java.util.Locale;
import java.util.function.Predicate;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.radiosity.settings.Settings;

/** Says what radiosity leaves out of a scene, and which method has it. */
final class Omissions {
  private Omissions() {}

  /** For a picture by radiosity alone. */
  static void reportForPicture(RenderContext shot) {
    var missing = new ArrayList<String>();
    if (any(shot, CompiledMaterial::isMirrorOrMetal)) {
      missing.add("mirror images (mirrors and metals look matt)");
    }
    if (any(shot, CompiledMaterial::refracts)) {
      missing.add("refraction (light goes straight through glass)");
    }
    if (any(shot, CompiledMaterial::hasHighlight)) {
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
  static void reportForTransport(RenderContext shot) {
    if (any(shot, CompiledMaterial::gainsEnergy)) {
      shot.settings()
          .monitor()
          .warn(
              "A material reflects more light than arrives; radiosity bounces at most 99 % of it. Use a diffuse colour below 1.");
    }
  }

  /** For measurements, which a mirror can change by much. */
  static void reportForProbes(RenderContext shot, Monitor monitor) {
    if (any(shot, CompiledMaterial::isMostlySpecular)) {
      monitor.warn(
          "radiosity scatters the light that mirrors reflect, so they throw no beams. Use path for those.");
    }
  }

  private static boolean any(RenderContext shot, Predicate<CompiledMaterial> test) {
    return shot.world().objects().stream().map(body -> body.material).anyMatch(test);
  }

  static void reportSolver(Solver solver, Settings settings, Monitor monitor) {
    if (solver != Solver.PROGRESSIVE && settings.bounces() != Settings.ENDLESS) {
      monitor.warn(
          "The solver does nothing under a limit on the bounces, which are then followed one by one. Leave out --solver or --bounces.");
    }
  }

  /** Says if the self-check found more error than the quality promises. */
  static void reportAccuracy(double error, Settings settings, Monitor monitor) {
    if (error > settings.quality().error) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "radiosity estimates its error at %.1f %%, above the %.1f %% that this quality promises. Use a higher --quality, --gather pixels, or path.",
              100 * error,
              100 * settings.quality().error));
    }
  }
}
