package org.hemilux.radiosity.solve;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.store.Output;
import org.hemilux.core.work.Batch;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.ElementMesh;
import org.hemilux.radiosity.mesh.Refiner;
import org.hemilux.radiosity.mesh.Sites;
import org.hemilux.radiosity.mesh.Standpoints;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Targets;

/**
 * Measures indirect light at nodes, with a hemicube at each. Nodes that crowd together, as on a
 * finely tessellated model, blend a few shared hemicubes instead.
 */
final class FinalGather implements Refiner.Meter {
  private static final String TASK = "gathering";

  // A site reaches this multiple of the finest edge, and this angle.
  private static final double REACH = 1.2;
  private static final double DEGREES = 50;

  /** The noise that is accepted, as a share of the tolerance for subdividing. */
  private static final double NOISE = 0.2;

  /**
   * A site that stands for this multiple of the squared finest edge always gets a whole hemicube.
   */
  private static final double LARGE = 2;

  /** Blending a node is about as much work as looking at so many elements. */
  private static final int BLENDING = 8;

  /** The irradiance and its three gradients. */
  private static final int RECORD = 4;

  /** What there is to see: the reflectors, with the radiosity of each of their leaves. */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  record Surroundings(Reflectors reflectors, Targets targets, float[] radiosity) {}

  private final Stages.Context context;
  private final Plan plan;
  private final ElementMesh mesh;
  private final Surroundings surroundings;
  private float[] reached;
  private float[] otherLight;
  private final Sites sites;
  private float[] records = new float[0];

  /** The area that each site stands for, as a share of L². */
  private double[] areas = new double[0];

  /** The area that earns a site a whole hemicube. Its pixels are at most in proportion. */
  private double wholeArea = Double.NaN;

  /**
   * Takes two colours for each of the mesh's nodes.
   *
   * @param reached black where no reflected light can come
   * @param otherLight what else lights the node, which hides noise
   */
  FinalGather(
      Stages.Context context,
      ElementMesh mesh,
      Surroundings surroundings,
      float[] reached,
      float[] otherLight) {
    this.context = context;
    this.mesh = mesh;
    this.surroundings = surroundings;
    this.reached = reached;
    this.otherLight = otherLight;
    plan = context.plan();
    sites = new Sites(context.surfaces(), REACH * plan.indirect().finest(), DEGREES);
  }

  @Override
  public void measure(int first, float[] values) {
    reached = mesh.nodes().interpolate(reached);
    otherLight = mesh.nodes().interpolate(otherLight);
    int[] nodes =
        IntStream.range(first, values.length / 3).filter(n -> reached[3 * n] > 0).toArray();
    int known = sites.count();
    var settlement = new Settlement(context.surfaces(), mesh, sites, nodes);
    int[] founders = settlement.settle();
    int[] siteOf = settlement.siteOf;
    areas = Arrays.copyOf(areas, sites.count());
    for (int i = 0; i < nodes.length; i++) {
      areas[siteOf[i]] += settlement.homeAreas[i];
    }
    if (Double.isNaN(wholeArea)) {
      wholeArea = plan.adaptive() ? affordableArea() : 0;
    }
    // Refinement has its own limit, and noise would only drive it further.
    for (int site = known; first > 0 && site < sites.count(); site++) {
      areas[site] = Math.max(areas[site], wholeArea);
    }
    records = Arrays.copyOf(records, 3 * RECORD * sites.count());
    gather(founders, known);
    context
        .surfaces()
        .forWork(BLENDING * nodes.length)
        .inParallel(
            nodes.length,
            Blender::new,
            (blender, i) -> Colours.set(values, nodes[i], blender.blend(nodes[i], siteOf[i])));
  }

  /** Fills the records of the sites at some nodes, which follow the known ones. */
  private void gather(int[] founders, int known) {
    new Batch<>(
            TASK,
            founders.length,
            context.settings().threads(),
            out -> {
              Parcels.describe(mesh.freeze(), founders, out);
              out.floats(surroundings.radiosity);
              out.count(plan.resolution());
            },
            Observer::new,
            (observer, i, out) -> observer.write(founders[i], known + i, out),
            (i, in) -> {
              for (int k = 0; k < RECORD; k++) {
                Parcels.read(records, RECORD * (known + i) + k, in);
              }
              context.hemicubes().add(in.count());
              context.settings().monitor().progress(TASK, (double) (known + i) / sites.count(), "");
            })
        .run();
  }

