package org.hemilux.core.store;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Photometry;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Texture;

/** Reads what {@link SceneWriter} wrote. Java evaluates arguments in order, as they are stored. */
public final class SceneReader {
  private final Input in;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Material> materials = new ArrayList<>();
  private final List<Image> images = new ArrayList<>();

  private final Extras known;

  public SceneReader(Input in) {
    this(in, Extras.KNOWN);
  }

  SceneReader(Input in, Extras known) {
    this.in = in;
    this.known = known;
  }

  public Scene scene() throws IOException {
    int first = in.count(); // of the objects or, if it is negative, of the tags before them
    var tags = new ArrayList<String>();
    for (int i = first; i < 0; i++) {
      tags.add(in.text());
    }
    Extras used = known.named(tags);
    Scene.Builder scene = Scene.builder();
    for (int left = first < 0 ? in.count() : first; left > 0; left--) {
      var object =
          new SceneObject(
              in.text(),
              in.interned(shapes, () -> extras(used.shape(), shape())),
              in.interned(materials, () -> extras(used.material(), material())),
              in.transform());
      scene.add(extras(used.object(), object));
    }
    for (int left = in.count(); left > 0; left--) {
      scene.add(extras(used.light(), light(in.text(), in.colour(), in.colour())));
    }
    for (int left = in.count(); left > 0; left--) {
      scene.camera(in.text(), extras(used.camera(), camera()));
    }
    if (in.flag()) {
      scene.background(in.colour());
    }
    for (int left = in.count(); left > 0; left--) {
      scene.defaultSetting(in.text(), in.text());
    }
    return extras(used.scene(), scene.build());
  }

  Material materialAlone() throws IOException {
    var tags = new ArrayList<String>();
    for (int left = in.count(); left > 0; left--) {
      tags.add(in.text());
    }
    return extras(known.named(tags).material(), material());
  }

  private <T> T extras(List<Extra<T, ?>> rows, T owner) throws IOException {
    T result = owner;
    for (Extra<T, ?> row : rows) {
      result = row.read(result, in);
    }
    return result;
  }

  private Shape shape() throws IOException {
    String kind = in.text();
    return switch (kind) {
      case "sphere" -> new Shape.Sphere(in.vector(), in.number());
      case "cone" -> new Shape.Cone(in.vector(), in.number(), in.vector(), in.number());
      case "mesh" -> {
        Mesh mesh = Mesh.of(in.doubles(), in.ints());
        mesh = attribute(mesh, in.floats(), 3, mesh::withNormals);
        mesh = attribute(mesh, in.floats(), 2, mesh::withUvs);
        yield attribute(mesh, in.floats(), 4, mesh::withColours);
      }
      default -> throw Input.unknown(kind);
    };
  }

  static Mesh attribute(
      Mesh mesh, float[] values, int size, BiFunction<float[], int[], Mesh> with) {
    return values.length == 0
        ? mesh
        : with.apply(values, IntStream.range(0, values.length / size).toArray());
  }

  private Material material() throws IOException {
    Material.Builder material =
        Material.builder()
            .name(in.text())
            .model(ReflectionModel.valueOf(in.text()))
            .emission(in.colour())
            .ambient(in.colour())
            .diffuse(in.colour())
            .specular(in.colour())
            .mirror(in.colour())
            .filter(in.colour())
            .absorption(in.colour());
    double exponent = in.number();
    double roughness = in.number();
    if (material.roughness(roughness).build().exponent() != exponent) {
      material.exponent(exponent); // each of the two sets the other, and this one was given
    }
    material
        .metallic(in.number())
        .transmission(in.number())
        .ior(in.number())
        .abbe(in.number())
        .opacity(in.number())
        .cutout(in.number())
        .bumpScale(in.number())
        .fresnel(in.flag())
        .thin(in.flag())
        .unlit(in.flag())
        .oneSided(in.flag());
    for (int left = in.count(); left > 0; left--) {
      material.texture(Material.Channel.valueOf(in.text()), texture(in.text()));
    }
    return material.build();
  }

  private Texture texture(String kind) throws IOException {
    return switch (kind) {
      case "picture" ->
          new Texture.Picture(
              in.interned(images, this::image),
              Texture.Part.valueOf(in.text()),
              Texture.Wrap.valueOf(in.text()),
              Texture.Wrap.valueOf(in.text()),
              in.flag(),
              in.transform());
      case "checker" -> new Texture.Checker(in.colour(), in.colour(), in.transform());
      case "noise" -> new Texture.Noise(in.colour(), in.colour(), in.count(), in.transform());
      default -> throw Input.unknown(kind);
    };
  }

  private Image image() throws IOException {
    int width = in.count();
    int height = in.count();
    boolean alpha = in.flag();
    var rows = new ArrayList<float[]>();
    while (rows.size() < height) {
      rows.add(in.floats());
    }
    var values = FloatBuffer.allocate(rows.stream().mapToInt(row -> row.length).sum());
    rows.forEach(values::put);
    return alpha
        ? Image.ofRgba(width, height, values.array())
        : Image.of(width, height, values.array());
  }

  private Light light(String kind, Rgb first, Rgb second) throws IOException {
    return switch (kind) {
      case "ambient" -> new Light.Ambient(first);
      case "headlight" -> new Light.Headlight(first, second);
      case "distant" -> new Light.Distant(in.vector(), first, second);
      case "hemisphere" -> new Light.Hemisphere(in.vector(), first, second);
      case "environment" ->
          new Light.Environment(in.interned(images, this::image), first, in.transform());
      case "point" ->
          new Light.Point(
              in.vector(),
              first,
              second,
              new Attenuation(in.number(), in.number(), in.number(), in.flag(), in.number()),
              distribution(in.text()));
      default -> throw Input.unknown(kind);
    };
  }

  private Distribution distribution(String kind) throws IOException {
    return switch (kind) {
      case "uniform" -> Distribution.UNIFORM;
      case "spot" -> new Distribution.Spot(in.vector(), in.number(), in.number(), in.number());
      case "table" ->
          Photometry.of(in.doubles(), in.doubles(), in.doubles()).transformed(in.transform());
      default -> throw Input.unknown(kind);
    };
  }

  private Camera camera() throws IOException {
    Camera camera =
        Camera.looking(in.vector(), in.vector())
            .withUp(in.vector())
            .withLens(in.number(), in.number());
    String kind = in.text();
    return camera.withProjection(
        switch (kind) {
          case "perspective" -> new Camera.Perspective(in.number(), in.flag());
          case "orthographic" -> new Camera.Orthographic(in.number());
          default -> throw Input.unknown(kind);
        });
  }
}
