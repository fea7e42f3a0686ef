package org.hemilux.radiosity.display;

import org.hemilux.core.film.Film;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.TileBins;
import org.hemilux.core.setup.RenderContext;
import org.jspecify.annotations.Nullable;

/**
 * A solution as seen by one camera, and how it is to be shown.
 *
 * @param camera with the lights that the solution was found with
 * @param flat whether each patch has one irradiance, in place of Gouraud interpolation
 * @param outlined whether the edges of elements and patches are drawn
 * @param falseColour if given, shows irradiance in its colours, in place of radiance
 */
public record Picture(
    RenderContext camera,
    Shader.Source source,
    boolean flat,
    boolean outlined,
    @Nullable FalseColour falseColour) {
  /** Scan-converts the picture, and adds the statistics that every method reports. */
  public Rendering render(Stopwatch stopwatch) {
    Projection projection = Projection.of(camera.view());
    TileBins bins =
        TileBins.of(
            source.context().surfaces().primitives(), projection, 0, camera.settings().threads());
    var film = new Film(camera.settings(), 3, TileBins.TILE_SIZE).forTheseSamplesOnly();
    RayStats rays = film.render("drawing", () -> new GouraudDisplay(this, projection, bins));
    Image image = film.image(0);
    return rays.report(
        Rendering.of(falseColour == null ? image : Legend.drawnOn(image, falseColour)), stopwatch);
  }
}
