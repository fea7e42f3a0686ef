package org.hemilux.scenes.description;

import java.util.function.UnaryOperator;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Camera;

/** A camera, and whether the file's picture is the mirror image of what it sees. */
public record Viewpoint(Camera camera, boolean leftHanded) {
  /**
   * Makes a camera that looks along +Z of a transform.
   *
   * @param right the x of the picture's right edge, at z = 1 if the view is not parallel
   * @param top the y of its top edge
   * @param aspect the film's width over its height
   */
  public static Viewpoint of(
      Entity owner, Transform toWorld, double right, double top, boolean parallel, double aspect) {
    double halfHeight = Math.abs(top) * toWorld.yAxis().length();
    if (Math.abs(Math.abs(right) * toWorld.xAxis().length() / (halfHeight * aspect) - 1) > 0.01) {
      owner.warn(
          "has pixels that are not square; its vertical field is kept. Change --size to get its width");
    }
    Vec3 eye = toWorld.offset();
    Camera camera =
        Camera.looking(eye, eye.plus(toWorld.zAxis().normalised()))
            .withUp(toWorld.yAxis().times(Math.signum(top)));
    camera =
        parallel
            ? camera.withProjection(new Camera.Orthographic(2 * halfHeight))
            : camera.withFov(2 * Math.toDegrees(Math.atan(halfHeight / toWorld.zAxis().length())));
    return new Viewpoint(camera.withAspect(aspect), toWorld.determinant() * right * top > 0);
  }

  /** Returns the half-width, at unit distance, of a field of view in degrees. */
  public static double halfExtent(double fov) {
    if (!(fov > 0 && fov < 180)) {
      throw new IllegalArgumentException("fov must lie between 0 and 180 degrees, not " + fov);
    }
    return Math.tan(Math.toRadians(fov / 2));
  }

  public Viewpoint map(UnaryOperator<Camera> change) {
    return new Viewpoint(change.apply(camera), leftHanded);
  }
}
