package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.texture.TexturePoint;
import org.jspecify.annotations.Nullable;

/** Finds a material's parameters at one point. Each thread needs its own. */
public final class MaterialEvaluator {
  private final MutableRgb tint = new MutableRgb();
  private final MutableRgb metalF0 = new MutableRgb();
  private final TextureReader textures = new TextureReader();
  private final ExtendedEvaluator extended = new ExtendedEvaluator();
  private @Nullable MaterialEvaluator ofParts;

  /** Evaluates a material on a mesh without colours; {@code at} matters only to textures. */
  public void evaluate(CompiledMaterial material, TexturePoint at, ShadingPoint point) {
    // Neighbouring rays mostly meet the same material, whose values the point then still holds.
    int side = point.front ? 1 : -1;
    point.relativeIndex = 0;
    if (!point.material.equals(material) || point.constantSide != side) {
      tint.set(1);
      evaluateTinted(material, at, 1, point);
      point.constantSide = material.textured || material.layered ? 0 : side;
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
    point.relativeIndex = 0;
    evaluateTinted(material, at, alpha, point);
    point.constantSide = 0;
  }

  /** Completes a point once its normals are final: a clearcoat dims the emission under it. */
  public static void finish(ShadingPoint point) {
    if (point.material.layered) {
      point.emission.scale(1 - ClearcoatLayer.reflectance(point));
    }
  }

  private void evaluateTinted(
      CompiledMaterial material, TexturePoint at, double alpha, ShadingPoint point) {
    Material source = material.source;
    if (material.isMixture()) {
      evaluateParts(material, at, point);
    }
    point.material = material;
    point.emission.set(point.front || source.emitsBothSides() ? material.emission : Rgb.BLACK);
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
    if (material.hasFacets || material.extended) {
      extended.read(material, at, point);
    }
    divideBaseColour(source, point);
    if (material.isMixture()) {
      blendParts(material, at, point);
    } else if (material.extended) {
      extended.divideDiffuse(material, at, point);
    }
  }

  private void evaluateParts(CompiledMaterial material, TexturePoint at, ShadingPoint point) {
    if (ofParts == null) {
      ofParts = new MaterialEvaluator();
    }
    for (int i = 0; i < 2; i++) {
      ofParts.evaluate(material.parts.get(i), at, tint, 1, point.storedPart(i));
    }
  }

  /**
   * Gives a mixture the mean of its parts' classic parameters, for the models that read only those.
   */
  private void blendParts(CompiledMaterial material, TexturePoint at, ShadingPoint point) {
    double amount =
        material.source.mix().orElseThrow().amount() * textures.fraction(material, Channel.MIX, at);
    ShadingPoint first = point.storedPart(0);
    ShadingPoint second = point.storedPart(1);
    point.extended().mix = amount;
    point.ambient.set(first.ambient).mix(second.ambient, amount);
    point.diffuse.set(first.diffuse).mix(second.diffuse, amount);
    point.specular.set(first.specular).mix(second.specular, amount);
    point.mirror.set(first.mirror).mix(second.mirror, amount);
    point.metallic = (1 - amount) * first.metallic + amount * second.metallic;
    point.transmission = (1 - amount) * first.transmission + amount * second.transmission;
    point
        .filter
        .set(first.filter)
        .mix(
            second.filter,
            point.transmission > 0 ? amount * second.transmission / point.transmission : 0);
  }

  private void applyTextures(CompiledMaterial material, TexturePoint at, ShadingPoint point) {
    tint.multiply(textures.colour(material, Channel.DIFFUSE, at));
    point.emission.multiply(textures.colour(material, Channel.EMISSION, at));
    point.specular.multiply(textures.colour(material, Channel.SPECULAR, at));
    point.metallic *= textures.fraction(material, Channel.METALLIC, at);
    point.transmission *= textures.fraction(material, Channel.TRANSMISSION, at);
    point.opacity *= textures.fraction(material, Channel.OPACITY, at);
    if (material.pattern(Channel.ROUGHNESS) != null) {
      point.roughness *= textures.fraction(material, Channel.ROUGHNESS, at);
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
      ConductorFresnel conductor = point.material.complexIndex;
      point.specular.mix(
          metalF0.set(point.diffuse).multiply(conductor == null ? Rgb.WHITE : conductor.f0),
          point.metallic);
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
}
