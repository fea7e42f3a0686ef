package org.hemilux.radiosity.display;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.gather.SurfaceLight;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.LeafWalk;
import org.hemilux.radiosity.mesh.Location;
import org.hemilux.radiosity.mesh.Locator;
import org.hemilux.radiosity.mesh.Subdivision;

/**
 * The light of an {@code .hlx} file of version 1 or 2: irradiance at the nodes of a mesh over all
 * the triangles, with three floats for each.
 *
 * @param patches for each element, its patch, or −1
 * @param direct from all the lights, the sky included
 * @param earlier as indirect, with one bounce fewer. It is the same array if bounces were not
 *     limited, and empty if there were none
 * @param unsettled the nodes around which direct light is measured at the pixel
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record NodalLight(
    Subdivision mesh,
    int[] patches,
    float[] direct,
    float[] indirect,
    float[] earlier,
    BitSet unsettled)
    implements SurfaceLight {
  @Override
  public int patchCount() {
    return Arrays.stream(patches).max().orElse(-1) + 1;
  }

  @Override
  public boolean separatesLights() {
    return false;
  }

  @Override
  public Lookup newLookup(SolveContext context) {
    return new Reader(context);
  }

  private final class Reader implements Lookup {
    private final SolveContext context;
    private final Locator locator;
    private final IrradianceEstimator estimator;
    private final Map<Integer, SplitLightSampler> samplers = new HashMap<>();
    private final MutableRgb scratch = new MutableRgb();
    private float[] patchLight = new float[0];
    private SurfaceInteraction point = new SurfaceInteraction();
    private Location at = new Location();

    Reader(SolveContext context) {
      this.context = context;
      locator = new Locator(context.surfaces(), mesh);
      estimator =
          new IrradianceEstimator(
              context.surfaces().newTracer(), context.surfaces().transport().shadowRule());
    }

    @Override
    public int locate(SurfaceInteraction next) {
      point = next;
      at = locator.locate(point);
      return at.element;
    }

    @Override
    public MutableRgb punctual(MutableRgb out) {
      return out.set(0);
    }

    @Override
    public MutableRgb extended(int samples, SobolSampler sampler, MutableRgb out) {
      double measured = point.material.hasBumps() ? 1 : 0;
      for (int k = 0; k < 3; k++) {
        measured += unsettled.get(mesh.node(at.element, k)) ? at.weight(k) : 0;
      }
      mesh.interpolate(direct, at, out);
      if (measured > 0) {
        SplitLightSampler lights =
            samplers.computeIfAbsent(
                samples, count -> new SplitLightSampler(context.lighting(), count));
        out.mix(estimator.measure(lights, point, sampler, scratch), Math.min(measured, 1));
      }
      return out;
    }

    @Override
    public void diffuse(SobolSampler sampler, MutableRgb sky, MutableRgb bounced) {
      sky.set(0);
      mesh.interpolate(indirect, at, bounced);
    }

    @Override
    public MutableRgb earlier(SobolSampler sampler, MutableRgb out) {
      return mesh.interpolate(earlier.length > 0 ? earlier : indirect, at, out);
    }

    @Override
    public int patch() {
      return patches[at.element];
    }

    @Override
    public MutableRgb ofPatch(int patch, MutableRgb out) {
      if (patchLight.length == 0) {
        patchLight = patchMeans();
      }
      return Colours.get(patchLight, patch, out);
    }

    private float[] patchMeans() {
      var means = new float[3 * patchCount()];
      var areas = new double[means.length / 3];
      var walk = new LeafWalk(context.surfaces().primitives(), mesh);
      walk.forEach(
          leaf ->
              areas[Math.max(patches[leaf.element], 0)] +=
                  patches[leaf.element] < 0 ? 0 : leaf.area());
      walk.forEach(
          leaf -> {
            int patch = patches[leaf.element];
            if (patch >= 0) {
              Colours.add(
                  means,
                  patch,
                  mesh.mean(direct, leaf.element, scratch),
                  leaf.area() / areas[patch]);
              Colours.add(
                  means,
                  patch,
                  mesh.mean(indirect, leaf.element, scratch),
                  leaf.area() / areas[patch]);
            }
          });
      return means;
    }
  }
}
