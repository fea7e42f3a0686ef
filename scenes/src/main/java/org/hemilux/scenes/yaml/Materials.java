package org.hemilux.scenes.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Substance;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.read.Loading;

/** Reads materials, and keeps those that the scene names. */
final class Materials {
  /**
   * The keys that only Cook-Torrance knows; the first two have always been allowed beside another
   * model.
   */
  private static final List<String> FACET_KEYS =
      List.of(
          "roughness",
          "metallic",
          "microfacets",
          "f90",
          "anisotropy",
          "conductor",
          "coated",
          "multiple-scattering",
          "iridescence");

  private final Colours colours;
  private final Textures textures;
  private final Loading loading;
  private final Map<String, Material> named = new LinkedHashMap<>();
  private final Map<String, Double> indices = new LinkedHashMap<>();

  Materials(Colours colours, Loading loading) {
    this.colours = colours;
    this.loading = loading;
    textures = new Textures(colours, loading);
    Value.byName(Substance.class)
        .forEach((name, substance) -> substance.ior().ifPresent(n -> indices.put(name, n)));
  }

  void define(String name, Value value) {
    named.put(name, material(name, value));
  }

  /** Reads a material that is named or written in place. */
  Material read(Value value) {
    return value.isMapping() ? material("line " + value.line(), value) : value.choice(named);
  }

  private Material material(String name, Value value) {
    return loading.material(() -> build(name, value));
  }

  private Material build(String name, Value value) {
    Fields fields = value.fields(Section.MATERIAL);
    Material.Builder material = Material.builder().name(name);
    if (fields.has("scattering")
        && !fields.has("transmission")
        && !fields.has("diffuse-transmission")) {
      material
          .transmission(1)
          .fresnel(true)
          .ior(1); // light must get in: a bare volume, or a liquid with an ior
    }
    if (fields.has("conductor")) {
      material.metallic(1).diffuse(Rgb.WHITE);
    }
    if (fields.has("subsurface")) {
      material.diffuse(Material.NEUTRAL.diffuse());
    }
    fields.exclude("subsurface", "scattering", "absorption", "diffuse-transmission");
    fields.with("ior", this::index, material::ior);
    fields.with("outer-ior", this::index, material::outerIor);
    Set<Channel> textured = readTextures(fields, material);
    chooseHighlight(fields, textured, material);

    fields.with("emission", colours::light, material::emission);
    fields.with("ambient", colours::reflectance, material::ambient);
    fields.with("diffuse", colours::reflectance, material::diffuse);
    fields.with("specular", colours::reflectance, material::specular);
    fields.with("exponent", Value::number, material::exponent);
    fields.with("roughness", Value::number, material::roughness);
    fields.with("metallic", Value::number, material::metallic);
    fields.with("mirror", colours::reflectance, material::mirror);
    fields.with("transmission", Value::number, material::transmission);
    fields.with("filter", colours::reflectance, material::filter);
    fields.with("abbe", Value::number, material::abbe);

    fields.with("fresnel", Value::bool, material::fresnel);
    fields.with("thin", Value::bool, material::thin);
    fields.with("opacity", Value::number, material::opacity);
    fields.with("cutout", Value::number, material::cutout);
    fields.with("bump-scale", Value::number, material::bumpScale);
    fields.with("unlit", Value::bool, material::unlit);
    fields.with("one-sided", Value::bool, material::oneSided);
    fields.with("emits-both-sides", Value::bool, material::emitsBothSides);
    fields.with("microfacets", kind -> kind.choice(Microfacets.class), material::microfacets);
    fields.with("f90", Value::number, material::f90);
    fields.with("coated", Value::bool, material::coated);
    fields.with("multiple-scattering", Value::bool, material::multipleScattering);
    fields.with("priority", rank -> rank.integer(-1000, 1000), material::priority);
    fields.with("mix", mix -> mix(mix.fields(Section.MIX), textured), material::mix);
    new Layers(colours).read(fields, textured, material);
    return material.build();
  }

  private double index(Value value) {
    return value.isNumber() ? value.number() : value.choice(indices);
  }

  /** The second material's warnings count as the first one's, since only that is in the scene. */
  private Mix mix(Fields fields, Set<Channel> textured) {
    Value other = fields.get("material");
    return new Mix(
        other.isMapping() ? build("line " + other.line(), other) : other.choice(named),
        fields.number("amount", textured.contains(Channel.MIX) ? 1 : 0.5));
  }

  /** Cook-Torrance is the default for a material in its terms, and its F0 follows the IOR. */
  private static void chooseHighlight(
      Fields fields, Set<Channel> textured, Material.Builder material) {
    fields.exclude("exponent", "roughness");
    boolean microfacets =
        FACET_KEYS.stream().anyMatch(fields::has)
            || textured.contains(Channel.ANISOTROPY)
            || textured.contains(Channel.IRIDESCENCE)
            || textured.contains(Channel.ROUGHNESS)
            || textured.contains(Channel.METALLIC)
            || fields.find("specular").filter(Materials::namesSubstance).isPresent();
    ReflectionModel model =
        fields.get(
            "model",
            value -> value.choice(ReflectionModel.class),
            microfacets ? ReflectionModel.COOK_TORRANCE : ReflectionModel.BLINN);
    material.model(model);
    if (model != ReflectionModel.COOK_TORRANCE) {
      fields.exclude("model", FACET_KEYS.stream().skip(2).toArray(String[]::new));
    }
    if (model == ReflectionModel.COOK_TORRANCE && !textured.contains(Channel.SPECULAR)) {
      material.specular(Substance.f0(material.build().ior()));
    }
  }

  private static boolean namesSubstance(Value value) {
    return value.isScalar()
        && !value.isEmpty()
        && Value.byName(Substance.class).containsKey(value.text());
  }

  /** Adds the textures, and returns the channels that have one. */
  private Set<Channel> readTextures(Fields fields, Material.Builder material) {
    if (fields.has("textures")) {
      Fields maps = fields.get("textures").fields(Section.TEXTURES);
      Value.byName(Channel.class)
          .forEach((key, channel) -> maps.find(key).ifPresent(map -> add(channel, map, material)));
    }
    return material.build().textures().keySet();
  }

  /** A texture multiplies a value, which is therefore 1 until the material says otherwise. */
  private void add(Channel channel, Value value, Material.Builder material) {
    Optional<Texture> texture = value.read(map -> textures.read(map, channel));
    if (texture.isEmpty()) {
      if (channel == Channel.DIFFUSE) {
        material.diffuse(Material.NEUTRAL.diffuse());
      }
      return;
    }
    material.texture(channel, texture.get());
    if (value.isMapping()) {
      value
          .fields(Section.TEXTURE)
          .with("uv-set", set -> set.integer(0, 255), set -> material.uvSet(channel, set));
    }
    switch (channel) {
      case EMISSION -> material.emission(Rgb.WHITE);
      case DIFFUSE -> material.diffuse(Rgb.WHITE);
      case SPECULAR -> material.specular(Rgb.WHITE);
      case ROUGHNESS -> material.roughness(1);
      case METALLIC -> material.metallic(1);
      case TRANSMISSION -> material.transmission(1);
      default -> {} // the value is 1 by default, or is set with its layer
    }
  }
}
