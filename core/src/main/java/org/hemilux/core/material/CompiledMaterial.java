package org.hemilux.core.material;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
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

  /** Whether its values or its tangent frame follow the texture coordinates. */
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

  /**
   * Whether it has a tangent frame of its own, and a clearcoat with another normal than the base's.
   */
  public final boolean anisotropic, hasClearcoatNormal;

  /** Whether light that passes it enters or leaves a {@link Body}. */
  public final boolean boundsBody;

  /** The result of {@link #hasHighlight}, which every shaded point asks for. */
  private final boolean highlight;

  /** Whether it is Cook-Torrance. */
  final boolean hasFacets;

  /**
   * Whether its facets follow glTF's definition, and not the textbook's, in the local model too.
   */
  final boolean physical;

  final boolean beckmann;
  final boolean coated;

  /** Whether it has sheen or a clearcoat. */
  final boolean layered;

  /** Whether its diffuse part transmits, and whether all of that goes into a random walk. */
  final boolean translucent, subsurface;

  /** Whether it has anything that the classic parameters cannot say. */
  final boolean extended;

  /** The material, or the part of a mixture, that says what lies behind the surface. */
  final Material interior;

  /** The index behind the front over that before it, if no other body lies around. */
  final double relativeIndex;

  /** For a coated surface: the index of the coat, and its mean reflectance from outside. */
  final double coatIndex, coatReflectance;

  final @Nullable ConductorFresnel complexIndex;

  /** The two materials of a mixture, or none. */
  final List<CompiledMaterial> parts;

  private final @Nullable Pattern[] patterns = new Pattern[Material.Channel.values().length];

  private final int[] uvSets = new int[patterns.length];

  public CompiledMaterial(Material material) {
    this(material, false);
  }

  /** Returns the material of points in a medium. */
  static CompiledMaterial ofMedium() {
    return new CompiledMaterial(Material.builder().build(), true);
  }

  private CompiledMaterial(Material material, boolean ofMedium) {
    source = material;
    parts =
        material
            .mix()
            .map(
                mix ->
                    List.of(
                        new CompiledMaterial(material.toBuilder().mix(null).build()),
                        new CompiledMaterial(mix.other())))
            .orElse(List.of());
    interior = interiorOf(material);
    relativeIndex = interior.outerIor() > 0 ? interior.ior() / interior.outerIor() : interior.ior();
    hasFacets = material.model() == ReflectionModel.COOK_TORRANCE;
    beckmann = material.microfacets() == Microfacets.BECKMANN;
    coated = hasFacets && material.coated();
    coatIndex = Math.max(relativeIndex, 1);
    coatReflectance = coated ? Fresnel.mean(coatIndex) : 0;
    complexIndex =
        material.conductor().filter(_ -> hasFacets).map(ConductorFresnel::new).orElse(null);
    physical =
        hasFacets
            && !material.unlit()
            && (material.microfacets() != Microfacets.TEXTBOOK
                || coated
                || complexIndex != null
                || material.f90() < 1
                || material.anisotropy().strength() > 0
                || material.iridescence().weight() > 0);
    layered =
        !material.unlit()
            && (material.clearcoat().weight() > 0 || !material.sheen().colour().rgb().isBlack());
    subsurface = hasSubsurface(material);
    translucent = isTranslucent(material);
    extended = ofMedium || physical || layered || translucent || isMixture();
    anisotropic = anyPart(part -> part.anisotropy().strength() > 0);
    hasClearcoatNormal =
        anyPart(part -> part.clearcoat().weight() > 0)
            && Stream.of(Channel.NORMAL, Channel.BUMP, Channel.CLEARCOAT_NORMAL)
                .anyMatch(material.textures()::containsKey);
    boundsBody = bounds(interior);
    highlight =
        !material.specular().rgb().isBlack()
            || layered
            || (physical && material.f90() > 0)
            || (isMixture() && parts.getLast().highlight);
    emission = material.emission().rgb();
    ambient = material.ambient().rgb();
    diffuse = material.diffuse().rgb();
    specular = material.specular().rgb();
    mirror = material.mirror().rgb();
    filter = material.filter().rgb();
    absorption = interior.absorption().rgb();
    conductor =
        material.model() == ReflectionModel.COOK_TORRANCE
            && diffuse.isBlack()
            && material.transmission() == 0
            && !translucent
            && !specular.isBlack();
    oneSided = material.oneSided();
    material
        .textures()
        .keySet()
        .forEach(channel -> uvSets[channel.ordinal()] = material.uvSet(channel));
    textured = anisotropic || anyPart(part -> !part.textures().isEmpty());
    material
        .textures()
        .forEach(
            (channel, texture) ->
                patterns[channel.ordinal()] = prepare(material, channel, texture));
  }

  /** Returns a material and those that are mixed into it. */
  public static Stream<Material> partsOf(Material material) {
    return Stream.concat(
        Stream.of(material), material.mix().stream().flatMap(mix -> partsOf(mix.other())));
  }

  private boolean anyPart(Predicate<Material> test) {
    return partsOf(source).anyMatch(test);
  }

  private static Material interiorOf(Material material) {
    return partsOf(material)
        .filter(CompiledMaterial::bounds)
        .findFirst()
        .or(() -> partsOf(material).filter(part -> part.transmission() > 0).findFirst())
        .orElse(material);
  }

  private static boolean bounds(Material material) {
    return hasSubsurface(material)
        || (!material.thin()
            && (material.transmission() > 0
                || (isTranslucent(material)
                    && !HomogeneousMedium.of(material.medium()).isVacuum())));
  }

  static boolean hasSubsurface(Material material) {
    return !material.unlit() && !material.subsurface().rgb().isBlack();
  }

  private static boolean isTranslucent(Material material) {
    return hasSubsurface(material)
        || (!material.unlit() && material.diffuseTransmission().weight() > 0);
  }

  boolean isMixture() {
    return !parts.isEmpty() && !source.unlit();
  }

  /** Tells whether every point of it that emits has the same radiance, in every direction. */
  public boolean hasUniformEmission() {
    return pattern(Channel.EMISSION) == null && source.clearcoat().weight() == 0;
  }

  private static Pattern prepare(Material material, Material.Channel channel, Texture texture) {
    Texture opacity = material.textures().get(Material.Channel.OPACITY);
    return opacity != null
            && material.opacity() > 0
            && COLOURS.contains(channel)
            && material.uvSet(channel) == material.uvSet(Channel.OPACITY)
        ? Pattern.under(opacity, material.cutout() / material.opacity(), texture)
        : Pattern.of(texture);
  }

  public static boolean emits(Material material) {
    return !material.emission().rgb().isBlack();
  }

  public static boolean emitsFromBack(Material material) {
    return material.emitsBothSides() && emits(material);
  }

  /** Tells whether it only bounds a medium that scatters, and has no surface to show. */
  public static boolean isBareVolume(Material material) {
    return !material.medium().scattering().rgb().isBlack()
        && material.transmission() == 1
        && material.ior() == 1
        && material.filter().rgb().equals(Rgb.WHITE)
        && material.mix().isEmpty()
        && !emits(material);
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

  /** Returns the set of texture coordinates that a channel follows. */
  public int uvSet(Channel channel) {
    return uvSets[channel.ordinal()];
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

  /** As above, for the normal map of the clearcoat. */
  public double clearcoatBumpScale(boolean front) {
    return (front ? 1 : -1) * source.clearcoat().bumpScale();
  }

  public @Nullable Texture texture(Channel channel) {
    return source.textures().get(channel);
  }

  /** Tells whether its opacity is 1 throughout. */
  public boolean isSolid() {
    return source.opacity() == 1 && pattern(Material.Channel.OPACITY) == null;
  }

  /** Tells whether its emission lights other surfaces. */
  public boolean isAreaLight() {
    return !emission.isBlack() && !source.unlit();
  }

  public static boolean isAreaLight(Material material) {
    return emits(material) && !material.unlit();
  }

  public boolean transmits() {
    return interior.transmission() > 0;
  }

  public boolean refracts() {
    return transmits() && !interior.thin();
  }

  public boolean hasHighlight() {
    return highlight;
  }

  public boolean hasBumps() {
    return pattern(Material.Channel.BUMP) != null || pattern(Material.Channel.NORMAL) != null;
  }

  public boolean isMirrorOrMetal() {
    return !mirror.isBlack() || hasMetal() || (isMixture() && parts.getLast().isMirrorOrMetal());
  }

  /** Tells whether {@link RayTreeWeights} spawns a mirror ray for it, glass aside. */
  public boolean showsMirrorImage() {
    return !mirror.isBlack()
        || (hasMetal() && source.roughness() < 1)
        || source.clearcoat().weight() > 0
        || (isMixture() && parts.getLast().showsMirrorImage());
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
    return !textured && !isMixture() && isSolid() && source.metallic() == 0 && absorption.isBlack()
        ? filter.times(source.transmission())
        : null;
  }

  private boolean hasMetal() {
    return source.metallic() > 0 || conductor;
  }
}
