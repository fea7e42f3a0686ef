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

  private final Vec3 eye;
  private final Vec3 at;
  private final Vec3 up;
  private final Projection projection;
  private final double lensRadius;
  private final double focusDistance;

  private Camera(
      Vec3 eye, Vec3 at, Vec3 up, Projection projection, double lensRadius, double focusDistance) {
    this.eye = Checks.finite(eye, "the camera's eye");
    this.at = Checks.finite(at, "the camera's target");
    this.up = Checks.unit(up, "the camera's up");
    Checks.require(at.minus(eye).length() > 0, "the camera's eye and target are the same point");
    this.projection = projection;
    this.lensRadius = Checks.notNegative(lensRadius, "the lens radius");
    this.focusDistance = Checks.notNegative(focusDistance, "the focus distance");
  }

  /**
   * Makes a pinhole at {@code eye} with +Y up and a vertical field of 40 degrees.
   *
   * @throws IllegalArgumentException if the two points are the same, or one is not finite
   */
  public static Camera looking(Vec3 eye, Vec3 at) {
    return new Camera(eye, at, Vec3.Y, new Perspective(40, false), 0, 0);
  }

  /** Moves the camera and keeps the rest. */
  public Camera moved(Vec3 newEye, Vec3 newAt) {
    return new Camera(newEye, newAt, up, projection, lensRadius, focusDistance);
  }

  /** Sets what is up in the picture. It need not be at right angles to the view. */
  public Camera withUp(Vec3 newUp) {
    return new Camera(eye, at, newUp, projection, lensRadius, focusDistance);
  }

  /** Makes the view a perspective one with this vertical field, in degrees. */
  public Camera withFov(double degrees) {
    return withProjection(new Perspective(degrees, false));
  }

  /** Changes between perspective and parallel views, and keeps the place and the lens. */
  public Camera withProjection(Projection newProjection) {
    return new Camera(eye, at, up, newProjection, lensRadius, focusDistance);
  }

  /** Gives the camera a thin lens. A focus distance of 0 focuses on the target. */
  public Camera withLens(double radius, double focus) {
    return new Camera(eye, at, up, projection, radius, focus);
  }

  /**
   * Returns this camera at its place after a transform. The lens, the focus distance and an
   * orthographic height grow with its mean scale.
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
        focusDistance * scale);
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
}
