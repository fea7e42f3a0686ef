package org.hemilux.core.bvh;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;

/**
 * A narrow cone around a bundle of rays: t along any of them, a point is within radius + t·spread
 * of origin + t·direction. See Haines and Wallace, "Shaft Culling for Efficient Ray-Cast
 * Radiosity", 1991.
 */
public final class Shaft {
  public static final int MOST_RAYS = 64;

  /** The largest spread, as a tangent. A wider cone culls too little. */
  private static final double WIDEST = 0.2;

  /** The fraction by which it is widened, to hold the rays as single precision sees them. */
  static final double MARGIN = 0x1p-18;

  final MutableVec3 origin = new MutableVec3();
  final MutableVec3 direction = new MutableVec3();
  double radius;
  double spread;
  double length;
  int rays;

  private final double[] starts = new double[3 * MOST_RAYS];

  /** Begins a new bundle. */
  public void clear() {
    rays = 0;
  }

  /** Adds the point from which a ray of the bundle starts. */
  public void add(MutableVec3 start) {
    starts[3 * rays] = start.x;
    starts[3 * rays + 1] = start.y;
    starts[3 * rays + 2] = start.z;
    rays++;
  }

  /** Centres the shaft on the starts; they are in order, so the first and last lie far apart. */
  public void encloseStarts() {
    int last = 3 * (rays - 1);
    origin
        .set(starts[0] + starts[last], starts[1] + starts[last + 1], starts[2] + starts[last + 2])
        .scale(0.5);
    double most = 0;
    for (int at = 0; at <= last; at += 3) {
      double square = origin.distanceSquared(starts[at], starts[at + 1], starts[at + 2]);
      most = square > most ? square : most;
    }
    radius = Math.sqrt(most) + MARGIN * origin.magnitude();
  }

  /** Leads the shaft from its starts to a point. */
  public void aimAt(Vec3 target) {
    length = direction.set(target).subtract(origin).length();
    direction.normalise();
    spread = length > 0 ? MARGIN : Double.POSITIVE_INFINITY;
  }

  /** Leads the shaft from its starts along a unit vector, without end. */
  public void aimAlong(Vec3 heading) {
    direction.set(heading);
    spread = MARGIN;
    length = Double.POSITIVE_INFINITY;
  }

  /** Becomes the shaft around the first so many of some endless rays. */
  public void enclose(Ray[] bundle, int count) {
    clear();
    direction.set(bundle[0].direction).add(bundle[count - 1].direction).normalise();
    double most = 0;
    for (int i = 0; i < count; i++) {
      MutableVec3 d = bundle[i].direction;
      double square = direction.distanceSquared(d.x, d.y, d.z);
      most = square > most ? square : most;
      add(bundle[i].origin);
    }
    encloseStarts();
    spread = Math.sqrt(most) + MARGIN;
    length = Double.POSITIVE_INFINITY;
  }

  // Along one axis, with origin o and direction d, the rays lie between a lead and a tail.

  double lead(double o, double d) {
    return o + Math.copySign(radius, d);
  }

  float leadSpeed(double d) {
    return (float) (d + Math.copySign(spread, d));
  }

  /** A tail that would drift backwards stands still where it would end. */
  double tail(double o, double d, double distance) {
    double drift = spread - Math.abs(d);
    return o - Math.copySign(radius + (drift > 0 ? drift * distance : 0), d);
  }

  float tailSpeed(double d) {
    double speed = Math.abs(d) - spread;
    return (float) Math.copySign(speed > 0 ? speed : 0, d);
  }

  boolean isNarrow() {
    return spread <= WIDEST;
  }

  /** Bounds how far from the axis a ray can be until it is so far along it. */
  double radiusUpTo(double distance) {
    return (radius + Math.max(distance, 0) * spread) * (1 + 2 * spread);
  }

  /** Tells whether no ray crosses a plane before it has gone a distance. */
  boolean staysClearOf(MutableVec3 normal, MutableVec3 inPlane, double distance) {
    double level = normal.dot(inPlane);
    double endHeight = normal.dot(origin) + distance * normal.dot(direction) - level;
    if (Math.abs(endHeight) <= normal.length() * (radius + distance * spread)) {
      return false;
    }
    for (int at = 0; at < 3 * rays; at += 3) {
      double height =
          normal.x * starts[at] + normal.y * starts[at + 1] + normal.z * starts[at + 2] - level;
      if (height * endHeight <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the length, or less if by then it has passed all within a reach of (0, 0, 0). */
  double lengthWithin(double reach) {
    return Math.min(length, 2 * (origin.magnitude() + radius + reach));
  }
}
