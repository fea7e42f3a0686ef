package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Subdivision} that is still growing. Its one operation splits an edge in both elements
 * that share it, so it never has a T-vertex. Threads may read it while nobody splits.
 */
public final class ElementMesh {
  static final int NONE = -1;

  private static final int LEAST_GROWTH = 1 << 14;

  // Element e has the corners 3e, 3e + 1 and 3e + 2, and an edge is numbered as its first corner.
  private int[] points;
  private int[] twins;
  private int[] nodes;
  private boolean[] seams;

  private int[] sides;
  private int[] children;
  private byte[] edges;
  private float[] cuts;
  private final BitSet meshed;
  private int size;

  private double[] coordinates;
  private int pointCount;

  private @Nullable Nodes numbering;
  private final Facet facet = new Facet();

  /**
   * Takes over the roots: the points at their corners, and for each edge the one that runs the
   * other way in the smoothly adjoining root, or NONE.
   *
   * @param meshed the triangles that get nodes, and may be split
   */
  ElementMesh(double[] coordinates, int[] points, int[] twins, BitSet meshed) {
    this.meshed = meshed;
    this.coordinates = coordinates;
    this.points = points;
    this.twins = twins;
    pointCount = coordinates.length / 3;
    size = points.length / 3;
    nodes = new int[points.length];
    seams = new boolean[points.length];
    sides = IntStream.range(0, size).toArray();
    children = new int[size];
    edges = new byte[size];
    cuts = new float[size];
  }

  /** Returns the mesh as it now stands. */
  public Subdivision freeze() {
    return new Subdivision(
        Arrays.copyOf(children, size),
        Arrays.copyOf(edges, size),
        Arrays.copyOf(cuts, size),
        Arrays.copyOf(nodes, 3 * size));
  }

  /** Returns how many elements there are, counting those that are split. */
  public int size() {
    return size;
  }

  public boolean isLeaf(int element) {
    return children[element] == Subdivision.LEAF;
  }

  public boolean isMeshed(int element) {
    return meshed.get(Sides.triangle(sides[element]));
  }

  int firstChild(int element) {
    return children[element];
  }

  public Facet load(int element, Facet out) {
    out.element = element;
    out.side = sides[element];
    for (int k = 0; k < 3; k++) {
      position(3 * element + k, out.corners[k]);
    }
    return out;
  }

  /** Visits every leaf that has an area, those that the action makes included. */
  public void forEachLeaf(Consumer<Facet> action) {
    var leaf = new Facet();
    for (int element = 0; element < size; element++) {
      if (isLeaf(element) && isMeshed(element) && load(element, leaf).area() > 0) {
        action.accept(leaf);
      }
    }
  }

  MutableVec3 position(int corner, MutableVec3 out) {
    int at = 3 * points[corner];
    return out.set(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
  }

  static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  /** Returns the same edge in the element with which light is continuous across it, or NONE. */
  int across(int edge) {
    return seams[edge] ? NONE : twins[edge];
  }

  void markSeam(int edge) {
    seams[edge] = true;
    if (twins[edge] != NONE) {
      seams[twins[edge]] = true;
    }
  }

  /** Gives the corners their nodes. No seam may be marked after this. */
  void numberNodes() {
    numbering = Nodes.number(this, nodes);
  }

  public Nodes nodes() {
    return Objects.requireNonNull(numbering);
  }

  public int node(int corner) {
    return nodes[corner];
  }

  /**
   * Halves a leaf's longest edge, after any longer ones beyond it, which keeps angles from
   * shrinking. See Rivara, "New Longest-Edge Algorithms for the Refinement and/or Improvement of
   * Unstructured Triangulations", IJNME 1997.
   */
  public void bisect(int element) {
    while (isLeaf(element)) {
      int edge = NONE;
      double length = -1;
      for (int next = element; next != NONE && load(next, facet).longest() > length; ) {
        edge = 3 * next + facet.longestEdge();
        length = facet.longest();
        next = twins[edge] == NONE ? NONE : twins[edge] / 3;
      }

      split(edge, 0.5f);
    }
  }

  /** Splits a leaf's edge at a fraction of its length. */
  void split(int edge, float fraction) {
    reserve();
    int point = addPoint(points[edge], points[next(edge)], fraction);
    int twin = twins[edge];
    boolean continuous = across(edge) != NONE;
    int node = addNode(edge, !continuous);
    int first = divide(edge, fraction, point, node);
    if (twin != NONE) {
      int other = divide(twin, 1 - fraction, point, continuous ? node : addNode(twin, true));
      link(3 * first, 3 * (other + 1));
      link(3 * (first + 1), 3 * other);
    }
  }

  private int addPoint(int from, int to, double fraction) {
    for (int axis = 0; axis < 3; axis++) {
      coordinates[3 * pointCount + axis] =
          (1 - fraction) * coordinates[3 * from + axis] + fraction * coordinates[3 * to + axis];
    }
    return pointCount++;
  }

  /** Adds a node for the elements that are made next. */
  private int addNode(int edge, boolean onBorder) {
    return numbering == null
        ? 0
        : numbering.addBetween(
            nodes[edge],
            nodes[next(edge)],
            onBorder,
            size,
            position(edge, new MutableVec3())
                .subtract(position(next(edge), new MutableVec3()))
                .length());
  }

  /** Makes the two children of the element that has an edge, and returns the first. */
  private int divide(int a, float fraction, int point, int node) {
    int b = next(a);
    int c = next(b);
    int parent = a / 3;
    int first = size;
    size += 2;

    children[parent] = first;
    edges[parent] = (byte) (a % 3);
    cuts[parent] = fraction;
    sides[first] = sides[first + 1] = sides[parent];
    int left = 3 * first;
    int right = left + 3;
    setCorner(left, points[a], nodes[a], a);
    setCorner(left + 1, point, node, NONE);
    setCorner(left + 2, points[c], nodes[c], c);
    setCorner(right, point, node, a);
    setCorner(right + 1, points[b], nodes[b], b);
    setCorner(right + 2, points[c], nodes[c], NONE);
    link(left + 1, right + 2);
    link(left + 2, twins[c]);
    link(right + 1, twins[b]);
    return first;
  }

  private void setCorner(int corner, int point, int node, int parentEdge) {
    points[corner] = point;
    nodes[corner] = node;
    twins[corner] = NONE;
    seams[corner] = parentEdge != NONE && seams[parentEdge];
  }

  private void link(int edge, int twin) {
    twins[edge] = twin;
    if (twin != NONE) {
      twins[twin] = edge;
    }
  }

  private void reserve() {
    if (3 * pointCount == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 6 * pointCount);
    }
    if (size + 4 > sides.length) {
      reallocate(size + Math.max(size / 2, LEAST_GROWTH));
    }
  }

  private void reallocate(int capacity) {
    points = Arrays.copyOf(points, 3 * capacity);
    twins = Arrays.copyOf(twins, 3 * capacity);
    nodes = Arrays.copyOf(nodes, 3 * capacity);
    seams = Arrays.copyOf(seams, 3 * capacity);
    sides = Arrays.copyOf(sides, capacity);
    children = Arrays.copyOf(children, capacity);
    edges = Arrays.copyOf(edges, capacity);
    cuts = Arrays.copyOf(cuts, capacity);
  }
}
