package org.hemilux.core.bvh;

import org.hemilux.core.geometry.Bounds;

/**
 * A growing box, for the builder. Its floats are held as integer keys that sort the same way, since
 * Java's min and max are several times faster on integers.
 */
final class Box {
  private int minX;
  private int minY;
  private int minZ;
  private int maxX;
  private int maxY;
  private int maxZ;

  Box() {
    clear();
  }

  static int key(float value) {
    return reorder(Float.floatToRawIntBits(value));
  }

  static float value(int key) {
    return Float.intBitsToFloat(reorder(key));
  }

  /** The bits of negative floats run backwards; turning them round undoes itself. */
  private static int reorder(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }

  void clear() {
    minX = minY = minZ = key(Float.POSITIVE_INFINITY);
    maxX = maxY = maxZ = key(Float.NEGATIVE_INFINITY);
  }

  void grow(int x0, int y0, int z0, int x1, int y1, int z1) {
    minX = Math.min(minX, x0);
    minY = Math.min(minY, y0);
    minZ = Math.min(minZ, z0);
    maxX = Math.max(maxX, x1);
    maxY = Math.max(maxY, y1);
    maxZ = Math.max(maxZ, z1);
  }

  void grow(Bounds bounds) {
    grow((float) bounds.min().x(), (float) bounds.min().y(), (float) bounds.min().z());
    grow((float) bounds.max().x(), (float) bounds.max().y(), (float) bounds.max().z());
  }

  void grow(Box b) {
    grow(b.minX, b.minY, b.minZ, b.maxX, b.maxY, b.maxZ);
  }

  /** Takes in the box whose keys, min x, y, z and max x, y, z, start at an offset. */
  void grow(int[] keys, int at) {
    grow(keys[at], keys[at + 1], keys[at + 2], keys[at + 3], keys[at + 4], keys[at + 5]);
  }

  /** Becomes the box of a primitive. */
  void enclose(Primitives primitives, int primitive) {
    clear();
    if (primitives.isTriangle(primitive)) {
      for (int corner = 0; corner < 3; corner++) {
        int vertex = primitives.vertex(primitive, corner);
        grow(
            primitives.coordinate(vertex, 0),
            primitives.coordinate(vertex, 1),
            primitives.coordinate(vertex, 2));
      }
    } else {
      grow(primitives.quadric(primitive).bounds());
    }
  }

  boolean isEmpty() {
    return minX > maxX;
  }

  private void grow(float x, float y, float z) {
    grow(key(x), key(y), key(z), key(x), key(y), key(z));
  }

  void store(int[] keys, int at) {
    keys[at] = minX;
    keys[at + 1] = minY;
    keys[at + 2] = minZ;
    keys[at + 3] = maxX;
    keys[at + 4] = maxY;
    keys[at + 5] = maxZ;
  }

  float min(int axis) {
    return value(axis == 0 ? minX : axis == 1 ? minY : minZ);
  }

  float max(int axis) {
    return value(axis == 0 ? maxX : axis == 1 ? maxY : maxZ);
  }

  /** Returns the greatest magnitude of a coordinate; 0 if it is empty. */
  float reach() {
    float lowest = value(Math.min(minX, Math.min(minY, minZ)));
    float highest = value(Math.max(maxX, Math.max(maxY, maxZ)));
    return Math.max(0, Math.max(-lowest, highest));
  }

  double halfArea() {
    double x = value(maxX) - value(minX);
    double y = value(maxY) - value(minY);
    double z = value(maxZ) - value(minZ);
    return x * y + y * z + z * x;
  }
}
