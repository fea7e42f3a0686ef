package org.hemilux.raytrace.path;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.shot.Shot;
import org.hemilux.core.shot.Tally;

/**
 * Lets the paths of several pixels use one another's indirect light, for a shadow ray each. Path i
 * gets Σ_j L(y_j)·p_i(y_j)/Σ_m p_m(y_j), where y_j is the end of link j and p_m the density with
 * which link m ends there. That is the balance heuristic, so it adds no bias. See Bekaert, Sbert
 * and Halton, "Accelerating Path Tracing by Re-Using Paths", EGWR 2002. Each thread needs its own.
 */
final class Sharing {
  private final Traversal traversal;
  private final Tally tally;
  private final Ray ray = new Ray();
  private final double[] densities = new double[Groups.SIZE];

  Sharing(Shot shot, Tally tally) {
    traversal = shot.world().bvh(shot.settings().threads()).newTraversal();
    this.tally = tally;
  }

  /** Lets the links of the first so many paths take the light that they have to give. */
  void shareOut(Findings[] paths, int count) {
    for (int j = 0; j < count; j++) {
      Link giver = paths[j].link;
      if (giver.gives && !giver.radiance.isBlack()) {
        shareOut(giver, paths, count);
      }
    }
  }

  private void shareOut(Link giver, Findings[] paths, int count) {
    double total = 0;
    for (int m = 0; m < count; m++) {
      Link link = paths[m].link;
      densities[m] = link.equals(giver) ? giver.density : link.takes ? density(link, giver) : 0;
      total += densities[m];
    }
    for (int i = 0; i < count; i++) {
      if (densities[i] > 0) {
        paths[i].link.take(giver, densities[i] / total);
      }
    }
  }

  private double density(Link taker, Link giver) {
    double density = taker.aimAt(giver, ray);
    if (density == 0) {
      return 0;
    }
    tally.shadow++;
    return traversal.anyHit(ray) == Traversal.MISS ? density : 0;
  }
}
