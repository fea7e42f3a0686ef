package org.hemilux.radiosity.formfactor;

import java.util.List;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;

/**
 * Finds the triangle along each of many lines of sight from a point. A line stands for one pixel of
 * the hemisphere, whose delta form factors ΔF add up to 1. Each thread needs its own.
 */
public abstract sealed class FormFactorSampler permits Hemicube, Hemisphere {
  /** A rectangle of pixels, numbered row by row. */
  public record Grid(int first, int columns, int rows) {}

  /** Where the lines start. */
  public final MutableVec3 eye = new MutableVec3();

  final MutableVec3 normal = new MutableVec3();

  // The axes along the surface.
  final MutableVec3 ahead = new MutableVec3();
  final MutableVec3 aside = new MutableVec3();

  private final Traversal traversal;
  private final Ray ray = new Ray();
  private int[] triangles = new int[0];
  private double[] rays = new double[0];
  private long random;

  FormFactorSampler(Surfaces surfaces) {
    traversal = surfaces.bvh().newTraversal();
  }

  public static FormFactorSampler of(Surfaces surfaces, Settings settings) {
    return settings.byRays() ? new Hemisphere(surfaces) : new Hemicube(surfaces);
  }

  /**
   * Looks along about 3·resolution² lines, and returns how many.
   *
   * @param resolution an even number
   * @param sampler turns the pixels about the normal, so that aliasing makes no pattern
   */
  public final int look(SurfaceInteraction point, int resolution, Sampler sampler) {
    normal.set(point.faceNormal);
    eye.set(point.position).addScaled(normal, point.epsilon);
    sampler.next();
    ahead.setAround(normal, 0, sampler.u * Math.PI / 2);
    aside.set(ahead).cross(normal);
    random = Double.doubleToLongBits(sampler.v);
    int lines = layOut(resolution);
    if (triangles.length < lines) {
      triangles = new int[lines];
      rays = new double[4 * lines];
    }
    scan(lines);
    return lines;
  }

  /** Returns the rectangles that the pixels of the latest look form. */
  public abstract List<Grid> grids();

  /** Returns the ΔF of a line. */
  public abstract double factor(int line);

  /** Returns the first triangle on a line, or MISS. */
  public final int triangle(int line) {
    return triangles[line];
  }

  public final double distance(int line) {
    return rays[4 * line + 3];
  }

  /** Gives a line's unit direction. */
  public final MutableVec3 direction(int line, MutableVec3 out) {
    return out.set(rays[4 * line], rays[4 * line + 1], rays[4 * line + 2]);
  }

  /** Casts a line anew, through a random place in one of n by n parts of its pixel. */
  public final void cast(int line, int part, int n) {

    random = random * 0x5851f42d4c957f2dL + 0x14057b7ef767814fL;
    double u = (part % n + (random >>> 40) * 0x1p-24) / n;
    double v = (Math.floorDiv(part, n) + (random >>> 16 & 0xffffff) * 0x1p-24) / n;
    sample(line, u, v, ray.direction).normalise();
    ray.unbounded().origin.set(eye);
    note(line, ray.direction, traversal.closestHit(ray), ray.tMax);
  }

  /** Chooses the pixels, and returns how many there are. */
  abstract int layOut(int resolution);

  /** Gives the direction through a place (u, v) of a pixel, of any length. */
  abstract MutableVec3 aim(int line, double u, double v, MutableVec3 out);

  /** As above, but uniform numbers give directions that are spread as ΔF is. */
  MutableVec3 sample(int line, double u, double v, MutableVec3 out) {
    return aim(line, u, v, out);
  }

  /** Fills every line. */
  void scan(int lines) {
    for (int line = 0; line < lines; line++) {
      cast(line, 0, 1);
    }
  }

  final void note(int line, MutableVec3 direction, int triangle, double distance) {
    triangles[line] = triangle;
    rays[4 * line] = direction.x;
    rays[4 * line + 1] = direction.y;
    rays[4 * line + 2] = direction.z;
    rays[4 * line + 3] = distance;
  }
}
