package org.hemilux.scenes.obj;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.core.scene.Texture.Wrap;
import org.hemilux.scenes.read.Images;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** Loads the maps of an MTL entry into a material. */
record MtlTextures(MtlEntry entry, Loading loading, Material.Builder material) {
  /** Adds a map of colours, and tells whether there is one. */
  boolean addColour(String keyword, Channel channel) {
    // Around a clamped map the material's own colour shows, if it has one.
    Wrap beyond = entry.colour(keyword, Rgb.BLACK).isBlack() ? Wrap.CLAMP : Wrap.BORDER;
    return add(
        keyword, true, (map, image) -> material.texture(channel, map.colours(image, beyond)));
  }

  /** Adds a map of linear data, and tells whether there is one. */
  boolean addData(String keyword, Channel channel, Part usual) {
    return add(
        keyword,
        false,
        (map, image) -> material.texture(channel, map.scalar(image, usual, Wrap.CLAMP)));
  }

  /**
   * Adds {@code map_d}, and tells whether there is one. Failing that, adds the diffuse map's alpha.
   */
  boolean addOpacity() {
    boolean own =
        add(
            "d",
            false,
            (map, image) ->
                material.texture(
                    Channel.OPACITY, map.scalar(image, opacityIn(image), Wrap.BORDER)));
    if (!own
        && material.build().textures().get(Channel.DIFFUSE) instanceof Texture.Picture diffuse
        && Images.hasTransparency(diffuse.image())) {
      material.texture(
          Channel.OPACITY,
          new Texture.Picture(
              diffuse.image(),
              Part.ALPHA,
              diffuse.wrapU(),
              diffuse.wrapV(),
              true,
              diffuse.placement()));
    }
    return own;
  }

  /** Adds {@code map_Ns}, which multiplies an exponent, as the roughness that gives the product. */
  boolean addExponent(double ns) {
    return add(
        "ns",
        false,
        (map, image) -> {
          Texture.Picture factor = map.scalar(image, Part.RGB, Wrap.CLAMP);
          Image roughness =
              Images.mapped(
                  factor.image(),
                  factor.part(),
                  value -> Math.pow(2 / (Math.max(ns * value, 1) + 2), 0.25));
          material.texture(
              Channel.ROUGHNESS,
              new Texture.Picture(
                  roughness, Part.GREEN, factor.wrapU(), factor.wrapV(), true, factor.placement()));
        });
  }

  /** Adds a normal map or a bump map. Exporters file either kind under either keyword. */
  void addRelief() {
    boolean declared = entry.maps().containsKey("norm");
    add(
        declared ? "norm" : "bump",
        false,
        (map, image) -> {
          material.bumpScale(map.bumpScale());
          // Blender from 2.80 on exports normal maps alone, so there a steep one counts too.
          boolean steep = entry.exporter() == MtlExporter.BLENDER;
          if (declared ? !Images.isGrey(image) : Images.looksLikeNormals(image, steep)) {
            material.texture(Channel.NORMAL, map.colours(image, Wrap.CLAMP));
          } else {
            material.texture(Channel.BUMP, map.scalar(image, Part.RGB, Wrap.CLAMP));
          }
        });
  }

  /** Tells whether two keywords name one image, as they do when its channels hold several maps. */
  boolean haveSameImage(String keyword, String other) {
    MtlMap one = entry.maps().get(keyword);
    MtlMap another = entry.maps().get(other);
    return one != null && another != null && one.hasSameImageAs(another);
  }

  /** Warns of a map that has no counterpart in our materials. */
  void skip(String keyword, String what) {
    MtlMap map = entry.maps().get(keyword);
    if (map != null) {
      loading.warn(
          entry.file(),
          map.line(),
          what,
          what + " are left out, as in " + Text.quote(entry.name()) + Loading.OVERRIDE_REMEDY);
    }
  }

  private boolean add(String keyword, boolean colour, BiConsumer<MtlMap, Image> use) {
    MtlMap map = entry.maps().get(keyword);
    if (map == null) {
      return false;
    }
    Optional<Image> image = map.image(entry.file(), loading, colour);
    image.ifPresent(found -> use.accept(map, found));
    return image.isPresent();
  }

  /**
   * A grey mask is often saved with an alpha channel that says nothing; a photograph is no mask.
   */
  private Part opacityIn(Image image) {
    if (!image.hasAlpha()) {
      return Part.RGB;
    }
    boolean isMask = !haveSameImage("d", "kd") && Images.isGrey(image);
    return isMask && !Images.hasTransparency(image) ? Part.RGB : Part.ALPHA;
  }
}
