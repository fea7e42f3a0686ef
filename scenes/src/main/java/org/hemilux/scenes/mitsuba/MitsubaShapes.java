package org.hemilux.scenes.mitsuba;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Volume;
import org.hemilux.scenes.description.Appearance;
import org.hemilux.scenes.description.Assembly;
import org.hemilux.scenes.description.Bsdfs;
import org.hemilux.scenes.description.Conversions;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Meshes;
import org.hemilux.scenes.description.Parameter;
import org.hemilux.scenes.description.Placed;
import org.hemilux.scenes.description.Textured;

/** Converts shapes, with their BSDFs, emitters and media, into objects. */
final class MitsubaShapes {
  private static final Material GREY = Bsdfs.diffuse(Textured.of(0.5)).build();
  private static final Material BLACK = Material.builder().build();

  private final Document document;
  private final Assembly assembly;
  private final MitsubaTextures textures;
  private final MitsubaMedia media;
  private final MitsubaBsdfs bsdfs;
  private final MeshFiles files;
  private final Conversions<List<SceneObject>> shapes = new Conversions<>(this::objects);

  MitsubaShapes(
      Document document, Assembly assembly, MitsubaTextures textures, MitsubaMedia media) {
    this.document = document;
    this.assembly = assembly;
    this.textures = textures;
    this.media = media;
    bsdfs = new MitsubaBsdfs(document, textures);
    files = new MeshFiles(document);
  }

  List<SceneObject> of(Entity shape) {
    return shapes.of(shape);
  }

  private List<SceneObject> objects(Entity shape) {
    shape.ignore("silhouette_sampling_weight");
    if (Set.of("shapegroup", "instance", "merge").contains(shape.type())) {
      return Assembly.instance(shape, parts(shape), shape.transform("to_world"));
    }
    if (document.legacy && shape.type().equals("obj") && usesLibrary(shape)) {
      return withLibrary(shape);
    }
    Appearance look = appearance(shape, shape.child("bsdf").map(bsdfs::of));
    if (!Set.of("sphere", "cube").contains(shape.type()) && look.radiance().isBlack()) {
      shape.child("bsdf").ifPresent(MitsubaBsdfs::warnIfOneSided);
    }
    return geometry(shape, showsVertexColours(shape, look.material()))
        .flatMap(placed -> object(shape, shape.name(), placed, look))
        .stream()
        .toList();
  }

  private List<SceneObject> parts(Entity group) {
    return group.children("shape").stream().flatMap(part -> of(part).stream()).toList();
  }

  private Optional<SceneObject> object(Entity shape, String name, Placed placed, Appearance look) {
    Placed whole =
        placed.reversedIf(shape.bool("flip_normals", false)).then(shape.transform("to_world"));
    return assembly.object(
        shape,
        name,
        look.isTextured()
            ? whole.mapMesh(mesh -> Meshes.withDefaultUvs(mesh, 0, 1, 1, 1, 0, 0))
            : whole,
        look);
  }

  private Optional<Placed> geometry(Entity shape, boolean withColours) {
    return Optional.ofNullable(
        switch (shape.type()) {
          case "obj", "ply", "serialized" -> {
            Mesh mesh = files.mesh(shape, withColours);
            if (withColours && mesh.colours() == null) {
              shape.warn("has no colours for its mesh attribute, so white is used");
            }
            yield new Placed(mesh);
          }
          case "hair", "linearcurve", "bsplinecurve" -> files.curves(shape);
          case "rectangle" -> new Placed(AnalyticShapes.RECTANGLE);
          case "cube" -> new Placed(AnalyticShapes.CUBE);
          case "disk" -> new Placed(AnalyticShapes.DISK);
          case "sphere" -> AnalyticShapes.sphere(shape);
          case "cylinder" -> AnalyticShapes.cylinder(shape);
          default -> {
            shape.warnOfType("it is left out. Convert it to a mesh");
            shape.ignoreAll();
            yield null;
          }
        });
  }

  private Appearance appearance(Entity shape, Optional<Material> bsdf) {
    Optional<Entity> emitter = shape.child("emitter");
    Volume interior = media.at(shape, "interior");
    Volume exterior = media.at(shape, "exterior");
    boolean onlyBounds = document.legacy && !interior.equals(exterior);
    Material surface =
        bsdf.orElse(emitter.isPresent() ? BLACK : onlyBounds ? Bsdfs.INTERFACE : GREY);
    Material material =
        shape
            .child("subsurface")
            .map(model -> model.read(_ -> media.withSubsurface(model, surface)))
            .orElse(surface);
    return new Appearance(
        material,
        emitter.map(area -> area.read(this::radiance)).orElse(Textured.of(0)),
        false,
        Textured.ONE,
        interior,
        exterior);
  }

  private Textured radiance(Entity emitter) {
    emitter.ignore("sampling_weight");
    if (!emitter.type().equals("area")) {
      emitter.warnOfType("the shape emits diffusely");
    }
    return textures.light(emitter, "radiance");
  }

  private static boolean showsVertexColours(Entity shape, Material material) {
    Set<Channel> channels =
        material.textures().keySet().stream()
            .filter(
                channel -> MitsubaTextures.VERTEX_COLOURS.equals(material.textures().get(channel)))
            .collect(Collectors.toSet());
    if (channels.stream().anyMatch(channel -> channel != Channel.DIFFUSE)) {
      shape.warn("has a mesh attribute for another parameter than its colour, where 1 is used");
    }
    return channels.contains(Channel.DIFFUSE)
        || material.mix().filter(mix -> showsVertexColours(shape, mix.other())).isPresent();
  }

  /**
   * Mitsuba 0.6 takes the materials of an OBJ file, unless one BSDF without a name replaces them
   * all.
   */
  private static boolean usesLibrary(Entity shape) {
    if (shape.parameters().stream()
        .anyMatch(
            parameter -> List.of("", "bsdf").contains(parameter.name()) && isBsdf(parameter))) {
      return false;
    }
    return shape.parameters().stream().anyMatch(MitsubaShapes::isBsdf)
        || (shape.child("emitter").isEmpty()
            && shape.children("medium").isEmpty()
            && shape.bool("load_materials", true));
  }

  private static boolean isBsdf(Parameter parameter) {
    return parameter.value() instanceof Parameter.Nested(Supplier<Entity> child)
        && child.get().kind().equals("bsdf");
  }

  /**
   * A BSDF replaces the material of its name, or all of them if it is alone and none has that name.
   */
  private List<SceneObject> withLibrary(Entity shape) {
    shape.ignore("collapse");
    boolean flat = shape.bool("face_normals", false);
    List<SceneObject> parts =
        shape.loading().include(shape.requireFile("filename", document.file)).objects();
    List<Entity> given = shape.children("bsdf");
    boolean forAll =
        given.size() == 1 && parts.stream().noneMatch(part -> shape.has(part.material().name()));
    return parts.stream()
        .flatMap(
            part -> {
              Material own = part.material().equals(Material.NEUTRAL) ? GREY : part.material();
              Material material =
                  shape.parameters().stream()
                      .filter(
                          parameter ->
                              isBsdf(parameter)
                                  && (forAll || parameter.name().equals(part.material().name())))
                      .map(
                          parameter ->
                              bsdfs.of(((Parameter.Nested) parameter.value()).entity().get()))
                      .findFirst()
                      .orElse(own);
              return object(
                  shape,
                  part.name(),
                  new Placed(part.shape())
                      .mapMesh(mesh -> flat ? mesh.withoutNormals() : Meshes.facingNormals(mesh)),
                  appearance(shape, Optional.of(material)))
                  .stream();
            })
        .toList();
  }
}
