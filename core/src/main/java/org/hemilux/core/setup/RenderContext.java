package org.hemilux.core.setup;

import java.util.List;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.film.CameraRays;
import org.hemilux.core.film.View;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.PunctualLight;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.material.Medium;
import org.hemilux.core.render.PixelFilter;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;

/** A scene that is ready to render: where every method starts. */
public record RenderContext(
    Scene scene,
    World world,
    Camera camera,
    View view,
    List<Light> lights,
    Lighting lighting,
    RenderSettings settings) {

  /** Prepares a scene, and gives it a camera and lights if it has none. */
  public static RenderContext of(Scene scene, RenderSettings settings) {
    World world = World.of(scene);
    Camera camera = cameraFor(scene, settings);
    List<Light> lights =
        hasLight(scene) ? scene.lights() : DefaultLights.around(world, camera, settings.threads());
    return new RenderContext(
        scene,
        world,
        camera,
        View.of(camera, world.origin(), settings),
        lights,
        lighting(scene, world, lights, camera),
        settings);
  }

  /** Returns the camera of the settings, else the scene's first, else one that frames the scene. */
  public static Camera cameraFor(Scene scene, RenderSettings settings) {
    return settings
        .camera()
        .or(scene::camera)
        .orElseGet(
            () ->
                AutoCamera.camera(
                    World.of(scene),
                    (double) settings.width() / settings.height(),
                    settings.threads()));
  }

  /** In a model without a camera, a glowing texture on a painted surface is only a detail. */
  public static boolean hasLight(Scene scene) {
    return !scene.lights().isEmpty()
        || scene.objects().stream()
            .map(SceneObject::material)
            .filter(CompiledMaterial::emits)
            .anyMatch(
                material ->
                    scene.camera().isPresent() || !CompiledMaterial.hasEmissiveDetail(material));
  }

  /** Tells whether a scene gets the default lights, or got them when it was solved and stored. */
  public static boolean usesDefaultLights(Scene scene) {
    return !hasLight(scene) || DefaultLights.are(scene.lights());
  }

  /** Returns the same context for a tessellated copy of its world. */
  public RenderContext of(World twin) {
    return twin.equals(world)
        ? this
        : new RenderContext(
            scene, twin, camera, view, lights, lighting(scene, twin, lights, camera), settings);
  }

  /** Returns the same context for the {@link World#expanded expanded} world. */
  public RenderContext expanded() {
    return of(world.expanded());
  }

  /** Returns a context with other settings, whose lights stay where they are in this one. */
  public RenderContext withSettings(RenderSettings other) {
    Camera next = cameraFor(scene, other);
    return new RenderContext(
        scene, world, next, View.of(next, world.origin(), other), lights, lighting, other);
  }

  /**
   * Returns camera rays for one thread that stay within their pixels, as a scan converter needs.
   */
  public CameraRays newCameraRays() {
    return new CameraRays(view, settings, PixelFilter.BOX);
  }

  /** Returns camera rays for one thread that follow the pixel filter of the settings. */
  public CameraRays newFilteredCameraRays() {
    return new CameraRays(view, settings, settings.filter());
  }

  /** Returns the medium of a path outside all bodies, for one thread. */
  public Medium newMedium() {
    Bounds bounds = world.bounds().including(camera.eye().minus(world.origin()));
    for (PunctualLight light : lighting.punctual()) {
      bounds =
          light instanceof PunctualLight.Point point ? bounds.including(point.position()) : bounds;
    }
    return new Medium().surround(scene.medium(), bounds.centre(), bounds.size().length() / 2);
  }

  /** Returns a tracer for one thread. */
  public Tracer newTracer() {
    return new Tracer(world, settings.threads());
  }

  private static Lighting lighting(Scene scene, World world, List<Light> lights, Camera camera) {
    return new Lighting(world, lights, camera, scene.background().map(Colour::rgb).orElse(null));
  }
}
