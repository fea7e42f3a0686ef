package org.hemilux.core.raster.pipeline;

import java.util.Objects;
import java.util.stream.Stream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.material.LocalReflection;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.shader.Surface;
import org.hemilux.core.render.Term;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Material;
import org.hemilux.core.world.SurfaceInteraction;

/** Shows a shader a surface point, and works out each kind of light when it is first asked for. */
@SuppressWarnings("EnumOrdinal") // terms are looked up several times for each pixel
abstract class LitSurface implements Surface {
  // The kinds of light: the terms by their ordinals, and these two.
  private static final int ILLUMINATION = Term.values().length;
  private static final int WHOLE = ILLUMINATION + 1;

  final SurfaceInteraction point = new SurfaceInteraction();

  private final Vec3 origin;
  private final Lights lights;
  private final MutableRgb[] light =
      Stream.generate(MutableRgb::new).limit(WHOLE + 1).toArray(MutableRgb[]::new);
  private final MutableRgb kd = new MutableRgb();
  private int known; // a bit for each kind

  LitSurface(Vec3 origin, Lights lights) {
    this.origin = origin;
    this.lights = lights;
  }

  /** Returns the random numbers for lighting the point. */
  abstract SobolSampler sampler();

  /** Drops the light of the previous point. */
  final void forget() {
    known = 0;
  }

  @Override
  public final Vec3 position() {
    return point.position.toVec3().plus(origin);
  }

  @Override
  public final Vec3 normal() {
    return point.normal.toVec3();
  }

  @Override
  public final Vec3 toEye() {
    return point.toEye.toVec3();
  }

  @Override
  public final Material material() {
    return point.material.source;
  }

  @Override
  public final double colour(int channel) {
    return get(LocalReflection.baseColour(point, kd), channel);
  }

  @Override
  public final double diffuse(int channel) {
    return get(point.diffuse, channel);
  }

  @Override
  public final double illumination(int channel) {
    if (isNew(ILLUMINATION)) {
      kd.set(point.diffuse);
      point.diffuse.set(1);
      lights.only(Term.DIFFUSE).shade(point, sampler(), light[ILLUMINATION]);
      point.diffuse.set(kd);
    }
    return get(light[ILLUMINATION], channel);
  }

  @Override
  public final double term(Term term, int channel) {
    if (term == Term.SPECULAR && !LocalReflection.hasHighlight(point)) {
      return 0;
    }
    if (isNew(term.ordinal())) {
      lights.only(term).shade(point, sampler(), light[term.ordinal()]);
    }
    return get(light[term.ordinal()], channel);
  }

  @Override
  public final double radiance(int channel) {
    if (isNew(WHOLE)) {
      lights.whole.shade(point, sampler(), light[WHOLE]);
    }
    return get(light[WHOLE], channel);
  }

  private boolean isNew(int kind) {
    int before = known;
    known |= 1 << kind;
    return known != before;
  }

  private static double get(MutableRgb colour, int channel) {
    return Objects.checkIndex(channel, 3) == 0 ? colour.r : channel == 1 ? colour.g : colour.b;
  }
}
