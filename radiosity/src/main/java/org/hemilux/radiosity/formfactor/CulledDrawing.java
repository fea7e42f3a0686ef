package org.hemilux.radiosity.formfactor;

import org.hemilux.core.bvh.BoxWalk;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.SpanBuffer;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * Fills a span buffer from the BVH, nearest boxes first. It skips a box that lies outside the view,
 * between the samples or behind what is drawn already, so the cost follows what is visible.
 */
final class CulledDrawing implements BoxWalk.Visitor {
  private static final Projection NOWHERE =
      new Projection(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z, false, 0, 0, 1, 1, 1);

  // Drawing is given up after so many boxes and triangles, which cost as much as a ray to a pixel.
  private static final int WORK_PER_PIXEL = 8;
  private static final int LEAST_WORK = 400;

  final SpanBuffer buffer;

  private final BoxWalk walk;

  private Projection view = NOWHERE;
  private double pixelsPerUnit;
  private int workLeft;

  CulledDrawing(Surfaces surfaces) {

    walk = new BoxWalk(surfaces.bvh());
    buffer = new SpanBuffer(surfaces.primitives(), view);
  }

  /** Draws a view in perspective. Returns false if it gave up, as rays would fill it sooner. */
  boolean draw(Projection projection) {

    view = projection;
    pixelsPerUnit = 1 / projection.pixelSize();
    workLeft = LEAST_WORK + WORK_PER_PIXEL * projection.width() * projection.height();
    buffer.clear(projection);
    walk.run(this);
    return workLeft >= 0;
  }

  @Override
  public void visit(int triangle) {
    workLeft--;
    buffer.draw(triangle);
  }

  @Override
  public double rank(MutableVec3 centre, MutableVec3 half) {
    centre.subtract(view.eye());
    double depth = centre.dot(view.forward());
    double thickness = extent(half, view.forward());
    if (--workLeft < 0 || depth + thickness <= 0) {
      return BoxWalk.SKIP;
    }
    double least = 1 / (depth + thickness);
    double most = depth > thickness ? 1 / (depth - thickness) : Float.MAX_VALUE;
    double across = centre.dot(view.right());
    double width = extent(half, view.right());
    int left = sampleFrom(lowest(across - width, least, most) - view.left(), view.width());
    int right = sampleFrom(-lowest(-across - width, least, most) - view.left(), view.width());
    if (left == right) {
      return BoxWalk.SKIP;
    }
    double above = centre.dot(view.up());
    double height = extent(half, view.up());
    int top = sampleFrom(view.top() + lowest(-above - height, least, most), view.height());
    int bottom = sampleFrom(view.top() - lowest(above - height, least, most), view.height());
    return buffer.isOpen(left, top, right, bottom, most * (1 + 2 * Traversal.COINCIDENT))
        ? depth - thickness
        : BoxWalk.SKIP;
  }

  private static double extent(MutableVec3 half, Vec3 axis) {
    return half.x * Math.abs(axis.x()) + half.y * Math.abs(axis.y()) + half.z * Math.abs(axis.z());
  }

  /** Returns the lowest place in the window of a coordinate, over a range of nearness. */
  private static double lowest(double coordinate, double least, double most) {
    return coordinate * (coordinate < 0 ? most : least);
  }

  /** Returns the first of so many samples that lies at or beyond a distance into the window. */
  private int sampleFrom(double distance, int samples) {
    return Math.min(Math.max((int) Math.ceil(distance * pixelsPerUnit - 0.5), 0), samples);
  }
}
