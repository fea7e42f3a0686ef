package org.hemilux.radiosity.display;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.CameraRays;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Tile;
import org.hemilux.core.film.TileRenderer;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.material.DiffuseEquivalent;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.TileBins;
import org.hemilux.core.scan.ZBuffer;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.WorldObject;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Location;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.solve.LightMap;

/**
 * L = Ke + ρ·E/π, where E is interpolated between the nodes and ρ is read at the pixel. Only across
 * a shadow's edge that the finest elements could not follow is direct light measured afresh.
 */
final class GouraudDisplay implements TileRenderer {

  /** Shadow rays for each pixel, over all its samples, where direct light is measured. */
  private static final int LIGHT_SAMPLES = 128;

  private static final double LINE_WIDTH = 0.7;
  private static final double ELEMENT_LINE = 0.55;
  private static final double PATCH_LINE = 0.08;

  private static final int NONE = -1;

  private final Picture picture;
  private final Projection projection;
  private final LightMap map;
  private final float[] patchMeans;
  private final CameraRays eye;
  private final ZBuffer buffer;
  private final Locator locator;
  private final IrradianceEstimator illumination;
  private final SplitLightSampler direct;
  private final RayStats rayStats = new RayStats();
  private final SurfaceInteraction point = new SurfaceInteraction();
  private final Ray beside = new Ray();
  private final MutableRgb radiance = new MutableRgb();
  private final MutableRgb weight = new MutableRgb();
  private final MutableRgb irradiance = new MutableRgb();
  private final MutableRgb scratch = new MutableRgb();

  /** The side of the latest pixel, if its material is the same all over and stops all light. */
  private int plainSide = NONE;

  /** Its ρ/π. */
  private final MutableRgb plainColour = new MutableRgb();

  GouraudDisplay(Picture picture, Projection projection, TileBins bins, float[] patchMeans) {
    this.picture = picture;
    this.projection = projection;
    this.patchMeans = patchMeans;
    map = picture.map();
    eye = picture.shot().newCameraRays();
    buffer = new ZBuffer(picture.surfaces().world(), projection, bins, body -> body.opaque);
    locator = new Locator(picture.surfaces(), map.subdivision());
    illumination = picture.surfaces().newIrradianceEstimator();
    int samples = Math.ceilDiv(LIGHT_SAMPLES, picture.shot().settings().samples());
    direct = new SplitLightSampler(picture.shot().lighting(), samples);
  }

  @Override
  public RayStats rayStats() {
    return rayStats;
  }

  @Override
  public void render(Tile unit, double[] sums) {
    for (int sample = 0; sample < unit.samples(); sample++) {
      eye.startSample(unit.firstSample() + sample);
      buffer.draw(unit, eye.offsetX, eye.offsetY);
      plainSide = NONE;
      for (int row = 0; row < unit.height(); row++) {
        renderRow(unit, row, unit.firstSample() + sample, sums);
      }
    }
  }

  private void renderRow(Tile unit, int row, int sample, double[] sums) {
    int y = unit.y() + row;
    for (int x = unit.x(), at = 3 * row * unit.width(); x < unit.x() + unit.width(); x++, at += 3) {
      if (!carryOn(x, y)) {
        look(x, y, eye.aim(x, y, sample));
      }
      radiance.addTo(sums, at);
    }
    rayStats.eye += unit.width();
  }

  /** Shades a pixel without reading its surface, if it shows the plain side in settled light. */
  private boolean carryOn(int x, int y) {
    double depth = plainSide == NONE ? Double.NaN : buffer.depthOf(Sides.triangle(plainSide), x, y);
    if (!(depth > 0)) {
      return false;
    }
    Location at =
        locator.locate(plainSide, projection, x + eye.offsetX, y + eye.offsetY, depth, point);
    if (unsettled(at) > 0) {
      return false;
    }
    map.subdivision().interpolate(map.direct(), at, irradiance);
    irradiance.add(map.subdivision().interpolate(map.indirect(), at, scratch));
    radiance.set(point.emission).addProduct(plainColour, irradiance, 1);
    rayStats.eyeHits++;
    return true;
  }

  private void notePlain(int side) {
    WorldObject body = picture.surfaces().world().objectOf(point.primitive);
    if (body.opaque
        && !projection.parallel()
        && !picture.flat()
        && !picture.outlined()
        && body.uniform) {
      plainSide = side;
      DiffuseEquivalent.displayed(point, plainColour).scale(1 / Math.PI);
    }
  }

  private MutableRgb look(int x, int y, Ray ray) {
    radiance.set(0);
    weight.set(1);
    plainSide = NONE;
    for (; buffer.trace(x, y, ray, point); Tracer.resume(ray, Double.POSITIVE_INFINITY)) {
      rayStats.eyeHits += ray.tMin == 0 ? 1 : 0;
      int side = Sides.of(point.primitive, point.front);
      Location at = locator.locate(side, point);
      findIrradiance(at);
      if (picture.outlined()) {
        weight.scale(line(side, at.element, x + eye.offsetX, y + eye.offsetY));
      }
      FalseColour falseColour = picture.falseColour();
      if (falseColour != null) {
        return falseColour.of(irradiance.luminance(), radiance).multiply(weight);
      }
      if (!shade()) {
        notePlain(side);
        return radiance;
      }
    }
    return picture.falseColour() != null
        ? radiance
        : radiance.addProduct(
            weight, picture.shot().lighting().background(ray.direction, scratch), 1);
  }

  /** Adds the point's radiance, and tells whether anything shows through it. */
  private boolean shade() {
    radiance.addProduct(weight, point.emission, point.opacity);
    irradiance.multiply(weight).scale(1 / Math.PI);
    radiance.addProduct(DiffuseEquivalent.displayed(point, scratch), irradiance, 1);
    if (point.opacity == 1 && !point.transmits()) {
      return false;
    }

    double frost = DiffuseEquivalent.displayedGlass(point);
    radiance.addProduct(DiffuseEquivalent.transmittance(point, scratch), irradiance, frost);
    return !weight.multiply(scratch).scale(1 - frost).isBlack();
  }

  private void findIrradiance(Location at) {
    if (picture.flat()) {
      int patch = map.patches()[at.element];
      irradiance.set(0).add(patch < 0 ? irradiance : Colours.get(patchMeans, patch, scratch));
      return;
    }
    map.subdivision().interpolate(map.direct(), at, irradiance);
    double unsettled = point.material.hasBumps() ? 1 : unsettled(at);
    if (unsettled > 0) {
      irradiance.mix(
          illumination.measure(direct, point, eye.sampler, scratch), Math.min(unsettled, 1));
    }
    irradiance.add(map.subdivision().interpolate(map.indirect(), at, scratch));
  }

  private double unsettled(Location at) {
    double share = 0;
    for (int k = 0; k < 3; k++) {
      share += map.unsettled().get(map.subdivision().node(at.element, k)) ? at.weight(k) : 0;
    }
    return share;
  }

  /** Returns what is left of the light at a sample: less if another element lies just beside it. */
  private double line(int side, int element, double x, double y) {
    double left = 1;
    for (int axis = 0; axis < 2; axis++) {
      picture.shot().view().ray(x + (1 - axis) * LINE_WIDTH, y + axis * LINE_WIDTH, beside);
      int other = locator.elementAlong(side, beside);
      if (other != element) {
        boolean border = other >= 0 && map.patches()[other] != map.patches()[element];
        left = Math.min(left, border ? PATCH_LINE : ELEMENT_LINE);
      }
    }
    return left;
  }
}
