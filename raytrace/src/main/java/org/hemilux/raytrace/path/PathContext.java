package org.hemilux.raytrace.path;

import org.hemilux.core.light.Lighting;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.RenderContext;

/**
 * The scene and the settings of the paths of all threads.
 *
 * @param bounces how often light may be scattered again after it has lit a surface
 * @param clamp the most radiance that indirect light may add to one sample
 */
public record PathContext(RenderContext render, int bounces, double clamp, Strategy strategy) {
  /** How the direct light of area lights and infinite lights is found. */
  public enum Strategy {
    LIGHT,
    BSDF,
    MIS
  }

  /** Prepares a scene, and warns if nothing in it gives light that a path can find. */
  public static PathContext of(
      Scene scene, RenderSettings settings, int bounces, double clamp, Strategy strategy) {
    RenderContext context = RenderContext.of(scene, settings);
    context.world().bvh(settings.threads());
    Lighting lighting = context.lighting();
    if (lighting.emitters().isEmpty()
        && lighting.punctual().isEmpty()
        && lighting.infiniteLights().isEmpty()
        && !lighting.ambient().isBlack()) {
      settings
          .monitor()
          .warn(
              "The scene's only light is ambient, which path leaves out. Use raster or whitted, or add a sky or another light.");
    }
    return new PathContext(context, bounces, clamp, strategy);
  }
}
