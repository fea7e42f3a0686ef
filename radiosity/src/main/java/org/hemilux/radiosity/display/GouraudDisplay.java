package org.hemilux.radiosity.display;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.CameraRays;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Tile;
import org.hemilux.core.film.TileRenderer;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.DiffuseEquivalent;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.TileBins;
import org.hemilux.core.scan.ZBuffer;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.radiosity.mesh.SideFrame;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;

/** L = Ke + ρ·E/π, where E comes from the solution and ρ is read at the pixel. */
final class GouraudDisplay implements TileRenderer {
  // The width of an outline in pixels, and the light that those of elements and of patches leave.
  private static final double LINE_WIDTH = 0.7;
  private static final double ELEMENT_LINE = 0.55;
  private static final double PATCH_LINE = 0.08;

  private final Picture picture;
  private final CameraRays camera;
  private final ZBuffer buffer;
  private final Shader shader;
  private final SideFrame frame;
  private final SurfacePoints points;
  private final RayStats rayStats = new RayStats();
  private final SurfaceInteraction point = new SurfaceInteraction();
  private final Ray beside = new Ray();
  private final MutableVec3 where = new MutableVec3();
  private final MutableRgb radiance = new MutableRgb();
  private final MutableRgb weight = new MutableRgb();
  private final MutableRgb irradiance = new MutableRgb();
  private final MutableRgb scratch = new MutableRgb();

  GouraudDisplay(Picture picture, Projection projection, TileBins bins) {
    Surfaces surfaces = picture.source().context().surfaces();
    this.picture = picture;
    camera = picture.camera().newCameraRays();
    buffer = new ZBuffer(surfaces.world(), projection, bins, object -> object.opaque);
    shader = new Shader(picture.source(), picture.camera().settings().samples());
    frame = new SideFrame(surfaces.primitives());
    points = new SurfacePoints(surfaces);
  }

  @Override
  public RayStats rayStats() {
    return rayStats;
  }

  @Override
  public void render(Tile tile, double[] sums) {
    for (int sample = tile.firstSample(); sample < tile.firstSample() + tile.samples(); sample++) {
      camera.startSample(sample);
      buffer.draw(tile, camera.offsetX, camera.offsetY);
      for (int y = tile.y(), at = 0; y < tile.y() + tile.height(); y++) {
        for (int x = tile.x(); x < tile.x() + tile.width(); x++, at += 3) {
          look(x, y, camera.aim(x, y, sample)).addTo(sums, at);
        }
      }
      rayStats.eye += (long) tile.width() * tile.height();
    }
  }

  private MutableRgb look(int x, int y, Ray ray) {
    FalseColour falseColour = picture.falseColour();
    radiance.set(0);
    weight.set(1);
    for (; buffer.trace(x, y, ray, point); Tracer.resume(ray, Double.POSITIVE_INFINITY)) {
      rayStats.eyeHits += ray.tMin == 0 ? 1 : 0;
      findIrradiance();
      if (picture.outlined()) {
        weight.scale(outline(x + camera.offsetX, y + camera.offsetY));
      }
      if (falseColour != null) {
        return falseColour.of(irradiance.luminance(), radiance).multiply(weight);
      }
      if (!shade()) {
        return radiance;
      }
    }
    return falseColour != null
        ? radiance
        : radiance.addProduct(
            weight, picture.camera().lighting().background(ray.direction, scratch), 1);
  }

  /** Adds the point's radiance, and tells whether anything shows through it. */
  private boolean shade() {
    radiance.addProduct(weight, point.emission, point.opacity);
    irradiance.multiply(weight).scale(1 / Math.PI);
    radiance.addProduct(DiffuseEquivalent.displayed(point, scratch), irradiance, 1);
    if (point.opacity == 1 && !point.transmits()) {
      return false;
    }
    double diffuse = DiffuseEquivalent.displayedGlass(point);
    radiance.addProduct(DiffuseEquivalent.transmittance(point, scratch), irradiance, diffuse);
    return !weight.multiply(scratch).scale(1 - diffuse).isBlack();
  }

  private void findIrradiance() {
    int patch = -1;
    if (picture.flat()) {
      shader.lookup.locate(point);
      patch = shader.lookup.patch();
    }
    if (patch >= 0) {
      shader.lookup.ofPatch(patch, irradiance);
    } else {
      shader.irradiance(point, camera.sampler, irradiance);
    }
  }

  /** Returns what is left of the light at a sample: less if another element lies just beside it. */
  private double outline(double x, double y) {
    int element = shader.lookup.locate(point);
    int patch = shader.lookup.patch();
    int side = Sides.of(point.primitive, point.front);
    double left = 1;
    for (int axis = 0; axis < 2; axis++) {
      picture.camera().view().ray(x + (1 - axis) * LINE_WIDTH, y + axis * LINE_WIDTH, beside);
      beside.pointAt(frame.load(point.primitive).distanceAlong(beside), where);
      double b1 = frame.b1(where);
      double b2 = frame.b2(where);
      if (b1 >= 0 && b2 >= 0 && b1 + b2 <= 1) {
        SurfaceInteraction other = points.seenAlong(side, where, beside.direction);
        other.width = point.width;
        left = Math.min(left, shader.lookup.locate(other) == element ? 1 : ELEMENT_LINE);
        left = Math.min(left, shader.lookup.patch() == patch ? 1 : PATCH_LINE);
      } else {
        left = Math.min(left, ELEMENT_LINE);
      }
    }
    return left;
  }
}
