package org.hemilux.scenes.description;

import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.Volume;

/**
 * All that a file says of a shape but its geometry.
 *
 * @param radiance what its front emits, and its back too if it is {@code twoSided}
 * @param interior the medium behind its front, as {@code exterior} is that before it
 */
public record Appearance(
    Material material,
    Textured radiance,
    boolean twoSided,
    Textured opacity,
    Volume interior,
    Volume exterior) {
  /** Tells whether anything follows the texture coordinates. */
  public boolean isTextured() {
    return isTextured(material) || radiance.texture() != null || opacity.texture() != null;
  }

  private static boolean isTextured(Material material) {
    return !material.textures().isEmpty()
        || material.anisotropy().strength() > 0
        || material.mix().filter(mix -> isTextured(mix.other())).isPresent();
  }

  /** Folds the emission, the opacity and the medium into the material. */
  Material compile(Entity owner) {
    Material whole =
        opacity.equals(Textured.ONE) ? material : Bsdfs.masked(owner, material, opacity);
    if (whole.opacity() == 0 && !radiance.isBlack()) {
      owner.warn("is an invisible light. Here it lets light pass, but shows");
      whole = Bsdfs.INTERFACE;
    }
    if (!Media.isVacuum(interior) && transmits(whole)) {
      if (whole.thin()) {
        owner.warn("has a medium behind a thin surface, which is left out. Use a solid dielectric");
      } else {
        whole = filled(whole);
      }
    }
    return radiance.isBlack()
        ? whole
        : radiance
            .layOver(
                whole.toBuilder().emission(radiance.factor()).emitsBothSides(twoSided),
                Channel.EMISSION)
            .build();
  }

  static boolean transmits(Material material) {
    return material.transmission() > 0
        || material.diffuseTransmission().weight() > 0
        || material.mix().filter(mix -> transmits(mix.other())).isPresent();
  }

  private Material filled(Material part) {
    return part.toBuilder()
        .medium(interior)
        .mix(part.mix().map(mix -> new Mix(filled(mix.other()), mix.amount())).orElse(null))
        .build();
  }
}
