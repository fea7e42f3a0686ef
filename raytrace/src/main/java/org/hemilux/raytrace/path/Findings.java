package org.hemilux.raytrace.path;

import org.hemilux.core.scratch.MutableRgb;

/** What one path found. The three kinds of light add up to its radiance. */
final class Findings {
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

  /** Applies the clamp, and drops light that overflow or a degenerate face has made meaningless. */
  void finish(double clamp) {
    if (!Double.isFinite(
        seen.luminance()
            + direct.luminance()
            + indirect.luminance()
            + subject.albedo.luminance()
            + subject.normal.magnitude())) {
      clear();
    } else if (indirect.max() > clamp) {
      indirect.scale(clamp / indirect.max());
    }
  }

  MutableRgb radiance(MutableRgb out) {
    return out.set(seen).add(direct).add(indirect);
  }
}
