package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import org.hemilux.core.geometry.MutableVec3;

/** Culls primitives against a {@link Shaft}, in a frame whose z runs along its axis. */
final class ShaftView {
  private final Shaft shaft;
  private double length;

  // The axes across the shaft, and some corners in that frame, with z along the shaft.
  private final MutableVec3 across = new MutableVec3();
  private final MutableVec3 upward = new MutableVec3();
  private final MutableVec3 a = new MutableVec3();
  private final MutableVec3 b = new MutableVec3();
  private final MutableVec3 c = new MutableVec3();

  ShaftView(Shaft shaft) {
    this.shaft = shaft;
  }

  /** Takes the shaft as it is now, whose rays have left the scene after a length. */
  void lookDown(double length) {
    this.length = length;
    MutableVec3 d = shaft.direction;
    boolean alongX = Math.abs(d.x) > 0.6;
    across.set(alongX ? 0 : 1, alongX ? 1 : 0, 0).cross(d).normalise();
    upward.set(d).cross(across);
  }

  /** Returns a distance that a ray must cover to meet a capsule; infinity if none can. */
  double distanceTo(Quadric.Capsule hull) {
    see(a.set(hull.from()));
    see(b.set(hull.to()));
    double nearest = (a.z < b.z ? a.z : b.z) - hull.radius() - shaft.radius;
    double farthest = (a.z < b.z ? b.z : a.z) + hull.radius();
    // The point of the capsule's core that is seen closest to the axis.
    b.subtract(a);
    double t = -(a.x * b.x + a.y * b.y) / (b.x * b.x + b.y * b.y);
    a.addScaled(b, t > 1 ? 1 : t > 0 ? t : 0);
    double reach = hull.radius() + shaft.radiusUpTo(farthest);
    return a.x * a.x + a.y * a.y > reach * reach ? Double.POSITIVE_INFINITY : nearest;
  }

  /** Tells whether every ray misses the triangle in one lane of a leaf. */
  boolean misses(float[] leaves, int at) {
    see(corner(leaves, at, 0, a));
    see(corner(leaves, at, 1, b));
    see(corner(leaves, at, 2, c));
    // A large triangle's own test rounds more.
    double size = a.magnitude() + b.magnitude() + c.magnitude();
    double r = shaft.radiusUpTo(Math.max(a.z, Math.max(b.z, c.z))) + Shaft.MARGIN * size;
    // A point of a triangle is on the same side of all three edges.
    long apart =
        beyond(a.x, b.x, c.x, r) | beyond(a.y, b.y, c.y, r) | (beside(1, r) & beside(-1, r));
    return apart < 0 || isClearOfPlane(leaves, at);
  }

  private boolean isClearOfPlane(float[] leaves, int at) {
    corner(leaves, at, 0, a);
    corner(leaves, at, 1, b).subtract(a).cross(corner(leaves, at, 2, c).subtract(a));
    return shaft.staysClearOf(b, a, length);
  }

  private void see(MutableVec3 point) {
    point.subtract(shaft.origin);
    point.set(point.dot(across), point.dot(upward), point.dot(shaft.direction));
  }

  private static MutableVec3 corner(float[] leaves, int at, int corner, MutableVec3 out) {
    int row = at + 3 * corner * WIDTH;
    return out.set(leaves[row], leaves[row + WIDTH], leaves[row + 2 * WIDTH]);
  }

  // These answer yes with a negative number. Combining signs spares branches that no processor
  // could predict.

  /** Are three values all above r, or all below −r? */
  private static long beyond(double p, double q, double s, double r) {
    return (sign(r - p) & sign(r - q) & sign(r - s)) | (sign(r + p) & sign(r + q) & sign(r + s));
  }

  /** Does a disc around the axis lie wholly to one side, 1 or −1, of some edge? */
  private long beside(int side, double r) {
    return beside(side, a, b, r) | beside(side, b, c, r) | beside(side, c, a, r);
  }

  private static long beside(int side, MutableVec3 from, MutableVec3 to, double r) {
    double area = from.x * to.y - from.y * to.x;
    return sign(r * (Math.abs(to.x - from.x) + Math.abs(to.y - from.y)) + side * area);
  }

  private static long sign(double value) {
    return Double.doubleToRawLongBits(value);
  }
}
