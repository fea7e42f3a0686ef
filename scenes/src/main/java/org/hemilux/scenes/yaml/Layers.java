package org.hemilux.scenes.yaml;

import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Volume;

/** Reads a material's layers and its medium. Each layer is a mapping, or its first value alone. */
record Layers(Colours colours) {
  /** Reads those that are given. A texture of its weight alone also switches a layer on. */
  void read(Fields fields, Set<Channel> textured, Material.Builder material) {
    material.medium(volume(fields));
    fields.with("subsurface", colours::factor, material::subsurface);
    fields.with("conductor", this::conductor, material::conductor);
    layer(
        fields,
        Section.ANISOTROPY,
        textured.contains(Channel.ANISOTROPY),
        given ->
            material.anisotropy(
                new Anisotropy(given.number("strength", 1), given.number("rotation", 0))));
    layer(
        fields,
        Section.CLEARCOAT,
        textured.contains(Channel.CLEARCOAT),
        given ->
            material.clearcoat(
                new Clearcoat(
                    given.number("weight", 1),
                    given.number(
                        "roughness", textured.contains(Channel.CLEARCOAT_ROUGHNESS) ? 1 : 0),
                    given.number("bump-scale", 1))));
    layer(
        fields,
        Section.SHEEN,
        textured.contains(Channel.SHEEN),
        given ->
            material.sheen(
                new Sheen(
                    colour(given),
                    given.number(
                        "roughness", textured.contains(Channel.SHEEN_ROUGHNESS) ? 1 : 0.5))));
    layer(
        fields,
        Section.IRIDESCENCE,
        textured.contains(Channel.IRIDESCENCE),
        given ->
            material.iridescence(
                new Iridescence(
                    given.number("weight", 1),
                    given.number("ior", Iridescence.NONE.ior()),
                    given.number("thickness", Iridescence.NONE.thickness()),
                    given.number("min-thickness", Iridescence.NONE.minThickness()))));
    layer(
        fields,
        Section.DIFFUSE_TRANSMISSION,
        textured.contains(Channel.DIFFUSE_TRANSMISSION),
        given ->
            material.diffuseTransmission(
                new DiffuseTransmission(
                    given.number(
                        "weight", textured.contains(Channel.DIFFUSE_TRANSMISSION) ? 1 : 0.5),
                    colour(given))));
  }

  /** Reads the three keys of a medium, each of which reports its own line. */
  Volume volume(Fields fields) {
    Colour absorption =
        fields
            .get(
                "absorption",
                value -> new Volume(colours.factor(value), Rgb.BLACK, 0),
                Volume.VACUUM)
            .absorption();
    Colour scattering =
        fields
            .get(
                "scattering",
                value -> new Volume(Rgb.BLACK, colours.factor(value), 0),
                Volume.VACUUM)
            .scattering();
    return fields.get(
        "asymmetry",
        value -> new Volume(absorption, scattering, value.number()),
        new Volume(absorption, scattering, 0));
  }

  private Conductor conductor(Value value) {
    Fields given = value.fields(Section.CONDUCTOR);
    return new Conductor(colours.factor(given.get("eta")), colours.factor(given.get("k")));
  }

  private Colour colour(Fields given) {
    return given.get("colour", colours::reflectance, Rgb.WHITE);
  }

  private static void layer(
      Fields fields, Section section, boolean textured, Consumer<Fields> user) {
    String key = section.name().toLowerCase(Locale.ROOT).replace('_', '-');
    if (fields.has(key)) {
      fields.with(key, value -> value.orMapping(section.keys().getFirst()).fields(section), user);
    } else if (textured) {
      user.accept(fields.get("textures").emptied().fields(section));
    }
  }
}
