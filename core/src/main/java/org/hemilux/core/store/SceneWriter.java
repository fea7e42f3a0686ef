package org.hemilux.core.store;

import java.io.IOException;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.image.Image;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Photometry;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Texture;

/**
 * Writes a whole scene, with each shape, material and image once, however often it is used. Spectra
 * become RGB. The layout is fixed for good: a new field goes into {@link Extras}.
 */
public final class SceneWriter {
  private final Output out;
  private final IdentityHashMap<Shape, Integer> shapes = new IdentityHashMap<>();
  private final IdentityHashMap<Material, Integer> materials = new IdentityHashMap<>();
  private final IdentityHashMap<Image, Integer> images = new IdentityHashMap<>();

  private final Extras known;

  public SceneWriter(Output out) {
    this(out, Extras.KNOWN);
  }

  SceneWriter(Output out, Extras known) {
    this.out = out;
    this.known = known;
  }

  public void scene(Scene scene) throws IOException {
    Extras used = known.usedBy(scene);
    tags(used.tags());
    out.count(scene.objects().size());
    for (SceneObject object : scene.objects()) {
      out.text(object.name());
      if (out.introduces(object.shape(), shapes)) {
        shape(object.shape());
        extras(used.shape(), object.shape());
      }
      if (out.introduces(object.material(), materials)) {
        material(object.material());
        extras(used.material(), object.material());
      }
      out.transform(object.transform());
      extras(used.object(), object);
    }
    out.count(scene.lights().size());
    for (Light light : scene.lights()) {
      light(light);
      extras(used.light(), light);
    }
    out.count(scene.cameras().size());
    for (var entry : scene.cameras().entrySet()) {
      out.text(entry.getKey());
      camera(entry.getValue());
      extras(used.camera(), entry.getValue());
    }
    out.flag(scene.background().isPresent());
    if (scene.background().isPresent()) {
      out.colour(scene.background().get());
    }
    out.count(scene.defaults().size());
    for (var entry : scene.defaults().entrySet()) {
      out.text(entry.getKey());
      out.text(entry.getValue());
    }
    extras(used.scene(), scene);
  }

  /** Writes a material that is a part of another, with the tags of its own extras. */
  void materialAlone(Material material) throws IOException {
    List<Extra<Material, ?>> rows =
        known.material().stream()
            .filter(row -> row.isSetIn(material))
            .sorted(Comparator.comparing(Extra::tag))
            .toList();
    out.count(rows.size());
    for (Extra<Material, ?> row : rows) {
      out.text(row.tag());
    }
    material(material);
    extras(rows, material);
  }

  /** The count is negated, which tells it from the count of objects that otherwise comes first. */
  private void tags(List<String> tags) throws IOException {
    if (!tags.isEmpty()) {
      out.count(-tags.size());
    }
    for (String tag : tags) {
      out.text(tag);
    }
  }

  private <T> void extras(List<Extra<T, ?>> rows, T owner) throws IOException {
    for (Extra<T, ?> row : rows) {
      row.write(owner, out);
    }
  }

  private void shape(Shape shape) throws IOException {
    switch (shape) {
      case Shape.Sphere sphere -> {
        out.text("sphere");
        out.vector(sphere.centre());
        out.number(sphere.radius());
      }
      case Shape.Cone cone -> {
        out.text("cone");
        out.vector(cone.base());
        out.number(cone.baseRadius());
        out.vector(cone.apex());
        out.number(cone.apexRadius());
      }
      case Mesh mesh -> {
        out.text("mesh");
        out.doubles(
            IntStream.range(0, 3 * mesh.vertexCount())
                .mapToDouble(i -> mesh.position(i / 3).get(i % 3))
                .toArray());
        out.ints(IntStream.range(0, 3 * mesh.triangleCount()).map(mesh::vertex).toArray());
        out.floats(MeshExtras.values(mesh, mesh.normals(), 3));
        out.floats(MeshExtras.values(mesh, mesh.uvs(), 2));
        out.floats(MeshExtras.values(mesh, mesh.colours(), 4));
      }
    }
  }

