package org.hemilux.core.bvh;

import java.util.List;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.TriangleFrame;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/**
 * Meshes that are stored once, and the places where they stand.
 *
 * <p>Their triangles may outnumber an int, so one is named by a long: its instance + 1 in the high
 * half, and {@link #FIRST_TRIANGLE} + its number in the mesh in the low half. Even the low half
 * alone lies beyond every other primitive.
 */
public final class Instances {
  public static final int FIRST_TRIANGLE = 1 << 30;

  public static final Instances NONE = new Instances(List.of(), List.of());

  /** Triangles in coordinates of their own, and the bounds around them. */
  public record SharedMesh(Primitives triangles, Bounds bounds) {}

  /**
   * One place of a mesh.
   *
   * @param mesh an index into the meshes
   * @param toWorld must have an inverse. If it mirrors, two corners swap, which keeps the front
   * @param primitivesBefore how many of the other primitives count as earlier, where faces coincide
   */
  public record Instance(int mesh, Transform toWorld, int primitivesBefore) {}

  // Each instance has the rows of its inverse matrix, its offset and its determinant side by side,
  // so that a ray enters it without following a reference.
  private static final int STRIDE = 13;
  private static final int OFFSET = 9;
  private static final int DETERMINANT = 12;

  private final List<SharedMesh> meshes;
  private final Instance[] instances;
  private final double[] maps;

  public Instances(List<SharedMesh> meshes, List<Instance> instances) {
    this.meshes = List.copyOf(meshes);
    this.instances = instances.toArray(new Instance[0]);
    maps = new double[STRIDE * this.instances.length];
    for (int i = 0; i < this.instances.length; i++) {
      Transform toWorld = this.instances[i].toWorld;
      Transform toMesh = toWorld.inverse();
      for (int axis = 0; axis < 3; axis++) {
        maps[STRIDE * i + 3 * axis] = toMesh.xAxis().get(axis);
        maps[STRIDE * i + 3 * axis + 1] = toMesh.yAxis().get(axis);
        maps[STRIDE * i + 3 * axis + 2] = toMesh.zAxis().get(axis);
        maps[STRIDE * i + OFFSET + axis] = toWorld.offset().get(axis);
      }
      maps[STRIDE * i + DETERMINANT] = toWorld.determinant();
    }
  }

  /** Returns the primitive for a triangle of an instance's mesh. */
  public static long primitive(int instance, int triangle) {
    return (instance + 1L) << 32 | (FIRST_TRIANGLE + triangle);
  }

  public static boolean isInstanced(long primitive) {
    return primitive > Integer.MAX_VALUE;
  }

  /** Returns the instance of a primitive, which is negative if it is in none. */
  public static int instanceOf(long primitive) {
    return (int) (primitive >> 32) - 1;
  }

  static int triangleOf(long primitive) {
    return (int) primitive - FIRST_TRIANGLE;
  }

  public int count() {
    return instances.length;
  }

  public Instance get(int instance) {
    return instances[instance];
  }

  public List<SharedMesh> meshes() {
    return meshes;
  }

  /** Returns the triangles of an instance, in the coordinates of its mesh. */
  public Primitives trianglesOf(int instance) {
    return meshes.get(instances[instance].mesh).triangles;
  }

  /** Counts the triangles of every instance. */
  public long triangleCount() {
    long count = 0;
    for (int i = 0; i < instances.length; i++) {
      count += trianglesOf(i).triangleCount();
    }
    return count;
  }

  /** Returns a box around an instance, which is loose if that is turned. */
  public Bounds box(int instance) {
    return meshes.get(instances[instance].mesh).bounds.transformed(instances[instance].toWorld);
  }

  /**
   * Returns the magnitude of a point in the coordinates of an instance's mesh, in units of the
   * world. It scales the rounding error of a ray that starts there.
   */
  public double magnitudeInMesh(int instance, MutableVec3 point, MutableVec3 scratch) {
    Transform toWorld = instances[instance].toWorld;
    pointToMesh(instance, point, scratch);
    return Math.abs(scratch.x) * magnitude(toWorld.xAxis())
        + Math.abs(scratch.y) * magnitude(toWorld.yAxis())
        + Math.abs(scratch.z) * magnitude(toWorld.zAxis());
  }

  private static double magnitude(Vec3 v) {
    return Math.abs(v.x()) + Math.abs(v.y()) + Math.abs(v.z());
  }

  void pointToMesh(int instance, MutableVec3 point, MutableVec3 out) {
    int at = STRIDE * instance + OFFSET;
    out.set(point.x - maps[at], point.y - maps[at + 1], point.z - maps[at + 2]);
    directionToMesh(instance, out, out);
  }

  void directionToMesh(int instance, MutableVec3 v, MutableVec3 out) {
    int at = STRIDE * instance;
    out.set(
        maps[at] * v.x + maps[at + 1] * v.y + maps[at + 2] * v.z,
        maps[at + 3] * v.x + maps[at + 4] * v.y + maps[at + 5] * v.z,
        maps[at + 6] * v.x + maps[at + 7] * v.y + maps[at + 8] * v.z);
  }

  MutableVec3 corner(long primitive, int corner, MutableVec3 out) {
    int instance = instanceOf(primitive);
    boolean mirrored = maps[STRIDE * instance + DETERMINANT] < 0;
    return trianglesOf(instance)
        .corner(triangleOf(primitive), mirrored ? (3 - corner) % 3 : corner, out)
        .move(instances[instance].toWorld);
  }

  /** Gives the frame of a triangle, in world coordinates. */
  public TriangleFrame frame(long primitive, TriangleFrame out) {
    for (int k = 0; k < 3; k++) {
      corner(primitive, k, out.corners[k]);
    }
    areaNormal(primitive, out.areaNormal);
    out.update();
    return out;
  }

  /** An area normal is mapped by |det M|·M⁻ᵀ. */
  MutableVec3 areaNormal(long primitive, MutableVec3 out) {
    int instance = instanceOf(primitive);
    int at = STRIDE * instance;
    MutableVec3 n = trianglesOf(instance).areaNormal(triangleOf(primitive), out);
    return out.set(
            maps[at] * n.x + maps[at + 3] * n.y + maps[at + 6] * n.z,
            maps[at + 1] * n.x + maps[at + 4] * n.y + maps[at + 7] * n.z,
            maps[at + 2] * n.x + maps[at + 5] * n.y + maps[at + 8] * n.z)
        .scale(Math.abs(maps[at + DETERMINANT]));
  }

  /** Tells whether triangle a would come after b if every instance were expanded. */
  boolean isLater(long a, long b) {
    if (isInstanced(a) == isInstanced(b)) {
      return a > b;
    }
    return isInstanced(a)
        ? b < instances[instanceOf(a)].primitivesBefore
        : a >= instances[instanceOf(b)].primitivesBefore;
  }
}
