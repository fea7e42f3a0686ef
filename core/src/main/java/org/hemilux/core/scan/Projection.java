package org.hemilux.core.scan;

import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.film.View;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;

/**
 * Maps the world onto a grid of pixels, which runs from (0, 0) at the top left corner to (width,
 * height). The window lies at unit distance along {@code forward}, or through the eye if the
 * projection is parallel. The three axes are orthonormal, of either hand.
 *
 * @param left where the window's left edge lies along {@code right}
 * @param top where its top edge lies along {@code up}
 * @param near the depth of the camera's near plane, or 0. Scan conversion itself does not clip to
 *     it
 */
public record Projection(
    Vec3 eye,
    Vec3 right,
    Vec3 up,
    Vec3 forward,
    boolean parallel,
    double left,
    double top,
    double pixelSize,
    int width,
    int height,
    double near) {

  /** Makes a projection that sees everything before the eye. */
  public Projection(
      Vec3 eye,
      Vec3 right,
      Vec3 up,
      Vec3 forward,
      boolean parallel,
      double left,
      double top,
      double pixelSize,
      int width,
      int height) {
    this(eye, right, up, forward, parallel, left, top, pixelSize, width, height, 0);
  }

  public static Projection of(View view) {
    return new Projection(
        view.eye(),
        view.right(),
        view.up(),
        view.forward(),
        view.parallel(),
        -view.pixelSize() * view.width() / 2,
        view.pixelSize() * view.height() / 2,
        view.pixelSize(),
        view.width(),
        view.height(),
        view.near());
  }

  /**
   * Turns a point into (x·w, y·w, depth), in place. Depth is measured along {@code forward}; w is
   * the depth, or 1 if the projection is parallel.
   */
  public MutableVec3 project(MutableVec3 point) {
    double x = point.x - eye.x();
    double y = point.y - eye.y();
    double z = point.z - eye.z();
    double depth = x * forward.x() + y * forward.y() + z * forward.z();
    double w = w(depth);
    double scale = 1 / pixelSize;
    point.x = (x * right.x() + y * right.y() + z * right.z() - left * w) * scale;
    point.y = (top * w - (x * up.x() + y * up.y() + z * up.z())) * scale;
    point.z = depth;
    return point;
  }

  /** Tells whether part of a triangle may lie in the picture, before the near plane. */
  public boolean isCutByNearPlane(Primitives primitives, long triangle, MutableVec3 scratch) {
    boolean reaches = false;
    for (int k = 0; k < 3 && near > 0; k++) {
      reaches |= primitives.corner(triangle, k, scratch).subtract(eye).dot(forward) < near;
    }
    if (!reaches) {
      return false;
    }
    int outside = -1; // a bit for each plane around that space, if all corners lie beyond it
    for (int k = 0; k < 3; k++) {
      MutableVec3 p = project(primitives.corner(triangle, k, scratch));
      outside &=
          (p.z >= near ? 1 : 0)
              | (p.z < 0 ? 2 : 0)
              | (p.x < 0 ? 4 : 0)
              | (p.y < 0 ? 8 : 0)
              | (p.x > width * w(p.z) ? 16 : 0)
              | (p.y > height * w(p.z) ? 32 : 0);
    }
    return outside == 0;
  }

  public double w(double depth) {
    return parallel ? 1 : depth;
  }

  /**
   * Returns the depth for a nearness. Nearness is the inverse depth, 1/depth, or −depth if the
   * projection is parallel: either way it is linear across the picture of a plane, and grows
   * towards the eye.
   */
  public double depth(double nearness) {
    return parallel ? -nearness : 1 / nearness;
  }

  /** Returns the point that lies at a depth behind a point of the picture. */
  public Vec3 pointAt(double x, double y, double depth) {
    return eye.plus(forward.times(depth))
        .plus(right.times((left + x * pixelSize) * w(depth)))
        .plus(up.times((top - y * pixelSize) * w(depth)));
  }

  /** Returns a rectangle of this picture, with square pixels: so many along its longer side. */
  public Projection window(double minX, double minY, double maxX, double maxY, int pixels) {
    double step = Math.max(maxX - minX, maxY - minY) / pixels;
    return new Projection(
        eye,
        right,
        up,
        forward,
        parallel,
        left + minX * pixelSize,
        top - minY * pixelSize,
        step * pixelSize,
        Math.clamp((long) Math.ceil((maxX - minX) / step), 1, pixels),
        Math.clamp((long) Math.ceil((maxY - minY) / step), 1, pixels),
        near);
  }

  /** Gives the line of sight through a point of the picture, scaled to advance by unit depth. */
  public MutableVec3 direction(double x, double y, MutableVec3 out) {
    out.set(forward);
    return parallel
        ? out
        : out.addScaled(right, left + x * pixelSize).addScaled(up, top - y * pixelSize);
  }
}
