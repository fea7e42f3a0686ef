package org.hemilux.raytrace.whitted;

import org.hemilux.core.bvh.CandidateList;
import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.FilterSampler;
import org.hemilux.core.film.Tile;
import org.hemilux.core.film.View;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.direct.LocalShading;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.Tracer;

/** Paints the tiles that show only a plain background, without aiming their rays. */
final class BackgroundTiles {
  private final View view;
  private final double reach;
  private final LocalShading shading;
  private final boolean plain;
  private final Ray[] corners = {new Ray(), new Ray(), new Ray(), new Ray()};
  private final Shaft shaft = new Shaft();
  private final CandidateList candidates;
  private final MutableRgb radiance = new MutableRgb();

  BackgroundTiles(RenderContext context, Tracer tracer, LocalShading shading) {
    this.shading = shading;
    view = context.view();
    reach = FilterSampler.reach(context.settings().filter());
    plain = context.lighting().hasPlainBackground() && view.lensRadius() == 0;
    candidates = tracer.newCandidateList(shaft);
  }

  /** The rays through a tile's corners, widened by the filter, enclose all of its own. */
  boolean fills(Tile tile) {
    if (!plain) {
      return false;
    }
    for (int k = 0; k < corners.length; k++) {
      view.ray(
          tile.x() - reach + k % 2 * (tile.width() + 2 * reach),
          tile.y() - reach + (k >> 1) * (tile.height() + 2 * reach),
          corners[k]);
    }
    shaft.enclose(corners, corners.length);
    candidates.narrow();
    return candidates.isEmpty();
  }

  /** Adds the samples of a tile that it {@link #fills}. */
  void paint(Tile tile, double[] sums) {
    shading.background(corners[0].direction, radiance).scale(tile.samples());
    for (int pixel = 0; pixel < tile.width() * tile.height(); pixel++) {
      radiance.addTo(sums, 3 * pixel);
    }
  }
}
