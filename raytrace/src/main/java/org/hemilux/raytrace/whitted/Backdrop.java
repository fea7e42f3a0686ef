package org.hemilux.raytrace.whitted;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.bvh.Shortlist;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shading.LocalShading;
import org.hemilux.core.shot.Shot;
import org.hemilux.core.shot.Unit;
import org.hemilux.core.shot.View;
import org.hemilux.core.world.Tracer;

/** Paints the tiles that show only a plain background, without aiming their rays. */
final class Backdrop {
  private final View view;
  private final LocalShading shading;
  private final boolean plain;
  private final Ray[] corners = {new Ray(), new Ray(), new Ray(), new Ray()};
  private final Shaft shaft = new Shaft();
  private final Shortlist ahead;
  private final MutableRgb radiance = new MutableRgb();

  Backdrop(Shot shot, Tracer tracer, LocalShading shading) {
    this.shading = shading;
    view = shot.view();
    plain = shot.lighting().hasPlainBackground() && view.lensRadius() == 0;
    ahead = tracer.newShortlist(shaft);
  }

  /** The rays through a tile's corners enclose all of its own. */
  boolean fills(Unit unit) {
    if (!plain) {
      return false;
    }
    for (int k = 0; k < corners.length; k++) {
      view.ray(unit.x() + k % 2 * unit.width(), unit.y() + (k >> 1) * unit.height(), corners[k]);
    }
    shaft.enclose(corners, corners.length);
    ahead.narrow();
    return ahead.isEmpty();
  }

  /** Adds the samples of a unit that it {@link #fills}. */
  void paint(Unit unit, double[] sums) {
    shading.background(corners[0].direction, radiance).scale(unit.samples());
    for (int pixel = 0; pixel < unit.width() * unit.height(); pixel++) {
      radiance.addTo(sums, 3 * pixel);
    }
  }
}
