package org.hemilux.core.film;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;

/**
 * A camera over a grid of pixels, in world coordinates. Picture coordinates run from (0, 0) at the
 * top left corner to (width, height).
 *
 * @param pixelSize of a pixel at unit distance, or in world units for a parallel view
 * @param near the depth at which the eye starts to see, as {@code far} is where it stops
 */
public record View(
    Vec3 eye,
    Vec3 right,
    Vec3 up,
    Vec3 forward,
    int width,
    int height,
    double pixelSize,
    boolean parallel,
    double lensRadius,
    double focusDistance,
    double near,
    double far) {

  public static View of(Camera camera, Vec3 origin, RenderSettings settings) {
    Vec3 forward = camera.at().minus(camera.eye()).normalised();
    Vec3 right = forward.cross(camera.up());
    if (right.length() < 1e-9) {
      settings
          .monitor()
          .warn(
              "The camera's up is parallel to its view, so another is used. Give an up of your own to choose it.");
      right = forward.cross(Math.abs(forward.y()) > 0.9 ? Vec3.Z.times(forward.y()) : Vec3.Y);
    }
    right = right.normalised();
    int height = settings.height();
    double pixelSize =
        switch (camera.projection()) {
          case Camera.Perspective(double fov, boolean spansCentres) ->
              2
                  * Math.tan(Math.toRadians(fov / 2))
                  / (spansCentres ? Math.max(1, height - 1) : height);
          case Camera.Orthographic(double shown) -> shown / height;
        };
    // A narrow picture shows more above and below, so that it keeps the camera's whole width.
    pixelSize *= Math.max(1, camera.aspect() * height / settings.width());
    return new View(
        camera.eye().minus(origin),
        right,
        right.cross(forward),
        forward,
        settings.width(),
        height,
        pixelSize,
        camera.projection() instanceof Camera.Orthographic,
        camera.lensRadius(),
        camera.focusDistance(),
        camera.near(),
        camera.far());
  }

  /** Aims a ray from the centre of the lens through a point of the picture. */
  public void ray(double x, double y, Ray ray) {
    ray.unbounded().origin.set(eye);
    ray.direction.set(forward);
    (parallel ? ray.origin : ray.direction)
        .addScaled(right, (x - width / 2.0) * pixelSize)
        .addScaled(up, (height / 2.0 - y) * pixelSize);
    ray.direction.normalise();
    ray.width = parallel ? pixelSize : 0;
    ray.spread = parallel ? 0 : pixelSize;
    clip(ray);
  }

  private void clip(Ray ray) {
    if (near > 0 || far < Double.POSITIVE_INFINITY) {
      double cos = ray.direction.dot(forward);
      ray.nearClip = near / cos;
      ray.farClip = far / cos;
    }
  }

  /**
   * Moves such a ray to a point of the lens, keeping the point that it meets in the plane of focus.
   */
  public void defocus(double u, double v, Ray ray) {
    double across = lensRadius * Math.sqrt(u) * Math.cos(2 * Math.PI * v);
    double above = lensRadius * Math.sqrt(u) * Math.sin(2 * Math.PI * v);
    ray.origin.addScaled(right, across).addScaled(up, above);
    ray.direction
        .scale(focusDistance / ray.direction.dot(forward))
        .addScaled(right, -across)
        .addScaled(up, -above)
        .normalise();
    clip(ray);
  }

  /**
   * Connects a point to a point of the lens, which (u, v) chooses as in {@link #defocus}, and tells
   * whether the ray lies within the picture. This is pbrt's SampleWi.
   */
  public boolean connect(MutableVec3 point, double u, double v, CameraConnection out) {
    double across = lensRadius * Math.sqrt(u) * Math.cos(2 * Math.PI * v);
    double above = lensRadius * Math.sqrt(u) * Math.sin(2 * Math.PI * v);
    MutableVec3 way = out.direction.set(point).subtract(eye);
    double x = way.dot(right) - across;
    double y = way.dot(up) - above;
    double depth = way.dot(forward);
    // The slopes by which the lens turns a ray so that it meets the plane of focus where it would.
    double turnX = lensRadius > 0 ? across / focusDistance : 0;
    double turnY = lensRadius > 0 ? above / focusDistance : 0;
    double scale = parallel ? pixelSize : pixelSize * depth;
    out.x = width / 2.0 + (x + turnX * depth) / scale;
    out.y = height / 2.0 - (y + turnY * depth) / scale;
    way.set(forward)
        .scale(-depth)
        .addScaled(right, parallel ? turnX * depth : -x)
        .addScaled(up, parallel ? turnY * depth : -y);
    out.distance = way.shrinkToUnit();
    out.importance = out.distance / (depth * scale * scale); // 1/(the pixel's area there · cos θ)
    out.clipped = out.distance * near / depth;
    return depth > near
        && depth <= far
        && out.x >= 0
        && out.x < width
        && out.y >= 0
        && out.y < height;
  }
}
