package org.hemilux.radiosity.gather;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.SiteSearch;
import org.hemilux.radiosity.cluster.Sites;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * The light that varies smoothly, from the sky and from other surfaces, at scattered records. See
 * Ward, Rubinstein and Clear, "A Ray Tracing Solution for Diffuse Interreflection", SIGGRAPH 1988.
 *
 * @param values {@link #WIDTH} floats for each record
 * @param weights how well each stands for its neighbourhood, up to 1
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record IrradianceCache(Sites sites, float[] values, float[] weights) {
  /** The colours of a record. EARLIER is the sum of the first two, with one bounce fewer. */
  public static final int SKY = 0, BOUNCED = 1, EARLIER = 2;

  /** The place of the rotational gradient among them. */
  public static final int TILT = 3;

  public static final int WIDTH = 12;

  /** Holds a gradient to 0 along a line of records, in squared radii. */
  private static final double RIDGE = 0.04;

  /** Trusts all records alike. */
  public IrradianceCache(Sites sites, float[] values) {
    this(sites, values, new float[sites.count()]);
    Arrays.fill(weights, 1);
  }

  /** Visits, on many threads, those of some sites from one on for which it has records. */
  public void forEachAt(Sites places, int first, ObjIntConsumer<Lookup> visitor) {
    forEach(places, first, false, visitor);
  }

  /** Visits each of its own records as if that were not there, if others stand for its place. */
  public void forEachLeavingOut(ObjIntConsumer<Lookup> visitor) {
    forEach(sites, 0, true, visitor);
  }

  private void forEach(
      Sites places, int first, boolean leavingOut, ObjIntConsumer<Lookup> visitor) {
    record Worker(Lookup lookup, SurfacePoints points) {}
    Surfaces surfaces = sites.surfaces();
    surfaces
        .loop()
        .forEach(
            places.count() - first,
            () -> new Worker(newLookup(), new SurfacePoints(surfaces)),
            (worker, i) -> {
              if (worker.lookup.locate(
                  places.point(first + i, worker.points), leavingOut ? first + i : Sites.NONE)) {
                visitor.accept(worker.lookup, first + i);
              }
            });
  }

  public Lookup newLookup() {
    return new Lookup(this);
  }

  /**
   * One thread's way to interpolate, by moving least squares: it fits a plane to the records that
   * the point can see.
   */
  public static final class Lookup {
    private final Sites sites;
    private final float[] values;
    private final float[] weights;
    private final SiteSearch search;
    private final MutableVec3 normal = new MutableVec3();
    private final MutableVec3 alongU = new MutableVec3();
    private final MutableVec3 alongV = new MutableVec3();
    private final MutableVec3 scratch = new MutableVec3();
    private final MutableVec3 tilt = new MutableVec3();

    // For each neighbour: its record, its offset in the plane, and its weight in the mean and the
    // fit.
    private int[] records = new int[0];
    private double[] us = new double[0],
        vs = new double[0],
        means = new double[0],
        fits = new double[0];
    private int count;

    private Lookup(IrradianceCache cache) {
      sites = cache.sites;
      values = cache.values;
      weights = cache.weights;
      search = new SiteSearch(sites);
    }

    /**
     * Finds the records around a point, whose normal has no bumps, and tells whether there are any.
     */
    public boolean locate(SurfaceInteraction point) {
      return locate(point, Sites.NONE);
    }

    /** As above, as if one record were not there. */
    private boolean locate(SurfaceInteraction point, int without) {
      int found = search.from(point).all();
      if (records.length < found) {
        records = new int[2 * found];
        us = new double[2 * found];
        vs = new double[2 * found];
        means = new double[2 * found];
        fits = new double[2 * found];
      }
      normal.set(point.normal);
      alongV.set(normal).cross(alongU.setAround(normal, 0, 0));
      double support = sites.metric().support() * sites.metric().support();
      double total = 0;
      count = 0;
      for (int k = 0; k < found; k++) {
        int record = search.site(k);
        if (record != without && WIDTH * record < values.length) {
          double kernel = (1 - search.squaredDistance(k) / support) / sites.radius(record);
          sites.position(record, scratch).subtract(point.position);
          us[count] = scratch.dot(alongU);
          vs[count] = scratch.dot(alongV);
          means[count] = weights[record] * kernel * kernel;
          total += means[count];
          records[count++] = record;
        }
      }
      if (total > 0) {
        fit(total);
        face(normal);
      }
      return total > 0;
    }

    /** Turns the result to a normal with bumps. */
    public void face(MutableVec3 bumped) {
      normal.set(bumped);
    }

    /** Gives one of the colours. */
    public MutableRgb colour(int which, MutableRgb out) {
      out.set(0);
      double r = 0;
      double g = 0;
      double b = 0;
      for (int k = 0; k < count; k++) {
        int first = WIDTH / 3 * records[k];
        // Between records, half of each gradient cancels the error of the second order.
        double turned =
            Math.max(
                0,
                1
                    + sites
                            .normal(records[k], scratch)
                            .negate()
                            .add(normal)
                            .dot(tilt.set(values, first + TILT))
                        / 2);
        Colours.addScaled(values, first + which, fits[k] * turned, out);
        int at = 3 * (first + which);
        r += means[k] * values[at];
        g += means[k] * values[at + 1];
        b += means[k] * values[at + 2];
      }
      // A plane can dip below zero beside a steep slope.
      return out.set(Math.max(out.r, r / 2), Math.max(out.g, g / 2), Math.max(out.b, b / 2));
    }

    /** Returns the weighted mean of a value that is given for each record. */
    public double mean(IntToDoubleFunction value) {
      double sum = 0;
      for (int k = 0; k < count; k++) {
        sum += means[k] * value.applyAsDouble(records[k]);
      }
      return sum;
    }

    /** Returns the noise of that mean, as a fraction of one record's. */
    public double noiseFraction() {
      double sum = 0;
      for (int k = 0; k < count; k++) {
        sum += means[k] * means[k];
      }
      return Math.sqrt(sum);
    }

    private void fit(double total) {
      double u = 0;
      double v = 0;
      double ridge = 0;
      for (int k = 0; k < count; k++) {
        means[k] /= total;
        u += means[k] * us[k];
        v += means[k] * vs[k];
        ridge += RIDGE * means[k] * sites.radius(records[k]) * sites.radius(records[k]);
      }
      double uu = ridge;
      double uv = 0;
      double vv = ridge;
      for (int k = 0; k < count; k++) {
        us[k] -= u;
        vs[k] -= v;
        uu += means[k] * us[k] * us[k];
        uv += means[k] * us[k] * vs[k];
        vv += means[k] * vs[k] * vs[k];
      }
      double inverse = 1 / (uu * vv - uv * uv);
      double perU = (vv * u - uv * v) * inverse;
      double perV = (uu * v - uv * u) * inverse;
      for (int k = 0; k < count; k++) {
        fits[k] = means[k] * (1 - perU * us[k] - perV * vs[k]);
      }
    }
  }
}
