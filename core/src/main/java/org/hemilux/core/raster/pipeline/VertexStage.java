package org.hemilux.core.raster.pipeline;

import java.util.Arrays;
import java.util.Objects;
import org.hemilux.core.raster.shader.Surface;
import org.hemilux.core.raster.shader.Vertex;
import org.hemilux.core.raster.shader.VertexShader;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;

/**
 * Runs the vertex shader on the triangles whose varyings a fragment asks for, so hidden ones cost
 * nothing. Like a graphics card, it keeps the latest results in a small cache.
 */
final class VertexStage {
  private static final int CACHED_TRIANGLES = 256;

  /** A point that is lit with the same random numbers in every triangle that shares it. */
  private class Node extends LitSurface {
    Node(Lights lights) {
      super(context.world().origin(), lights);
    }

    @Override
    SobolSampler sampler() {
      sampler.start(0, sample);
      return sampler;
    }

    void read(SurfaceInteraction fragment, double b1, double b2) {
      reader.read(fragment.primitive, b1, b2, fragment.front, point);
      if (context.view().parallel()) {
        point.toEye.set(fragment.toEye);
      } else {
        point.toEye.set(context.view().eye()).subtract(point.position).normalise();
      }
      forget();
    }
  }

  private final class Corner extends Node implements Vertex {
    int firstSlot;

    Corner(Lights lights) {
      super(lights);
    }

    @Override
    public Surface facet() {
      if (!centreKnown) {
        centre.read(point, 1.0 / 3, 1.0 / 3);
        centre.point.normal.set(centre.point.faceNormal);
        centreKnown = true;
      }
      return centre;
    }

    @Override
    public void pass(int slot, double value) {
      varyings[firstSlot + Objects.checkIndex(slot, VARYINGS)] = value;
    }
  }

  private final RenderContext context;
  private final VertexShader shader;
  private final SurfaceReader reader;
  private final SobolSampler sampler;
  private final Corner corner;
  private final Node centre;
  private boolean centreKnown;
  private int sample;

  // Entry e holds triangle keys[e] for as long as stamps[e] is the current stamp. Corner k of it
  // has the varyings from (3e + k)·VARYINGS on.
  private final int[] keys = new int[CACHED_TRIANGLES];
  private final long[] stamps = new long[CACHED_TRIANGLES];
  private final double[] varyings = new double[CACHED_TRIANGLES * 3 * Vertex.VARYINGS];
  private long stamp;

  VertexStage(RenderContext context, Lights lights, VertexShader shader) {
    this.context = context;
    this.shader = shader;
    reader = new SurfaceReader(context.world());
    sampler = new SobolSampler(context.settings().seed());
    corner = new Corner(lights);
    centre = new Node(lights);
  }

  void startSample(int number) {
    sample = number;
    forget();
  }

  /** Empties the cache, as the light at the vertices has changed. */
  void forget() {
    stamp++;
  }

  /** Returns Σ b_k·v_k over the corners of a fragment's triangle. */
  double interpolate(SurfaceInteraction fragment, int slot) {
    int entry = fragment.primitive % CACHED_TRIANGLES;
    int key = fragment.front ? fragment.primitive : ~fragment.primitive;
    int first = 3 * entry * Vertex.VARYINGS;
    if (keys[entry] != key || stamps[entry] != stamp) {
      keys[entry] = key;
      stamps[entry] = stamp;
      shadeCorners(fragment, first);
    }
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      sum += fragment.weight(k) * varyings[first + k * Vertex.VARYINGS + slot];
    }
    return sum;
  }

  private void shadeCorners(SurfaceInteraction fragment, int first) {
    Arrays.fill(varyings, first, first + 3 * Vertex.VARYINGS, 0);
    centreKnown = false;
    for (int k = 0; k < 3; k++) {
      corner.read(fragment, k == 1 ? 1 : 0, k == 2 ? 1 : 0);
      corner.firstSlot = first + k * Vertex.VARYINGS;
      shader.shade(corner);
    }
  }
}
