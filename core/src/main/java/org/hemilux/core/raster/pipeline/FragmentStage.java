package org.hemilux.core.raster.pipeline;

import java.util.Objects;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.shader.Fragment;
import org.hemilux.core.raster.shader.FragmentShader;
import org.hemilux.core.raster.shader.Vertex;
import org.hemilux.core.sampling.SobolSampler;

/** Runs the fragment shader on its surface point. */
final class FragmentStage extends LitSurface implements Fragment {
  private final FragmentShader shader;
  private final VertexStage vertices;
  private final SobolSampler sampler;
  private final double[] shown = new double[3];

  FragmentStage(
      Vec3 origin,
      Lights lights,
      SobolSampler sampler,
      VertexStage vertices,
      FragmentShader shader) {
    super(origin, lights);
    this.shader = shader;
    this.vertices = vertices;
    this.sampler = sampler;
  }

  /** Gives the radiance that the shader finds for the point. */
  MutableRgb shade(MutableRgb out) {
    forget();
    shown[0] = shown[1] = shown[2] = 0;
    shader.shade(this);
    return out.set(shown[0], shown[1], shown[2]);
  }

  @Override
  SobolSampler sampler() {
    return sampler;
  }

  @Override
  public double varying(int slot) {
    return vertices.interpolate(point, Objects.checkIndex(slot, Vertex.VARYINGS));
  }

  @Override
  public void show(int channel, double radiance) {
    if (!Double.isFinite(radiance)) {
      throw new IllegalArgumentException("a fragment's radiance must be finite, not " + radiance);
    }
    shown[channel] = radiance;
  }
}
