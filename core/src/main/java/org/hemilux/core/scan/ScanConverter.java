package org.hemilux.core.scan;

import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;

/**
 * Turns one triangle at a time into spans of pixels. Each thread needs its own.
 *
 * <p>A pixel belongs to a triangle if its sample lies inside, or on a top or left edge. Both
 * triangles of an edge work out its crossings from the same numbers in the same order, so a mesh
 * has neither gaps nor double hits. Pixels are numbered within the whole picture, whatever the
 * scissor.
 *
 * <p>Only nearness is interpolated. It fixes the point in space that a sample sees, and all that is
 * read there is therefore correct in perspective.
 */
public final class ScanConverter {
  /** An edge is walked in fixed point, with this many bits behind the point. */
  private static final int FRACTION = 32;

  private final Outline outline = new Outline();
  private final MutableVec3 a = new MutableVec3();
  private final MutableVec3 b = new MutableVec3();
  private final MutableVec3 c = new MutableVec3();
  private final MutableVec3 normal = new MutableVec3();
  private final MutableVec3 scratch = new MutableVec3();

  private Projection projection;
  private boolean mirrored;
  private int left, top, right, bottom;
  private double offsetX, offsetY;

  private boolean clockwise;
  private double perColumn, perRow, atOrigin;
  private int firstRow, endRow;

  /** The first row at or below each corner of the outline. */
  private final int[] rows = new int[Outline.MOST_CORNERS];

  private int[] starts = new int[0];
  private int[] ends = new int[0];

  public ScanConverter(Projection projection) {
    this.projection = projection;
    aim(projection);
  }

  /** Takes a projection, with all its pixels and a sample at the centre of each. */
  public void aim(Projection next) {
    projection = next;
    mirrored = scratch.set(next.right()).cross(normal.set(next.up())).dot(next.forward()) > 0;
    scissor(0, 0, next.width(), next.height());
    sampleAt(0.5, 0.5);
  }

  /** Keeps spans within a tile. */
  public void scissor(int x, int y, int width, int height) {
    left = x;
    top = y;
    right = x + width;
    bottom = y + height;
    if (starts.length < height) {
      starts = new int[height];
      ends = new int[height];
    }
  }

  /** Places the sample within each pixel, from 0 to 1 across and down. */
  public void sampleAt(double across, double down) {
    offsetX = across;
    offsetY = down;
  }

  public Projection projection() {
    return projection;
  }

  /** Takes a triangle, and tells whether it may cover a sample. Only then does the rest apply. */
  public boolean load(Primitives primitives, int triangle) {
    primitives.corner(triangle, 0, a);
    primitives.corner(triangle, 1, b);
    primitives.corner(triangle, 2, c);
    return setUp();
  }

  /** As above, for corners in world coordinates. */
  public boolean load(MutableVec3 first, MutableVec3 second, MutableVec3 third) {
    a.set(first);
    b.set(second);
    c.set(third);
    return setUp();
  }

  private boolean setUp() {
    projection.project(a);
    projection.project(b);
    projection.project(c);
    boolean needsClipping = a.z <= 0 || b.z <= 0 || c.z <= 0;
    if ((needsClipping && (beyond(a) & beyond(b) & beyond(c)) != 0)
        || !outline.set(projection, a, b, c)) {
      return false;
    }

    return findExtent() && findPlane();
  }

  /** Finds the rows, and tells whether the outline reaches across a row and a column of samples. */
  private boolean findExtent() {
    int firstColumn = right;
    int endColumn = left;
    int first = bottom;
    int end = top;
    for (int k = 0; k < outline.corners; k++) {
      int row = rowFrom(outline.y[k]);
      int column = columnFrom(outline.x[k]);
      rows[k] = row;
      first = Math.min(first, row);
      end = Math.max(end, row);
      firstColumn = Math.min(firstColumn, column);
      endColumn = Math.max(endColumn, column);
    }
    firstRow = first;
    endRow = end;
    return first < end && firstColumn < endColumn;
  }

  /** Returns a bit for each side of the tile beyond which a projected corner lies. */
  private int beyond(MutableVec3 p) {
    double w = projection.w(p.z);
    return (p.x < (left - 1) * w ? 1 : 0)
        | (p.x > (right + 1) * w ? 2 : 0)
        | (p.y < (top - 1) * w ? 4 : 0)
        | (p.y > (bottom + 1) * w ? 8 : 0);
  }

  /** Solves n·(x·w, y·w, depth) = n·a for the nearness. Fails for a triangle seen edge-on. */
  private boolean findPlane() {
    normal.set(b).subtract(a).cross(scratch.set(c).subtract(a));
    double offset = normal.dot(a);
    double winding = projection.parallel() ? normal.z : offset;
    double inverse = 1 / winding;
    clockwise = winding > 0;
    perColumn = normal.x * inverse;
    perRow = normal.y * inverse;
    atOrigin = (projection.parallel() ? -offset : normal.z) * inverse;
    atOrigin += perColumn * offsetX + perRow * offsetY;
    return Double.isFinite(atOrigin);
  }

