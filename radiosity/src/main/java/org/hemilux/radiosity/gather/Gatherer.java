package org.hemilux.radiosity.gather;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.formfactor.FormFactorSampler;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Scale;
import org.hemilux.radiosity.settings.Settings;

/**
 * Finds Σ ΔF·B over all that a point sees. Pixels that lie on an edge between bright and dark can
 * be supersampled. A pixel's neighbours decide that and its own sample does not, so it adds no
 * bias. Each thread needs its own.
 */
public final class Gatherer {

  /** The most parts along the side of a supersampled pixel. */
  private static final int MOST_PARTS = 8;

  /** An edge marks a band three pixels wide, and has a variance of contrast²/6 in one of them. */
  private static final double CONTRAST_VARIANCE = 1.0 / 18;

  /** What stratification leaves of the variance of lines through a portal. */
  private static final double PORTAL_VARIANCE = 0.25;

  /** The irradiance from the smooth sky, and from surfaces. */
  public final MutableRgb sky = new MutableRgb(), bounced = new MutableRgb();

  /**
   * The relative change of their luminance as the normal tilts, by the dot product with that tilt.
   * See Ward and Heckbert, "Irradiance Gradients", EGWR 1992.
   */
  public final MutableVec3 tilt = new MutableVec3();

  /** The standard error of that luminance. */
  public double noise;

  /**
   * The harmonic mean and the least of the distances, and the ΔF of the lines that leave the scene.
   */
  public double harmonic, nearest, escaped;

  /** The ΔF of the lines that are longer than a cluster's near field: 0 in a cavity. */
  public double openness;

  final FormFactorSampler view;
  private final LineRadiosity line;
  private final PortalSampler portals;
  private final Scale scale;
  private final double nearField;
  private double near;
  private double variance;
  private int lines;
  private final MutableVec3 direction = new MutableVec3();
  private final MutableVec3 normal = new MutableVec3();

  // For each line: the sky's and the surfaces' π·L, the luminance of both, and the contrast around
  // it.
  private float[] colours = new float[0];
  private float[] luminances = new float[0];
  private float[] contrasts = new float[0];

  public Gatherer(
      SolveContext context,
      ClusterRadiosity radiosity,
      FormFactorSampler view,
      Secondary secondary) {
    this.view = view;
    line = new LineRadiosity(context, radiosity, secondary);
    portals = new PortalSampler(radiosity.portals);
    scale = context.surfaces().scale();
    nearField = Settings.NEAR * context.settings().clusterRadius();
  }

  /**
   * Gathers at a point.
   *
   * @param extra the lines that supersampling may add, as a multiple of the pixels
   */
  public void gather(SurfaceInteraction point, int resolution, double extra, SobolSampler sampler) {
    lines = view.look(point, resolution, sampler);
    line.start(sampler.next1D());
    if (luminances.length < lines) {
      colours = new float[6 * lines];
      luminances = new float[lines];
      contrasts = new float[lines];
    }
    normal.set(point.faceNormal);
    portals.aim(view.eye, normal, lines);
    near = nearField * scale.at(point.position);
    measureDistances();
    for (int k = 0; k < lines; k++) {
      follow(k);
      Colours.set(colours, 2 * k, line.sky);
      Colours.set(colours, 2 * k + 1, line.bounced);
      luminances[k] = (float) (line.sky.luminance() + line.bounced.luminance());
    }
    view.grids().forEach(this::measureContrasts);
    sum(extra * lines);
    portals.forEachLine(sampler, this::addPortalLine);
    noise = Math.sqrt(variance);
    double luminance = luminance();
    tilt.addScaled(normal, -tilt.dot(normal)).scale(luminance > 0 ? 1 / luminance : 0);
  }

  /**
   * Returns how much the point counts: not at all in a cavity, and less out of doors than in a
   * room.
   */
  public double importance() {
    return Math.max(openness - escaped, 0.1 * openness);
  }

  /** Returns the luminance of the latest gather. */
  public double luminance() {
    return sky.luminance() + bounced.luminance();
  }

