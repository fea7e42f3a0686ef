package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/**
 * The parameters at a {@link ShadingPoint} that only microfacets, layers, mixtures and media need,
 * with textures applied.
 */
public final class ExtendedParameters {
  /** The tangent frame of the surface, for an anisotropic material. */
  public final MutableVec3 tangent = new MutableVec3(), bitangent = new MutableVec3();

  /** The unit normal of the clearcoat, if that differs from the point's. */
  public final MutableVec3 clearcoatNormal = new MutableVec3();

  /** The diffuse colour before it is divided between the parts. */
  final MutableRgb baseColour = new MutableRgb();

  /** Of the non-metal. */
  final MutableRgb f0 = new MutableRgb();

  double f90;
  double metal;
  double anisotropy;

  /** The direction of the stretch, along the tangent and the bitangent. */
  double stretchX, stretchY;

  double iridescence;
  double filmThickness;
  double clearcoat;
  double clearcoatRoughness;
  final MutableRgb sheen = new MutableRgb();
  double sheenRoughness;

  /** What the diffuse part transmits, on the scale of kd. */
  final MutableRgb translucent = new MutableRgb();

  /** The amount of a mixture's second material, and the points of the two. */
  double mix;

  final @Nullable ShadingPoint[] parts = new ShadingPoint[2];

  /** g, at a point in a medium. */
  double asymmetry;
}
