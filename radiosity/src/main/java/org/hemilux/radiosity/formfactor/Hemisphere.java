package org.hemilux.radiosity.formfactor;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Targets;

/**
 * Nusselt's analogue: a form factor is the share of the unit disc that a surface covers once it is
 * projected onto the hemisphere and then straight down. The disc is cut into rings of cells of one
 * area, with a ray for each, so all rays have the same ΔF.
 */
public final class Hemisphere extends Lookout {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final MutableVec3 direction = new MutableVec3();
  private DeltaFormFactors deltas = new DeltaFormFactors(0);

  public Hemisphere(Surfaces surfaces, Targets targets, boolean throughGlass) {
    super(surfaces, targets, throughGlass);
  }

  @Override
  void scan(int rings, SobolSampler sampler) {
    int rays = 3 * rings * rings;
    if (deltas.factors.length <= rays) {
      deltas = new DeltaFormFactors(rays);
    }
    sightings.clear(deltas);
    double outward = sampler.v;
    for (int ring = 0, line = 0; ring < rings; ring++) {
      int cells = 3 * (2 * ring + 1);
      for (int cell = 0; cell < cells; cell++, line++) {
        outward += outward + GOLDEN < 1 ? GOLDEN : GOLDEN - 1;
        double rise = Math.sqrt(1 - (3 * ring * ring + outward * cells) / rays);
        double turn = (cell + sampler.u + ring * GOLDEN) / cells;
        direction.setAround(normal, rise, 2 * Math.PI * turn);
        deltas.set(line, 1.0 / rays, direction.dot(ahead) / rise, direction.dot(aside) / rise);
        cast(line, direction);
      }
    }
  }
}
