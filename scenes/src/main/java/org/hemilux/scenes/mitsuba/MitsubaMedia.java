package org.hemilux.scenes.mitsuba;

import java.util.Set;
import java.util.function.Supplier;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Volume;
import org.hemilux.scenes.description.Conversions;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Media;
import org.hemilux.scenes.description.Parameter;
import org.hemilux.scenes.description.Spectra;
import org.hemilux.scenes.description.Textured;

/** Converts media, and Mitsuba 0.6's subsurface models. */
final class MitsubaMedia {
  /** Mitsuba 0.6 scales the measured coefficients, which are per millimetre, by this. */
  private static final double PRESET_SCALE = 100;

  private final Document document;
  private final MitsubaTextures textures;
  private final Conversions<Volume> media = new Conversions<>(this::medium);

  MitsubaMedia(Document document, MitsubaTextures textures) {
    this.document = document;
    this.textures = textures;
  }

  Volume of(Entity medium) {
    return media.of(medium);
  }

  /** Returns the medium on a side of a shape, {@code interior} or {@code exterior}. */
  Volume at(Entity shape, String side) {
    return switch (shape.find(side).map(Parameter::value).orElse(null)) {
      case null -> Volume.VACUUM;
      case Parameter.Nested(Supplier<Entity> medium) -> of(medium.get());
      default -> throw shape.expected(shape.require(side), "a medium");
    };
  }

  Material withSubsurface(Entity subsurface, Material surface) {
    subsurface.warnOfType("a random walk is used");
    subsurface.ignoreAll();
    return Media.subsurface(
            surface.toBuilder(), coefficients(subsurface, 0), Iors.relative(subsurface, 1.3))
        .build();
  }

  private Volume medium(Entity m) {
    m.ignore(
        "sample_emitters",
        "has_spectral_extinction",
        "strategy",
        "sampling_density",
        "medium_sampling_weight",
        "channel",
        "method");
    if (!m.type().equals("homogeneous")) {
      m.warnOfType("a homogeneous one is used");
    }
    double g = Textured.of(textures.uniform(m, "g", 0)).scalar();
    return coefficients(
        m, m.child("phase").map(phase -> phase.read(MitsubaMedia::asymmetry)).orElse(g));
  }

  private static double asymmetry(Entity phase) {
    if (!Set.of("hg", "isotropic").contains(phase.type())) {
      phase.warnOfType("an isotropic one is used");
      phase.ignoreAll();
    }
    return phase.type().equals("hg") ? phase.number("g", 0.8) : 0;
  }

  private Volume coefficients(Entity m, double g) {
    double scale = m.number("scale", 1);
    String extinction = m.spelling("sigma_t", "density");
    if (!m.has("sigma_s")
        && !m.has("sigma_a")
        && (!document.legacy || m.has(extinction) || m.has("albedo"))) {
      Rgb total = textures.uniform(m, extinction, 1).rgb();
      Rgb albedo =
          Spectra.perComponent(
              textures.uniform(m, "albedo", 0.75).rgb(), value -> Math.min(value, 1));
      return Media.of(total.times(Rgb.WHITE.minus(albedo)), total.times(albedo), scale, g);
    }
    Volume preset =
        Media.named(m.text("material", "Skin1"))
            .orElseThrow(
                () -> m.expected(m.require("material"), "a measured medium, such as Skin1"));
    return Media.of(
        m.has("sigma_a")
            ? textures.uniform(m, "sigma_a", 0)
            : preset.absorption().times(PRESET_SCALE),
        m.has("sigma_s")
            ? textures.uniform(m, "sigma_s", 0)
            : preset.scattering().times(PRESET_SCALE),
        scale,
        g);
  }
}
