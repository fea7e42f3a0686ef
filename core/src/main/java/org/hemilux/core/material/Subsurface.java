package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;

/**
 * Subsurface scattering by a random walk, as in wax, marble and skin. Light enters and leaves by
 * diffuse transmission, and in between it scatters in an isotropic medium.
 *
 * <p>Parameters: the diffuse colour where the light enters, which a thick piece shows, and the mean
 * free path 1/σt for each colour, in scene units; black, the default, gives no walk.
 *
 * <p>The single-scattering albedo a follows from van de Hulst's approximation to the albedo of a
 * half-space, A = (1 − s)(1 − 0.139·s)/(1 + 1.17·s), where s² = 1 − a; see his "Multiple Light
 * Scattering", 1980.
 */
final class Subsurface {
  /** No colour's mean free path is shorter than this fraction of the longest, so that none is 0. */
  private static final double SHORTEST = 0.01;

  private Subsurface() {}

  /** Returns the medium under a point, which has the material of the body. */
  static HomogeneousMedium under(ShadingPoint point) {
    if (point.material.isMixture()) {
      return under(point.storedPart(point.storedPart(0).material.boundsBody ? 0 : 1));
    }
    ExtendedParameters values = point.extended();
    double gloss = values.f0.max();
    double grazing =
        point.material.hasFacets && (gloss > 0 || point.material.physical)
            ? (values.f90 - gloss) / 21
            : 0;
    return of(
        point.material.source,
        values.baseColour.toRgb(),
        point.material.hasFacets ? Math.min(gloss + grazing, 0.99) : 0);
  }

  /** Takes the fraction of the light that the boundary reflects back in. */
  static HomogeneousMedium of(Material material, Rgb colour, double reflectance) {
    Rgb path = material.subsurface().rgb();
    double least = Math.max(SHORTEST * path.max(), 1e-18);
    var extinction =
        new Rgb(
            1 / Math.max(path.r(), least),
            1 / Math.max(path.g(), least),
            1 / Math.max(path.b(), least));
    Rgb scattering =
        extinction.times(
            new Rgb(
                albedo(colour.r(), reflectance),
                albedo(colour.g(), reflectance),
                albedo(colour.b(), reflectance)));
    return new HomogeneousMedium(extinction.minus(scattering), scattering, extinction, 0, true);
  }

  private static double albedo(double colour, double reflectance) {
    double wanted = Math.min(colour, 1);
    double ofHalfSpace = wanted / (1 - reflectance + wanted * reflectance);
    double b = 1.139 + 1.17 * ofHalfSpace;
    double s = (b - Math.sqrt(b * b - 4 * 0.139 * (1 - ofHalfSpace))) / (2 * 0.139);
    return Math.clamp(1 - s * s, 0, 1);
  }
}
