package org.hemilux.core.scan;

import org.hemilux.core.film.Tile;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.CoincidentFaces;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;

/**
 * Draws the triangles of a world, a tile at a time, and then answers for each pixel as a tracer
 * would for its eye ray. Pixels are numbered within the whole picture. Each thread needs its own.
 */
public abstract class HiddenSurfaces {
  private final SurfaceReader reader;
  private final CoincidentFaces coincident;

  protected HiddenSurfaces(World world) {
    reader = new SurfaceReader(world);
    coincident = new CoincidentFaces(world);
  }

  /** Draws a tile, with the sample at one place in every pixel. */
  public abstract void draw(Tile tile, double offsetX, double offsetY);

  /** Tells whether anything was drawn on a pixel. */
  public abstract boolean covers(int x, int y);

  /** Returns the pixel's first triangle beyond {@code ray.tMin}, if any, and ends the ray on it. */
  protected abstract int nearest(int x, int y, Ray ray);

  /**
   * Finds the first surface beyond {@code ray.tMin} that is not cut away, and shortens the ray to
   * it, as {@link Tracer#trace} does. {@link Tracer#resume} then leads on to the next.
   *
   * @param ray the eye ray through the pixel's sample
   */
  public final boolean trace(int x, int y, Ray ray, SurfaceInteraction point) {
    for (int hit = nearest(x, y, ray); hit != ItemBuffer.NONE; hit = nearest(x, y, ray)) {
      if (coincident.meet(hit, ray) && !ray.endsClipped()) {
        reader.read(hit, ray, point);
        if (point.opacity > 0) {
          return true;
        }
      }
      Tracer.resume(ray, Double.POSITIVE_INFINITY);
    }
    return false;
  }
}
