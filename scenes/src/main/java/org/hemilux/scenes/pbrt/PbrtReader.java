package org.hemilux.scenes.pbrt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Volume;
import org.hemilux.scenes.description.Appearance;
import org.hemilux.scenes.description.Assembly;
import org.hemilux.scenes.description.Bsdfs;
import org.hemilux.scenes.description.Conversions;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Media;
import org.hemilux.scenes.description.Meshes;
import org.hemilux.scenes.description.Placed;
import org.hemilux.scenes.description.Textured;
import org.hemilux.scenes.description.Tubes;
import org.hemilux.scenes.pbrt.Description.Statement;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;
import org.jspecify.annotations.Nullable;

/** Reads a scene for pbrt-v4 or pbrt-v3. */
public final class PbrtReader {
  private static final Material DEFAULT = Bsdfs.diffuse(Textured.of(0.5)).build();

  private static final int FEW_CURVES = 1000;

  private final Description scene;
  private final Assembly assembly = new Assembly();
  private final PbrtTextures textures;
  private final PbrtMaterials materials;
  private final PbrtShapes shapes;
  private final PbrtLights lights;
  private final Conversions<Volume> media = new Conversions<>(this::medium);
  private final Map<String, List<SceneObject>> objects = new HashMap<>();

  private PbrtReader(Description scene, Loading loading) {
    this.scene = scene;
    textures = new PbrtTextures(scene);
    materials = new PbrtMaterials(scene, textures);
    shapes = new PbrtShapes(scene);
    var options = new PbrtOptions(scene, loading, assembly.settings());
    Statement camera = scene.options.get("camera");
    if (camera != null) {
      assembly.add(
          "",
          camera.entity().read(entity -> options.camera(entity, camera.transform())),
          volume(camera.state().outsideMedium));
    }
    lights = new PbrtLights(scene, options.sensitivity());
  }

  public static Scene read(Path file, Loading loading) {
    Description description = Parser.parse(file, loading);
    if (description.shapes.isEmpty()
        && description.instances.isEmpty()
        && description.lights.isEmpty()) {
      throw new InputException(
          file,
          "the file has no shapes and no lights",
          "Check that it is whole, and the scene's main file");
    }
    return new PbrtReader(description, loading).build();
  }

  private Scene build() {
    for (Statement light : scene.lights) {
      light
          .entity()
          .visit(entity -> lights.light(entity, light.transform()).ifPresent(assembly::add));
    }
    convert(scene.shapes, "").forEach(assembly::add);
    for (Statement instance : scene.instances) {
      instance
          .entity()
          .visit(
              entity ->
                  Assembly.instance(entity, objectOf(entity), instance.transform())
                      .forEach(assembly::add));
    }
    return assembly.build();
  }

  private List<SceneObject> objectOf(Entity instance) {
    Deque<Statement> parts = scene.objects.get(instance.name());
    if (parts == null) {
      throw instance.error(
          "there is no object named " + Text.quote(instance.name()),
          "Define it, or correct the name");
    }
    return objects.computeIfAbsent(instance.name(), name -> convert(parts, name));
  }

  /** Empties the statements as it goes, so that their numbers can be freed. */
  private List<SceneObject> convert(Deque<Statement> statements, String name) {
    var converted = new ArrayList<SceneObject>();
    while (!statements.isEmpty()) {
      Statement shape = statements.removeFirst();
      shape
          .entity()
          .read(
              entity ->
                  (entity.type().equals("curve")
                          ? Optional.of(curves(shape, statements))
                          : shapes.geometry(entity).map(placed -> placed.then(shape.transform())))
                      .flatMap(placed -> object(shape, name, placed)))
          .ifPresent(converted::add);
    }
    return converted;
  }

  /**
   * Joins a curve with those that follow it in the same state, since a head of hair is a million of
   * them.
   */
  private static Placed curves(Statement first, Deque<Statement> following) {
    var tubes = new Tubes(following.size() < FEW_CURVES);
    PbrtShapes.addCurve(first.entity(), first.transform(), tubes);
    while (!following.isEmpty()
        && following.getFirst().entity().type().equals("curve")
        && following.getFirst().state().equals(first.state())) {
      Statement next = following.removeFirst();
      next.entity().visit(curve -> PbrtShapes.addCurve(curve, next.transform(), tubes));
    }
    return new Placed(tubes.mesh());
  }

  private Optional<SceneObject> object(Statement statement, String name, Placed geometry) {
    Entity shape = statement.entity();
    GraphicsState state = statement.state();
    PbrtLights.Emission emission = lights.emission(state.areaLight);
    var look =
        new Appearance(
            state.material == null ? DEFAULT : materials.of(state.material.get()),
            emission.radianceOf(shape, geometry),
            emission.twoSided(),
            textures.value(shape, "alpha", 1),
            volume(state.insideMedium),
            volume(state.outsideMedium));
    if (shape.has("alpha")) {
      shape.ignore("shadowalpha");
    }
    if (state.material != null) {
      textures.inheritProjection(shape, state.material.get());
    }
    Placed placed = geometry.reversedIf(state.reverseOrientation);
    Transform projection = textures.projectionOf(shape).orElse(null);
    if (projection != null) {
      if (!(placed.shape() instanceof Mesh)) {
        shape.warn("has a planar mapping; here that follows its own u and v");
      }
      placed =
          placed.mapMesh(
              mesh -> Meshes.withProjectedUvs(mesh, geometry.transform().then(projection)));
    } else if (look.isTextured()) {
      placed = placed.mapMesh(mesh -> Meshes.withDefaultUvs(mesh, 0, 0, 1, 0, 1, 1));
    }
    return assembly.object(shape, name, placed, look);
  }

  private Volume volume(@Nullable Supplier<Entity> medium) {
    return medium == null ? Volume.VACUUM : media.of(medium.get());
  }

  private Volume medium(Entity medium) {
    Volume usual =
        medium.has("preset") || scene.legacy
            ? Optics.preset(medium, medium.text("preset", "Wholemilk"))
            : new Volume(Rgb.WHITE, Rgb.WHITE, 0);
    var colours = new PbrtColours(scene);
    Colour absorption = colours.factor(medium, "sigma_a", usual.absorption());
    Colour scattering = colours.factor(medium, "sigma_s", usual.scattering());
    double scale = medium.number("scale", 1);
    if (!medium.type().equals("homogeneous")) {
      medium.warnOfType("a homogeneous one is used, of the mean density if the file lists that");
      scale *= Arrays.stream(medium.numbers("density", 1)).average().orElse(1);
      medium.ignoreAll();
    }
    return Media.of(absorption, scattering, scale, medium.number("g", 0));
  }
}
