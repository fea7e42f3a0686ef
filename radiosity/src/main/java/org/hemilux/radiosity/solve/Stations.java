package org.hemilux.radiosity.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hemilux.radiosity.mesh.ElementMesh;
import org.hemilux.radiosity.mesh.Sites;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * Where the {@link FinalGather} sets up its hemicubes, and how many pixels each is worth. None of
 * that depends on how bright anything is, so it can be found while the equation is being solved.
 */
final class Stations {
  // A site reaches this multiple of the finest edge, and this angle.
  private static final double REACH = 1.2;
  private static final double DEGREES = 50;

  /** A pane that is set back in a wall faces the same way, but only it sees the sunlit sill. */
  private static final double FLATNESS = 4;

  /** A site that stands for this multiple of the squared finest edge gets a whole hemicube. */
  private static final double LARGE = 2;

  /**
   * What some new nodes came to.
   *
   * @param nodes those that reflected light can reach
   * @param siteOf the site of each of them
   * @param founders the nodes of the new sites
   * @param firstSite the number of the first new site
   */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  record Round(int[] nodes, int[] siteOf, int[] founders, int firstSite) {}

  final Sites sites;

  private final Surfaces surfaces;
  private final Plan plan;
  private final ElementMesh mesh;
  private float[] reached;
  private Round latest;

  /** The area that each site stands for, as a share of L². */
  private double[] areas = new double[0];

  /** The area that earns a site a whole hemicube. Its pixels are at most in proportion. */
  private final double wholeArea;

  /** Settles a mesh's nodes, given a colour for each: black where no reflected light can come. */
  Stations(Surfaces surfaces, Plan plan, ElementMesh mesh, float[] reached) {
    this.surfaces = surfaces;
    this.plan = plan;
    this.mesh = mesh;
    this.reached = reached;
    sites = new Sites(surfaces, REACH * plan.indirect().finest(), DEGREES, FLATNESS);
    latest = settle(0);
    wholeArea = plan.adaptive() ? affordableArea() : 0;
  }

  /** Returns the latest round, after settling any nodes that the mesh has gained. */
  Round update() {
    int known = reached.length / 3;
    if (known < mesh.nodes().count()) {
      reached = mesh.nodes().interpolate(reached);
      latest = settle(known);
      // Refinement has its own limit, and noise would only drive it further.
      for (int site = latest.firstSite; site < sites.count(); site++) {
        areas[site] = Math.max(areas[site], wholeArea);
      }
    }
    return latest;
  }

  private Round settle(int first) {
    int[] nodes =
        IntStream.range(first, reached.length / 3).filter(n -> reached[3 * n] > 0).toArray();
    int firstSite = sites.count();
    var settlement = new Settlement(surfaces, mesh, sites, nodes);
    int[] founders = settlement.settle();
    areas = Arrays.copyOf(areas, sites.count());
    for (int i = 0; i < nodes.length; i++) {
      areas[settlement.siteOf[i]] += settlement.homeAreas[i];
    }
    return new Round(nodes, settlement.siteOf, founders, firstSite);
  }

  /** Lets the smallest sites go short of pixels, if there are many more than refinement may add. */
  private double affordableArea() {
    double largest = LARGE * plan.indirect().finest() * plan.indirect().finest();
    for (double area = largest / 1024; area < largest; area *= 2) {
      double whole = area;
      if (Arrays.stream(areas).map(a -> Math.min(1, a / whole)).sum()
          < plan.indirect().mostNodes() / 3.0) {
        return area;
      }
    }
    return largest;
  }

  /** Returns the share of a whole hemicube's pixels that a site gets at first. */
  double pixelShare(int site) {
    return areas[site] >= wholeArea ? 1 : Math.max(areas[site] / wholeArea, 1e-3);
  }

  /** Returns the most by which a site may multiply its resolution against noise. */
  int mostRefinement(int site) {
    return (int) Math.sqrt(areas[site] / wholeArea);
  }
}
