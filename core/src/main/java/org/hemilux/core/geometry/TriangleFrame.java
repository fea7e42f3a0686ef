package org.hemilux.core.geometry;

/** The plane of one triangle, and the barycentric coordinates b1 and b2 within it. */
public final class TriangleFrame {
  public final MutableVec3[] corners = {new MutableVec3(), new MutableVec3(), new MutableVec3()};

  /** The normal of the front, twice as long as the area. */
  public final MutableVec3 areaNormal = new MutableVec3();

  /** The gradients of b1 and b2 within the plane. */
  public final MutableVec3 gradient1 = new MutableVec3();

  public final MutableVec3 gradient2 = new MutableVec3();

  /** Finds the gradients, once the corners and the area normal are set. */
  public void update() {
    double inverse = 1 / areaNormal.dot(areaNormal);
    gradient1.set(corners[2]).subtract(corners[0]).cross(areaNormal).scale(inverse);
    gradient2.set(corners[0]).subtract(corners[1]).cross(areaNormal).scale(inverse);
  }

  public double area() {
    return areaNormal.length() / 2;
  }
}
