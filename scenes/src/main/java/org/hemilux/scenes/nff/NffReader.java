package org.hemilux.scenes.nff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.scenes.read.Faces;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Tokens;
import org.hemilux.scenes.read.Tokens.Syntax;
import org.jspecify.annotations.Nullable;

/** Reads NFF. Polygons become one mesh for each material; spheres and cones stay exact. */
public final class NffReader {
  private record NffLight(Vec3 position, @Nullable Rgb colour) {}

  /** The polygons of one material that have normals, or that have none. */
  private record Batch(Material material, Faces faces) {}

  private final Tokens in;
  private final Loading loading;
  private final Scene.Builder scene = Scene.builder();
  private final List<NffLight> lights = new ArrayList<>();
  private final Map<List<Double>, Material> materials = new HashMap<>();
  private final List<Batch> batches = new ArrayList<>();
  private final IdentityHashMap<Material, Faces> flatFaces = new IdentityHashMap<>();
  private final IdentityHashMap<Material, Faces> smoothFaces = new IdentityHashMap<>();
  private Material material = Material.NEUTRAL;

  private NffReader(Tokens in, Loading loading) {
    this.in = in;
    this.loading = loading;
  }

  public static Scene read(Path file, Loading loading) {
    return new NffReader(Text.read(file).tokens(Syntax.HASH_COMMENTS), loading).scene();
  }

  private Scene scene() {
    if (!in.hasMore()) {
      throw in.expected("an NFF entity");
    }
    while (in.hasMore()) {
      int line = in.line();
      try {
        entity();
      } catch (IllegalArgumentException e) {
        throw Loading.invalid(in.file(), line, e);
      }
    }
    batches.forEach(batch -> scene.add(batch.faces.mesh(), batch.material));
    lights.forEach(this::addLight);
    return scene.build();
  }

  private void entity() {
    String keyword = in.word();
    switch (keyword.toLowerCase(Locale.ROOT)) {
      case "v" -> view();
      case "b" -> scene.background(colour());
      case "l" -> lights.add(new NffLight(point(), hasNumber() ? colour() : null));
      case "f" -> fill();
      case "s" -> sphere();
      case "c" -> cone();
      case "p" -> polygon(false);
      case "pp" -> polygon(true);
      default ->
          throw in.error(
              Text.quote(keyword) + " is not an NFF entity", "Use v, b, l, f, s, c, p or pp");
    }
  }

  private void view() {
    Vec3 from = null;
    Vec3 at = null;
    Vec3 up = Vec3.Y;
    double angle = 45;
    while (in.hasMore()) {
      if (in.accept("from")) {
        from = point();
      } else if (in.accept("at")) {
        at = point();
      } else if (in.accept("up")) {
        up = point();
      } else if (in.accept("angle")) {
        angle = number();
      } else if (in.accept("hither") || in.accept("yon")) {
        number(); // clipping planes mean nothing to a ray
      } else if (in.accept("resolution")) {
        resolution(integer(), integer());
      } else {
        break;
      }
    }
    if (from == null || at == null) {
      throw in.expected("the view's 'from' and 'at'");
    }
    scene.camera(
        Camera.looking(from, at).withUp(up).withProjection(new Camera.Perspective(angle, true)));
  }

  private void resolution(int width, int height) {
    if (width > 0 && height > 0) {
      scene.defaultSetting("size", width + "x" + height);
    } else {
      warn("a resolution must be at least 1 by 1; the default is used");
    }
  }

  /**
   * Lights without a colour divide one intensity among them, so that their number hardly changes
   * the exposure.
   */
  private void addLight(NffLight light) {
    Rgb ip = light.colour() == null ? Rgb.grey(Math.pow(lights.size(), -0.8)) : light.colour();
    Rgb intensity = ip.times(Math.PI);
    scene.add(
        new Light.Point(
            light.position(), intensity, intensity, Attenuation.NONE, Distribution.UNIFORM));
  }

  private void fill() {
    Rgb colour = colour();
    double kd = amount();
    double ks = amount();
    double shine = amount();
    double transmittance = amount();
    double ior = hasNumber() ? number() : 1;
    if (transmittance > 1 || (transmittance > 0 && ior <= 0)) {
      warn("a transmittance above 1 or an index of refraction of 0 or less is taken as 1");
    }
    material =
        materials.computeIfAbsent(
            List.of(colour.r(), colour.g(), colour.b(), kd, ks, shine, transmittance, ior),
            _ ->
                Material.builder()
                    .name("fill" + (materials.size() + 1))
                    .model(ReflectionModel.PHONG)
                    .diffuse(colour.times(kd))
                    .specular(Rgb.grey(ks))
                    .mirror(Rgb.grey(ks))
                    .exponent(shine)
                    .transmission(Math.min(transmittance, 1))
                    .ior(transmittance > 0 && ior > 0 ? ior : 1)
                    .build());
  }

  private void sphere() {
    Vec3 centre = point();
    double radius = number();
    if (radius == 0) {
      warn("a sphere without a radius is left out");
    } else {
      add(new Shape.Sphere(centre, radius), radius < 0);
    }
  }

  private void cone() {
    Vec3 base = point();
    double baseRadius = number();
    Vec3 apex = point();
    double apexRadius = number();
    if (apex.minus(base).length() == 0 || (baseRadius == 0 && apexRadius == 0)) {
      warn("a cone without a length or a radius is left out");
    } else {
      add(new Shape.Cone(base, baseRadius, apex, apexRadius), baseRadius + apexRadius < 0);
    }
  }

  private void add(Shape shape, boolean onlyInsideShows) {
    scene.add(shape, onlyInsideShows ? material.toBuilder().oneSided(true).build() : material);
  }

  private void polygon(boolean smooth) {
    int count = integer();
    if (count < 3) {
      throw in.error("a polygon has " + count + " corners", "Give it at least 3");
    }
    Faces faces = (smooth ? smoothFaces : flatFaces).computeIfAbsent(material, this::newBatch);
    for (int i = 0; i < count; i++) {
      faces.addCorner(point());
      if (smooth) {
        faces.addNormal(point());
      }
    }
    faces.closePolygon();
  }

  private Faces newBatch(Material of) {
    batches.add(new Batch(of, new Faces()));
    return batches.getLast().faces;
  }

  private Vec3 point() {
    return new Vec3(number(), number(), number());
  }

  private Rgb colour() {
    return new Rgb(amount(), amount(), amount());
  }

  private double amount() {
    double value = number();
    if (value < 0) {
      warn("a negative colour or weight is taken as 0");
    }
    return Math.max(value, 0);
  }

  // Line ends mean nothing in NFF, so each of these looks past them.

  private boolean hasNumber() {
    return in.hasMore() && in.hasNumber();
  }

  private double number() {
    in.hasMore();
    return in.number();
  }

  private int integer() {
    in.hasMore();
    return in.integer();
  }

  private void warn(String warning) {
    loading.warn(in.file(), in.line(), warning);
  }
}
