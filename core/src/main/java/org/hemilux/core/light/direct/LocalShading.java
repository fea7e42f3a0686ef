package org.hemilux.core.light.direct;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.material.Highlight;
import org.hemilux.core.material.LocalReflection;
import org.hemilux.core.material.MirrorRay;
import org.hemilux.core.render.Term;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.world.SurfaceInteraction;
import org.jspecify.annotations.Nullable;

/**
 * I = Ke + ka·Ia + Σ S·(E⊥/π)·[kd·(N·L) + ks·spec], where E⊥/π is a classic light's f_att·Ip. Each
 * thread needs its own.
 */
public final class LocalShading {
  private final Lighting lighting;
  private final SplitLightSampler direct;
  private final Visibility visibility;
  private final AmbientTerm ambientTerm;
  private final @Nullable ReflectionModel override;
  private final boolean emission;
  private final boolean ambient;
  private final boolean diffuse;

  /** Whether the diffuse term counts for the lights that are not punctual. */
  private final boolean extendedDiffuse;

  private final boolean specular;
  private final Highlight highlight = new Highlight();
  private final MutableRgb visible = new MutableRgb();
  private final MutableRgb reflected = new MutableRgb();

  public LocalShading(
      Lighting lighting, LocalModel model, Visibility visibility, AmbientTerm ambientTerm) {
    this.lighting = lighting;
    this.visibility = visibility;
    this.ambientTerm = ambientTerm;
    direct = new SplitLightSampler(lighting, model.lightSamples());
    override = model.override();
    emission = model.terms().contains(Term.EMISSION);
    extendedDiffuse = !ambientTerm.hasExtendedLights();
    ambient = model.terms().contains(Term.AMBIENT) || !extendedDiffuse;
    diffuse = model.terms().contains(Term.DIFFUSE);
    specular = model.terms().contains(Term.SPECULAR);
  }

  /** Gives the radiance that a point sends to the eye. */
  public MutableRgb shade(SurfaceInteraction point, SobolSampler sampler, MutableRgb out) {
    return shade(point, MirrorRay.NONE, sampler, out);
  }

  /**
   * As above, if a mirror ray will show a fraction of the highlights of lights that it can meet.
   */
  public MutableRgb shade(
      SurfaceInteraction point, MirrorRay mirrorRay, SobolSampler sampler, MutableRgb out) {
    out.set(0);
    if (emission) {
      out.add(point.emission);
    }
    if (ambient) {
      ambientTerm.add(point, sampler, out);
    }
    if ((diffuse || specular) && LocalReflection.reflects(point)) {
      boolean extended = extendedDiffuse || (specular && LocalReflection.hasHighlight(point));
      LightSamples drawn = extended ? direct.sample(point, sampler) : direct.samplePunctual(point);
      for (int i = 0; i < drawn.count(); i++) {
        reflect(point, drawn.get(i), mirrorRay, out);
      }
    }
    return out;
  }

  /** Gives what is seen where there is no surface. It counts as emission, so the terms add up. */
  public MutableRgb background(MutableVec3 direction, MutableRgb out) {
    return emission ? lighting.background(direction, out) : out.set(0);
  }

  private void reflect(
      SurfaceInteraction point, LightSample sample, MirrorRay mirrorRay, MutableRgb out) {
    double cos = point.normal.dot(sample.direction);
    if (!(cos > 0) || (sample.irradiance.isBlack() && sample.specular.isBlack())) {
      return;
    }
    visibility.of(point, sample, visible);
    if (visible.isBlack()) {
      return;
    }
    reflected.set(0);
    if (specular && LocalReflection.hasHighlight(point)) {
      highlight
          .of(override, point, sample.direction, sample.solidAngle, mirrorRay, reflected)
          .multiply(sample.specular);
    }
    if (diffuse && (extendedDiffuse || sample.light >= 0)) {
      reflected.addProduct(
          point.diffuse,
          sample.irradiance,
          cos * highlight.diffuseFactor(override, point, sample.direction));
    }
    out.addProduct(visible, reflected, 1 / Math.PI);
  }
}