  void finish() {
    context.settings().monitor().progress(TASK, 1, "");
  }

  /** Lets the smallest sites go short of pixels, if there are many more than refinement may add. */
  private double affordableArea() {
    double largest = LARGE * plan.indirect().finest() * plan.indirect().finest();
    for (double area = largest / 1024; area < largest; area *= 2) {
      double whole = area;
      if (Arrays.stream(areas).map(a -> Math.min(1, a / whole)).sum()
          < plan.indirect().mostNodes() / 3.0) {
        return area;
      }
    }
    return largest;
  }

  private double pixelShare(int site) {
    return areas[site] >= wholeArea ? 1 : Math.max(areas[site] / wholeArea, 1e-3);
  }

  /** One thread's way to fill the records of sites. */
  private final class Observer {
    private final Surfaces surfaces = context.surfaces();
    private final Gatherer gatherer =
        new Gatherer(
            plan.lookouts().make(surfaces, surroundings.targets, true), surroundings.radiosity);
    private final Highlights highlights =
        new Highlights(surfaces, surroundings.reflectors, plan.lightSamples() / 2);
    private final Highlights fewHighlights =
        new Highlights(surfaces, surroundings.reflectors, plan.lightSamples() / 16);
    private final Standpoints standpoints = new Standpoints(surfaces);
    private final Sampler sampler = new Sampler(context.settings().seed());
    private final MutableRgb bright = new MutableRgb();

    private final MutableRgb scratch = new MutableRgb();

    /** Writes the record of the site at a node, and the hemicubes that it took. */
    void write(int node, int site, Output out) throws IOException {
      SurfacePoint point = standpoints.raised(mesh, node);
      sampler.start(-1, 0); // the same rays everywhere make no mottle
      (pixelShare(site) < 1.0 / 16 ? fewHighlights : highlights).irradiance(point, sampler, bright);
      int resolution = plan.resolution(pixelShare(site));
      sampler.start(node, 0);
      gatherer.gather(point, resolution, sampler);
      double light =
          Colours.get(otherLight, node, scratch).add(bright).add(gatherer.irradiance).luminance();
      double excess = gatherer.noise / (NOISE * plan.indirect().tolerance() * light);
      int finer = Math.min(Gatherer.refinement(excess), (int) Math.sqrt(areas[site] / wholeArea));
      boolean again = plan.adaptive() && finer > 1;
      if (again) {
        gatherer.gather(point, resolution * finer, sampler);
      }
      Parcels.write(bright.add(gatherer.irradiance), out);
      for (MutableVec3 gradient : gatherer.gradients) {
        Parcels.write(scratch.set(gradient.x, gradient.y, gradient.z), out);
      }
      out.count(again ? 2 : 1);
    }
  }

  /** One thread's way to give nodes the weighted mean of the sites around them. */
  private final class Blender implements Sites.Neighbour {
    private final Standpoints standpoints = new Standpoints(context.surfaces());
    private final Sites.Search search = sites.newSearch();
    private final MutableVec3 normal = new MutableVec3();
    private final MutableVec3 gradient = new MutableVec3();
    private final MutableRgb sum = new MutableRgb();
    private double total;

    MutableRgb blend(int node, int site) {
      SurfacePoint point = standpoints.raised(mesh, node);
      normal.set(point.normal);
      sum.set(0);
      total = 0;
      search.from(point).around(site, this);
      return sum.scale(total > 0 ? 1 / total : 0);
    }

    @Override
    public void accept(int site, double closeness) {
      double weight = closeness * closeness * pixelShare(site);
      total += weight;
      sum.set(
          sum.r + weight * tilted(site, 0),
          sum.g + weight * tilted(site, 1),
          sum.b + weight * tilted(site, 2));
    }

    private double tilted(int site, int channel) {
      double change = gradient.set(records, RECORD * site + 1 + channel).dot(normal);
      return Math.max(0, records[3 * RECORD * site + channel] + change);
    }
  }
}
