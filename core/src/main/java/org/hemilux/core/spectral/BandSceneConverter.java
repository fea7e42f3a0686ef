package org.hemilux.core.spectral;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Volume;
import org.hemilux.core.setup.RenderContext;

/** Rewrites a scene so that red, green and blue stand for the bands of a pass. */
final class BandSceneConverter {
  private static final Set<Channel> COLOURED =
      EnumSet.of(
          Channel.EMISSION,
          Channel.DIFFUSE,
          Channel.SPECULAR,
          Channel.SHEEN,
          Channel.DIFFUSE_TRANSMISSION_COLOUR);

  private final Pass pass;

  // Each is converted once, so that instances stay instances.
  private final Map<Material, Material> materials = new HashMap<>();
  private final Map<Mesh, Mesh> meshes = new HashMap<>();
  private final Map<Image, Image> images = new HashMap<>();

  private BandSceneConverter(Pass pass) {
    this.pass = pass;
  }

  static Scene of(Scene scene, Pass pass) {
    var converter = new BandSceneConverter(pass);
    Scene.Builder copy = Scene.builder();
    scene.objects().forEach(object -> copy.add(converter.object(object)));
    scene.lights().forEach(light -> copy.add(converter.light(light)));
    scene.cameras().forEach(copy::camera);
    scene.background().map(pass::valuesOf).ifPresent(copy::background);
    copy.medium(converter.volume(scene.medium()));
    scene.defaults().forEach(copy::defaultSetting);
    if (RenderContext.hasLight(scene) && !RenderContext.hasLight(copy.build())) {
      // A light that is dark in these bands must not bring in the default lights.
      copy.add(new Light.Distant(Vec3.Y, Rgb.BLACK));
    }
    return copy.build();
  }

  private SceneObject object(SceneObject object) {
    Shape shape =
        object.shape() instanceof Mesh mesh
            ? meshes.computeIfAbsent(mesh, this::mesh)
            : object.shape();
    Material material = materials.computeIfAbsent(object.material(), this::material);
    return new SceneObject(object.name(), shape, material, object.transform());
  }

  private Material material(Material material) {
    Material.Builder copy =
        material.toBuilder()
            .emission(pass.valuesOf(material.emission()))
            .ambient(pass.valuesOf(material.ambient()))
            .diffuse(pass.valuesOf(material.diffuse()))
            .specular(pass.valuesOf(material.specular()))
            .mirror(pass.valuesOf(material.mirror()))
            .filter(pass.valuesOf(material.filter()))
            .medium(volume(material.medium()))
            .subsurface(pass.valuesOf(material.subsurface()))
            .sheen(
                new Sheen(pass.valuesOf(material.sheen().colour()), material.sheen().roughness()))
            .diffuseTransmission(
                new DiffuseTransmission(
                    material.diffuseTransmission().weight(),
                    pass.valuesOf(material.diffuseTransmission().colour())))
            .conductor(
                material
                    .conductor()
                    .map(
                        index ->
                            new Conductor(pass.valuesOf(index.eta()), pass.valuesOf(index.k())))
                    .orElse(null))
            .mix(
                material
                    .mix()
                    .map(mix -> new Mix(material(mix.other()), mix.amount()))
                    .orElse(null))
            .iridescence(Iridescence.NONE)
            .ior(Dispersion.ior(material, pass.in(0).wavelength()))
            .abbe(0);
    material.textures().entrySet().stream()
        .filter(entry -> COLOURED.contains(entry.getKey()))
        .forEach(entry -> copy.texture(entry.getKey(), texture(entry.getValue())));
    return copy.build();
  }

  private Volume volume(Volume volume) {
    return new Volume(
        pass.valuesOf(volume.absorption()), pass.valuesOf(volume.scattering()), volume.asymmetry());
  }

  private Texture texture(Texture texture) {
    return switch (texture) {
      case Texture.Checker c ->
          new Texture.Checker(pass.valuesOf(c.even()), pass.valuesOf(c.odd()), c.placement());
      case Texture.Noise n ->
          new Texture.Noise(
              pass.valuesOf(n.low()), pass.valuesOf(n.high()), n.octaves(), n.placement());
      case Texture.Picture p when p.part() == Texture.Part.RGB ->
          new Texture.Picture(
              image(p.image()), p.part(), p.wrapU(), p.wrapV(), p.smooth(), p.placement());
      case Texture.Picture grey -> grey;
    };
  }

  private Light light(Light light) {
    return switch (light) {
      case Light.Ambient a -> new Light.Ambient(pass.valuesOf(a.radiance()));
      case Light.Point p ->
          new Light.Point(
              p.position(),
              pass.valuesOf(p.intensity()),
              pass.valuesOf(p.specular()),
              p.attenuation(),
              p.distribution());
      case Light.Distant d ->
          new Light.Distant(
              d.direction(), pass.valuesOf(d.irradiance()), pass.valuesOf(d.specular()));
      case Light.Headlight h ->
          new Light.Headlight(pass.valuesOf(h.irradiance()), pass.valuesOf(h.specular()));
      case Light.Hemisphere h ->
          new Light.Hemisphere(h.up(), pass.valuesOf(h.sky()), pass.valuesOf(h.ground()));
      case Light.Environment e ->
          new Light.Environment(image(e.map()), pass.valuesOf(e.tint()), e.orientation());
    };
  }

  private Image image(Image image) {
    return images.computeIfAbsent(
        image,
        _ -> {
          var values = new float[3 * image.width() * image.height()];
          for (int y = 0, i = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++, i += 3) {
              upsample(image.get(x, y, 0), image.get(x, y, 1), image.get(x, y, 2), values, i);
            }
          }
          return Image.of(image.width(), image.height(), values);
        });
  }

  private Mesh mesh(Mesh mesh) {
    Mesh.Attribute colours = mesh.colours();
    if (colours == null) {
      return mesh;
    }
    int corners = mesh.triangleCount() > 0 ? 3 * mesh.triangleCount() : mesh.vertexCount();
    var values = new float[4 * corners];
    for (int i = 0; i < corners; i++) {
      upsample(colours.get(i, 0), colours.get(i, 1), colours.get(i, 2), values, 4 * i);
      values[4 * i + 3] = colours.get(i, 3);
    }
    return mesh.withColours(values, IntStream.range(0, corners).toArray());
  }

  private void upsample(float r, float g, float b, float[] values, int offset) {
    for (int channel = 0; channel < 3; channel++) {
      values[offset + channel] = (float) pass.in(channel).valueOf(r, g, b);
    }
  }
}
