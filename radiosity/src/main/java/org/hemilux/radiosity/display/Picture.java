package org.hemilux.radiosity.display;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.Film;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.TileBins;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.radiosity.mesh.LeafWalk;
import org.hemilux.radiosity.mesh.Subdivision;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.solve.LightMap;
import org.jspecify.annotations.Nullable;

/**
 * A solution as seen by one camera, and how it is to be shown.
 *
 * @param shot with the lights that the solution was found with
 * @param flat whether each patch has one irradiance, in place of Gouraud interpolation
 * @param outlined whether the edges of elements and patches are drawn
 * @param falseColour if given, shows irradiance in its colours, in place of radiance
 */
public record Picture(
    RenderContext shot,
    Surfaces surfaces,
    LightMap map,
    boolean flat,
    boolean outlined,
    @Nullable FalseColour falseColour) {
  /** Scan-converts the picture, and adds the statistics that every method reports. */
  public Rendering render(Stopwatch stopwatch) {
    Projection projection = Projection.of(shot.view());
    TileBins bins = TileBins.of(surfaces.primitives(), projection, 0, shot.settings().threads());
    float[] patchMeans = flat ? patchMeans() : new float[0];
    var film = new Film(shot.settings(), 3, TileBins.TILE_SIZE).forTheseSamplesOnly();
    RayStats rays =
        film.render("drawing", () -> new GouraudDisplay(this, projection, bins, patchMeans));
    Image image = film.image(0);
    return rays.report(
        Rendering.of(falseColour == null ? image : Legend.drawnOn(image, falseColour)), stopwatch);
  }

  private float[] patchMeans() {
    var sums = new double[3 * map.patchCount()];
    var areas = new double[sums.length / 3];
    var light = new MutableRgb();
    Subdivision mesh = map.subdivision();
    new LeafWalk(surfaces.primitives(), mesh)
        .forEach(
            leaf -> {
              int patch = map.patches()[leaf.element];
              if (patch >= 0) {
                areas[patch] += leaf.area();
                mesh.mean(map.direct(), leaf.element, light)
                    .scale(leaf.area())
                    .addTo(sums, 3 * patch);
                mesh.mean(map.indirect(), leaf.element, light)
                    .scale(leaf.area())
                    .addTo(sums, 3 * patch);
              }
            });
    var means = new float[sums.length];
    for (int i = 0; i < means.length; i++) {
      means[i] = sums[i] > 0 ? (float) (sums[i] / areas[i / 3]) : 0;
    }
    return means;
  }
}
