package org.hemilux.raytrace.path;

import org.hemilux.core.scratch.MutableRgb;

/** What one path found. The three kinds of light add up to its radiance. */
final class Findings {
  /**
   * Sharing hides noise from a pixel but not from its tile, whose border the denoiser would then
   * keep as an edge. It is told this share of what is hidden; more would blur soft shadows.
   */
  private static final double HIDDEN_NOISE = 0.5;

  /** From emitters and the background that the eye looks straight at. */
  final MutableRgb seen = new MutableRgb();

  /** Spread by one surface at most, and then passed on by mirrors and glass alone. */
  final MutableRgb direct = new MutableRgb();

  /** Scattered again before that. */
  final MutableRgb indirect = new MutableRgb();

  final Subject subject = new Subject();
  final Link link = new Link();

  /**
   * How far the first ray got, and then how far that is along the view; infinite if it met nothing.
   */
  double depth;

  void clear() {
    seen.set(0);
    direct.set(0);
    indirect.set(0);
    subject.clear();
    link.clear();
    depth = Double.POSITIVE_INFINITY;
  }

  /** Adds the shared light, clamps, and drops what overflow or a degenerate face has spoiled. */
  void finish(double clamp) {
    indirect.add(link.taken);
    if (!Double.isFinite(
        seen.luminance()
            + direct.luminance()
            + indirect.luminance()
            + subject.albedo.luminance()
            + subject.normal.magnitude())) {
      clear();
    } else if (indirect.max() > clamp) {
      double kept = clamp / indirect.max();
      indirect.scale(kept);
      link.taken.scale(kept);
      link.takenSquares.scale(kept * kept);
    }
  }

  /** Gives the square of the indirect light, from which the denoiser learns its noise. */
  MutableRgb indirectSquare(MutableRgb out) {
    MutableRgb hidden = out.set(link.takenSquares).addProduct(link.taken, link.taken, -1);
    return hidden.scale(HIDDEN_NOISE).addProduct(indirect, indirect, 1);
  }

  MutableRgb radiance(MutableRgb out) {
    return out.set(seen).add(direct).add(indirect);
  }
}
