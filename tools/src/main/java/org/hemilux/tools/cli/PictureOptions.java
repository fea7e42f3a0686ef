package org.hemilux.tools.cli;

import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.RenderContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a picture's size, samples and point of view. */
final class PictureOptions {
  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In pixels (default: the scene's, or 800x600).")
  Converters.@Nullable Size size;

  @Option(
      names = "--spp",
      paramLabel = "N",
      description = "Samples for each pixel (default: 4; for path, 64).")
  @Nullable Integer samples;

  @Option(
      names = "--camera",
      paramLabel = "NAME",
      description = "One of the scene's cameras (default: the first).")
  private @Nullable String cameraName;

  @Option(names = "--eye", paramLabel = "x,y,z", description = "Where the camera stands.")
  private @Nullable Vec3 eye;

  @Option(names = "--at", paramLabel = "x,y,z", description = "The point that it looks at.")
  private @Nullable Vec3 at;

  @Option(
      names = "--up",
      paramLabel = "x,y,z",
      description = "The direction that is up in the picture.")
  private @Nullable Vec3 up;

  @Option(names = "--fov", paramLabel = "DEG", description = "The vertical field of view.")
  private @Nullable Double fov;

  /** Completes the settings. Whatever the flags leave unsaid comes from the scene's camera. */
  RenderSettings settings(RenderSettings.Builder builder, Scene scene) {
    return Converters.checked(
        () -> {
          if (size != null) {
            builder.size(size.width(), size.height());
          }
          if (samples != null) {
            builder.samples(samples);
          }
          return builder.camera(adjusted(baseCamera(scene, builder.build()))).build();
        });
  }

  private Camera baseCamera(Scene scene, RenderSettings settings) {
    if (cameraName == null) {
      return eye != null && at != null
          ? scene.camera().orElse(Camera.looking(eye, at))
          : RenderContext.cameraFor(scene, settings);
    }
    Camera camera = scene.cameras().get(cameraName);
    if (camera == null) {
      throw new InputException(
          "The scene has no camera '" + cameraName + "'",
          scene.cameras().isEmpty()
              ? "It has none at all; use --eye and --at"
              : "Choose one of: " + String.join(", ", scene.cameras().keySet()));
    }
    return camera;
  }

  private Camera adjusted(Camera base) {
    Camera camera =
        base.moved(eye == null ? base.eye() : eye, at == null ? base.at() : at)
            .withUp(up == null ? base.up() : up);
    return fov == null ? camera : camera.withFov(fov);
  }
}