  /** Returns the line of the latest gather whose pixel is brightest. */
  int brightest() {
    int brightest = 0;
    for (int k = 1; k < lines; k++) {
      brightest = luminances[k] > luminances[brightest] ? k : brightest;
    }
    return brightest;
  }

  double luminance(int k) {
    return luminances[k];
  }

  private void follow(int k) {
    line.find(view.eye, view.direction(k, direction), view.triangle(k), view.distance(k));
    double weight = portals.misWeight(direction);
    line.sky.scale(weight);
    line.bounced.scale(weight);
  }

  private void measureDistances() {
    double inverse = 0;
    nearest = Double.POSITIVE_INFINITY;
    escaped = openness = 0;
    for (int k = 0; k < lines; k++) {
      double distance = view.distance(k);
      inverse += view.factor(k) / distance;
      nearest = distance < nearest ? distance : nearest;
      openness += distance > near ? view.factor(k) : 0;
      escaped += distance == Double.POSITIVE_INFINITY ? view.factor(k) : 0;
    }
    harmonic = 1 / inverse;
  }

  /** Finds ΔF times the range of the luminances around each pixel. */
  private void measureContrasts(FormFactorSampler.Grid grid) {
    for (int y = 0; y < grid.rows(); y++) {
      for (int x = 0; x < grid.columns(); x++) {
        float least = Float.MAX_VALUE;
        float most = 0;
        int own = grid.first() + y * grid.columns() + x;
        for (int j = Math.max(y - 1, 0); j <= Math.min(y + 1, grid.rows() - 1); j++) {
          int row = grid.first() + j * grid.columns();
          for (int k = row + Math.max(x - 1, 0);
              k <= row + Math.min(x + 1, grid.columns() - 1);
              k++) {
            float luminance = k == own ? Float.NaN : luminances[k];
            least = luminance < least ? luminance : least;
            most = luminance > most ? luminance : most;
          }
        }
        contrasts[own] = most > least ? (float) ((most - least) * view.factor(own)) : 0;
      }
    }
  }

  private void sum(double extra) {
    double total = 0;
    for (int k = 0; k < lines; k++) {
      total += contrasts[k];
    }
    sky.set(0);
    bounced.set(0);
    tilt.set(0, 0, 0);

    variance = 0;
    for (int k = 0; k < lines; k++) {
      int parts =
          total > 0 ? Math.min((int) Math.sqrt(extra * contrasts[k] / total + 1), MOST_PARTS) : 1;
      variance +=
          CONTRAST_VARIANCE * contrasts[k] * (double) contrasts[k] / (parts * parts * parts);
      if (parts > 1) {
        supersample(k, parts);
      } else {
        Colours.addScaled(colours, 2 * k, view.factor(k), sky);
        Colours.addScaled(colours, 2 * k + 1, view.factor(k), bounced);
        addTilt(view.direction(k, direction), view.factor(k) * luminances[k]);
      }
    }
  }

  private void addPortalLine(MutableVec3 way, double factor) {
    line.cast(view.eye, way);
    double irradiance = add(way, factor);
    variance += PORTAL_VARIANCE * irradiance * irradiance;
  }

  /** Adds the latest line, and returns the luminance that it gives. */
  private double add(MutableVec3 way, double factor) {
    double irradiance = factor * (line.sky.luminance() + line.bounced.luminance());
    sky.addScaled(line.sky, factor);
    bounced.addScaled(line.bounced, factor);
    addTilt(way, irradiance);
    return irradiance;
  }

  private void supersample(int k, int parts) {
    double factor = view.factor(k) / (parts * parts);
    for (int part = 0; part < parts * parts; part++) {
      view.cast(k, part, parts);
      follow(k);
      add(direction, factor);
    }
  }

  /** Near the horizon, ΔF/cos θ would be mostly noise, and a tilt soon hides that light anyway. */
  private void addTilt(MutableVec3 way, double irradiance) {
    tilt.addScaled(way, irradiance / Math.max(way.dot(normal), 0.2));
  }
}
