package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import org.hemilux.core.exec.ParallelLoop;
import org.hemilux.core.geometry.MutableVec3;

/**
 * The primitives with their boxes, in an order that the builder rearranges as it splits them. Two
 * triangles in a row that fill the same box, as the halves of a quad do, take one place.
 */
final class BuildOrder {
  // Each place holds the six keys of a Box, its first primitive, and one more word: the bits of the
  // box's area, with the lanes of a leaf that it takes in place of the last four.
  static final int STRIDE = 8;
  private static final int PRIMITIVE = 6;
  private static final int AREA_AND_LANES = 7;
  private static final int LANES = 15;
  private static final int CHUNK = 4096;

  /** Two triangles pair up if area(both boxes) ≤ this × area(the smaller box). */
  private static final double MAX_PAIR_GROWTH = 1.3;

  private final int[] places;
  private final int triangles;
  private final Box box = new Box();
  private int count;

  /** Takes all the primitives but the triangles without area. */
  BuildOrder(Primitives primitives, ParallelLoop loop) {
    places = new int[Math.multiplyExact(STRIDE, primitives.count())];
    triangles = primitives.triangleCount();
    var chunks = new BuildNode[Math.ceilDiv(primitives.count(), CHUNK)];
    loop.forEach(
        chunks.length,
        i ->
            chunks[i] = fill(primitives, i * CHUNK, Math.min((i + 1) * CHUNK, primitives.count())));
    for (BuildNode chunk : chunks) {
      if (chunk.from > count) {
        System.arraycopy(
            places, STRIDE * chunk.from, places, STRIDE * count, STRIDE * chunk.size());
      }
      count += chunk.size();
      box.grow(chunk.box);
    }
  }

  /** Takes the boxes that are not empty, each for a leaf of its own. */
  BuildOrder(Box[] boxes) {
    places = new int[STRIDE * boxes.length];
    triangles = 0;
    for (int i = 0; i < boxes.length; i++) {
      if (!boxes[i].isEmpty()) {
        int at = STRIDE * count++;
        boxes[i].store(places, at);
        places[at + PRIMITIVE] = i;
        places[at + AREA_AND_LANES] = areaAndLanes(boxes[i].halfArea(), WIDTH);
        box.grow(boxes[i]);
      }
    }
  }

  /** Places a range of primitives from the first one's number on, and returns that run. */
  private BuildNode fill(Primitives primitives, int from, int to) {
    var normal = new MutableVec3();
    var own = new Box();
    var all = new Box();
    int at = STRIDE * from;
    double singleArea = 0; // of the triangle before, if it has a place to itself
    for (int p = from; p < to; p++) {
      if (p < triangles && !(primitives.areaNormal(p, normal).magnitude() > 0)) {
        singleArea = 0;
        continue;
      }
      own.enclose(primitives, p);
      all.grow(own);
      double area = own.halfArea();
      own.store(places, at);
      if (p < triangles
          && singleArea > 0
          && isTightPair(own, at - STRIDE, Math.min(area, singleArea))) {
        own.store(places, at - STRIDE);
        places[at - STRIDE + AREA_AND_LANES] = areaAndLanes(area, 2);
        singleArea = 0;
      } else {
        places[at + PRIMITIVE] = p;
        places[at + AREA_AND_LANES] = areaAndLanes(area, p < triangles ? 1 : WIDTH);
        at += STRIDE;
        singleArea = area;
      }
    }
    return new BuildNode(from, at / STRIDE, all);
  }

  private static int areaAndLanes(double area, int lanes) {
    return (Float.floatToRawIntBits((float) area) & ~LANES) | lanes;
  }

  /** Grows a box by a stored one, and tells whether it stays small. */
  private boolean isTightPair(Box pair, int at, double smallerArea) {
    pair.grow(places, at);
    return pair.halfArea() <= MAX_PAIR_GROWTH * smallerArea;
  }

  /** Returns the box around them all. */
  Box box() {
    return box;
  }

  int count() {
    return count;
  }

  int primitive(int place) {
    return places[STRIDE * place + PRIMITIVE];
  }

  /** Returns how many triangles a place holds; a quadric counts as a full leaf. */
  int lanes(int place) {
    return places[STRIDE * place + AREA_AND_LANES] & LANES;
  }

  boolean isLargerThan(int place, float area) {
    return places[STRIDE * place + AREA_AND_LANES] > Float.floatToRawIntBits(area);
  }

  boolean isTriangle(int place) {
    return primitive(place) < triangles;
  }

  /** Returns min + max, which is twice the centre and sorts as well. */
  float centre(int place, int axis) {
    return Box.value(places[STRIDE * place + axis]) + Box.value(places[STRIDE * place + 3 + axis]);
  }

  /** Returns a run of places with the box around them. */
  BuildNode run(int from, int to) {
    var around = new Box();
    for (int place = from; place < to; place++) {
      addTo(around, place);
    }
    return new BuildNode(from, to, around);
  }

  void addTo(Box box, int place) {
    box.grow(places, STRIDE * place);
  }

  /** Swaps two places by way of a spare one. */
  void swap(int i, int j, int[] spare) {
    System.arraycopy(places, STRIDE * i, spare, 0, STRIDE);
    System.arraycopy(places, STRIDE * j, places, STRIDE * i, STRIDE);
    System.arraycopy(spare, 0, places, STRIDE * j, STRIDE);
  }
}
