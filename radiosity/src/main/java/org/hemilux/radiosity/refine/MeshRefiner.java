package org.hemilux.radiosity.refine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.gather.DirectLight;
import org.hemilux.radiosity.gather.ElementLight;
import org.hemilux.radiosity.gather.IrradianceCache;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.ElementMesh;
import org.hemilux.radiosity.mesh.Facet;
import org.hemilux.radiosity.mesh.Mesher;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.settings.Settings;

/**
 * Puts the light on a mesh for Gouraud shading, and splits the elements over which it is not
 * linear. A {@link RefinementOracle} judges them; those that still fail at the end are shaded at
 * each pixel.
 */
public final class MeshRefiner {
  private static final String TASK = "meshing";

  /** The shadow rays that tell whether a node lies in a penumbra. */
  static final int PILOT_SAMPLES = 8;

  // After a node's colours: the visibility of the extended lights, and whether no record stands for
  // it.
  static final int VISIBILITY = 3 * ElementLight.COLOURS;
  static final int UNCOVERED = VISIBILITY + 1;
  static final int WIDTH = VISIBILITY + 2;

  private final SolveContext context;
  private final Settings.Limits limits;
  private final IrradianceCache cache;
  private final ElementMesh mesh;
  private float[] nodes = new float[0];

  /** For each element, the {@link ElementLight} flags, and its error times its area. */
  private float[] verdicts = new float[0];

  private MeshRefiner(SolveContext context, IrradianceCache cache) {
    this.context = context;
    this.cache = cache;
    limits = context.settings().quality();
    mesh =
        Mesher.mesh(
            context.surfaces(),
            2 * limits.elementSize,
            limits.finestElement,
            limits.mostNodes / 16);
  }

  public static ElementLight light(SolveContext context, IrradianceCache cache) {
    return new MeshRefiner(context, cache).refine();
  }

  private ElementLight refine() {
    // The oracle learns from the nodes that splits have made, so two come before it is asked.
    for (int generation = 0; generation < 2; generation++) {
      measureNodes();
      for (int element = 0, end = mesh.size(); element < end; element++) {
        if (mesh.isLeaf(element) && mesh.isMeshed(element) && isWorthSplitting(element)) {
          mesh.bisect(element);
        }
      }
    }
    long mostNodes = (long) mesh.nodes().count() + limits.mostNodes;
    for (int judged = 0; judged < mesh.size(); ) {
      measureNodes();
      int first = judged;
      judged = mesh.size();
      judge(first);
      long[] worstLast =
          IntStream.range(first, judged)
              .filter(element -> verdicts[2 * element + 1] > 0)
              .mapToLong(
                  element -> (long) Float.floatToIntBits(verdicts[2 * element + 1]) << 32 | element)
              .sorted()
              .toArray();
      // Half of what is left stays for later rounds, whose errors may be worse than this one's
      // least.
      long stop = (mesh.nodes().count() + mostNodes) / 2;
      for (int i = worstLast.length - 1;
          i >= 0 && mesh.nodes().count() < stop && stop - mostNodes < -limits.mostNodes / 64;
          i--) {
        mesh.bisect((int) worstLast[i]);
      }
    }
    var flags = new byte[mesh.size()];
    for (int element = 0; element < flags.length; element++) {
      flags[element] = (byte) verdicts[2 * element];
    }
    return new ElementLight(mesh.freeze(), Colours.columns(nodes, WIDTH, 0, VISIBILITY), flags);
  }

  private boolean isWorthSplitting(int element) {
    Facet facet = mesh.load(element, new Facet());
    return facet.area() > 0
        && facet.longest() > 2 * limits.finestElement * context.surfaces().scale().at(facet);
  }

  private void judge(int first) {
    int[] leaves =
        IntStream.range(first, mesh.size())
            .filter(element -> mesh.isLeaf(element) && mesh.isMeshed(element))
            .toArray();
    float[] found =
        context.measure(
            TASK,
            leaves.length,
            2,
            () -> new RefinementOracle(context, mesh, nodes),
            (oracle, i, out) -> oracle.judge(leaves[i], out));
    verdicts = Arrays.copyOf(verdicts, 2 * mesh.size());
    for (int element = first; element < mesh.size(); element++) {
      verdicts[2 * element] = ElementLight.OFF_MESH;
    }
    for (int i = 0; i < leaves.length; i++) {
      System.arraycopy(found, 2 * i, verdicts, 2 * leaves[i], 2);
    }
  }

  private void measureNodes() {
    int known = nodes.length / WIDTH;
    float[] found =
        context.measure(
            TASK,
            mesh.nodes().count() - known,
            WIDTH,
            Meter::new,
            (meter, i, out) -> meter.measure(known + i, out));
    nodes = Arrays.copyOf(nodes, nodes.length + found.length);
    System.arraycopy(found, 0, nodes, WIDTH * known, found.length);
  }

  private final class Meter {
    private final SurfacePoints points = new SurfacePoints(context.surfaces());
    private final DirectLight direct = context.newDirectLight();
    private final IrradianceCache.Lookup lookup = cache.newLookup();
    private final SobolSampler sampler = context.newSampler();
    private final MutableRgb value = new MutableRgb();

    void measure(int node, float[] out) {
      SurfaceInteraction point = points.atNode(mesh, node);
      Colours.set(out, ElementLight.PUNCTUAL, direct.punctual(point, value));
      double light = value.luminance();
      if (lookup.locate(point)) {
        Colours.set(out, ElementLight.SKY, lookup.colour(IrradianceCache.SKY, value));
        light += value.luminance();
        Colours.set(out, ElementLight.BOUNCED, lookup.colour(IrradianceCache.BOUNCED, value));
        light += value.luminance();
      } else {
        out[UNCOVERED] = 1;
      }
      sampler.start(
          node, 0); // each node draws its own rays, so that some neighbour finds what it misses
      light += direct.extended(point, PILOT_SAMPLES, sampler, value).luminance();
      out[VISIBILITY] = direct.visibility;
      if ((direct.visibility | ofParent(node, 0) | ofParent(node, 1))
          == (DirectLight.REACHED | DirectLight.BLOCKED)) {
        direct.extendedWithin(
            point, light * limits.error * Settings.NODE_NOISE, limits.lightSamples, sampler, value);
      }
      Colours.set(out, ElementLight.EXTENDED, value);
    }

    private int ofParent(int node, int which) {
      int parent = mesh.nodes().parent(node, which);
      return parent >= 0 && WIDTH * parent < nodes.length
          ? (int) nodes[WIDTH * parent + VISIBILITY]
          : 0;
    }
  }
}
