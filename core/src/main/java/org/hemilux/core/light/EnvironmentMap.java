package org.hemilux.core.light;

import java.util.Arrays;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.jspecify.annotations.Nullable;

/** A latitude-longitude map of radiance, constant over each pixel and sampled by brightness. */
public final class EnvironmentMap implements Surround {
  private static final float BRIGHTEST = 1e15f;

  private final Image map;
  private final Rgb tint;
  private final Transform toWorld;
  private final int width;
  private final int height;

  /** The cosine of the polar angle at the top of each row, and at the bottom of the last. */
  private final double[] cosAbove;

  // Running sums of brightness: over the rows, weighted by solid angle, and along each row.
  private final double[] rows;
  private final double[][] columns;

  EnvironmentMap(Light.Environment light) {
    map = light.map();
    tint = light.tint().rgb();
    Transform t = light.orientation();
    Vec3 up = t.yAxis().normalised();
    Vec3 back = t.xAxis().cross(up).normalised();
    toWorld =
        new Transform(up.cross(back), up, back.times(Math.signum(t.determinant())), Vec3.ZERO);
    width = map.width();
    height = map.height();
    cosAbove = new double[height + 1];
    Arrays.setAll(cosAbove, row -> Math.cos(Math.PI * row / height));
    rows = new double[height + 1];
    columns = new double[height][width + 1];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        columns[y][x + 1] = columns[y][x] + brightness(x, y);
      }
      rows[y + 1] =
          rows[y] + columns[y][width] * (cosAbove[y] - cosAbove[y + 1]) * 2 * Math.PI / width;
    }
  }

  @Override
  public MutableRgb radiance(MutableVec3 direction, MutableRgb out) {
    look(direction, out);
    return out;
  }

  /** Gives the radiance along a direction, and returns its {@link #density}. */
  public double look(MutableVec3 direction, MutableRgb radiance) {
    return read(column(direction), row(direction), radiance);
  }

  private double read(int x, int y, MutableRgb radiance) {
    radiance.set(value(x, y, 0), value(x, y, 1), value(x, y, 2));
    double brightness = radiance.r + radiance.g + radiance.b;
    radiance.multiply(tint);
    return rows[height] == 0 ? 0 : brightness / rows[height];
  }

  @Override
  public MutableRgb smoothRadiance(MutableVec3 direction, MutableRgb out) {
    double x = across(direction) - 0.5 + width;
    double y = Math.clamp(down(direction) - 0.5, 0, height - 1);
    return out.set(between(x, y, 0), between(x, y, 1), between(x, y, 2)).multiply(tint);
  }

  /** Interpolates between the centres of four pixels, across the seam if need be. */
  private double between(double x, double y, int channel) {
    int left = (int) x % width;
    int right = (left + 1) % width;
    int top = (int) y;
    int bottom = Math.min(top + 1, height - 1);
    double s = x - (int) x;
    double upper = (1 - s) * value(left, top, channel) + s * value(right, top, channel);
    double lower = (1 - s) * value(left, bottom, channel) + s * value(right, bottom, channel);
    return upper + (y - top) * (lower - upper);
  }

  /** Maps a point of the unit square to a direction, and returns its density; 0 for a black map. */
  public double sample(double u, double v, MutableVec3 out) {
    return sample(u, v, out, null);
  }

  /** As above, and gives the radiance from there if asked. */
  public double sample(double u, double v, MutableVec3 out, @Nullable MutableRgb radiance) {
    if (rows[height] == 0) {
      out.set(Vec3.Y);
      return 0;
    }
    double place = invert(rows, v);
    int y = (int) place;
    double x = invert(columns[y], u);
    double cos = cosAbove[y] + (place - y) * (cosAbove[y + 1] - cosAbove[y]);
    double sin = Math.sqrt(Math.max(0, 1 - cos * cos));
    double azimuth = 2 * Math.PI * (x / width - 0.5);
    out.set(sin * Math.sin(azimuth), cos, -sin * Math.cos(azimuth)).turn(toWorld);
    return radiance == null ? brightness((int) x, y) / rows[height] : read((int) x, y, radiance);
  }

  /** Returns the density, per steradian, with which {@link #sample} gives a direction. */
  public double density(MutableVec3 direction) {
    return rows[height] == 0 ? 0 : brightness(column(direction), row(direction)) / rows[height];
  }

  /**
   * Returns the cell, and the fraction of it, at which a running sum reaches a share of its total.
   */
  private static double invert(double[] sums, double share) {
    double target = share * sums[sums.length - 1];
    int low = 0;
    for (int high = sums.length - 1; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (sums[middle] <= target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low + Math.min((target - sums[low]) / (sums[low + 1] - sums[low]), 0.999_999);
  }

  private int column(MutableVec3 d) {
    return Math.min((int) across(d), width - 1);
  }

  private int row(MutableVec3 d) {
    return Math.min((int) down(d), height - 1);
  }

  private double across(MutableVec3 d) {
    double azimuth = Math.atan2(d.dot(toWorld.xAxis()), -d.dot(toWorld.zAxis()));
    return width * (0.5 + azimuth / (2 * Math.PI));
  }

  private double down(MutableVec3 d) {
    return height * Math.acos(Math.clamp(d.dot(toWorld.yAxis()), -1, 1)) / Math.PI;
  }

  private double brightness(int x, int y) {
    return value(x, y, 0) + value(x, y, 1) + value(x, y, 2);
  }

  /** Downloaded maps hold the odd negative, infinite or NaN pixel. */
  private double value(int x, int y, int channel) {
    float value = map.get(x, y, channel);
    return value > 0 && value < BRIGHTEST ? value : 0;
  }
}
