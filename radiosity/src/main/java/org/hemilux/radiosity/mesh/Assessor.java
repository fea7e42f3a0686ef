package org.hemilux.radiosity.mesh;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hemilux.core.geometry.MutableVec3;

/**
 * Tells where the light of a mesh is not linear. Each thread needs its own.
 *
 * <p>Two elements at an edge form a quadrilateral. Where its diagonals cross, each of them gives a
 * value by interpolation, and the two differ by about the error. That costs no further measurement.
 */
final class Assessor {
  /** An error counts against the light at its place plus this share of the typical light. */
  private static final double DARKNESS = 0.15;

  /** Below the finest size, splitting goes on while an error is this share of all the light. */
  private static final double FLUX_TOLERANCE = 1e-4;

  /** An error shows up to this many times more in a sliver, as a streak. */
  private static final double STREAK = 5;

  private static final double TINIEST = 1e-4;

  /** Sums over the leaves that are lit, of their area times 1, their light and its logarithm. */
  record Stock(double area, double flux, double logFlux) {
    static final Stock NONE = new Stock(0, 0, 0);

    Stock plus(Stock other) {
      return new Stock(area + other.area, flux + other.flux, logFlux + other.logFlux);
    }
  }

  private final ElementMesh mesh;
  private final Scale scale;
  private final float[] values;
  private final double floor;
  private final double flux;

  private final Facet facet = new Facet();
  private final MutableVec3 start = new MutableVec3();
  private final MutableVec3 edgeCourse = new MutableVec3();
  private final MutableVec3 near = new MutableVec3();
  private final MutableVec3 far = new MutableVec3();

  Assessor(ElementMesh mesh, Scale scale, float[] values, Stock stock) {
    this.mesh = mesh;
    this.scale = scale;
    this.values = values;
    flux = stock.flux;
    floor = flux > 0 ? DARKNESS * Math.exp(stock.logFlux / stock.area) : 0; // by the geometric mean
  }

  /**
   * Returns what the stock has gained in a range, by the elements that became or ceased to be
   * leaves.
   */
  Stock gain(int from, int to, BitSet changed) {
    double total = 0;
    double sum = 0;
    double logSum = 0;
    BitSet inRange = changed.get(from, to);
    for (int k = inRange.nextSetBit(0); k >= 0; k = inRange.nextSetBit(k + 1)) {
      int element = from + k;
      double area = scale.area(mesh.load(element, facet));
      double light = area > 0 ? light(3 * element) : 0; // a face without area has no nodes
      if (light > 0) {
        double change = mesh.isLeaf(element) ? area : -area;
        total += change;
        sum += change * light;
        logSum += change * Math.log(light);
      }
    }
    return new Stock(total, sum, logSum);
  }

  /**
   * Returns the nodes on both sides of those edges, in a range, whose error exceeds a share of
   * their light.
   */
  int[] unsettled(int from, int to, double tolerance) {
    IntStream.Builder nodes = IntStream.builder();
    for (int edge = 3 * from; edge < 3 * to; edge++) {
      int twin = mesh.isLeaf(edge / 3) ? mesh.across(edge) : ElementMesh.NONE;
      if (twin > edge && error(edge, twin) > tolerance * (light(edge) + floor)) {
        for (int k = 0; k < 3; k++) {
          nodes.add(mesh.node(edge - edge % 3 + k));
          nodes.add(mesh.node(twin - twin % 3 + k));
        }
      }
    }
    return nodes.build().toArray();
  }

  /** Looks at the edges of a range of elements. Returns priority << 32 | element. */
  long[] candidates(int from, int to, Refiner.Limits limits) {
    LongStream.Builder found = LongStream.builder();
    for (int edge = 3 * from; edge < 3 * to; edge++) {
      int twin = mesh.isLeaf(edge / 3) ? mesh.across(edge) : ElementMesh.NONE;
      if (twin != ElementMesh.NONE && twin < edge) {
        double error = error(edge, twin);
        double relative = error / (light(edge) + floor);
        if (relative * STREAK > limits.tolerance()) {
          offer(edge / 3, error, relative, limits, found);
          offer(twin / 3, error, relative, limits, found);
        }
        if (mesh.isShore(edge / 3) && mesh.isShore(twin / 3)) {
          offerStrip(edge / 3, found);
        }
      }
    }
    return found.build().toArray();
  }

  private void offer(
      int element, double error, double relative, Refiner.Limits limits, LongStream.Builder found) {
    double area = scale.area(mesh.load(element, facet));
    if (!(area > 0)) {
      return;
    }
    double longest = facet.longest() / scale.at(facet);
    double slimness = Math.clamp(longest * longest / (16 * area), 1, STREAK);
    boolean large =
        longest > (area > limits.finest() * limits.finest() / 8 ? 1 : 3) * limits.finest();
    boolean weighty = longest > TINIEST && error * area > FLUX_TOLERANCE * flux;
    if (relative * slimness > limits.tolerance() && (large || weighty)) {
      found.add(ranked(element, area * (relative + error / floor)));
    }
  }

  /**
   * A strip with nodes only on its rims, such as a lampshade, hides whatever peaks between them. So
   * all of its light counts as error, until it has a node in the middle.
   */
  private void offerStrip(int element, LongStream.Builder found) {
    double power = light(3 * element) * scale.area(mesh.load(element, facet));
    if (power > FLUX_TOLERANCE * flux && facet.longest() > TINIEST * scale.at(facet)) {
      found.add(ranked(element, power / floor));
    }
  }

  private static long ranked(int element, double priority) {
    return (long) Float.floatToIntBits((float) priority) << 32 | element;
  }

  /** Returns the mean of the strongest colour at the corners of an edge's element. */
  private double light(int edge) {
    double sum = 0;
    for (int corner = edge - edge % 3, end = corner + 3; corner < end; corner++) {
      int at = 3 * mesh.node(corner);
      sum += Math.max(values[at], Math.max(values[at + 1], values[at + 2]));
    }
    return sum / 3;
  }

  private double error(int edge, int twin) {
    int end = ElementMesh.next(edge);
    int apex = ElementMesh.next(end);
    int opposite = ElementMesh.next(ElementMesh.next(twin));
    if (light(edge) == 0 && light(twin) == 0) {
      return 0;
    }
    mesh.position(edge, start);
    mesh.position(end, edgeCourse).subtract(start);
    double squared = edgeCourse.dot(edgeCourse);
    double nearAlong = mesh.position(apex, near).subtract(start).dot(edgeCourse) / squared;
    double farAlong = mesh.position(opposite, far).subtract(start).dot(edgeCourse) / squared;
    double nearHeight = near.cross(edgeCourse).length();
    // The diagonals cross a share s along the edge, and a share t of the way from apex to opposite.
    double t = nearHeight / (nearHeight + far.cross(edgeCourse).length());
    double s = (1 - t) * nearAlong + t * farAlong;
    double worst = 0;
    for (int c = 0; c < 3; c++) {
      double byEdge = (1 - s) * value(edge, c) + s * value(end, c);
      double byDiagonal = (1 - t) * value(apex, c) + t * value(opposite, c);
      worst = Math.max(worst, Math.abs(byEdge - byDiagonal));
    }
    return worst / (Math.abs(1 - s) + Math.abs(s));
  }

  private double value(int corner, int channel) {
    return values[3 * mesh.node(corner) + channel];
  }
}
