package org.hemilux.core.light;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Emitters in a binary tree, which tells how much each branch is likely to give a point. After
 * Conty and Kulla, "Importance Sampling of Many Lights with Adaptive Tree Splitting", HPG 2018.
 */
public final class LightTree {
  /** The emitter of a leaf; a branch has {@link #left} and {@link #right} in its place. */
  public final @Nullable Emitter emitter;

  public final @Nullable LightTree left;
  public final @Nullable LightTree right;
  public final int size;

  private final double power;

  // A sphere around the emitters, and a cone around their normals.
  private final Vec3 centre;
  private final double radius;
  private final Vec3 axis;
  private final double cosSpread;

  /** An emitter, or the first of a group, with the bounds and the power of them all. */
  private record Leaf(Emitter emitter, Bounds bounds, double power) {
    static Leaf of(List<Emitter> group) {
      Bounds bounds = Bounds.EMPTY;
      double power = 0;
      for (Emitter e : group) {
        bounds = bounds.union(e.bounds());
        power +=
            e.area()
                * (e.radiance().r() + e.radiance().g() + e.radiance().b())
                / (e instanceof Emitter.Sphere ? 4 : 1);
      }
      return new Leaf(group.getFirst(), bounds, power);
    }
  }

  /** What {@link #sample} found beside its leaf. */
  static final class Choice {
    double pmf;

    /** What is left of the random number: again uniform, and as well stratified. */
    double remapped;
  }

  /** Builds the tree over one or more emitters. */
  public LightTree(List<Emitter> emitters) {
    this(emitters.stream().map(e -> Leaf.of(List.of(e))).toArray(Leaf[]::new));
  }

  /** Builds it over groups that each face one way. A leaf holds the first emitter of its group. */
  static LightTree ofGroups(List<List<Emitter>> groups) {
    return new LightTree(groups.stream().map(Leaf::of).toArray(Leaf[]::new));
  }

  private LightTree(Leaf[] leaves) {
    size = leaves.length;
    Bounds bounds = Bounds.EMPTY;
    Vec3 sum = Vec3.ZERO;
    double total = 0;
    for (Leaf leaf : leaves) {
      bounds = bounds.union(leaf.bounds);
      sum = sum.plus(leaf.emitter instanceof Emitter.Triangle t ? t.normal() : Vec3.ZERO);
      total += leaf.power;
    }
    power = total;
    centre = bounds.centre();
    radius = bounds.size().length() / 2;
    axis = sum.normalised();
    cosSpread = axis.length() > 0 ? cosSpread(leaves, axis) : -1;
    emitter = size == 1 ? leaves[0].emitter : null;
    sortAlongLongestSide(leaves, bounds.size());
    left = size == 1 ? null : new LightTree(Arrays.copyOfRange(leaves, 0, size / 2));
    right = size == 1 ? null : new LightTree(Arrays.copyOfRange(leaves, size / 2, size));
  }

  private static double cosSpread(Leaf[] leaves, Vec3 axis) {
    double cos = Double.POSITIVE_INFINITY;
    for (Leaf leaf : leaves) {
      cos = Math.min(cos, leaf.emitter instanceof Emitter.Triangle t ? t.normal().dot(axis) : -1);
    }
    return cos;
  }

  private static void sortAlongLongestSide(Leaf[] leaves, Vec3 extent) {
    int side =
        extent.x() >= Math.max(extent.y(), extent.z()) ? 0 : extent.y() >= extent.z() ? 1 : 2;
    Arrays.sort(leaves, Comparator.comparingDouble(leaf -> leaf.bounds.centre().get(side)));
  }

  /**
   * Estimates the irradiance from this branch; it is 0 only if none can arrive.
   *
   * @param normal the unit normal at the point, or zero to count light from every side
   */
  public double importance(MutableVec3 point, MutableVec3 normal) {
    double x = centre.x() - point.x;
    double y = centre.y() - point.y;
    double z = centre.z() - point.z;
    double square = x * x + y * y + z * z;
    if (square <= radius * radius) {
      return power / (radius * radius);
    }
    double inverse = 1 / Math.sqrt(square);
    double cosBound = Math.sqrt(1 - radius * radius / square);
    double leaving =
        closerBy(
            closerBy(-inverse * (axis.x() * x + axis.y() * y + axis.z() * z), cosSpread), cosBound);
    double arriving =
        normal.magnitude() == 0
            ? 1
            : closerBy(inverse * (normal.x * x + normal.y * y + normal.z * z), cosBound);
    return power * Math.max(leaving, 0) * Math.max(arriving, 0) / square;
  }

  /** Maps u to the number of a leaf, counted from the left, or to −1 if no light can arrive. */
  int sample(double u, LightSampleContext at, Choice out) {
    LightTree node = this;
    int leaf = 0;
    out.pmf = 1;
    out.remapped = u;
    while (node.left != null && node.right != null) {
      double p = probabilityOfLeft(node.left, node.right, at);
      if (Double.isNaN(p)) {
        return -1;
      }
      if (out.remapped < p || p == 1) {
        out.pmf *= p;
        out.remapped /= p;
        node = node.left;
      } else {
        out.pmf *= 1 - p;
        out.remapped = (out.remapped - p) / (1 - p);
        leaf += node.left.size;
        node = node.right;
      }
    }
    return leaf;
  }

  /** Returns the probability that {@link #sample} gives a leaf. */
  double pmf(int leaf, LightSampleContext at) {
    LightTree node = this;
    double pmf = 1;
    while (node.left != null && node.right != null) {
      double p = probabilityOfLeft(node.left, node.right, at);
      if (leaf < node.left.size) {
        pmf *= p;
        node = node.left;
      } else {
        pmf *= 1 - p;
        leaf -= node.left.size;
        node = node.right;
      }
    }
    return Double.isNaN(pmf) ? 0 : pmf;
  }

  /** Visits the emitter of each leaf with the leaf's number, which counts on from {@code first}. */
  void forEachLeaf(int first, ObjIntConsumer<Emitter> visitor) {
    if (left != null && right != null) {
      left.forEachLeaf(first, visitor);
      right.forEachLeaf(first + left.size, visitor);
    } else if (emitter != null) {
      visitor.accept(emitter, first);
    }
  }

  /** Returns NaN if neither branch can give anything. */
  private static double probabilityOfLeft(LightTree left, LightTree right, LightSampleContext at) {
    double importance = left.importance(at.position, at.normal);
    return importance / (importance + right.importance(at.position, at.normal));
  }

  /** Returns cos(max(0, a − b)) from cos a and cos b. */
  private static double closerBy(double cosA, double cosB) {
    return cosA >= cosB
        ? 1
        : cosA * cosB + Math.sqrt(Math.max(0, (1 - cosA * cosA) * (1 - cosB * cosB)));
  }
}
