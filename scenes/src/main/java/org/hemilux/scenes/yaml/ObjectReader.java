package org.hemilux.scenes.yaml;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.VertexNormals;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** Reads the entries of {@code objects}: models, groups and primitives. */
final class ObjectReader {
  private static final double USUAL_CREASE = 60;

  /** A mesh, and the way in which it was given new normals. */
  private record Smoothed(Mesh mesh, String average, double crease) {}

  private final Materials materials;
  private final Colours colours;
  private final Loading loading;
  private final Map<Smoothed, Mesh> smoothed = new HashMap<>();
  private final Map<Mesh, Mesh> faceted = new HashMap<>();

  ObjectReader(Materials materials, Colours colours, Loading loading) {
    this.materials = materials;
    this.colours = colours;
    this.loading = loading;
  }

  Parts read(Value entry) {
    Fields fields = entry.fields(Section.OBJECT);
    String kind = fields.kind();
    Parts bare = fields.get(kind).read(value -> content(kind, value, fields));
    if (!kind.equals("group")) {
      bare.spend(1, entry, loading);
    }
    Parts withMaterials = bare.withEach(materialAssignment(fields, bare));
    Parts shaded = fields.get("normals", value -> withNormals(withMaterials, value), withMaterials);
    boolean lights = fields.get("lights", Value::bool, true);
    return Placement.apply(
        fields,
        lights ? shaded : new Parts(shaded.objects(), List.of(), shaded.cameras()),
        loading);
  }

  private Parts content(String kind, Value value, Fields fields) {
    if (!kind.equals("file")) {
      fields.exclude(kind, "variant");
    }
    return switch (kind) {
      case "file" -> model(value, fields.get("variant", Value::text, ""));
      case "group" -> Parts.of(value, this::read);
      case "mesh" -> Parts.of(List.of(Primitives.mesh(value, colours)), Material.NEUTRAL);
      default -> Parts.of(Primitives.read(kind, value), Material.NEUTRAL);
    };
  }

  private Parts model(Value name, String variant) {
    Scene model = loading.include(name.path(loading), variant);
    return new Parts(model.objects(), model.lights(), model.cameras());
  }

  /** Returns what gives each part its material: an override, the object's, or the part's own. */
  private UnaryOperator<SceneObject> materialAssignment(Fields fields, Parts parts) {
    Optional<Material> general = fields.find("material").map(materials::read);
    boolean onlyBare = fields.has("group");
    Map<String, Material> overrides =
        fields.get("materials", value -> overrides(value, parts), Map.of());
    return part -> {
      Material own = part.material();
      Material usual = onlyBare && !own.equals(Material.NEUTRAL) ? own : general.orElse(own);
      return part.withMaterial(
          overrides.getOrDefault(own.name(), overrides.getOrDefault(part.name(), usual)));
    };
  }

  private Map<String, Material> overrides(Value mapping, Parts parts) {
    var names = new LinkedHashSet<String>();
    parts.objects().forEach(part -> names.add(part.material().name()));
    parts.objects().forEach(part -> names.add(part.name()));
    names.remove("");
    var overrides = new HashMap<String, Material>();
    for (Value value : mapping.entries().values()) {
      String name = Names.meant(value.key(), names);
      if (!names.contains(name)) {
        throw value.error(
            "the model has no material or object called " + Text.quote(value.key()),
            Names.offer(value.key(), names));
      }
      overrides.put(name, materials.read(value));
    }
    return overrides;
  }

  private Parts withNormals(Parts parts, Value value) {
    UnaryOperator<Mesh> change =
        value.isMapping()
            ? smoothing(value.fields(Section.NORMALS))
            : value.choice(
                Map.<String, UnaryOperator<Mesh>>of(
                    "flat",
                    mesh -> faceted.computeIfAbsent(mesh, Mesh::withoutNormals),
                    "smooth",
                    smoothing("angle", VertexNormals.angleWeighted(), USUAL_CREASE)));
    Parts changed =
        parts.withEach(
            part ->
                part.shape() instanceof Mesh mesh
                    ? new SceneObject(
                        part.name(), change.apply(mesh), part.material(), part.transform())
                    : part);
    changed.spend(0, value, loading); // new normals make a new mesh
    return changed;
  }

  private UnaryOperator<Mesh> smoothing(Fields fields) {
    Map<String, VertexNormals> averages =
        Map.of(
            "plain", VertexNormals.plain(),
            "area", VertexNormals.areaWeighted(),
            "angle", VertexNormals.angleWeighted());
    return smoothing(
        fields.get("average", Value::text, "angle"),
        fields.get("average", name -> name.choice(averages), VertexNormals.angleWeighted()),
        fields.number("crease", USUAL_CREASE));
  }

  /** Instances of a mesh go on sharing it. */
  private UnaryOperator<Mesh> smoothing(String name, VertexNormals average, double crease) {
    VertexNormals normals = average.withCreaseAngle(crease);
    return mesh ->
        smoothed.computeIfAbsent(new Smoothed(mesh, name, crease), _ -> normals.applyTo(mesh));
  }
}
