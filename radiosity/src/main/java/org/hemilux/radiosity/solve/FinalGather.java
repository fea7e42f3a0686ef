package org.hemilux.radiosity.solve;

import java.io.IOException;
import java.util.Arrays;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.store.Output;
import org.hemilux.core.world.SurfaceInteraction;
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

  /** The noise that is accepted, as a share of the tolerance for subdividing. */
  private static final double NOISE = 0.2;

  /** Blending a node is about as much work as looking at so many elements. */
  private static final int BLENDING = 16;

  /** The irradiance and its three gradients. */
  private static final int RECORD = 4;

  /** What there is to see: the reflectors, with the radiosity of each of their leaves. */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  record Surroundings(Reflectors reflectors, Targets targets, float[] radiosity) {}

  private final Stages.Context context;
  private final Plan plan;
  private final ElementMesh mesh;
  private final Surroundings surroundings;
  private final Stations stations;
  private float[] otherLight;
  private float[] records = new float[0];

  /** Takes what else lights each of the mesh's nodes, which hides noise. */
  FinalGather(
      Stages.Context context,
      ElementMesh mesh,
      Surroundings surroundings,
      Stations stations,
      float[] otherLight) {
    this.context = context;
    this.mesh = mesh;
    this.surroundings = surroundings;
    this.stations = stations;
    this.otherLight = otherLight;
    plan = context.plan();
  }

  @Override
  public void measure(int first, float[] values) {
    otherLight = mesh.nodes().interpolate(otherLight);
    Stations.Round round = stations.update();
    records = Arrays.copyOf(records, 3 * RECORD * stations.sites.count());
    gather(round.founders(), round.firstSite());
    int[] nodes = round.nodes();
    context
        .surfaces()
        .loop()
        .forWork((long) BLENDING * nodes.length)
        .forEach(
            nodes.length,
            Blender::new,
            (blender, i) ->
                Colours.set(values, nodes[i], blender.blend(nodes[i], round.siteOf()[i])));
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
              context
                  .settings()
                  .monitor()
                  .progress(TASK, (double) (known + i) / stations.sites.count(), "");
            })
        .run();
  }

  void finish() {
    context.settings().monitor().progress(TASK, 1, "");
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
    private final SobolSampler sampler = new SobolSampler(context.settings().seed());
    private final MutableRgb bright = new MutableRgb();

    private final MutableRgb scratch = new MutableRgb();

    /** Writes the record of the site at a node, and the hemicubes that it took. */
    void write(int node, int site, Output out) throws IOException {
      SurfaceInteraction point = standpoints.raised(mesh, node);
      sampler.start(-1, 0); // the same rays everywhere make no mottle
      (stations.pixelShare(site) < 1.0 / 16 ? fewHighlights : highlights)
          .irradiance(point, sampler, bright);
      int resolution = plan.resolution(stations.pixelShare(site));
      sampler.start(node, 0);
      gatherer.gather(point, resolution, sampler);
      double light =
          Colours.get(otherLight, node, scratch).add(bright).add(gatherer.irradiance).luminance();
      double excess = gatherer.noise / (NOISE * plan.indirect().tolerance() * light);
      int finer = Math.min(Gatherer.refinement(excess), stations.mostRefinement(site));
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
    private final Sites.Search search = stations.sites.newSearch();
    private final MutableVec3 normal = new MutableVec3();
    private final MutableVec3 gradient = new MutableVec3();
    private final MutableRgb sum = new MutableRgb();
    private double total;

    MutableRgb blend(int node, int site) {
      SurfaceInteraction point = standpoints.raised(mesh, node);
      normal.set(point.normal);
      sum.set(0);
      total = 0;
      search.from(point).around(site, this);
      return sum.scale(total > 0 ? 1 / total : 0);
    }

    @Override
    public void accept(int site, double closeness) {
      double weight = closeness * closeness * stations.pixelShare(site);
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
