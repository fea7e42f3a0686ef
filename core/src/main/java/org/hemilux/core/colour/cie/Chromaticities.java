package org.hemilux.core.colour.cie;

import java.util.function.IntFunction;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** The CIE (x, y) of an RGB space's primaries and white. */
public record Chromaticities(Vec3 red, Vec3 green, Vec3 blue, Vec3 white) {
  public static final Chromaticities REC_709 = of(0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329);

  /** CIE XYZ itself, with the equal-energy white that Radiance takes as neutral. */
  public static final Chromaticities XYZ = of(1, 0, 0, 1, 0, 0, 1 / 3.0, 1 / 3.0);

  /** Rounded headers, and Radiance's own green at (0.29, 0.6), differ from ours by less. */
  private static final double TOLERANCE = 0.0105;

  /** Takes x and y of red, green, blue and white. */
  public static Chromaticities of(double... xy) {
    IntFunction<Vec3> xyz = i -> new Vec3(xy[2 * i], xy[2 * i + 1], 1 - xy[2 * i] - xy[2 * i + 1]);
    return new Chromaticities(xyz.apply(0), xyz.apply(1), xyz.apply(2), xyz.apply(3));
  }

  /** Tells whether they make a colour space, and one in which colours differ from Rec. 709's. */
  public boolean needConversion() {
    boolean ours =
        isNear(red, REC_709.red) && isNear(green, REC_709.green) && isNear(blue, REC_709.blue);
    double determinant = toRec709().determinant();
    return !ours && white.y() > 0 && determinant != 0 && Double.isFinite(determinant);
  }

  /** Returns the map to linear Rec. 709 that keeps white white, by Bradford adaptation. */
  public Transform toRec709() {
    Vec3 from = Primaries.CONES_FROM_XYZ.direction(whiteXyz());
    Vec3 to = Primaries.CONES_FROM_XYZ.direction(REC_709.whiteXyz());
    return toXyz()
        .then(Primaries.CONES_FROM_XYZ)
        .then(Transform.scaling(new Vec3(to.x() / from.x(), to.y() / from.y(), to.z() / from.z())))
        .then(Primaries.CONES_FROM_XYZ.inverse())
        .then(REC_709.toXyz().inverse());
  }

  private Transform toXyz() {
    var directions = new Transform(red, green, blue, Vec3.ZERO);
    return Transform.scaling(directions.inverse().direction(whiteXyz())).then(directions);
  }

  private Vec3 whiteXyz() {
    return white.times(1 / white.y());
  }

  private static boolean isNear(Vec3 a, Vec3 b) {
    return Math.abs(a.x() - b.x()) <= TOLERANCE && Math.abs(a.y() - b.y()) <= TOLERANCE;
  }
}
