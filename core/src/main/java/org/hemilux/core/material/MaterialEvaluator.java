package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.texture.Pattern;
import org.hemilux.core.texture.TexturePoint;

/** Finds a material's parameters at one point. Each thread needs its own. */
public final class MaterialEvaluator {
  private final MutableRgb tint = new MutableRgb();
  private final MutableRgb texel = new MutableRgb();

  /** Evaluates a material on a mesh without colours; {@code at} matters only to textures. */
  public void evaluate(CompiledMaterial material, TexturePoint at, ShadingPoint point) {
    // Neighbouring rays mostly meet the same material, whose values the point then still holds.
    int side = point.front ? 1 : -1;
    if (!point.material.equals(material) || point.constantSide != side) {
      tint.set(1);
      evaluateTinted(material, at, 1, point);
      point.constantSide = material.textured ? 0 : side;
    }
  }

  /** As above, under a vertex colour and its alpha. */
  public void evaluate(
      CompiledMaterial material,
      TexturePoint at,
      MutableRgb colour,
      double alpha,
      ShadingPoint point) {
    tint.set(colour);
    evaluateTinted(material, at, alpha, point);
    point.constantSide = 0;
  }

  private void evaluateTinted(
      CompiledMaterial material, TexturePoint at, double alpha, ShadingPoint point) {
    Material source = material.source;
    point.material = material;
    point.emission.set(point.front ? material.emission : Rgb.BLACK);
    point.specular.set(material.specular);
    point.mirror.set(material.mirror);
    point.filter.set(material.filter);
    point.transmission = source.transmission();
    point.opacity = source.opacity() * alpha;
    point.metallic = source.metallic();
    point.roughness = source.roughness();
    point.exponent = source.exponent();
    if (material.textured) {
      applyTextures(material, at, point);
    }
    point.ambient.set(material.ambient).multiply(tint);
    point.diffuse.set(material.diffuse).multiply(tint);
    if (source.cutout() > 0) {
      point.opacity = point.opacity >= source.cutout() ? 1 : 0;
    }
    divideBaseColour(source, point);
  }

  private void applyTextures(CompiledMaterial material, TexturePoint at, ShadingPoint point) {
    tint.multiply(colour(material, Channel.DIFFUSE, at));
    point.emission.multiply(colour(material, Channel.EMISSION, at));
    point.specular.multiply(colour(material, Channel.SPECULAR, at));
    point.metallic *= fraction(material, Channel.METALLIC, at);
    point.transmission *= fraction(material, Channel.TRANSMISSION, at);
    point.opacity *= fraction(material, Channel.OPACITY, at);
    if (material.pattern(Channel.ROUGHNESS) != null) {
      point.roughness *= fraction(material, Channel.ROUGHNESS, at);
      point.exponent = Material.exponentFor(point.roughness);
    }
  }

  /** Divides the base colour between the metal, the glass and the diffuse part. */
  private void divideBaseColour(Material source, ShadingPoint point) {
    if (source.unlit()) {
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
    } else if (point.material.conductor && !point.specular.isBlack()) {
      point.metallic = 1;
    }
    if (point.transmission > 0 && source.model() == ReflectionModel.COOK_TORRANCE) {
      double opaque = 1 - point.transmission / (1 - point.metallic);
      point.diffuse.scale(opaque);
      point.ambient.scale(opaque);
      point.filter.multiply(tint);
    }
  }

  private MutableRgb colour(CompiledMaterial material, Channel channel, TexturePoint at) {
    Pattern pattern = material.pattern(channel);
    if (pattern == null) {
      return texel.set(1);
    }
    pattern.sample(at, texel);
    return texel;
  }

  /** Reads a texture as one value from 0 to 1; a filtered white counts as exactly 1. */
  private double fraction(CompiledMaterial material, Channel channel, TexturePoint at) {
    double value = colour(material, channel, at).luminance();
    return value > 0.9999 ? 1 : Math.max(value, 0);
  }
}
