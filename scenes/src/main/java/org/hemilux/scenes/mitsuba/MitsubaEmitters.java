package org.hemilux.scenes.mitsuba;

import java.util.List;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.PointLights;
import org.hemilux.scenes.description.Texels;
import org.hemilux.scenes.description.Textured;
import org.hemilux.scenes.read.ImageUse;

/** Converts the emitters that have no shape. */
record MitsubaEmitters(Document document, MitsubaTextures textures) {
  /** Mitsuba's maps have their left edge at −Z, where ours have their centre. */
  private static final Transform HALF_TURN = Transform.scaling(new Vec3(-1, 1, -1));

  List<Light> lights(Entity e) {
    e.ignore("sampling_weight");
    e.children("medium"); // a light is in the medium that lies around it
    Transform toWorld = e.transform("to_world");
    return switch (e.type()) {
      case "point" ->
          List.of(new Light.Point(e.vector("position", toWorld.offset()), amount(e, "intensity")));
      case "spot" -> {
        double cutoff = e.number("cutoff_angle", 20);
        double beam = e.number("beam_width", 0.75 * cutoff);
        Colour intensity =
            Textured.of(amount(e, "intensity"))
                .times(e, Textured.of(textures.uniform(e, "texture", 1)))
                .factor();
        yield List.of(
            PointLights.spot(
                toWorld,
                intensity,
                cutoff,
                beam,
                angle -> cutoff > beam ? (cutoff - angle) / (cutoff - beam) : 1));
      }
      case "directional" ->
          List.of(
              new Light.Distant(e.vector("direction", toWorld.zAxis()), amount(e, "irradiance")));
      case "constant" ->
          List.of(new Light.Hemisphere(Vec3.Y, amount(e, "radiance"), amount(e, "radiance")));
      case "envmap" -> {
        e.ignore("mis_compensation", "cache");
        Rgb tint = Rgb.grey(e.number("scale", 1));
        yield List.of(
            e.image(
                    "filename",
                    document.file,
                    e.number("gamma", 0) == 1 ? ImageUse.DATA : ImageUse.COLOUR)
                .<Light>map(map -> new Light.Environment(map, tint, HALF_TURN.then(toWorld)))
                .orElse(new Light.Hemisphere(Vec3.Y, tint, tint)));
      }
      case "projector" -> {
        Textured slide = textures.light(e, "irradiance");
        Image image =
            slide.texture() instanceof Texture.Picture picture
                ? picture.image()
                : Texels.image(1, 1, (_, _) -> slide.mean());
        yield List.of(
            PointLights.projector(
                e,
                toWorld,
                Math.PI * e.number("scale", 1),
                image,
                -MitsubaSensors.halfWidth(e, (double) image.width() / image.height()),
                -3));
      }
      case "sun", "sky", "sunsky", "timed_sunsky" -> Daylight.lights(e, document.legacy);
      case "area" -> {
        if (e.name().isEmpty()) { // one with an id is there for a shape to refer to
          e.warn("is in no shape, so it is left out. Nest it in one");
        }
        e.ignoreAll();
        yield List.of();
      }
      default -> {
        e.warnOfType("it is left out");
        e.ignoreAll();
        yield List.of();
      }
    };
  }

  private Colour amount(Entity emitter, String name) {
    return textures.light(emitter, name).uniform(emitter, name);
  }
}
