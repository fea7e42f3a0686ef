package org.hemilux.core.custom;

import java.util.Optional;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.world.SurfaceInteraction;

/**
 * How a hit scatters light: the same BSDF that the path tracer uses. One direction is that back
 * along the ray, and the other, of unit length and away from the surface, is the argument. Paths
 * carry basic radiance, L/n², so refraction needs no factor of n² in either direction.
 */
public final class Bsdf {
  private final SampleContext context;
  private final SurfaceInteraction point;
  private final boolean adjoint;

  Bsdf(SampleContext context, SurfaceInteraction point, boolean adjoint) {
    this.context = context;
    this.point = point;
    this.adjoint = adjoint;
  }

  /** Returns the adjoint, for a path that comes from a light. The adjoint of that is this again. */
  public Bsdf adjoint() {
    return new Bsdf(context, point, !adjoint);
  }

  /** Tells whether it has only specular parts, for which {@link #evaluate} is black everywhere. */
  public boolean isSpecular() {
    return !context.bsdfAt(point).isNonSpecular();
  }

  /** Returns f·|cos θ| for a direction, the cosine included. */
  public Rgb evaluate(Vec3 direction) {
    MutableVec3 l = new MutableVec3().set(direction);
    var value = new MutableRgb();
    context.bsdfAt(point, adjoint).evaluate(l, value);
    return value.scale(correction(l)).toRgb();
  }

  /** Returns the pdf per steradian with which {@link #sample()} gives a direction. */
  public double pdf(Vec3 direction) {
    return context.bsdfAt(point).evaluate(new MutableVec3().set(direction), new MutableRgb());
  }

  /** Draws a direction with the sample's random numbers. It is empty if the light is absorbed. */
  public Optional<BsdfSample> sample() {
    Sample2D point2D = context.sample2D();
    return sample(point2D, context.bsdfAt(point).hasRoughTransmission() ? context.sample1D() : 0);
  }

  /**
   * As above, from given numbers; the third chooses between reflection and refraction at rough
   * glass.
   */
  public Optional<BsdfSample> sample(Sample2D uv, double w) {
    var drawn = new org.hemilux.core.material.BsdfSample();
    if (!context.bsdfAt(point, adjoint).sample(uv.u(), uv.v(), w, drawn)) {
      return Optional.empty();
    }
    boolean specular = drawn.kind != org.hemilux.core.material.BsdfSample.Kind.NON_SPECULAR;
    return Optional.of(
        new BsdfSample(
            drawn.direction.toVec3(),
            drawn.weight.scale(correction(drawn.direction)).toRgb(),
            specular ? Double.POSITIVE_INFINITY : drawn.pdf,
            drawn.side < 0));
  }

  private double correction(MutableVec3 l) {
    return adjoint ? context.bsdfAt(point).adjointFactor(l) : 1;
  }
}
