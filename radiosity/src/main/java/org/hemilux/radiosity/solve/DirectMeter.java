package org.hemilux.radiosity.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.ElementMesh;
import org.hemilux.radiosity.mesh.Refiner;
import org.hemilux.radiosity.mesh.Standpoints;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * Measures direct light at nodes, with shadow rays. A few rays tell where area lights are wholly
 * seen or wholly hidden, and many are spent only in and beside a penumbra.
 */
final class DirectMeter implements Refiner.Meter {
  private static final int PILOT_SAMPLES = 16;

  // As shares of L²: a node in a small element gets a quarter of the samples, and one in a large
  // element gets up to four times as many if they must be shared among many emitters.
  private static final double SMALL = 1e-6;
  private static final double LARGE = 3e-5;

  /** Where no more than this share of a surround is seen, as through a window, samples multiply. */
  private static final double GLIMPSE = 0.2;

  private static final int GLIMPSE_FACTOR = 7;

  /** They multiply again if fewer than this get through. */
  private static final int ENOUGH_RAYS = 24;

  // What a node's rays found.
  private static final byte SOME_REACHED = 1;
  private static final byte SOME_BLOCKED = 2;
  private static final byte PENUMBRA = SOME_REACHED | SOME_BLOCKED;
  private static final byte GLIMPSED = 4;

  /** Nodes are handed out so many at a time, as one alone is done sooner than it is handed over. */
  private static final int BUNDLE = 16;

  /** Leaves a node's irradiance with the worker, and returns what its rays found. */
  private interface Measurement {
    int find(Worker worker, int node);
  }

  private final Surfaces surfaces;
  private final ElementMesh mesh;
  private final Lighting lighting;
  private final int samples;
  private final RenderSettings settings;

  /** Measures what is too little to share out. */
  private final Worker ownWorker;

  private byte[] findings = new byte[0];
  private int elementsSeen;

  DirectMeter(Surfaces surfaces, ElementMesh mesh, RenderContext shot, int samples) {
    this.surfaces = surfaces;
    this.mesh = mesh;
    this.samples = samples;
    lighting = shot.lighting();
    settings = shot.settings();
    ownWorker = new Worker();
  }

  @Override
  public void measure(int first, float[] values) {
    int count = values.length / 3;
    findings = Arrays.copyOf(findings, count);
    measure(IntStream.range(first, count).toArray(), values, Worker::pilot);
    var settled = new BitSet();
    settled.set(0, first);
    // Many rays may find light that the pilot missed, and then the neighbours get many too.
    for (int[] next = besidePenumbrae(settled); next.length > 0; next = besidePenumbrae(settled)) {
      measure(next, values, Worker::settle);
    }
    elementsSeen = mesh.size();
  }

  private void measure(int[] nodes, float[] values, Measurement measurement) {
    if (nodes.length <= 2 * BUNDLE) {
      for (int node : nodes) {
        findings[node] = (byte) measurement.find(ownWorker, node);
        Colours.set(values, node, ownWorker.irradiance);
      }
      return;
    }
    new Batch<>(
            "direct light",
            Math.ceilDiv(nodes.length, BUNDLE),
            settings.threads(),
            out -> {
              Parcels.describe(mesh.freeze(), nodes, out);
              out.count(samples);
            },
            Worker::new,
            (worker, bundle, out) -> {
              for (int i = bundle * BUNDLE;
                  i < Math.min((bundle + 1) * BUNDLE, nodes.length);
                  i++) {
                out.count(measurement.find(worker, nodes[i]));
                Parcels.write(worker.irradiance, out);
              }
            },
            (bundle, in) -> {
              for (int i = bundle * BUNDLE;
                  i < Math.min((bundle + 1) * BUNDLE, nodes.length);
                  i++) {
                findings[nodes[i]] = (byte) in.count();
                Parcels.read(values, nodes[i], in);
              }
            })
        .run();
  }

  /** Returns, and marks as settled, the other nodes of new elements that have light and shade. */
  private int[] besidePenumbrae(BitSet settled) {
    var nodes = new BitSet();
    for (int element = elementsSeen; element < mesh.size(); element++) {
      int a = mesh.node(3 * element);
      int b = mesh.node(3 * element + 1);
      int c = mesh.node(3 * element + 2);
      if (mesh.isLeaf(element)
          && ((findings[a] | findings[b] | findings[c]) & PENUMBRA) == PENUMBRA) {
        nodes.set(a);
        nodes.set(b);
        nodes.set(c);
      }
    }
    nodes.andNot(settled);
    settled.or(nodes);
    return nodes.stream().toArray();
  }

  private final class Worker {
    private final boolean surrounded = !lighting.infiniteLights().isEmpty();
    private final SplitLightSampler pilot =
        new SplitLightSampler(lighting, surrounded ? samples / 2 : PILOT_SAMPLES);
    private final SplitLightSampler few = new SplitLightSampler(lighting, samples / 4);
    private final SplitLightSampler many = new SplitLightSampler(lighting, samples);
    private final SplitLightSampler more =
        new SplitLightSampler(lighting, samples * Math.clamp(lighting.emitters().size() / 4, 1, 4));
    private final SplitLightSampler throughWindow =
        new SplitLightSampler(lighting, GLIMPSE_FACTOR * samples);
    private final SplitLightSampler throughChink =
        new SplitLightSampler(lighting, GLIMPSE_FACTOR * GLIMPSE_FACTOR * samples);
    private final Standpoints standpoints = new Standpoints(surfaces);
    private final IrradianceEstimator rays = surfaces.newIrradianceEstimator();
    private final SobolSampler sampler = new SobolSampler(settings.seed());
    private final MutableRgb irradiance = new MutableRgb();

    /** Each node draws its own rays, so that some neighbour finds what it misses. */
    int pilot(int node) {
      sampler.start(node, 0);
      SurfaceInteraction point = standpoints.of(mesh, node);
      rays.measure(pilot, point, sampler, irradiance);
      boolean open = rays.blocked == 0 && pilot.isExactInTheOpen();
      int found = (rays.reached > 0 ? SOME_REACHED : 0) | (open ? 0 : SOME_BLOCKED);
      boolean glimpsed = surrounded && rays.reached <= GLIMPSE * rays.blocked;
      return found | (glimpsed ? GLIMPSED : 0);
    }

    /** All nodes draw the same rays, so that their error changes smoothly and makes no mottle. */
    int settle(int node) {
      sampler.start(-1, 0);
      SurfaceInteraction point = standpoints.of(mesh, node);
      double area = standpoints.homeArea();
      SplitLightSampler light = area < SMALL ? few : area < LARGE ? many : more;
      if ((findings[node] & GLIMPSED) != 0) {
        light = area < SMALL ? many : throughWindow;
      }
      rays.measure(light, point, sampler, irradiance);
      if (light.equals(throughWindow) && rays.reached > 0 && rays.reached < ENOUGH_RAYS) {
        rays.measure(throughChink, point, sampler, irradiance);
      }

      return findings[node] | (rays.reached > 0 ? SOME_REACHED : 0);
    }
  }
}