  private void material(Material m) throws IOException {
    out.text(m.name());
    out.text(m.model().name());
    for (Colour colour :
        List.of(
            m.emission(),
            m.ambient(),
            m.diffuse(),
            m.specular(),
            m.mirror(),
            m.filter(),
            m.absorption())) {
      out.colour(colour);
    }
    out.numbers(
        m.exponent(),
        m.roughness(),
        m.metallic(),
        m.transmission(),
        m.ior(),
        m.abbe(),
        m.opacity(),
        m.cutout(),
        m.bumpScale());
    for (boolean flag : List.of(m.fresnel(), m.thin(), m.unlit(), m.oneSided())) {
      out.flag(flag);
    }
    out.count(m.textures().size());
    for (var entry : m.textures().entrySet()) {
      out.text(entry.getKey().name());
      texture(entry.getValue());
    }
  }

  private void texture(Texture texture) throws IOException {
    switch (texture) {
      case Texture.Picture picture -> {
        out.text("picture");
        image(picture.image());
        out.text(picture.part().name());
        out.text(picture.wrapU().name());
        out.text(picture.wrapV().name());
        out.flag(picture.smooth());
      }
      case Texture.Checker checker -> colours("checker", checker.even(), checker.odd());
      case Texture.Noise noise -> {
        colours("noise", noise.low(), noise.high());
        out.count(noise.octaves());
      }
    }
    out.transform(texture.placement());
  }

  private void image(Image image) throws IOException {
    if (!out.introduces(image, images)) {
      return;
    }
    out.count(image.width());
    out.count(image.height());
    out.flag(image.hasAlpha());
    int bands = image.hasAlpha() ? 4 : 3;
    var row = new float[bands * image.width()];
    for (int y = 0; y < image.height(); y++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = i % bands == 3 ? image.alpha(i / bands, y) : image.get(i / bands, y, i % bands);
      }
      out.floats(row);
    }
  }

  private void light(Light light) throws IOException {
    switch (light) {
      case Light.Ambient ambient -> colours("ambient", ambient.radiance(), ambient.radiance());
      case Light.Headlight head -> colours("headlight", head.irradiance(), head.specular());
      case Light.Distant distant -> {
        colours("distant", distant.irradiance(), distant.specular());
        out.vector(distant.direction());
      }
      case Light.Hemisphere sky -> {
        colours("hemisphere", sky.sky(), sky.ground());
        out.vector(sky.up());
      }
      case Light.Environment environment -> {
        colours("environment", environment.tint(), environment.tint());
        image(environment.map());
        out.transform(environment.orientation());
      }
      case Light.Point point -> {
        colours("point", point.intensity(), point.specular());
        out.vector(point.position());
        Attenuation a = point.attenuation();
        out.numbers(a.c0(), a.c1(), a.c2());
        out.flag(a.capped());
        out.number(a.range());
        distribution(point.distribution());
      }
    }
  }

  private void distribution(Distribution distribution) throws IOException {
    switch (distribution) {
      case Distribution.Uniform _ -> out.text("uniform");
      case Distribution.Spot spot -> {
        out.text("spot");
        out.vector(spot.axis());
        out.numbers(spot.innerAngle(), spot.outerAngle(), spot.exponent());
      }
      case Photometry table -> {
        out.text("table");
        out.doubles(table.verticalAngles());
        out.doubles(table.horizontalAngles());
        out.doubles(table.candelas());
        out.transform(table.orientation());
      }
    }
  }

  private void camera(Camera camera) throws IOException {
    out.vector(camera.eye());
    out.vector(camera.at());
    out.vector(camera.up());
    out.numbers(camera.lensRadius(), camera.focusDistance());
    switch (camera.projection()) {
      case Camera.Perspective(double fov, boolean spansPixelCentres) -> {
        out.text("perspective");
        out.number(fov);
        out.flag(spansPixelCentres);
      }
      case Camera.Orthographic(double height) -> {
        out.text("orthographic");
        out.number(height);
      }
    }
  }

  private void colours(String kind, Colour first, Colour second) throws IOException {
    out.text(kind);
    out.colour(first);
    out.colour(second);
  }
}
