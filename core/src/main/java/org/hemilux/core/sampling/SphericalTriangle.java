package org.hemilux.core.sampling;

import org.hemilux.core.geometry.MutableVec3;

/** The directions in which a triangle is seen from a point. */
public final class SphericalTriangle {
  /** Below 0.2 steradians, the flat triangle through the corners is as good and more stable. */
  private static final double TAN_HALF_SMALL = Math.tan(0.2 / 2);

  private final MutableVec3 a = new MutableVec3();
  private final MutableVec3 b = new MutableVec3();
  private final MutableVec3 c = new MutableVec3();
  private final MutableVec3 scratch = new MutableVec3();
  private double volume;
  private double spread;

  /** Takes the unit directions to the corners. */
  public void set(MutableVec3 toA, MutableVec3 toB, MutableVec3 toC) {
    a.set(toA);
    b.set(toB);
    c.set(toC);
    volume = Math.abs(scratch.set(a).cross(b).dot(c));
    spread = 1 + a.dot(b) + b.dot(c) + c.dot(a);
  }

  /** Van Oosterom and Strackee, "The Solid Angle of a Plane Triangle", 1983. */
  public double solidAngle() {
    return 2 * Math.atan2(volume, spread);
  }

  /** Returns the solid angle to 0.4 %, without trigonometry if it is small. */
  public double roughSolidAngle() {
    return isLarge() ? solidAngle() : 2 * volume / spread;
  }

  private boolean isLarge() {
    return volume > TAN_HALF_SMALL * spread;
  }

  /** Maps a point of the unit square to a direction, and returns its pdf per steradian. */
  public double sample(double u, double v, MutableVec3 out) {
    if (isLarge()) {
      double solidAngle = solidAngle();
      sampleEvenly(u * solidAngle, v, out);
      return 1 / solidAngle;
    }
    double root = Math.sqrt(u);
    double length =
        out.set(b).scale(1 - root).addScaled(a, root * (1 - v)).addScaled(c, root * v).length();
    out.scale(1 / length);
    return 2 * length * length * length / volume;
  }

  /** Returns the pdf with which {@link #sample} gives a unit direction within the triangle. */
  public double pdf(MutableVec3 direction) {
    if (isLarge()) {
      return 1 / solidAngle();
    }
    double along =
        scratch.set(a).cross(b).dot(direction)
            + scratch.set(b).cross(c).dot(direction)
            + scratch.set(c).cross(a).dot(direction);
    double length = volume / Math.abs(along); // to the flat triangle
    return 2 * length * length * length / volume;
  }

  /** Arvo, "Stratified Sampling of Spherical Triangles", SIGGRAPH 1995. */
  private void sampleEvenly(double part, double v, MutableVec3 out) {
    double cosAb = a.dot(b);
    double alongBoth = b.dot(c) - cosAb * a.dot(c);
    double hypotenuse = Math.sqrt(volume * volume + alongBoth * alongBoth);
    double cosAlpha = alongBoth / hypotenuse;
    double sinAlpha = volume / hypotenuse;
    // The point on the arc from a to c that cuts off that part of the solid angle.
    double sinPart = Math.sin(part);
    double cosPart = Math.cos(part);
    double s = sinPart * cosAlpha - cosPart * sinAlpha;
    double t = cosPart * cosAlpha + sinPart * sinAlpha;
    double p = t - cosAlpha;
    double q = s + sinAlpha * cosAb;
    double cosCut = ((q * t - p * s) * cosAlpha - q) / ((q * s + p * t) * sinAlpha);
    along(a, c, Double.isNaN(cosCut) ? 1 : cosCut, scratch);
    along(b, scratch, 1 - v * (1 - scratch.dot(b)), out);
  }

  /** Gives the direction on the great circle from one direction towards another, at a cosine. */
  private static void along(MutableVec3 from, MutableVec3 towards, double cos, MutableVec3 out) {
    cos = Math.clamp(cos, -1, 1);
    out.set(towards)
        .addScaled(from, -towards.dot(from))
        .normalise()
        .scale(Math.sqrt(1 - cos * cos))
        .addScaled(from, cos);
  }
}
