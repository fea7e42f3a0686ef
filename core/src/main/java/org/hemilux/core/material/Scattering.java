package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * A BSDF, or a part of one that is a whole BSDF in itself: a base, a layer over one, or a mixture.
 */
interface Scattering {
  /** Gives f·|N·L| of the lobes, and returns the pdf with which {@link #sample} gives L. */
  double evaluate(MutableVec3 l, MutableRgb out);

  /**
   * Sets the kind and the direction of a sample, and for a specular one also its side and weight.
   */
  boolean sample(double u, double v, double w, BsdfSample out);

  boolean hasLobes();

  boolean hasDeltas();

  /** Tells whether a lobe takes light from behind the surface. */
  boolean hasTransmissionLobe();

  /**
   * Gives the transmittance of smooth glass that does not bend light or, if asked, as if none did.
   */
  MutableRgb straight(boolean unbent, MutableRgb out);

  /** Gives the fraction of even light that is reflected, glass aside. */
  MutableRgb meanReflectance(MutableRgb out);

  /** Tells whether a part of the local model's highlight stands for a mirror image of a light. */
  boolean mirrorsLights();

  /** Gives that part, for a light along L. */
  MutableRgb mirroredHighlight(Highlight highlight, MutableVec3 l, MutableRgb out);
}
