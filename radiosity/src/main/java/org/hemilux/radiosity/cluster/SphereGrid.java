package org.hemilux.radiosity.cluster;

import java.util.Arrays;
import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/** Finds the spheres that may hold a point, from one hash grid for each power of two of radius. */
final class SphereGrid {
  private static final int[] NONE = {1};

  /** The cell size of level 0; level k has 2^−k of it. */
  private final double largest;

  /** A bit for each level that holds a sphere. */
  private int levels;

  // Open addressing. A bucket holds its length, and then the numbers of its spheres.
  private long[] keys = new long[1024];
  private int[] @Nullable [] buckets = new int[1024][];
  private int used;

  SphereGrid(double largestRadius) {
    largest = largestRadius;
  }

  void add(int sphere, double x, double y, double z, double radius) {
    int level = Math.clamp(Math.getExponent(1.001 * largest / radius), 0, Integer.SIZE - 2);
    levels |= 1 << level;
    double scale = (1 << level) / largest;
    for (long i = cell(x - radius, scale); i <= cell(x + radius, scale); i++) {
      for (long j = cell(y - radius, scale); j <= cell(y + radius, scale); j++) {
        for (long k = cell(z - radius, scale); k <= cell(z + radius, scale); k++) {
          append(key(level, i, j, k), sphere);
        }
      }
    }
  }

  int levels() {
    return levels;
  }

  /** Returns the bucket at a point of one level: its length, and then the spheres. */
  int[] bucket(int level, MutableVec3 point) {
    double scale = (1 << level) / largest;
    int[] bucket =
        buckets[slot(key(level, cell(point.x, scale), cell(point.y, scale), cell(point.z, scale)))];
    return bucket == null ? NONE : bucket;
  }

  private static long cell(double coordinate, double scale) {
    return (long) Math.floor(coordinate * scale);
  }

  /** Cells that collide in all 64 bits only make a bucket longer. */
  private static long key(int level, long i, long j, long k) {
    long key = i * 0x9e3779b97f4a7c15L + j * 0xc2b2ae3d27d4eb4fL + k * 0x165667b19e3779f9L + level;
    return (key ^ key >>> 31) * 0xbf58476d1ce4e5b9L;
  }

  private int slot(long key) {
    int slot = (int) (key >>> 33) & (keys.length - 1);
    while (buckets[slot] != null && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void append(long key, int sphere) {
    int slot = slot(key);
    int[] bucket = buckets[slot];
    if (bucket == null) {
      bucket = new int[4];
      bucket[0] = 1;
      used++;
    } else if (bucket[0] == bucket.length) {
      bucket = Arrays.copyOf(bucket, 2 * bucket.length);
    }
    bucket[bucket[0]++] = sphere;
    keys[slot] = key;
    buckets[slot] = bucket;
    if (2 * used > keys.length) {
      grow();
    }
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] @Nullable [] oldBuckets = buckets;
    keys = new long[4 * oldKeys.length];
    buckets = new int[keys.length][];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldBuckets[old] != null) {
        int slot = slot(oldKeys[old]);
        keys[slot] = oldKeys[old];
        buckets[slot] = oldBuckets[old];
      }
    }
  }
}
