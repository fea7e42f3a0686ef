package org.hemilux.scenes.yaml;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.read.Loading;

/** Reads textures. */
final class Textures {
  private static final Set<Channel> COLOUR_CHANNELS =
      EnumSet.of(
          Channel.EMISSION,
          Channel.DIFFUSE,
          Channel.SPECULAR,
          Channel.SHEEN,
          Channel.DIFFUSE_TRANSMISSION_COLOUR);

  private final Colours colours;
  private final Loading loading;

  Textures(Colours colours, Loading loading) {
    this.colours = colours;
    this.loading = loading;
  }

  /** Returns a texture, or nothing after a warning that its image cannot be read. */
  Optional<Texture> read(Value value, Channel channel) {
    Value full =
        value.isScalar()
            ? new Value(
                value.file(), value.line(), value.key(), new Value.Entries(Map.of("image", value)))
            : value;
    Fields fields = full.fields(Section.TEXTURE);
    String kind = fields.kind();
    Transform placement = placement(fields);
    if (!kind.equals("noise")) {
      fields.exclude(kind, "octaves");
    }
    if (kind.equals("image")) {
      return picture(fields, channel, placement);
    }
    fields.exclude(kind, "wrap", "part", "smooth");
    List<Colour> pair =
        fields.get(kind).list(2, "two colours, as in [0.1, [0.9, 0.8, 0.2]]").stream()
            .map(channel == Channel.EMISSION ? colours::light : colours::reflectance)
            .toList();
    int octaves = fields.get("octaves", count -> count.integer(1, 16), 4);
    return Optional.of(
        kind.equals("checker")
            ? new Texture.Checker(pair.get(0), pair.get(1), placement)
            : new Texture.Noise(pair.get(0), pair.get(1), octaves, placement));
  }

  private Optional<Texture> picture(Fields fields, Channel channel, Transform placement) {
    Value wrap = fields.find("wrap").orElse(null);
    List<Texture.Wrap> wraps =
        wrap == null
            ? List.of(Texture.Wrap.REPEAT)
            : (wrap.isList()
                    ? wrap.list(2, "one way to wrap, or one each for u and v")
                    : List.of(wrap))
                .stream().map(way -> way.choice(Texture.Wrap.class)).toList();
    Optional<Texture.Part> part = fields.find("part").map(name -> name.choice(Texture.Part.class));
    boolean smooth = fields.get("smooth", Value::bool, true);
    return image(fields.get("image"), channel)
        .map(
            image ->
                new Texture.Picture(
                    image,
                    part.orElse(usualPart(image, channel)),
                    wraps.getFirst(),
                    wraps.getLast(),
                    smooth,
                    placement));
  }

  private Optional<Image> image(Value name, Channel channel) {
    return COLOUR_CHANNELS.contains(channel)
        ? loading.image(name.file(), name.line(), name.text())
        : loading.dataImage(name.file(), name.line(), name.text());
  }

  private static Texture.Part usualPart(Image image, Channel channel) {
    return channel == Channel.OPACITY && image.hasAlpha() ? Texture.Part.ALPHA : Texture.Part.RGB;
  }

  private static Transform placement(Fields fields) {
    return Transform.scaling(fields.get("frequency", value -> vector(value, 1), new Vec3(1, 1, 1)))
        .then(Transform.rotation(Vec3.Z, fields.number("rotate", 0)))
        .then(Transform.translation(fields.get("offset", value -> vector(value, 0), Vec3.ZERO)));
  }

  /** Reads one number for all axes, two for u and v, or three for solid noise. */
  private static Vec3 vector(Value value, double third) {
    if (value.isList() && value.list().size() != 3) {
      double[] uv = value.numbers(2, "one, two or three numbers");
      return new Vec3(uv[0], uv[1], third);
    }
    return value.factors();
  }
}
