package org.hemilux.core.world;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.texture.Pattern;
import org.hemilux.core.texture.TexturePoint;

/** Works out a material's values at one point, from its textures and the mesh's colours. */
final class MaterialReader {
  private final MutableRgb tint = new MutableRgb();
  private final MutableRgb texel = new MutableRgb();
  private final Relief relief = new Relief();

  void read(Body body, TextureFrame frame, SurfacePoint point) {
    // Neighbouring rays mostly meet the same material, whose values the point then still holds.
    int side = point.front ? 1 : -1;
    if (!body.even || point.appearance != body.appearance || point.evenSide != side) {
      readAfresh(body, frame, point);
      point.evenSide = body.even ? side : 0;
    }
  }

  private void readAfresh(Body body, TextureFrame frame, SurfacePoint point) {
    Appearance appearance = body.appearance;
    Material material = appearance.material;
    point.appearance = appearance;
    point.emission.set(point.front ? appearance.emission : Rgb.BLACK);
    point.specular.set(appearance.specular);
    point.mirror.set(appearance.mirror);
    point.filter.set(appearance.filter);
    point.transmission = material.transmission();
    point.opacity = material.opacity();
    point.metallic = material.metallic();
    point.roughness = material.roughness();
    point.exponent = material.exponent();
    tint.set(1);
    Mesh.Attribute colours = body.shape instanceof Mesh mesh ? mesh.colours() : null;
    if (colours != null) {
      applyVertexColours(body, colours, point);
    }
    if (appearance.textured) {
      applyTextures(appearance, frame.at, point);
      relief.tilt(body, frame, point);
    }
    point.ambient.set(appearance.ambient).multiply(tint);
    point.diffuse.set(appearance.diffuse).multiply(tint);
    if (material.cutout() > 0) {
      point.opacity = point.opacity >= material.cutout() ? 1 : 0;
    }
    divide(material, point);
  }

  private void applyVertexColours(Body body, Mesh.Attribute colours, SurfacePoint point) {
    tint.set(0);
    double clear = 0;
    for (int k = 0; k < 3; k++) {
      int corner = body.meshCorner(point.primitive, k);
      tint.addScaled(
          texel.set(colours.get(corner, 0), colours.get(corner, 1), colours.get(corner, 2)),
          point.weight(k));
      clear += point.weight(k) * (1 - colours.get(corner, 3));
    }
    point.opacity *= Math.clamp(1 - clear, 0, 1);
  }

  private void applyTextures(Appearance appearance, TexturePoint at, SurfacePoint point) {
    tint.multiply(sample(appearance, Channel.DIFFUSE, at));
    point.emission.multiply(sample(appearance, Channel.EMISSION, at));
    point.specular.multiply(sample(appearance, Channel.SPECULAR, at));
    point.metallic *= share(appearance, Channel.METALLIC, at);
    point.transmission *= share(appearance, Channel.TRANSMISSION, at);
    point.opacity *= share(appearance, Channel.OPACITY, at);
    if (appearance.pattern(Channel.ROUGHNESS) != null) {
      point.roughness *= share(appearance, Channel.ROUGHNESS, at);
      point.exponent = Material.exponentFor(point.roughness);
    }
  }

  /** Shares the base colour out between the metal, the glass and the diffuse part. */
  private void divide(Material material, SurfacePoint point) {
    if (material.unlit()) {
      point.emission.add(point.diffuse);
      point.ambient.set(0);
      point.diffuse.set(0);
      point.specular.set(0);
      point.mirror.set(0);
      return;
    }
    if (point.metallic > 0) {
      point.specular.mix(point.diffuse, point.metallic);
      point.diffuse.scale(1 - point.metallic);
      point.transmission *= 1 - point.metallic;
    } else if (point.appearance.bareFacets && !point.specular.isBlack()) {
      point.metallic = 1;
    }
    if (point.transmission > 0 && material.model() == ReflectionModel.COOK_TORRANCE) {
      double opaque = 1 - point.transmission / (1 - point.metallic);
      point.diffuse.scale(opaque);
      point.ambient.scale(opaque);
      point.filter.multiply(tint);
    }
  }

  private MutableRgb sample(Appearance appearance, Channel channel, TexturePoint at) {
    Pattern pattern = appearance.pattern(channel);
    if (pattern == null) {
      return texel.set(1);
    }
    pattern.sample(at, texel);
    return texel;
  }

  /** Reads a texture as one value from 0 to 1; a filtered white counts as exactly 1. */
  private double share(Appearance appearance, Channel channel, TexturePoint at) {
    double value = sample(appearance, channel, at).luminance();
    return value > 0.9999 ? 1 : Math.max(value, 0);
  }
}
