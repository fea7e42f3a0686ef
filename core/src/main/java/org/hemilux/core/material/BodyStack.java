package org.hemilux.core.material;

import org.jspecify.annotations.Nullable;

/**
 * The bodies that a path is in, the last entered first. It is immutable, so that the branches of a
 * ray tree and shadow rays can start from the same one.
 */
final class BodyStack {
  static final BodyStack EMPTY = new BodyStack();

  /** Open surfaces can be entered without end. */
  private static final int DEEPEST = 32;

  /** The medium of the body that fills the space, or null outside all bodies. */
  final @Nullable HomogeneousMedium filling;

  /** Of the bodies that nest, the one that fills the space. */
  final @Nullable Body nested;

  /** The index of refraction that closed bodies give the space. */
  final double index;

  /** The product of the ratios of the other surfaces that the path has passed. */
  final double ratio;

  private final @Nullable Body top;
  private final HomogeneousMedium ownMedium;
  private final BodyStack below;
  private final int depth;

  // The bodies that the medium and the index come from.
  private final @Nullable Body filler;
  private final @Nullable Body refractor;

  private BodyStack() {
    filling = null;
    nested = top = filler = refractor = null;
    index = ratio = 1;
    ownMedium = HomogeneousMedium.VACUUM;
    below = this;
    depth = 0;
  }

  private BodyStack(BodyStack below, Body body, HomogeneousMedium medium) {
    this.below = below;
    top = body;
    ownMedium = medium;
    depth = below.depth + 1;
    boolean fills = prevails(body, below.filler);
    filler = fills ? body : below.filler;
    filling = fills ? medium : below.filling;
    nested = body.nests && prevails(body, below.nested) ? body : below.nested;
    refractor = body.hasAbsoluteIndex && prevails(body, below.refractor) ? body : below.refractor;
    index = refractor == null ? 1 : refractor.index;
    ratio =
        below.ratio * (body.refracts && !body.hasAbsoluteIndex ? body.material.relativeIndex : 1);
  }

  boolean isEmpty() {
    return depth == 0;
  }

  BodyStack with(Body body, HomogeneousMedium medium) {
    return depth < DEEPEST ? new BodyStack(this, body, medium) : this;
  }

  /** Leaves a body once. The back of any open surface leaves the last open one. */
  BodyStack without(Body body) {
    if (top == null) {
      return this;
    }
    return top.equals(body) || (!body.isClosed() && !top.isClosed())
        ? below
        : below.without(body).with(top, ownMedium);
  }

  boolean contains(Body body) {
    for (BodyStack rest = this; rest.top != null; rest = rest.below) {
      if (rest.top.equals(body)) {
        return true;
      }
    }
    return false;
  }

  boolean contains(CompiledMaterial material) {
    for (BodyStack rest = this; rest.top != null; rest = rest.below) {
      if (rest.top.material.equals(material)) {
        return true;
      }
    }
    return false;
  }

  /** Of two of equal rank, the one entered later fills the space. */
  private static boolean prevails(Body entered, @Nullable Body earlier) {
    return earlier == null || !earlier.outranks(entered);
  }
}
