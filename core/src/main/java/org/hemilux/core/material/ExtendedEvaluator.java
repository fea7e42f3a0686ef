package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.texture.TexturePoint;

/**
 * Finds the {@link ExtendedParameters} of a point, and what they take from its kd. Each thread
 * needs its own.
 */
final class ExtendedEvaluator {
  private final TextureReader textures = new TextureReader();

  /** Reads them, while the point still has its whole base colour. */
  void read(CompiledMaterial material, TexturePoint at, ShadingPoint point) {
    ExtendedParameters values = point.extended();
    double weight = textures.fraction(material, Channel.SPECULAR_WEIGHT, at);
    values.f0.set(point.specular.scale(weight));
    values.f90 = material.source.f90() * weight;
    values.baseColour.set(point.diffuse);
    values.metal = point.metallic;
    values.anisotropy = values.iridescence = values.clearcoat = 0;
    values.sheen.set(0);
    values.translucent.set(0);
    if (material.physical) {
      readFacets(material, at, values);
    }
    if (material.layered) {
      readLayers(material, at, values);
    }
  }

  /** Leaves in kd what the base reflects head-on, once the metal and the glass have their parts. */
  void divideDiffuse(CompiledMaterial material, TexturePoint at, ShadingPoint point) {
    ExtendedParameters values = point.extended();
    if (material.translucent && !material.subsurface) {
      DiffuseTransmission given = material.source.diffuseTransmission();
      double weight =
          given.weight() * textures.fraction(material, Channel.DIFFUSE_TRANSMISSION, at);
      double covered = 1 - values.metal - (material.hasFacets ? point.transmission : 0);
      values
          .translucent
          .set(textures.colour(material, Channel.DIFFUSE_TRANSMISSION_COLOUR, at))
          .multiply(given.colour().rgb())
          .scale(weight * Math.max(covered, 0));
      point.diffuse.scale(1 - weight);
      point.ambient.scale(1 - weight);
    }
    if (material.coated) {
      CoatedDiffuse.darken(material, values.baseColour, point.diffuse);
      CoatedDiffuse.darken(material, values.baseColour, point.ambient);
    }
    if (material.physical) {
      double passed = Math.max(0, 1 - values.f0.max());
      point.diffuse.scale(passed);
      point.ambient.scale(passed);
      values.translucent.scale(passed);
    }
  }

  private void readFacets(CompiledMaterial material, TexturePoint at, ExtendedParameters values) {
    Anisotropy anisotropy = material.source.anisotropy();
    if (anisotropy.strength() > 0) {
      double x = 1;
      double y = 0;
      values.anisotropy = anisotropy.strength();
      if (material.pattern(Channel.ANISOTROPY) != null) {
        MutableRgb texel = textures.colour(material, Channel.ANISOTROPY, at);
        x = 2 * texel.r - 1;
        y = 2 * texel.g - 1;
        values.anisotropy *= Math.min(texel.b, 1);
      }
      double cos = Math.cos(Math.toRadians(anisotropy.rotation()));
      double sin = Math.sin(Math.toRadians(anisotropy.rotation()));
      values.stretchX = cos * x - sin * y;
      values.stretchY = sin * x + cos * y;
    }
    Iridescence film = material.source.iridescence();
    if (film.weight() > 0) {
      double fraction = textures.fraction(material, Channel.IRIDESCENCE_THICKNESS, at);
      values.filmThickness = (1 - fraction) * film.minThickness() + fraction * film.thickness();
      values.iridescence =
          values.filmThickness > 0
              ? film.weight() * textures.fraction(material, Channel.IRIDESCENCE, at)
              : 0;
    }
  }

  private void readLayers(CompiledMaterial material, TexturePoint at, ExtendedParameters values) {
    Clearcoat coat = material.source.clearcoat();
    values.clearcoat = coat.weight() * textures.fraction(material, Channel.CLEARCOAT, at);
    values.clearcoatRoughness =
        coat.roughness() * textures.fraction(material, Channel.CLEARCOAT_ROUGHNESS, at);
    Sheen sheen = material.source.sheen();
    values.sheen.set(textures.colour(material, Channel.SHEEN, at)).multiply(sheen.colour().rgb());
    values.sheenRoughness =
        sheen.roughness() * textures.fraction(material, Channel.SHEEN_ROUGHNESS, at);
  }
}
