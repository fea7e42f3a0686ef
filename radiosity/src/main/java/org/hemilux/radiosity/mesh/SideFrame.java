package org.hemilux.radiosity.mesh;

import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.geometry.TriangleFrame;

/** Finds the weights b1 and b2 of points in the plane of one triangle at a time. */
public final class SideFrame {
  private final Primitives primitives;
  private final TriangleFrame frame = new TriangleFrame();
  private double offset1;
  private double offset2;
  private int triangle = -1;

  public SideFrame(Primitives primitives) {
    this.primitives = primitives;
  }

  public SideFrame load(int next) {
    if (next != triangle) {
      triangle = next;
      primitives.frame(next, frame);
      offset1 = frame.corners[0].dot(frame.gradient1);
      offset2 = frame.corners[0].dot(frame.gradient2);
    }
    return this;
  }

  public double b1(MutableVec3 point) {
    return point.dot(frame.gradient1) - offset1;
  }

  public double b2(MutableVec3 point) {
    return point.dot(frame.gradient2) - offset2;
  }

  public double area() {
    return frame.area();
  }

  /** Returns the side that is seen along a direction. */
  public int sideFacing(MutableVec3 direction) {
    return Sides.of(triangle, direction.dot(frame.areaNormal) <= 0);
  }

  /** Returns how far a ray must go to reach the plane. */
  public double distanceAlong(Ray ray) {
    MutableVec3 normal = frame.areaNormal;
    return (frame.corners[0].dot(normal) - ray.origin.dot(normal)) / ray.direction.dot(normal);
  }

  /** Gives the unit normal of a side of the triangle. */
  public MutableVec3 normal(int side, MutableVec3 out) {
    return out.set(frame.areaNormal).normalise().scale(Sides.isFront(side) ? 1 : -1);
  }
}
