package org.hemilux.core.scan;

import java.util.Arrays;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;

/**
 * Keeps what an {@link ItemBuffer} would, as runs of pixels that show one face, with that face's
 * plane in the place of their depths. A span that falls on empty pixels then costs the same at any
 * length, which pays when triangles come roughly from front to back. Each thread needs its own.
 */
public final class SpanBuffer {
  /** The face of a run that no triangle covers. */
  public static final int NONE = -1;

  private final Primitives primitives;
  private final ScanConverter scan;
  private final MutableVec3 direction = new MutableVec3();
  private final MutableVec3 scratch = new MutableVec3();

  // Pixel (x, y) has the place y·stride + x, and the stride is whole words with a place to spare.
  // A place has a bit in each array of words. Only the start of a covered run has an owner.
  private long[] covered = new long[0];
  private long[] starts = new long[0];
  private int[] owners = new int[0];
  private int stride;

  // A face is a triangle as drawn. Its plane is the nearness at (0, 0), per row and per column.
  private int[] triangles = new int[64];
  private boolean[] fronts = new boolean[64];
  private double[] planes = new double[3 * 64];
  private int faces;

  /** Makes an empty buffer; {@link #clear} gives it pixels. */
  public SpanBuffer(Primitives primitives, Projection projection) {
    this.primitives = primitives;
    scan = new ScanConverter(projection);
  }

  /** Starts afresh on all the pixels of a projection, sampled at their centres. */
  public void clear(Projection projection) {
    scan.aim(projection);
    stride = (projection.width() | 63) + 1;
    int words = stride / 64 * projection.height();
    if (covered.length < words) {
      covered = new long[words];
      starts = new long[words];
      owners = new int[64 * words];
    }
    Arrays.fill(covered, 0, words, 0);
    Arrays.fill(starts, 0, words, 0);
    for (int row = 0; row < 64 * words; row += stride) {
      mark(row);
      mark(row + projection.width());
    }
    faces = 0;
  }

  /** Draws a triangle, whichever side it shows. */
  public void draw(int triangle) {
    if (!scan.load(primitives, triangle)) {
      return;
    }
    int face = addFace(triangle);
    scan.scan();
    for (int y = scan.firstRow(), row = y * stride; y < scan.endRow(); y++, row += stride) {
      int from = row + scan.start(y);
      int to = row + scan.end(y);
      if (from < to) {
        int word = from >> 6;
        long span = (1L << to) - (1L << from);
        if (word == to >> 6 && (covered[word] & span) == 0) {
          covered[word] |= span;
          starts[word] |= 1L << from | 1L << to;
          owners[from] = face;
        } else {
          merge(face, y, from, to);
        }
      }
    }
  }

  private int addFace(int triangle) {
    if (faces == triangles.length) {
      triangles = Arrays.copyOf(triangles, 2 * faces);
      fronts = Arrays.copyOf(fronts, 2 * faces);
      planes = Arrays.copyOf(planes, 6 * faces);
    }
    triangles[faces] = triangle;
    fronts[faces] = scan.front();
    planes[3 * faces] = scan.nearness(0, 0);
    planes[3 * faces + 1] = scan.nearnessPerRow();
    planes[3 * faces + 2] = scan.nearnessPerColumn();
    return faces++;
  }

  /** Takes what a span wins of each run that it meets. Two planes change places at most once. */
  private void merge(int face, int y, int from, int to) {
    int row = y * stride;
    while (from < to) {
      int stored = owner(startOf(from));
      int end = Math.min(endOf(from), to);
      boolean wins = stored == NONE || hides(face, stored, from - row, y);
      while (stored != NONE && end - 1 > from && wins != hides(face, stored, end - 1 - row, y)) {
        end = (from + end) >>> 1;
      }
      if (wins) {
        take(face, stored, from, end);
      }
      from = end;
    }
  }

  /** Gives a face part of the stored face's run. */
  private void take(int face, int stored, int from, int to) {
    if (!isSet(starts, to)) {
      mark(to);
      owners[to] = stored;
    }
    mark(from);
    owners[from] = face;
    for (int word = from >> 6; word << 6 < to; word++) {
      covered[word] |= bits(word, from, to);
    }
  }

  private boolean hides(int face, int stored, int x, int y) {
    double own = nearness(face, x, y);
    double other = nearness(stored, x, y);
    if (Math.abs(own - other) > Traversal.COINCIDENT * Math.abs(own)) {
      return own > other;
    }
    // Rounded, so that equals stay equal.
    return primitives.hides(
        triangles[face],
        scan.projection().depth((float) own),
        triangles[stored],
        scan.projection().depth((float) other),
        scan.direction(x, y, direction),
        scratch);
  }

  /** Tells whether any pixel of a rectangle is empty, or has at most a nearness. */
  public boolean isOpen(int left, int top, int right, int bottom, double nearness) {
    for (int row = top * stride; row < bottom * stride; row += stride) {
      for (int word = (row + left) >> 6; word << 6 < row + right; word++) {
        if ((~covered[word] & bits(word, row + left, row + right)) != 0) {
          return true;
        }
      }
    }
    for (int y = top; y < bottom; y++) {
      for (int x = startOf(y * stride + left) - y * stride; x < right; ) {
        int face = face(x, y);
        double first = nearness(face, Math.max(x, left), y);
        x = end(x, y);
        if (first <= nearness || nearness(face, Math.min(x, right) - 1, y) <= nearness) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the face of the run that starts at a pixel, or NONE. A row's first starts at 0. */
  public int face(int x, int y) {
    return owner(y * stride + x);
  }

  /** Returns the column after the run that holds a pixel. */
  public int end(int x, int y) {
    return endOf(y * stride + x) - y * stride;
  }

  public int triangle(int face) {
    return triangles[face];
  }

  /** Tells whether a face is its triangle's front. */
  public boolean isFront(int face) {
    return fronts[face];
  }

  /** Returns a face's nearness at a pixel; see {@link Projection#depth}. */
  public double nearness(int face, int x, int y) {
    return planes[3 * face] + planes[3 * face + 1] * y + planes[3 * face + 2] * x;
  }

  private int owner(int start) {
    return isSet(covered, start) ? owners[start] : NONE;
  }

  private int startOf(int place) {
    int word = place >> 6;
    long found = starts[word] & (-1L >>> ~place);
    while (found == 0) {
      found = starts[--word];
    }
    return (word << 6) + 63 - Long.numberOfLeadingZeros(found);
  }

  private int endOf(int place) {
    int word = place >> 6;
    long found = starts[word] & (-2L << place);
    while (found == 0) {
      found = starts[++word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(found);
  }

  private void mark(int place) {
    starts[place >> 6] |= 1L << place;
  }

  private static boolean isSet(long[] words, int place) {
    return (words[place >> 6] & 1L << place) != 0;
  }

  /** Returns the bits of a word for some places, of which it must hold at least one. */
  private static long bits(int word, int from, int to) {
    return -1L << Math.max(from, word << 6) & -1L >>> -Math.min(to, (word + 1) << 6);
  }
}
