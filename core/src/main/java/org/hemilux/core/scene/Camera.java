package org.hemilux.core.scene;

import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** A point of view. It starts as a pinhole with +Y up and a vertical field of 40 degrees. */
public final class Camera {
  /** How directions or positions map to the picture. */
  public sealed interface Projection {}

  /**
   * A perspective view.
   *
   * @param fov the vertical field, in degrees
   * @param spansPixelCentres whether the field ends at the centres of the outer pixel rows, as in
   *     NFF, and not at the picture's edges
   */
  public record Perspective(double fov, boolean spansPixelCentres) implements Projection {
    /** Throws IllegalArgumentException unless the field is above 0 and below 180 degrees. */
    public Perspective {
      Checks.require(fov > 0 && fov < 180, "fov must lie between 0 and 180 degrees, not " + fov);
    }
  }

  /** A parallel view that shows {@code height} scene units from top to bottom. */
  public record Orthographic(double height) implements Projection {
    /** Throws IllegalArgumentException unless the height is finite and above 0. */
    public Orthographic {
      Checks.positive(height, "an orthographic camera's height");
    }
  }

  /** The limits of the view beyond its vertical field. */
  private record Frustum(double aspect, double near, double far) {
    static final Frustum OPEN = new Frustum(0, 0, Double.POSITIVE_INFINITY);
  }

  private final Vec3 eye;
  private final Vec3 at;
  private final Vec3 up;
  private final Projection projection;
  private final double lensRadius;
  private final double focusDistance;
  private final Frustum frustum;

  private Camera(
      Vec3 eye,
      Vec3 at,
      Vec3 up,
      Projection projection,
      double lensRadius,
      double focusDistance,
      Frustum frustum) {
    this.eye = Checks.finite(eye, "the camera's eye");
    this.at = Checks.finite(at, "the camera's target");
    this.up = Checks.unit(up, "the camera's up");
    Checks.require(at.minus(eye).length() > 0, "the camera's eye and target are the same point");
    this.projection = projection;
    this.lensRadius = Checks.notNegative(lensRadius, "the lens radius");
    this.focusDistance = Checks.notNegative(focusDistance, "the focus distance");
    this.frustum = frustum;
  }

  /**
   * Makes a pinhole at {@code eye} with +Y up and a vertical field of 40 degrees.
   *
   * @throws IllegalArgumentException if the two points are the same, or one is not finite
   */
  public static Camera looking(Vec3 eye, Vec3 at) {
    return new Camera(eye, at, Vec3.Y, new Perspective(40, false), 0, 0, Frustum.OPEN);
  }

  /** Moves the camera and keeps the rest. */
  public Camera moved(Vec3 newEye, Vec3 newAt) {
    return new Camera(newEye, newAt, up, projection, lensRadius, focusDistance, frustum);
  }

  /** Sets what is up in the picture. It need not be at right angles to the view. */
  public Camera withUp(Vec3 newUp) {
    return new Camera(eye, at, newUp, projection, lensRadius, focusDistance, frustum);
  }

  /** Makes the view a perspective one with this vertical field, in degrees. */
  public Camera withFov(double degrees) {
    return withProjection(new Perspective(degrees, false));
  }

  /** Changes between perspective and parallel views, and keeps the place and the lens. */
  public Camera withProjection(Projection newProjection) {
    return new Camera(
        eye, at, up, newProjection, lensRadius, focusDistance, new Frustum(0, near(), far()));
  }

  /** Gives the camera a thin lens. A focus distance of 0 focuses on the target. */
  public Camera withLens(double radius, double focus) {
    return new Camera(eye, at, up, projection, radius, focus, frustum);
  }

  /**
   * Sets the width over the height of the view that the field describes. A narrower picture then
   * shows more above and below, and crops nothing. At 0, the default, the field is always the
   * picture's height. A new field or projection sets it back to 0.
   */
  public Camera withAspect(double ratio) {
    return with(new Frustum(Checks.notNegative(ratio, "the aspect ratio"), near(), far()));
  }

  /**
   * Hides from the eye what lies outside two depths along the view, which are 0 and infinity by
   * default. Such surfaces still cast shadows, and show in mirrors.
   */
  public Camera withClipping(double near, double far) {
    Checks.require(
        far > Checks.notNegative(near, "the near plane"),
        "the far plane must lie beyond the near plane");
    return with(new Frustum(aspect(), near, far));
  }

  private Camera with(Frustum next) {
    return new Camera(eye, at, up, projection, lensRadius, focusDistance, next);
  }

  /**
   * Returns this camera at its place after a transform. The lens, the focus distance, the clipping
   * planes and an orthographic height grow with its mean scale.
   */
  public Camera transformed(Transform t) {
    double scale = Math.cbrt(Math.abs(t.determinant()));
    Projection scaled =
        projection instanceof Orthographic(double height)
            ? new Orthographic(height * scale)
            : projection;
    return new Camera(
        t.point(eye),
        t.point(at),
        t.direction(up),
        scaled,
        lensRadius * scale,
        focusDistance * scale,
        scale > 0 ? new Frustum(aspect(), near() * scale, far() * scale) : frustum);
  }

  /** Returns the centre of the lens, in the scene's coordinates. */
  public Vec3 eye() {
    return eye;
  }

  /** Returns the target: a point, not a direction, that is seen in the middle of the picture. */
  public Vec3 at() {
    return at;
  }

  /**
   * Returns the direction of {@link #withUp} at unit length, not always at right angles to the
   * view.
   */
  public Vec3 up() {
    return up;
  }

  /**
   * Returns what {@link #withProjection} or {@link #withFov} set; a 40 degree perspective at first.
   */
  public Projection projection() {
    return projection;
  }

  /** Returns the radius of the lens in scene units, which is 0 for a pinhole. */
  public double lensRadius() {
    return lensRadius;
  }

  /**
   * Returns the distance that is sharp, in scene units: that of the target, unless {@link
   * #withLens} set another.
   */
  public double focusDistance() {
    return focusDistance > 0 ? focusDistance : at.minus(eye).length();
  }

  /** Returns what {@link #withAspect} set. */
  public double aspect() {
    return frustum.aspect;
  }

  /** Returns the depth of the near plane; see {@link #withClipping}. */
  public double near() {
    return frustum.near;
  }

  /** Returns the depth of the far plane, which may be infinite; see {@link #withClipping}. */
  public double far() {
    return frustum.far;
  }
}
