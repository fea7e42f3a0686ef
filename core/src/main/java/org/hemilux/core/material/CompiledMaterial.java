package org.hemilux.core.material;

import java.util.EnumSet;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.texture.Pattern;
import org.jspecify.annotations.Nullable;

/** A material with its colours in RGB and its textures ready to sample. */
@SuppressWarnings("EnumOrdinal") // patterns are looked up several times for each ray
public final class CompiledMaterial {
  private static final Set<Material.Channel> COLOURS =
      EnumSet.of(Material.Channel.EMISSION, Material.Channel.DIFFUSE, Material.Channel.SPECULAR);

  public final Material source;

  /** Ke, before its texture. */
  public final Rgb emission;

  /** σ of Beer's law inside the object. */
  public final Rgb absorption;

  public final boolean textured;

  /** Whether camera rays cull its back faces. */
  public final boolean oneSided;

  final Rgb ambient;
  final Rgb diffuse;
  final Rgb specular;
  final Rgb mirror;
  final Rgb filter;

  /** Whether it is microfacets with no base under them: a conductor given by its F0. */
  final boolean conductor;

  private final @Nullable Pattern[] patterns = new Pattern[Material.Channel.values().length];

  public CompiledMaterial(Material material) {
    source = material;
    emission = material.emission().rgb();
    ambient = material.ambient().rgb();
    diffuse = material.diffuse().rgb();
    specular = material.specular().rgb();
    mirror = material.mirror().rgb();
    filter = material.filter().rgb();
    absorption = material.absorption().rgb();
    conductor =
        material.model() == ReflectionModel.COOK_TORRANCE
            && diffuse.isBlack()
            && material.transmission() == 0
            && !specular.isBlack();
    oneSided = material.oneSided();
    textured = !material.textures().isEmpty();
    material
        .textures()
        .forEach(
            (channel, texture) ->
                patterns[channel.ordinal()] = prepare(material, channel, texture));
  }

  private static Pattern prepare(Material material, Material.Channel channel, Texture texture) {
    Texture opacity = material.textures().get(Material.Channel.OPACITY);
    return opacity != null && material.opacity() > 0 && COLOURS.contains(channel)
        ? Pattern.under(opacity, material.cutout() / material.opacity(), texture)
        : Pattern.of(texture);
  }

  public static boolean emits(Material material) {
    return !material.emission().rgb().isBlack();
  }

  /**
   * Tells whether it has both an emission texture and a diffuse colour, as a model's details do.
   */
  public static boolean hasEmissiveDetail(Material material) {
    return !material.diffuse().rgb().isBlack()
        && material.textures().containsKey(Material.Channel.EMISSION);
  }

  public @Nullable Pattern pattern(Material.Channel channel) {
    return patterns[channel.ordinal()];
  }

  /** Returns Ke times the mean of its texture and the opacity. */
  public Rgb meanEmission() {
    Pattern pattern = pattern(Material.Channel.EMISSION);
    return emission.times(pattern == null ? Rgb.WHITE : pattern.mean()).times(source.opacity());
  }

  /** Returns the strength of its bump and normal maps; from behind, a relief is a hollow. */
  public double bumpScale(boolean front) {
    return front ? source.bumpScale() : -source.bumpScale();
  }

  public @Nullable Texture normalTexture() {
    return source.textures().get(Material.Channel.NORMAL);
  }

  public @Nullable Texture bumpTexture() {
    return source.textures().get(Material.Channel.BUMP);
  }

  /** Tells whether its opacity is 1 throughout. */
  public boolean isSolid() {
    return source.opacity() == 1 && pattern(Material.Channel.OPACITY) == null;
  }

  /** Tells whether its emission lights other surfaces. */
  public boolean isAreaLight() {
    return !emission.isBlack() && !source.unlit();
  }

  public boolean transmits() {
    return source.transmission() > 0;
  }

  public boolean refracts() {
    return transmits() && !source.thin();
  }

  public boolean hasHighlight() {
    return !specular.isBlack();
  }

  public boolean hasBumps() {
    return pattern(Material.Channel.BUMP) != null || pattern(Material.Channel.NORMAL) != null;
  }

  public boolean isMirrorOrMetal() {
    return !mirror.isBlack() || hasMetal();
  }

  /** Tells whether {@link RayTreeWeights} spawns a mirror ray for it, glass aside. */
  public boolean showsMirrorImage() {
    return !mirror.isBlack() || (hasMetal() && source.roughness() < 1);
  }

  /** Tells whether most of the light that it reflects leaves near the mirror direction. */
  public boolean isMostlySpecular() {
    return mirror.max() > 0.5 || (source.metallic() > 0.5 && source.roughness() < 0.3);
  }

  /** Tells whether its diffuse colour alone reflects more light than arrives. */
  public boolean gainsEnergy() {
    return diffuse.max() > 1;
  }

  /** Returns what {@link ShadowRule#TINT} lets through, if that is the same for every ray. */
  public @Nullable Rgb constantTint() {
    return !textured && isSolid() && source.metallic() == 0 && absorption.isBlack()
        ? filter.times(source.transmission())
        : null;
  }

  private boolean hasMetal() {
    return source.metallic() > 0 || conductor;
  }
}
