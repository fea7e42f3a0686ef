package org.hemilux.core.material;

import org.jspecify.annotations.Nullable;

/**
 * Stacks the parts of a point's BSDF: the base, then sheen, then the clearcoat. Each is made when
 * it is first needed.
 */
final class ScatteringBuilder {
  private @Nullable LobeSum classic;
  private @Nullable LobeSum microfacets;
  private @Nullable LobeSum phase;
  private @Nullable Layer sheen;
  private @Nullable Layer clearcoat;
  private @Nullable Mixture mixture;

  /** Returns the BSDF of a point, which is valid until the next call. */
  Scattering of(ShadingPoint point, boolean adjoint, boolean glossOnly) {
    if (point.material.isMixture()) {
      mixture = mixture == null ? new Mixture() : mixture;
      return mixture.set(point, adjoint, glossOnly);
    }
    Scattering stack = base(point).set(point, glossOnly);
    if (point.material.layered && !point.extended().sheen.isBlack()) {
      sheen = sheen == null ? new SheenLayer() : sheen;
      stack = sheen.set(point, stack, adjoint);
    }
    if (point.material.layered && point.extended().clearcoat > 0) {
      clearcoat = clearcoat == null ? new ClearcoatLayer() : clearcoat;
      stack = clearcoat.set(point, stack, adjoint);
    }
    return stack;
  }

  private LobeSum base(ShadingPoint point) {
    if (point.material.hasFacets) {
      microfacets = microfacets == null ? new MicrofacetScattering() : microfacets;
      return microfacets;
    }
    if (point.isInMedium()) {
      phase = phase == null ? new HenyeyGreenstein() : phase;
      return phase;
    }
    classic = classic == null ? new ClassicScattering() : classic;
    return classic;
  }
}
