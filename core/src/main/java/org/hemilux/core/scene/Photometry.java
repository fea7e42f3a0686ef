package org.hemilux.core.scene;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/**
 * A luminaire's measured intensities in type C angles. The vertical angle is 0 along the aim; the
 * horizontal angle is 0 along the luminaire's length and grows counter-clockwise as seen from
 * behind it. Values are interpolated linearly in both angles.
 */
public final class Photometry implements Distribution {
  private final double[] vertical;
  private final double[] horizontal;
  private final double[] candelas;
  private final Vec3 aim;
  private final Vec3 length;
  private final Vec3 width;

  private Photometry(
      double[] vertical,
      double[] horizontal,
      double[] candelas,
      Vec3 aim,
      Vec3 length,
      Vec3 width) {
    this.vertical = vertical;
    this.horizontal = horizontal;
    this.candelas = candelas;
    this.aim = aim;
    this.length = length;
    this.width = width;
  }

  /**
   * Makes a luminaire that aims along −Y and lies along +X.
   *
   * @param vertical rising angles within 0 to 180 degrees; it is dark outside them
   * @param horizontal rising angles from 0 to 360 degrees, both included
   * @param candelas for each horizontal angle in turn, a value for each vertical angle
   */
  public static Photometry of(double[] vertical, double[] horizontal, double[] candelas) {
    Checks.require(
        rises(vertical) && vertical[0] >= 0 && vertical[vertical.length - 1] <= 180,
        "vertical angles must rise within 0 to 180 degrees");
    Checks.require(
        rises(horizontal) && horizontal[0] == 0 && horizontal[horizontal.length - 1] == 360,
        "horizontal angles must rise from 0 to 360 degrees");
    Checks.require(
        candelas.length == (long) vertical.length * horizontal.length,
        "each pair of angles needs one intensity");
    Arrays.stream(candelas).forEach(value -> Checks.between(0, 1e12, value, "an intensity"));
    return new Photometry(
        vertical.clone(),
        horizontal.clone(),
        candelas.clone(),
        Vec3.Y.times(-1),
        Vec3.X,
        Vec3.Z.times(-1));
  }

  /** Turns the luminaire to an aim, with its length as near to {@code along} as can be. */
  public Photometry aimed(Vec3 newAim, Vec3 along) {
    Vec3 down = Checks.unit(newAim, "a luminaire's aim");
    Vec3 across = along.normalised().cross(down);
    across = across.length() > 1e-9 ? across.normalised() : down.perpendicular();
    return new Photometry(vertical, horizontal, candelas, down, down.cross(across), across);
  }

  @Override
  public Photometry transformed(Transform transform) {
    Photometry turned = aimed(transform.direction(aim), transform.direction(length));
    double handedness = Math.signum(turned.width.dot(transform.direction(width)));
    return new Photometry(
        vertical, horizontal, candelas, turned.aim, turned.length, turned.width.times(handedness));
  }

  @Override
  public double towards(double x, double y, double z) {
    double gamma =
        Math.toDegrees(Math.acos(Math.clamp(aim.x() * x + aim.y() * y + aim.z() * z, -1, 1)));
    if (gamma < vertical[0] || gamma > vertical[vertical.length - 1]) {
      return 0;
    }
    double c =
        Math.toDegrees(
            Math.atan2(
                width.x() * x + width.y() * y + width.z() * z,
                length.x() * x + length.y() * y + length.z() * z));
    c = c < 0 ? c + 360 : c;
    int h = interval(horizontal, c);
    int v = interval(vertical, gamma);
    double s = (c - horizontal[h]) / (horizontal[h + 1] - horizontal[h]);
    double t = (gamma - vertical[v]) / (vertical[v + 1] - vertical[v]);
    return (1 - s) * ((1 - t) * value(h, v) + t * value(h, v + 1))
        + s * ((1 - t) * value(h + 1, v) + t * value(h + 1, v + 1));
  }

  /** Returns a copy of the rising angles from the aim, within 0 to 180 degrees. */
  public double[] verticalAngles() {
    return vertical.clone();
  }

  /** Returns a copy of the rising angles around the aim, from 0 to 360 degrees. */
  public double[] horizontalAngles() {
    return horizontal.clone();
  }

  /** Returns the table in the order that {@link #of} takes. */
  public double[] candelas() {
    return candelas.clone();
  }

  /** Returns the transform that turns the luminaire from where {@link #of} leaves it. */
  public Transform orientation() {
    return new Transform(length, aim.times(-1), width.times(-1), Vec3.ZERO);
  }

  /** Returns the largest intensity, in candela. */
  public double peak() {
    return Arrays.stream(candelas).max().orElseThrow();
  }

  /** Returns the exact integral of the interpolated table over the sphere, in lumens. */
  public double flux() {
    double flux = 0;
    for (int h = 0; h + 1 < horizontal.length; h++) {
      for (int v = 0; v + 1 < vertical.length; v++) {
        double from = Math.toRadians(vertical[v]);
        double to = Math.toRadians(vertical[v + 1]);
        double meanCos = (Math.sin(to) - Math.sin(from)) / (to - from);
        double band =
            (value(h, v) + value(h + 1, v)) * (Math.cos(from) - meanCos)
                + (value(h, v + 1) + value(h + 1, v + 1)) * (meanCos - Math.cos(to));
        flux += band / 2 * Math.toRadians(horizontal[h + 1] - horizontal[h]);
      }
    }
    return flux;
  }

  private double value(int h, int v) {
    return candelas[h * vertical.length + v];
  }

  private static int interval(double[] angles, double angle) {
    int found = Arrays.binarySearch(angles, angle);
    return Math.clamp(found >= 0 ? found : -found - 2, 0, angles.length - 2);
  }

  private static boolean rises(double[] angles) {
    return angles.length >= 2
        && IntStream.range(1, angles.length).allMatch(i -> angles[i] > angles[i - 1]);
  }
}
