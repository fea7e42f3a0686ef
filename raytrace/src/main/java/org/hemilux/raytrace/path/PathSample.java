package org.hemilux.raytrace.path;

import org.hemilux.core.colour.mutable.MutableRgb;

/** What one path found. The three kinds of light add up to its radiance. */
public final class PathSample {
  /** From emitters and the background that the camera looks straight at. */
  final MutableRgb emitted = new MutableRgb();

  /** Scattered by one non-specular lobe at most, and then by mirrors and glass alone. */
  final MutableRgb direct = new MutableRgb();

  /** Scattered again before that. */
  public final MutableRgb indirect = new MutableRgb();

  /** Variance of the indirect light that the spread of a pixel's samples does not show. */
  public final MutableRgb extraVariance = new MutableRgb();

  final GuideSample guides = new GuideSample();

  /** How far the first ray got, and then how far that is along the view; infinite on a miss. */
  double distance;

  void clear() {
    emitted.set(0);
    direct.set(0);
    indirect.set(0);
    extraVariance.set(0);
    guides.clear();
    distance = Double.POSITIVE_INFINITY;
  }

  /**
   * Clamps the indirect light, and drops a sample that overflow or a degenerate face has spoiled.
   * Returns the factor by which the indirect light was scaled.
   */
  public double clamp(double limit) {
    if (!Double.isFinite(
        emitted.luminance()
            + direct.luminance()
            + indirect.luminance()
            + guides.albedo.luminance()
            + guides.normal.magnitude())) {
      clear();
      return 0;
    }
    double factor = indirect.max() > limit ? limit / indirect.max() : 1;
    indirect.scale(factor);
    return factor;
  }

  /** Gives the second moment of the indirect light, from which the denoiser learns its noise. */
  MutableRgb indirectSquare(MutableRgb out) {
    return out.set(extraVariance).addProduct(indirect, indirect, 1);
  }

  MutableRgb radiance(MutableRgb out) {
    return out.set(emitted).add(direct).add(indirect);
  }
}
