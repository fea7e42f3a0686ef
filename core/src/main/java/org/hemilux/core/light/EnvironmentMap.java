package org.hemilux.core.light;

import java.util.Arrays;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.DiscreteDistribution;
import org.hemilux.core.scene.Light;
import org.jspecify.annotations.Nullable;

/** A latitude-longitude map of radiance, constant over each pixel and sampled by brightness. */
public final class EnvironmentMap implements InfiniteLight {
  private static final float BRIGHTEST = 1e15f;

  private final Image map;
  private final Rgb tint;
  private final Transform toWorld;
  private final int width;
  private final int height;

  /** The cosine of the polar angle at the top of each row, and at the bottom of the last. */
  private final double[] cosAbove;

  // By brightness: the marginal over the rows, weighted by solid angle, and the conditional in
  // each.
  private final DiscreteDistribution rows;
  private final DiscreteDistribution[] columns;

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
    columns = new DiscreteDistribution[height];
    var ofRows = new double[height];
    var ofPixels = new double[width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        ofPixels[x] = brightness(x, y);
      }
      columns[y] = new DiscreteDistribution(ofPixels);
      ofRows[y] = columns[y].total() * (cosAbove[y] - cosAbove[y + 1]) * 2 * Math.PI / width;
    }
    rows = new DiscreteDistribution(ofRows);
  }

  @Override
  public MutableRgb radiance(MutableVec3 direction, MutableRgb out) {
    pdfLi(direction, out);
    return out;
  }

  @Override
  public double pdfLi(MutableVec3 direction, MutableRgb radiance) {
    return read(column(direction), row(direction), radiance);
  }

  private double read(int x, int y, MutableRgb radiance) {
    radiance.set(value(x, y, 0), value(x, y, 1), value(x, y, 2));
    double brightness = radiance.r + radiance.g + radiance.b;
    radiance.multiply(tint);
    return rows.total() == 0 ? 0 : brightness / rows.total();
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

  @Override
  public double sampleLi(double u, double v, LightSample out) {
    out.distance = Double.POSITIVE_INFINITY;
    return sample(u, v, out.direction, out.radiance);
  }

  /** As {@link #sampleLi}, for the direction alone. */
  public double sample(double u, double v, MutableVec3 out) {
    return sample(u, v, out, null);
  }

  private double sample(double u, double v, MutableVec3 out, @Nullable MutableRgb radiance) {
    if (rows.total() == 0) {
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
    return radiance == null ? brightness((int) x, y) / rows.total() : read((int) x, y, radiance);
  }

  /** As {@link #pdfLi}, for the pdf alone. */
  public double pdf(MutableVec3 direction) {
    return rows.total() == 0 ? 0 : brightness(column(direction), row(direction)) / rows.total();
  }

  @Override
  public double fluence() {
    return rows.total() * (tint.r() + tint.g() + tint.b()) / 3;
  }

  /** Returns the cell that u chooses, plus the fraction of it. */
  private static double invert(DiscreteDistribution cells, double u) {
    int cell = cells.sample(u);
    return cell + cells.remap(u, cell);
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
