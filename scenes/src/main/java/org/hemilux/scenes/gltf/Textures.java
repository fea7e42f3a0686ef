package org.hemilux.scenes.gltf;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.core.scene.Texture.Picture;
import org.hemilux.core.scene.Texture.Wrap;
import org.hemilux.scenes.read.Images;

/** Reads texture references, with their samplers and KHR_texture_transform. */
final class Textures {
  private static final int NEAREST = 9728;
  private static final int CLAMP_TO_EDGE = 33071;
  private static final int MIRRORED_REPEAT = 33648;

  /** Between our v, which runs up, and glTF's, which runs down; its own inverse. */
  private static final Transform FLIP_V =
      Transform.scaling(new Vec3(1, -1, 1)).then(Transform.translation(Vec3.Y));

  private record Gloss(Image map, double factor) {}

  private final Resources resources;
  private final Map<Gloss, Image> roughnessMaps = new HashMap<>();

  Textures(Resources resources) {
    this.resources = resources;
  }

  static int uvSet(Json info) {
    return transform(info).get("texCoord").or(info.get("texCoord")).integer(0);
  }

  /** Returns a part of a texture, where {@code isColour} says that its RGB is sRGB. */
  Optional<Texture> get(Json info, Part part, boolean isColour) {
    return image(info, isColour).map(image -> picture(info, image, part));
  }

  /** Returns roughness = 1 − glossiness · alpha, which no factor on a map can say. */
  Optional<Texture> roughness(Json info, double glossiness) {
    return image(info, true)
        .map(map -> roughnessMaps.computeIfAbsent(new Gloss(map, glossiness), Textures::inverted))
        .map(image -> picture(info, image, Part.RED));
  }

  private static Image inverted(Gloss gloss) {
    return Images.mapped(gloss.map, Part.ALPHA, alpha -> 1 - gloss.factor * alpha);
  }

  private Optional<Image> image(Json info, boolean isColour) {
    Json texture = info.get("index").in("textures");
    // A PNG or JPEG beside an extension is a fallback, which may be smaller or missing.
    Json source =
        texture
            .extension("EXT_texture_webp")
            .get("source")
            .or(texture.extension("KHR_texture_basisu").get("source"))
            .or(texture.get("source"));
    if (!source.exists()) {
      texture.warn("has no PNG, JPEG, WebP or KTX2 source, and is left out");
      return Optional.empty();
    }
    return resources.image(source.in("images"), isColour);
  }

  private static Texture picture(Json info, Image image, Part part) {
    Json index = info.get("index").in("textures").get("sampler");
    Json sampler = index.exists() ? index.in("samplers") : index;
    boolean smooth = sampler.get("magFilter").integer(0) != NEAREST;
    return new Picture(
        image,
        part,
        wrap(sampler.get("wrapS")),
        wrap(sampler.get("wrapT")),
        smooth,
        placement(info));
  }

  private static Wrap wrap(Json code) {
    return switch (code.integer(0)) {
      case CLAMP_TO_EDGE -> Wrap.CLAMP;
      case MIRRORED_REPEAT -> Wrap.MIRROR;
      default -> Wrap.REPEAT;
    };
  }

  private static Json transform(Json info) {
    return info.extension("KHR_texture_transform");
  }

  private static Transform placement(Json info) {
    Json transform = transform(info);
    if (!transform.exists()) {
      return Transform.IDENTITY;
    }
    double[] scale = transform.get("scale").numbers(Range.ANY, 1, 1);
    double[] offset = transform.get("offset").numbers(Range.ANY, 0, 0);
    double angle = transform.get("rotation").number(0, Range.ANY);
    return FLIP_V
        .then(Transform.scaling(new Vec3(scale[0], scale[1], 1)))
        .then(Transform.rotation(Vec3.Z, -Math.toDegrees(angle)))
        .then(Transform.translation(new Vec3(offset[0], offset[1], 0)))
        .then(FLIP_V);
  }
}
