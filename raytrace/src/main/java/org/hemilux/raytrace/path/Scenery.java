package org.hemilux.raytrace.path;

import java.util.List;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.shot.Shot;
import org.jspecify.annotations.Nullable;

/**
 * What the paths of all threads share.
 *
 * @param bounces how often light may be scattered again after it has lit a surface
 * @param clamp the most radiance that bounced light may add to one sample
 * @param sharesLight whether pixels share their indirect light. Under an open sky they do not: what
 *     a ray finds on a surface makes up for the sky that it missed, and sharing would undo that
 */
public record Scenery(
    Shot shot, @Nullable LampChoice lamps, int bounces, double clamp, boolean sharesLight) {
  /** Prepares a scene, and warns if nothing in it gives light that a path can find. */
  public static Scenery of(Scene scene, RenderSettings settings, int bounces, double clamp) {
    Shot shot = Shot.of(scene, settings);
    shot.world().bvh(settings.threads());
    Lighting lighting = shot.lighting();
    List<Emitter> emitters = lighting.emitters();
    if (emitters.isEmpty()
        && lighting.punctual().isEmpty()
        && lighting.surrounds().isEmpty()
        && !lighting.ambient().isBlack()) {
      settings
          .monitor()
          .warn(
              "The scene's only light is ambient, which path leaves out. Use raster or whitted, or add a sky or another light.");
    }
    return new Scenery(
        shot,
        emitters.isEmpty() ? null : new LampChoice(emitters, shot.world()),
        bounces,
        clamp,
        lighting.surrounds().isEmpty() || !Outdoors.isShownBy(shot));
  }
}
