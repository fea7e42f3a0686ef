package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import org.hemilux.core.world.SurfaceInteraction;

/** Groups the leaves of the coarsest mesh: a large one is a patch, and small ones share one. */
public final class Patches {
  /** An element of this share of the squared patch size is large. */
  public static final double LARGE = 1.0 / 10;

  /**
   * Small elements lie within this share of the patch size, or this angle, of their patch's first.
   */
  private static final double RADIUS = 0.45;

  private static final double DEGREES = 50;

  private final ElementMesh mesh;
  private final int[] patchOf;
  private final double[] areas;
  private final double[] weights;

  // Patch p owns members[k] for k in [starts[p], starts[p + 1]).
  private final int[] starts;
  private final int[] members;

  /** Groups a mesh's leaves into patches that are up to a share of L across. */
  public Patches(Surfaces surfaces, ElementMesh mesh, double size) {
    this.mesh = mesh;
    patchOf = new int[mesh.size()];
    int count = group(surfaces, size);
    areas = new double[count];
    weights = new double[count];
    starts = new int[count + 1];

    mesh.forEachLeaf(
        leaf -> {
          int patch = patchOf[leaf.element];

          areas[patch] += leaf.area();
          weights[patch] += surfaces.scale().area(leaf);
          starts[patch]++;
        });
    Arrays.parallelPrefix(starts, Integer::sum);
    members = new int[starts[count]];
    mesh.forEachLeaf(leaf -> members[--starts[patchOf[leaf.element]]] = leaf.element);
  }

  private int group(Surfaces surfaces, double size) {
    Arrays.fill(patchOf, Sites.NONE);
    var sites = new Sites(surfaces, RADIUS * size, DEGREES, 1);
    Sites.Search search = sites.newSearch();
    var standpoints = new Standpoints(surfaces);

    mesh.forEachLeaf(
        leaf -> {
          if (surfaces.scale().area(leaf) > LARGE * size * size) {
            patchOf[leaf.element] = search.from(standpoints.of(leaf, 1.0 / 3, 1.0 / 3)).settle();
          }
        });
    mesh.forEachLeaf(
        leaf -> {
          if (patchOf[leaf.element] == Sites.NONE) {
            SurfaceInteraction point = standpoints.of(leaf, 1.0 / 3, 1.0 / 3);
            int patch = patchNear(leaf.element, search.from(point));
            patchOf[leaf.element] = patch == Sites.NONE ? search.settle() : patch;
          }
        });
    return sites.count();
  }

  /** Tries the adjoining elements first, which needs no ray. */
  private int patchNear(int element, Sites.Search search) {
    for (int edge = 3 * element; edge < 3 * element + 3; edge++) {
      int twin = mesh.across(edge);
      int patch = twin == ElementMesh.NONE ? Sites.NONE : patchOf[twin / 3];
      if (patch != Sites.NONE && search.weight(patch) > 0) {
        return patch;
      }
    }
    return search.any(0);
  }

  public int count() {
    return areas.length;
  }

  /** Returns the patch of each element of a finer stage of the mesh; −1 where there is none. */
  public int[] ofElements(Subdivision finer) {
    return finer.inherit(patchOf);
  }

  public double area(int patch) {
    return areas[patch];
  }

  /** Returns the area as a share of L². */
  public double weight(int patch) {
    return weights[patch];
  }

  /** Gives the element that is reached after a share of a patch's area. */
  public Facet member(int patch, double share, Facet out) {
    double rest = share * areas[patch];
    for (int k = starts[patch]; k < starts[patch + 1] && rest >= 0; k++) {
      rest -= mesh.load(members[k], out).area();
    }
    return out;
  }

  /** Turns a colour for each patch into one for each node: the mean of the patches around it. */
  public float[] toNodes(double[] colours) {
    var sums = new double[3 * mesh.nodes().count()];
    var areaAround = new double[mesh.nodes().count()];
    mesh.forEachLeaf(
        leaf -> {
          double area = leaf.area();
          for (int k = 0; k < 3; k++) {
            int node = mesh.node(3 * leaf.element + k);
            areaAround[node] += area;
            for (int c = 0; c < 3; c++) {
              sums[3 * node + c] += area * colours[3 * patchOf[leaf.element] + c];
            }
          }
        });
    var means = new float[sums.length];
    for (int i = 0; i < means.length; i++) {
      means[i] = (float) (sums[i] / areaAround[i / 3]);
    }
    return means;
  }
}
