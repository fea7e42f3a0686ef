package org.hemilux.scenes.pbrt;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Substance;
import org.hemilux.scenes.description.Bsdfs;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Principled;
import org.hemilux.scenes.description.Roughness;
import org.hemilux.scenes.description.Textured;

/** Converts the materials that only pbrt-v3 has. */
final class LegacyMaterials {
  private final PbrtTextures textures;
  private final Optics optics;

  LegacyMaterials(PbrtTextures textures) {
    this.textures = textures;
    optics = new Optics(textures, true);
  }

  Material.Builder material(Entity m) {
    return switch (m.type()) {
      case "matte" ->
          Bsdfs.orenNayar(
              m,
              textures.albedo(m, "Kd", 0.5),
              Math.toRadians(Math.clamp(textures.number(m, "sigma", 0), 0, 90)));
      case "plastic" -> plastic(m, 1.5);
      case "substrate" ->
          Bsdfs.substrate(
              textures.albedo(m, "Kd", 0.5),
              textures.albedo(m, "Ks", 0.5),
              optics.roughness(m, "", 0.1));
      case "metal" ->
          Bsdfs.conductor(optics.conductor(m, "", 1), Textured.ONE, optics.roughness(m, "", 0.01));
      case "mirror" -> Bsdfs.mirror(textures.albedo(m, "Kr", 0.9), Roughness.SMOOTH);
      case "glass" ->
          optics.dielectric(
              m,
              m.spelling("eta", "index"),
              textures.uniform(m, "Kr", 1),
              textures.uniform(m, "Kt", 1));
      case "uber" -> Bsdfs.masked(m, uber(m), textures.value(m, "opacity", 1)).toBuilder();
      case "translucent" -> {
        Textured diffuse = textures.albedo(m, "Kd", 0.25);
        Textured reflect = textures.albedo(m, "reflect", 0.5);
        Material.Builder gloss =
            Bsdfs.plastic(
                Textured.ONE,
                1.5,
                optics.roughness(m, "", 0.1),
                textures.albedo(m, "Ks", 0.25).times(m, reflect),
                false);
        yield Bsdfs.translucent(
            gloss,
            diffuse.times(m, reflect),
            diffuse.times(m, textures.albedo(m, "transmit", 0.5)));
      }
      case "disney" ->
          Principled.of(
              m,
              textures.albedo(m, "color", 0.5),
              optics.index(m, "eta", 1.5),
              m.bool("thin", false),
              (name, fallback) ->
                  textures.value(
                      m,
                      name,
                      name.equals("clearcoat_gloss") || name.equals("diff_trans")
                          ? 1
                          : name.equals("sheen_tint") ? 0.5 : fallback));
      default -> Bsdfs.unknown(m);
    };
  }

  private Material.Builder plastic(Entity m, double eta) {
    return Bsdfs.plastic(
        textures.albedo(m, "Kd", 0.25),
        eta,
        optics.roughness(m, "", 0.1),
        textures.albedo(m, "Ks", 0.25),
        false);
  }

  /** An uber material adds a smooth reflection and a refraction to a plastic. */
  private Material uber(Entity m) {
    double eta = optics.index(m, m.spelling("eta", "index"), 1.5);
    Material.Builder opaque = plastic(m, eta);
    Textured mirror = textures.albedo(m, "Kr", 0);
    if (!mirror.isBlack()) {
      if (textures.albedo(m, "Ks", 0.25).isBlack()) {
        opaque =
            Bsdfs.plastic(textures.albedo(m, "Kd", 0.25), eta, Roughness.SMOOTH, mirror, false);
      } else { // a clearcoat reflects as a dielectric of index 1.5 does
        opaque.clearcoat(
            new Clearcoat(
                Math.min(
                    1,
                    mirror.mean().luminance() * Substance.f0(eta).r() / Substance.GLASS.f0().r()),
                0,
                1));
      }
    }
    Rgb transmitted = textures.albedo(m, "Kt", 0).uniform(m, "Kt").rgb();
    if (transmitted.isBlack()) {
      return opaque.build();
    }
    m.warn("adds Kt to its other terms; here they are mixed, so that it gains no energy");
    Material glass =
        Bsdfs.dielectric(
                eta, 1, Roughness.SMOOTH, Rgb.WHITE, transmitted.times(1 / transmitted.max()))
            .build();
    return Bsdfs.mix(m, opaque.build(), glass, Textured.of(transmitted.max()));
  }
}
