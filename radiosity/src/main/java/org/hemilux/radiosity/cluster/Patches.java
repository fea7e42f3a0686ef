package org.hemilux.radiosity.cluster;

import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;

/** The face clusters in larger groups: the unknowns of the radiosity equation. */
public final class Patches {
  private final FaceClusters clusters;
  private final Sites sites;
  private final int[] patchOf;
  private final Groups members;

  /** Makes patches of a width, in L. */
  public Patches(FaceClusters clusters, double size) {
    this.clusters = clusters;
    Surfaces surfaces = clusters.surfaces();
    sites =
        new Sites(
            surfaces,
            new Sites.Metric(
                size / 2,
                Settings.CLUSTER_DEGREES,
                2,
                clusters.sites().metric().headroom(),
                false));
    patchOf =
        sites.cover(
            clusters.count(),
            () ->
                new Sites.Candidates() {
                  private final SurfacePoints points = new SurfacePoints(surfaces);

                  @Override
                  public SurfaceInteraction point(int cluster) {
                    return clusters.sites().point(cluster, points);
                  }

                  @Override
                  public double radius(int cluster) {
                    return size / 2;
                  }
                });
    members = new Groups(sites.count(), patchOf, clusters::area);
  }

  public int count() {
    return sites.count();
  }

  public FaceClusters clusters() {
    return clusters;
  }

  public Sites sites() {
    return sites;
  }

  /** Returns the patch of a cluster; it is negative if there is none, or the cluster is. */
  public int of(int cluster) {
    return cluster < 0 ? Sites.NONE : patchOf[cluster];
  }

  public double area(int patch) {
    return members.weight(patch);
  }

  /** Maps u in [0, 1) to a cluster of a patch that has an area, in proportion to theirs. */
  public int member(int patch, double u) {
    return members.draw(patch, u);
  }

  /** Returns the mean over each patch of a colour for each cluster. */
  public float[] means(float[] colours) {
    var means = new float[3 * count()];
    for (int cluster = 0; cluster < patchOf.length; cluster++) {
      int patch = patchOf[cluster];
      for (int c = 0; c < 3 && patch >= 0 && area(patch) > 0; c++) {
        means[3 * patch + c] +=
            (float) (colours[3 * cluster + c] * clusters.area(cluster) / area(patch));
      }
    }
    return means;
  }

  /** Returns a colour for each cluster: that of its patch. */
  public float[] toClusters(float[] colours) {
    var spread = new float[3 * patchOf.length];
    for (int cluster = 0; cluster < patchOf.length; cluster++) {
      if (patchOf[cluster] >= 0) {
        System.arraycopy(colours, 3 * patchOf[cluster], spread, 3 * cluster, 3);
      }
    }
    return spread;
  }
}
