package org.hemilux.tools.session;

import static org.hemilux.tools.method.ValueType.POINT;

import java.util.List;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.setup.ZUp;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.ValueType;

/** The flags that choose a picture's size, samples and point of view. */
public final class ViewFlags {
  private static final FlagSpec<String> CAMERA =
      FlagSpec.of(
          "camera", "NAME", ValueType.TEXT, "One of the scene's cameras (default: the first).");
  private static final FlagSpec<Vec3> EYE =
      FlagSpec.of("eye", "x,y,z", POINT, "Where the camera stands.");
  private static final FlagSpec<Vec3> AT =
      FlagSpec.of("at", "x,y,z", POINT, "The point that it looks at.");
  private static final FlagSpec<Vec3> UP =
      FlagSpec.of("up", "x,y,z", POINT, "The direction that is up in the picture.");
  private static final FlagSpec<Double> FOV =
      FlagSpec.of("fov", "DEG", ValueType.NUMBER, "The vertical field of view.");
  private static final FlagSpec<Boolean> Z_UP =
      FlagSpec.toggle("z-up", "Stands up a model whose up is +Z, as in CAD and 3D printing.");
  public static final List<FlagSpec<?>> FLAGS =
      List.of(CommonFlags.SIZE, CommonFlags.SPP, CAMERA, EYE, AT, UP, Z_UP, FOV);

  private ViewFlags() {}

  /** Completes the settings. Whatever the flags leave out comes from the scene's camera. */
  public static RenderSettings settings(
      FlagValues flags, RenderSettings.Builder builder, Scene scene) {
    return FlagValues.checked(
        () -> {
          flags.find(CommonFlags.SIZE).ifPresent(size -> builder.size(size.width(), size.height()));
          flags.find(CommonFlags.SPP).ifPresent(builder::samples);
          return builder.camera(adjusted(flags, baseCamera(flags, scene, builder.build()))).build();
        });
  }

  private static Camera baseCamera(FlagValues flags, Scene scene, RenderSettings settings) {
    if (flags.find(CAMERA).isEmpty()) {
      return flags.find(EYE).isPresent() && flags.find(AT).isPresent()
          ? scene.camera().orElse(Camera.looking(flags.get(EYE), flags.get(AT)))
          : scene.camera().orElseGet(() -> framing(flags, scene, settings));
    }
    Camera camera = scene.cameras().get(flags.get(CAMERA));
    if (camera == null) {
      throw new InputException(
          "The scene has no camera '" + flags.get(CAMERA) + "'",
          scene.cameras().isEmpty()
              ? "It has none at all; use --eye and --at"
              : "Choose one of: " + String.join(", ", scene.cameras().keySet()));
    }
    return camera;
  }

  private static Camera framing(FlagValues flags, Scene scene, RenderSettings settings) {
    return flags.get(Z_UP) ? ZUp.camera(scene, settings) : RenderContext.cameraFor(scene, settings);
  }

  /**
   * Names {@code --z-up} if a model, in a format that does not say what is up, seems to need it.
   */
  public static void hintAtZUp(FlagValues flags, String sceneName, Scene scene, Monitor monitor) {
    boolean chosen = flags.get(Z_UP) || flags.find(EYE).isPresent() || flags.find(UP).isPresent();
    boolean stl = sceneName.matches("(?is).*\\.stl(\\.gz)?");
    boolean silentOnUp = stl || sceneName.matches("(?is).*\\.(obj|ply)(\\.gz)?");
    if (!chosen && silentOnUp && ZUp.isLikely(scene, stl)) {
      monitor.warn(
          "The model's up may be +Z, as in CAD, but it is shown with +Y up. If it lies on its side, add --z-up.");
    }
  }

  private static Camera adjusted(FlagValues flags, Camera base) {
    Camera camera =
        base.moved(flags.find(EYE).orElse(base.eye()), flags.find(AT).orElse(base.at()))
            .withUp(flags.find(UP).orElse(flags.get(Z_UP) ? Vec3.Z : base.up()));
    if (flags.find(EYE).isPresent()) {
      camera = camera.withClipping(0, Double.POSITIVE_INFINITY); // the planes suited another place
    }
    return flags.find(FOV).map(camera::withFov).orElse(camera);
  }
}
