package org.hemilux.scenes.ies;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Photometry;

/**
 * Resamples webs of types A and B in type C angles. Their origin H = V = 0 becomes the aim, H grows
 * towards the plane C = 0, and V towards C = 90. Below, x, y and z run along those three.
 */
final class Floodlight {
  private static final double PLANE_STEP = 2.5;
  private static final double CONE_STEP = 0.25; // in degrees: fine enough for a sharp cut-off

  private Floodlight() {}

  /** Type A has an upright polar axis: H is the longitude and V the latitude. */
  static Photometry typeA(PhotometricWeb web) {
    return resample(d -> at(web, Math.atan2(d.x(), d.z()), Math.asin(d.y())));
  }

  /** Type B has a level polar axis: V is the longitude and H the latitude. */
  static Photometry typeB(PhotometricWeb web) {
    return resample(d -> at(web, Math.asin(d.x()), Math.atan2(d.y(), d.z())));
  }

  private static Photometry resample(ToDoubleFunction<Vec3> intensity) {
    double[] vertical = steps(180, CONE_STEP);
    double[] horizontal = steps(360, PLANE_STEP);
    var candelas = new double[vertical.length * horizontal.length];
    for (int i = 0; i < candelas.length; i++) {
      double c = Math.toRadians(horizontal[i / vertical.length]);
      double gamma = Math.toRadians(vertical[i % vertical.length]);
      double sin = Math.sin(gamma);
      candelas[i] =
          intensity.applyAsDouble(new Vec3(sin * Math.cos(c), sin * Math.sin(c), Math.cos(gamma)));
    }
    return Photometry.of(vertical, horizontal, candelas);
  }

  private static double[] steps(double last, double step) {
    return IntStream.rangeClosed(0, (int) (last / step)).mapToDouble(i -> i * step).toArray();
  }

  /** Interpolates the web at angles in radians. It is dark outside them. */
  private static double at(PhotometricWeb web, double horizontal, double vertical) {
    boolean halfOnly = web.horizontal[0] == 0;
    double h = place(web.horizontal, Math.toDegrees(halfOnly ? Math.abs(horizontal) : horizontal));
    double v = place(web.vertical, Math.toDegrees(vertical));
    if (h < 0 || v < 0) {
      return 0;
    }
    return (1 - h % 1) * inPlane(web, (int) h, v) + h % 1 * inPlane(web, (int) Math.ceil(h), v);
  }

  private static double inPlane(PhotometricWeb web, int h, double v) {
    return (1 - v % 1) * web.candelas(h, (int) v) + v % 1 * web.candelas(h, (int) Math.ceil(v));
  }

  /** Returns the fractional index of an angle, or −1 if it lies outside. */
  private static double place(double[] angles, double angle) {
    if (angles.length < 2) {
      throw new IllegalArgumentException("types A and B need at least two angles each way");
    }
    int found = Arrays.binarySearch(angles, angle + 0.0); // adding 0 turns −0 into 0
    if (found >= 0) {
      return found;
    }
    int i = -found - 2;
    return i < 0 || i == angles.length - 1
        ? -1
        : i + (angle - angles[i]) / (angles[i + 1] - angles[i]);
  }
}
