package org.hemilux.scenes.assimp;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.core.scene.Texture.Wrap;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.read.ImageUse;
import org.hemilux.scenes.read.Images;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Uris;

/** Loads the maps of a material of Assimp's, from within the file or from beside it. */
final class Textures {
  /** The values of aiTextureType, but for those of light and occlusion, which we compute. */
  enum Kind {
    DIFFUSE(1),
    SPECULAR(2),
    EMISSIVE(4),
    HEIGHT(5),
    NORMALS(6),
    SHININESS(7),
    OPACITY(8),
    DISPLACEMENT(9),
    REFLECTION(11),
    BASE_COLOUR(12),
    PHYSICAL_NORMALS(13),
    EMISSION_COLOUR(14),
    METALNESS(15),
    ROUGHNESS(16),
    MAYA_ROUGHNESS(25);

    private final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  private record Loaded(Kind kind, Image image) {}

  private static final Vec3 CENTRE = new Vec3(0.5, 0.5, 0);
  private static final int LAST_UV_SET = 7;

  private final Source source;
  private final List<AssimpScene.Texture> embedded;
  private final Properties values;
  private final Material.Builder material;
  private final Set<Kind> asked = EnumSet.noneOf(Kind.class);

  Textures(
      Source source,
      List<AssimpScene.Texture> embedded,
      Properties values,
      Material.Builder material) {
    this.source = source;
    this.embedded = embedded;
    this.values = values;
    this.material = material;
  }

  boolean has(Kind... kinds) {
    return Stream.of(kinds).anyMatch(kind -> !name(kind).isBlank());
  }

  /** Adds the first map of some kinds as colours, and tells whether there is one. */
  boolean addColour(Channel channel, Kind... kinds) {
    return find(ImageUse.COLOUR, kinds).map(map -> put(channel, map, Part.RGB)).isPresent();
  }

  /** As {@link #addColour}, for linear data. */
  boolean addData(Channel channel, Kind... kinds) {
    return find(ImageUse.DATA, kinds).map(map -> put(channel, map, Part.GREEN)).isPresent();
  }

  /** Adds a map of glossiness as roughness, and tells whether there is one. */
  boolean addGlossiness() {
    return find(ImageUse.DATA, Kind.SHININESS, Kind.ROUGHNESS)
        .map(map -> new Loaded(map.kind, Images.mapped(map.image, Part.GREEN, gloss -> 1 - gloss)))
        .map(map -> put(Channel.ROUGHNESS, map, Part.GREEN))
        .isPresent();
  }

  /** Adds the opacity map and tells whether there is one. Failing that, adds the colour's alpha. */
  boolean addOpacity() {
    Optional<Loaded> colours = find(ImageUse.COLOUR, Kind.BASE_COLOUR, Kind.DIFFUSE);
    if (colours.filter(map -> name(map.kind).equals(name(Kind.OPACITY))).isPresent()) {
      asked.add(Kind.OPACITY);
    } else {
      Optional<Loaded> own = find(ImageUse.DATA, Kind.OPACITY);
      if (own.isPresent()) {
        put(
            Channel.OPACITY,
            own.get(),
            Images.hasTransparency(own.get().image) ? Part.ALPHA : Part.RGB);
        return true;
      }
    }
    colours
        .filter(map -> Images.hasTransparency(map.image))
        .ifPresent(map -> put(Channel.OPACITY, map, Part.ALPHA));
    return has(Kind.OPACITY) && colours.isPresent();
  }

  /** Adds a normal map or a bump map. Exporters file either kind under either name. */
  void addRelief() {
    find(ImageUse.DATA, Kind.PHYSICAL_NORMALS, Kind.NORMALS, Kind.HEIGHT)
        .ifPresent(
            map ->
                put(
                    Images.looksLikeNormals(map.image, false) ? Channel.NORMAL : Channel.BUMP,
                    map,
                    Part.RGB));
  }

  /** Warns of the maps that nothing has asked for. */
  void reportUnused() {
    for (Kind kind : Kind.values()) {
      String what = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " maps";
      if (has(kind) && !asked.contains(kind)) {
        leftOut(what);
      } else if (values.hasLayeredTexture(kind.code)) {
        leftOut("further layers of " + what);
      }
    }
  }

  private void leftOut(String what) {
    source.warn(
        what,
        what
            + " are left out, as in "
            + Text.quote(values.text("?mat.name"))
            + Loading.OVERRIDE_REMEDY);
  }

  private String name(Kind kind) {
    return values.ofTexture(kind.code).text("$tex.file");
  }

  private Optional<Loaded> find(ImageUse use, Kind... kinds) {
    asked.addAll(List.of(kinds));
    return Stream.of(kinds)
        .filter(this::has)
        .findFirst()
        .flatMap(kind -> image(name(kind), use).map(image -> new Loaded(kind, image)));
  }

  /** An embedded picture is called *N, or by the name of the file that it was. */
  private Optional<Image> image(String name, ImageUse use) {
    IntStream byNumber = IntStream.range(0, embedded.size()).filter(i -> name.equals("*" + i));
    IntStream byPath =
        IntStream.range(0, embedded.size()).filter(i -> name.equals(embedded.get(i).name()));
    IntStream byName =
        IntStream.range(0, embedded.size())
            .filter(i -> bare(name).equalsIgnoreCase(bare(embedded.get(i).name())));
    int index =
        IntStream.concat(IntStream.concat(byNumber, byPath), byName)
            .filter(i -> embedded.get(i).content().length > 0)
            .findFirst()
            .orElse(-1);
    if (index < 0) {
      return source.loading().image(source.file(), 0, Uris.fileName(source.file(), name), use);
    }
    String label = bare(embedded.get(index).name()) + " (embedded, no. " + (index + 1) + ")";
    return source.loading().image(source.file(), label.strip(), embedded.get(index)::content, use);
  }

  private static String bare(String path) {
    return path.replaceFirst("(?s).*[/\\\\*]", "");
  }

  private Material.Builder put(Channel channel, Loaded map, Part part) {
    Properties own = values.ofTexture(map.kind.code);
    int set = Math.clamp(own.number("$tex.uvwsrc").orElse(0.0).intValue(), 0, LAST_UV_SET);
    if (set > 0) {
      material.uvSet(channel, set);
    }
    return material.texture(
        channel,
        new Texture.Picture(
            map.image,
            part,
            wrap(own, "$tex.mapmodeu"),
            wrap(own, "$tex.mapmodev"),
            true,
            placement(own.numbers("$tex.uvtrafo"))));
  }

  /** The value is an aiTextureMapMode, but for X3D, where it is one byte that says "repeat". */
  private static Wrap wrap(Properties own, String key) {
    if (own.find(key).filter(p -> p.data().limit() == 1 && p.data().get(0) == 0).isPresent()) {
      return Wrap.CLAMP;
    }
    return switch (own.number(key).orElse(0.0).intValue()) {
      case 1, 3 -> Wrap.CLAMP;
      case 2 -> Wrap.MIRROR;
      default -> Wrap.REPEAT;
    };
  }

  /** Reads an aiUVTransform: a translation, a scale, and a turn about the picture's centre. */
  private static Transform placement(double[] v) {
    if (v.length < 5) {
      return Transform.IDENTITY;
    }
    return Transform.scaling(new Vec3(v[2], v[3], 1))
        .then(Transform.translation(CENTRE.times(-1)))
        .then(Transform.rotation(Vec3.Z, Math.toDegrees(v[4])))
        .then(Transform.translation(CENTRE.plus(new Vec3(v[0], v[1], 0))));
  }
}
