package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import org.hemilux.core.colour.mutable.MutableRgb;

/**
 * A finished mesh: a binary tree of elements on each side of each triangle. The roots are numbered
 * as their {@link Sides}, and children come after their parent.
 *
 * <p>An element is split from a corner c to a point m of the opposite edge, which runs from a to b.
 * Its children are (a, m, c) and (m, b, c). No coordinates are kept, since they follow from that.
 *
 * @param children for each element, the first of its two children, or {@link #LEAF}
 * @param edges for each element that is split, the corner a: 0, 1 or 2
 * @param cuts for each element that is split, the fraction of the way from a to b at which m lies
 * @param nodes the nodes at the three corners of each leaf; the entries of the others mean nothing
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Subdivision(int[] children, byte[] edges, float[] cuts, int[] nodes) {
  public static final int LEAF = 0;

  /** Returns the mesh whose only elements are the sides of so many triangles; it has no nodes. */
  public static Subdivision undivided(int triangles) {
    return new Subdivision(
        new int[2 * triangles],
        new byte[2 * triangles],
        new float[2 * triangles],
        new int[6 * triangles]);
  }

  /** Returns how many elements there are, counting those that are split. */
  public int size() {
    return children.length;
  }

  /** Finds the leaf at a point of a side, given by its triangle's weights. */
  public Location locate(int side, double b1, double b2, Location out) {
    double w0 = 1 - b1 - b2;
    double w1 = Sides.isFront(side) ? b1 : b2;
    double w2 = Sides.isFront(side) ? b2 : b1;
    int element = side;
    for (int first = children[element]; first != LEAF; first = children[element]) {
      int edge = edges[element];
      double a = edge == 0 ? w0 : edge == 1 ? w1 : w2;
      double b = edge == 0 ? w1 : edge == 1 ? w2 : w0;
      w2 = edge == 0 ? w2 : edge == 1 ? w0 : w1;
      // The weights are left to shrink together, which spares a division at each level.
      double t = cuts[element];
      double beyond = b * (1 - t) - a * t;
      if (beyond < 0) {
        element = first;
        w0 = -beyond;
        w1 = b;
        w2 *= t;
      } else {
        element = first + 1;
        w0 = a;
        w1 = beyond;
        w2 *= 1 - t;
      }
    }
    double inverse = 1 / (w0 + w1 + w2);
    out.element = element;
    out.w0 = w0 * inverse;
    out.w1 = w1 * inverse;
    out.w2 = w2 * inverse;

    return out;
  }

  public int node(int element, int corner) {
    return nodes[3 * element + corner];
  }

  /** Interpolates colours, of which each node has three floats. Beyond an edge, they stay level. */
  public MutableRgb interpolate(float[] values, Location at, MutableRgb out) {
    double w0 = at.w0 > 0 ? at.w0 : 0;
    double w1 = at.w1 > 0 ? at.w1 : 0;
    double w2 = at.w2 > 0 ? at.w2 : 0;
    double total = w0 + w1 + w2;
    return total > 0 && total < Double.POSITIVE_INFINITY
        ? blend(values, at.element, w0, w1, w2, out).scale(1 / total)
        : out.set(0);
  }

  /** Gives the mean of such colours over a leaf. */
  public MutableRgb mean(float[] values, int element, MutableRgb out) {
    return blend(values, element, 1.0 / 3, 1.0 / 3, 1.0 / 3, out);
  }

  private MutableRgb blend(
      float[] values, int leaf, double w0, double w1, double w2, MutableRgb out) {
    int a = 3 * nodes[3 * leaf];
    int b = 3 * nodes[3 * leaf + 1];
    int c = 3 * nodes[3 * leaf + 2];
    return out.set(
        w0 * values[a] + w1 * values[b] + w2 * values[c],
        w0 * values[a + 1] + w1 * values[b + 1] + w2 * values[c + 1],
        w0 * values[a + 2] + w1 * values[b + 2] + w2 * values[c + 2]);
  }

  public long leafCount() {
    return Arrays.stream(children).filter(first -> first == LEAF).count();
  }
}
