package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/** A direction drawn from a {@link Bsdf}. */
public final class BsdfSample {
  /** The kind of component that was sampled. */
  public enum Kind {
    /** A diffuse or glossy lobe, whose direction light sampling could have found too. */
    NON_SPECULAR,
    /** The delta distribution of a mirror or of smooth glass. */
    SPECULAR,
    /** Straight on through smooth thin glass, as shadow rays go too. */
    STRAIGHT
  }

  public Kind kind = Kind.NON_SPECULAR;

  /** L, or ωi. */
  public final MutableVec3 direction = new MutableVec3();

  /** 1 for reflection, −1 for transmission. */
  public int side;

  /** f·|N·L|/pdf: the factor on the radiance that the ray finds. */
  public final MutableRgb weight = new MutableRgb();

  /** Per steradian. It is set only for a non-specular sample. */
  public double pdf;

  /** Whether a specular sample took a component of less than half the probability. */
  public boolean weakerBranch;
}
