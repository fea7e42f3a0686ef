package org.hemilux.scenes.description;

import java.util.Optional;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Volume;

/** Homogeneous media. */
public final class Media {
  private Media() {}

  /** Looks up a measured medium, such as "Skin1". Its coefficients are per millimetre. */
  public static Optional<Volume> named(String name) {
    return Tables.row("media.csv", name)
        .map(v -> new Volume(new Rgb(v[3], v[4], v[5]), new Rgb(v[0], v[1], v[2]), 0));
  }

  public static Volume of(Colour absorption, Colour scattering, double scale, double asymmetry) {
    return new Volume(
        absorption.times(scale), scattering.times(scale), Math.clamp(asymmetry, -0.999, 0.999));
  }

  static boolean isVacuum(Volume volume) {
    return volume.absorption().rgb().isBlack() && volume.scattering().rgb().isBlack();
  }

  /** Returns a boundary's mean reflectance for light from inside, by Egan and Hilgeman's fit. */
  public static double internalReflectance(double ior) {
    return Math.clamp(-1.440 / (ior * ior) + 0.710 / ior + 0.668 + 0.0636 * ior, 0, 0.99);
  }

  /** Gives a material the subsurface scattering of a medium behind a boundary of some index. */
  public static Material.Builder subsurface(Material.Builder material, Volume medium, double ior) {
    Rgb scattering = medium.scattering().rgb().times(1 - medium.asymmetry());
    Rgb path =
        Spectra.perComponent(
            scattering.plus(medium.absorption().rgb()), sigma -> 1 / Math.max(sigma, 1e-9));
    double internal = internalReflectance(ior);
    return material
        .subsurface(path)
        .diffuse(
            Spectra.perComponent(
                scattering.times(path),
                albedo -> {
                  double s = Math.sqrt(Math.max(0, 1 - albedo));
                  double ofHalfSpace = (1 - s) * (1 - 0.139 * s) / (1 + 1.17 * s); // van de Hulst
                  return ofHalfSpace * (1 - internal) / (1 - ofHalfSpace * internal);
                }));
  }
}
