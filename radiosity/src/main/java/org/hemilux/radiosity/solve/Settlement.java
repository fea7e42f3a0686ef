package org.hemilux.radiosity.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hemilux.radiosity.mesh.ElementMesh;
import org.hemilux.radiosity.mesh.Sites;
import org.hemilux.radiosity.mesh.Standpoints;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * Gives each of some nodes a site, and founds one where there is none near. That must be done in
 * turn. So that threads can help, the nodes come in ever denser waves, and most of a wave find a
 * site among those of the waves before.
 */
final class Settlement {
  /** A node with no site of more than this weight becomes one. */
  private static final double COVERED = 0.6;

  private static final int FIRST_WAVE = 4096;

  /** The site of each node. */
  final int[] siteOf;

  /** The area of each node's element, as a share of L². */
  final double[] homeAreas;

  private final Surfaces surfaces;
  private final ElementMesh mesh;
  private final Sites sites;
  private final int[] nodes;
  private final IntStream.Builder founders = IntStream.builder();

  Settlement(Surfaces surfaces, ElementMesh mesh, Sites sites, int[] nodes) {
    this.surfaces = surfaces;
    this.mesh = mesh;
    this.sites = sites;
    this.nodes = nodes;
    siteOf = new int[nodes.length];
    homeAreas = new double[nodes.length];
    Arrays.fill(siteOf, Sites.NONE);
  }

  /** Returns the nodes that became sites, in the order of those. */
  int[] settle() {
    int sparsest = Integer.highestOneBit(nodes.length / FIRST_WAVE + 1);
    settleInTurn(0, sparsest);
    for (int gap = sparsest / 2; gap > 0; gap /= 2) {
      int first = gap;
      surfaces
          .loop()
          .forEach(
              Math.ceilDiv(nodes.length - first, 2 * first),
              Scout::new,
              (scout, k) -> scout.findBeside(first + 2 * first * k, first));
      settleInTurn(first, 2 * first);
    }
    return founders.build().toArray();
  }

  private void settleInTurn(int first, int step) {
    var scout = new Scout();
    for (int i = first; i < nodes.length; i += step) {
      if (siteOf[i] == Sites.NONE && !scout.find(i)) {
        siteOf[i] = scout.search.settle();
        founders.add(nodes[i]);
      }
    }
  }

  private final class Scout {
    private final Standpoints standpoints = new Standpoints(surfaces);
    private final Sites.Search search = sites.newSearch();

    /**
     * Tries the sites of two nodes of the waves before, which mostly lie nearby, and then others.
     */
    void findBeside(int i, int gap) {
      standAt(i);
      int before = siteOf[i - gap];
      int after = i + gap < nodes.length ? siteOf[i + gap] : before;
      if (search.isServedBy(before, COVERED)) {
        siteOf[i] = before;
      } else if (after != before && search.isServedBy(after, COVERED)) {
        siteOf[i] = after;
      } else {
        siteOf[i] = search.best(COVERED);
      }
    }

    boolean find(int i) {
      standAt(i);
      siteOf[i] = search.any(COVERED);
      return siteOf[i] != Sites.NONE;
    }

    private void standAt(int i) {
      search.from(standpoints.raised(mesh, nodes[i]));
      homeAreas[i] = standpoints.homeArea();
    }
  }
}
