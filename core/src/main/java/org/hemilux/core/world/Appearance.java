package org.hemilux.core.world;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.texture.Pattern;
import org.jspecify.annotations.Nullable;

/** A material with its colours in RGB and its textures ready to sample. */
@SuppressWarnings("EnumOrdinal") // patterns are looked up several times for each ray
public final class Appearance {
  public final Material material;
  public final Rgb emission;
  public final Rgb ambient;
  public final Rgb diffuse;
  public final Rgb specular;
  public final Rgb mirror;
  public final Rgb filter;
  public final Rgb absorption;

  /** Whether it is microfacets with nothing under them, which are a metal given by its F0. */
  final boolean bareFacets;

  final boolean textured;
  private final @Nullable Pattern[] patterns = new Pattern[Channel.values().length];

  Appearance(Material material) {
    this.material = material;
    emission = material.emission().rgb();
    ambient = material.ambient().rgb();
    diffuse = material.diffuse().rgb();
    specular = material.specular().rgb();
    mirror = material.mirror().rgb();
    filter = material.filter().rgb();
    absorption = material.absorption().rgb();
    bareFacets =
        material.model() == ReflectionModel.COOK_TORRANCE
            && diffuse.isBlack()
            && material.transmission() == 0
            && !specular.isBlack();
    textured = !material.textures().isEmpty();
    material
        .textures()
        .forEach((channel, texture) -> patterns[channel.ordinal()] = Pattern.of(texture));
  }

  /** Tells whether any of it may be metal. */
  public boolean hasMetal() {
    return material.metallic() > 0 || bareFacets;
  }

  public @Nullable Pattern pattern(Channel channel) {
    return patterns[channel.ordinal()];
  }
}
