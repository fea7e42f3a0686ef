package org.hemilux.radiosity;

import java.util.ArrayList;
import java.util.Locale;
import java.util.function.Predicate;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.material.OmittedTransport;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.radiosity.settings.Settings;

/** Says what radiosity leaves out of a scene, and which method has it. */
final class Omissions {
  private Omissions() {}

  /** For a picture by radiosity alone. */
  static void reportForPicture(RenderContext context) {
    var missing = new ArrayList<String>();
    if (any(context, CompiledMaterial::isMirrorOrMetal)) {
      missing.add("mirror images (mirrors and metals look matt)");
    }
    if (any(context, CompiledMaterial::refracts)) {
      missing.add("refraction (light goes straight through glass)");
    }
    if (any(context, CompiledMaterial::hasHighlight)) {
      missing.add("highlights");
    }
    if (context.view().lensRadius() > 0) {
      missing.add("depth of field");
    }
    if (!missing.isEmpty()) {
      context
          .settings()
          .monitor()
          .warn(
              "radiosity leaves out "
                  + String.join("; ", missing)
                  + ". Use two-pass or path for all that.");
    }
  }

  /** For the transport of light, whatever is then done with it. */
  static void reportForTransport(RenderContext context) {
    OmittedTransport.warn("radiosity", context.scene(), context.settings().monitor());
    if (any(context, CompiledMaterial::gainsEnergy)) {
      context
          .settings()
          .monitor()
          .warn(
              "A material reflects more light than arrives; radiosity bounces at most 99 % of it. Use a diffuse colour below 1.");
    }
  }

  /** For measurements, which a mirror can change by much. */
  static void reportForProbes(RenderContext context, Monitor monitor) {
    if (any(context, CompiledMaterial::isMostlySpecular)) {
      monitor.warn(
          "radiosity scatters the light that mirrors reflect, so they throw no beams. Use path for those.");
    }
  }

  private static boolean any(RenderContext context, Predicate<CompiledMaterial> test) {
    return context.world().objects().stream().map(object -> object.material).anyMatch(test);
  }

  static void reportSolver(Solver solver, Settings settings, Monitor monitor) {
    if (solver != Solver.PROGRESSIVE && settings.bounces() != Settings.ENDLESS) {
      monitor.warn(
          "The solver does nothing under a limit on the bounces, which are then followed one by one. Leave out --solver or --bounces.");
    }
  }

  /** Says if the self-check found more error than the quality promises. */
  static void reportAccuracy(double error, Settings settings, Monitor monitor) {
    if (error > settings.quality().promise) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "radiosity estimates its error at %.1f %%, above the %.1f %% that this quality promises. Use a higher --quality, --gather pixels, or path.",
              100 * error,
              100 * settings.quality().promise));
    }
  }
}