  /** Tells whether the eye sees the triangle's front. */
  public boolean front() {
    return clockwise == mirrored;
  }

  /** Finds the span of each row, for {@link #start} and {@link #end}. */
  public void scan() {
    if (outline.corners == 3) {
      scanTriangle();
      return;
    }
    for (int p = outline.corners - 1, q = 0; q < outline.corners; p = q++) {
      if (rows[p] < rows[q]) {
        walk(p, q, clockwise ? ends : starts);
      } else if (rows[q] < rows[p]) {
        walk(q, p, clockwise ? starts : ends);
      }
    }
  }

  private void walk(int upper, int lower, int[] columns) {
    double slope = slope(upper, lower);
    long crossing = crossing(upper, slope);
    for (int row = rows[upper]; row < rows[lower]; row++, crossing += fixed(slope)) {
      columns[row - top] = column(crossing);
    }
  }

  /**
   * Walks all three edges in one loop. Most triangles are small, and the branches that the
   * processor guesses wrongly would cost more than all their rows.
   */
  private void scanTriangle() {
    int upper = Math.min(rows[0] << 2, Math.min(rows[1] << 2 | 1, rows[2] << 2 | 2)) & 3;
    int lower = Math.max(rows[0] << 2, Math.max(rows[1] << 2 | 1, rows[2] << 2 | 2)) & 3;
    int middle = 3 - upper - lower;
    int knee = rows[middle];
    double slope = slope(upper, lower);
    double slopeAbove = slope(upper, middle);
    double slopeBelow = slope(middle, lower);
    long straight = crossing(upper, slope);
    long above = crossing(upper, slopeAbove);
    long below = crossing(middle, slopeBelow) - (knee - firstRow) * fixed(slopeBelow);
    long step = fixed(slope);
    long stepAbove = fixed(slopeAbove);
    long stepBelow = fixed(slopeBelow);
    boolean straightEnds = (lower == (upper + 1) % 3) == clockwise;
    int[] straightSide = straightEnds ? ends : starts;
    int[] bentSide = straightEnds ? starts : ends;
    for (int row = firstRow; row < endRow; row++) {
      long isAbove = ((long) row - knee) >> 63;
      straightSide[row - top] = column(straight);
      bentSide[row - top] = column((above & isAbove) | (below & ~isAbove));
      straight += step;
      above += stepAbove;
      below += stepBelow;
    }
  }

  private double slope(int upper, int lower) {
    return (outline.x[lower] - outline.x[upper]) / (outline.y[lower] - outline.y[upper]);
  }

  /**
   * Returns where an edge crosses its first row, shifted so that cutting it short gives a column.
   */
  private long crossing(int upper, double slope) {
    double down = rows[upper] - (outline.y[upper] - offsetY);
    return fixed(outline.x[upper] + down * slope - offsetX) + (1L << FRACTION) - 1;
  }

  /** An edge whose slope is too great for this crosses at most one row. */
  private static long fixed(double value) {
    return (long) (value * (1L << FRACTION));
  }

  private int column(long crossing) {
    return Math.min(Math.max((int) (crossing >> FRACTION), left), right);
  }

  /** Returns the first row of the tile whose samples lie at or below y. */
  private int rowFrom(double y) {
    return Math.min(Math.max((int) Math.ceil(y - offsetY), top), bottom);
  }

  private int columnFrom(double x) {
    return Math.min(Math.max((int) Math.ceil(x - offsetX), left), right);
  }

  public int firstRow() {
    return firstRow;
  }

  /** Returns the row after the last. */
  public int endRow() {
    return endRow;
  }

  /** Returns the first pixel of a row's span. */
  public int start(int row) {
    return starts[row - top];
  }

  /** Returns the pixel after a row's span; the span is empty unless this exceeds its start. */
  public int end(int row) {
    return ends[row - top];
  }

  /** Returns the triangle's nearness at a pixel's sample; see {@link Projection#depth}. */
  public double nearness(int x, int y) {
    return atOrigin + perRow * y + perColumn * x;
  }

  /** Returns what the nearness gains from one pixel of a span to the next. */
  public double nearnessPerColumn() {
    return perColumn;
  }

  public double nearnessPerRow() {
    return perRow;
  }

  /** Returns the triangle's outline, which the scissor does not cut. */
  public Outline outline() {
    return outline;
  }

  /** Gives the line of sight through a pixel's sample, scaled to advance by unit depth. */
  public MutableVec3 direction(int x, int y, MutableVec3 out) {
    return projection.direction(x + offsetX, y + offsetY, out);
  }
}
