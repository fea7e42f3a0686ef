package org.hemilux.core.store;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Volume;

/** The rows of {@link Extras} for a material. */
final class MaterialExtras {
  private static final Codec<Optional<Conductor>> CONDUCTOR =
      new Codec<>(
          (out, index) -> {
            out.colour(index.orElseThrow().eta());
            out.colour(index.orElseThrow().k());
          },
          in -> Optional.of(new Conductor(in.colour(), in.colour())));

  private static final Codec<Optional<Mix>> MIX =
      new Codec<>(
          (out, mix) -> {
            new SceneWriter(out).materialAlone(mix.orElseThrow().other());
            out.number(mix.orElseThrow().amount());
          },
          in -> Optional.of(new Mix(new SceneReader(in).materialAlone(), in.number())));

  private static final Codec<Map<Channel, Integer>> UV_SETS =
      new Codec<>(
          (out, sets) -> {
            out.count(sets.size());
            for (var entry : sets.entrySet()) {
              out.text(entry.getKey().name());
              out.count(entry.getValue());
            }
          },
          in -> {
            var sets = new EnumMap<Channel, Integer>(Channel.class);
            for (int left = in.count(); left > 0; left--) {
              sets.put(Channel.valueOf(in.text()), in.count());
            }
            return sets;
          });

  static final List<Extra<Material, ?>> ROWS =
      List.of(
          row(
              "anisotropy",
              new Codec<>(
                  (out, a) -> out.numbers(a.strength(), a.rotation()),
                  in -> new Anisotropy(in.number(), in.number())),
              Anisotropy.NONE,
              Material::anisotropy,
              Material.Builder::anisotropy),
          row(
              "clearcoat",
              new Codec<>(
                  (out, c) -> out.numbers(c.weight(), c.roughness(), c.bumpScale()),
                  in -> new Clearcoat(in.number(), in.number(), in.number())),
              Clearcoat.NONE,
              Material::clearcoat,
              Material.Builder::clearcoat),
          row("coated", Codec.FLAG, false, Material::coated, Material.Builder::coated),
          row(
              "conductor",
              CONDUCTOR,
              Optional.empty(),
              Material::conductor,
              (m, index) -> m.conductor(index.orElse(null))),
          row(
              "diffuse-transmission",
              new Codec<>(
                  (out, t) -> {
                    out.number(t.weight());
                    out.colour(t.colour());
                  },
                  in -> new DiffuseTransmission(in.number(), in.colour())),
              DiffuseTransmission.NONE,
              Material::diffuseTransmission,
              Material.Builder::diffuseTransmission),
          row(
              "emits-both-sides",
              Codec.FLAG,
              false,
              Material::emitsBothSides,
              Material.Builder::emitsBothSides),
          row("f90", Codec.NUMBER, 1.0, Material::f90, Material.Builder::f90),
          row(
              "iridescence",
              new Codec<>(
                  (out, f) -> out.numbers(f.weight(), f.ior(), f.thickness(), f.minThickness()),
                  in -> new Iridescence(in.number(), in.number(), in.number(), in.number())),
              Iridescence.NONE,
              Material::iridescence,
              Material.Builder::iridescence),
          row(
              "medium",
              Codec.VOLUME,
              Volume.VACUUM,
              MaterialExtras::scatteringMedium,
              Material.Builder::medium),
          row(
              "microfacets",
              Codec.TEXT,
              "TEXTBOOK",
              m -> m.microfacets().name(),
              (m, name) -> m.microfacets(Microfacets.valueOf(name))),
          row("mix", MIX, Optional.empty(), Material::mix, (m, mix) -> m.mix(mix.orElse(null))),
          row(
              "multiple-scattering",
              Codec.FLAG,
              true,
              Material::multipleScattering,
              Material.Builder::multipleScattering),
          row("outer-ior", Codec.NUMBER, 0.0, Material::outerIor, Material.Builder::outerIor),
          row(
              "priority",
              new Codec<>(Output::count, Input::count),
              0,
              Material::priority,
              Material.Builder::priority),
          row(
              "sheen",
              new Codec<>(
                  (out, s) -> {
                    out.colour(s.colour());
                    out.number(s.roughness());
                  },
                  in -> new Sheen(in.colour(), in.number())),
              Sheen.NONE,
              Material::sheen,
              Material.Builder::sheen),
          row(
              "subsurface",
              Codec.COLOUR,
              Rgb.BLACK,
              m -> m.subsurface().rgb(),
              Material.Builder::subsurface),
          row(
              "uv-sets",
              UV_SETS,
              Map.of(),
              MaterialExtras::uvSets,
              (m, sets) -> sets.forEach(m::uvSet)));

  private MaterialExtras() {}

  private static <V> Extra<Material, V> row(
      String name,
      Codec<V> codec,
      V fallback,
      Function<Material, V> getter,
      BiConsumer<Material.Builder, V> setter) {
    return new Extra<>(
        "material." + name,
        codec,
        fallback,
        getter,
        (material, value) -> {
          Material.Builder copy = material.toBuilder();
          setter.accept(copy, value);
          return copy.build();
        });
  }

  /** Absorption alone is in the fixed layout. */
  private static Volume scatteringMedium(Material material) {
    return material.medium().scattering().rgb().isBlack() ? Volume.VACUUM : material.medium();
  }

  private static Map<Channel, Integer> uvSets(Material material) {
    var sets = new EnumMap<Channel, Integer>(Channel.class);
    material.textures().keySet().stream()
        .filter(channel -> material.uvSet(channel) > 0)
        .forEach(channel -> sets.put(channel, material.uvSet(channel)));
    return sets;
  }
}
