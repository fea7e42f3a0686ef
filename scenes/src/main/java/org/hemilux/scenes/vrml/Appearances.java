package org.hemilux.scenes.vrml;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.vrml.Textures.Layer;

/** Combines a Material, a texture and a geometry's colours: ISO/IEC 14772-1, tables 4.5 and 4.6. */
final class Appearances {
  /** What the geometry brings to a material. */
  record Surface(boolean coloured, boolean solid, boolean points) {}

  private record Key(Optional<Node> appearance, Surface surface) {}

  private final Textures textures = new Textures();
  private final Map<Key, Material> made = new HashMap<>();
  private final Map<Optional<Node>, Geometry.Needs> needs = new HashMap<>();
  private final Loading loading;

  Appearances(Loading loading) {
    this.loading = loading;
  }

  /** Any warning concerns a material of this appearance, and is repeated when one is made. */
  Geometry.Needs needs(Optional<Node> appearance) {
    return needs.computeIfAbsent(
        appearance,
        _ ->
            loading.concerning(
                () -> findNeeds(appearance),
                _ -> material(appearance, new Surface(false, true, false))));
  }

  Material material(Optional<Node> appearance, Surface surface) {
    return made.computeIfAbsent(
        new Key(appearance, surface), _ -> loading.material(() -> make(appearance, surface)));
  }

  private Geometry.Needs findNeeds(Optional<Node> appearance) {
    Optional<Layer> layer = appearance.flatMap(textures::layer);
    return new Geometry.Needs(layer.isPresent(), layer.map(Layer::grey).orElse(true));
  }

  private Material make(Optional<Node> appearance, Surface surface) {
    Optional<Node> material = appearance.flatMap(node -> node.node("material", "Material"));
    Optional<Layer> layer = appearance.flatMap(textures::layer).filter(_ -> !surface.points);
    String outerName = appearance.map(node -> node.name("")).orElse("");
    Material.Builder builder = Material.builder().name(outerName).oneSided(surface.solid);
    // The geometry's colours and a colour texture replace the diffuse colour; a grey one scales it.
    boolean replaced = surface.coloured || layer.filter(found -> !found.grey()).isPresent();
    if (material.isEmpty()) {
      builder.unlit(true).diffuse(Rgb.WHITE);
    } else if (surface.points) {
      builder.unlit(true).diffuse(replaced ? Rgb.WHITE : material.get().colour("emissiveColor", 0));
    } else {
      lit(builder.name(material.get().name(outerName)), material.get(), replaced);
      builder.emitsBothSides(
          !surface.solid && !material.get().colour("emissiveColor", 0).isBlack());
    }
    layer.ifPresent(found -> texture(builder, found, appearance.orElseThrow()));
    return builder.build();
  }

  private static void lit(Material.Builder builder, Node material, boolean replaced) {
    Rgb diffuse = replaced ? Rgb.WHITE : material.colour("diffuseColor", 0.8);
    builder
        .diffuse(diffuse)
        .ambient(diffuse.times(material.fraction("ambientIntensity", 0.2)))
        .emission(material.colour("emissiveColor", 0))
        .model(ReflectionModel.BLINN)
        .specular(material.colour("specularColor", 0))
        .exponent(128 * material.fraction("shininess", 0.2))
        .opacity(1 - material.fraction("transparency", 0));
  }

  private static void texture(Material.Builder builder, Layer layer, Node appearance) {
    Transform placement =
        appearance
            .node("textureTransform", "TextureTransform")
            .map(Appearances::placement)
            .orElse(Transform.IDENTITY);
    builder.texture(Channel.DIFFUSE, layer.picture(Part.RGB, placement));
    if (layer.image().hasAlpha()) { // it replaces the Material's transparency
      builder.opacity(1).texture(Channel.OPACITY, layer.picture(Part.ALPHA, placement));
    }
  }

  /** Tc′ = −C × S × R × C × T × Tc, the reverse of a Transform's order (6.49). */
  private static Transform placement(Node node) {
    double[] centre = node.numbers("center", 0, 0);
    double[] move = node.numbers("translation", 0, 0);
    double[] scale = node.numbers("scale", 1, 1);
    return Transform.translation(new Vec3(move[0] + centre[0], move[1] + centre[1], 0))
        .then(Transform.rotation(Vec3.Z, Math.toDegrees(node.numbers("rotation", 0)[0])))
        .then(Transform.scaling(new Vec3(scale[0], scale[1], 1)))
        .then(Transform.translation(new Vec3(-centre[0], -centre[1], 0)));
  }
}
