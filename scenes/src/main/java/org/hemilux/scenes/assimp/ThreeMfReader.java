package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.assimp.Xml.Tag;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/**
 * Reads 3MF, whose up is +Z. Assimp reads neither its unit nor the further model files that slicers
 * write, so it gets a copy of the package with all models in one.
 */
public final class ThreeMfReader {
  private static final String MODEL = "3D/3dmodel.model";
  private static final String MODEL_RELATION =
      "http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel";
  private static final Map<String, Double> METRES =
      Map.of(
          "micron",
          1e-6,
          "millimeter",
          1e-3,
          "",
          1e-3,
          "centimeter",
          1e-2,
          "inch",
          0.0254,
          "foot",
          0.3048,
          "meter",
          1.0);

  /** Assimp knows the elements of the materials extension only by this prefix. */
  private static final Set<String> PREFIXED =
      Set.of("colorgroup", "color", "texture2d", "texture2dgroup", "tex2coord");

  private static final Set<String> PLAIN =
      Set.of("basematerials", "base", "object", "components", "component", "item");
  private static final Set<String> INVISIBLE = Set.of("metadata", "metadatagroup");

  private final Source source;
  private final Map<String, byte[]> entries;
  private final Map<String, byte[]> copy = new LinkedHashMap<>();
  private final StringBuilder resources = new StringBuilder();
  private final StringBuilder build = new StringBuilder();
  private final Set<String> parts = new HashSet<>();
  private final Map<List<String>, String> ids = new HashMap<>();
  private final Set<String> baseMaterials = new HashSet<>();
  private final Map<String, String> names = new HashMap<>();

  /** The object that is being copied. */
  private Tag owner = new Tag("", Map.of(), 0);

  private ThreeMfReader(Source source) {
    this.source = source;
    entries = Archive.entries(source);
  }

  public static Scene read(Path file, Loading loading) {
    return new ThreeMfReader(new Source(file, Format.THREE_MF, loading)).read();
  }

  private Scene read() {
    // Assimp gives its first material to every mesh that has none.
    resources.append("<basematerials id='0'><base name='DefaultMaterial'/></basematerials>");
    String root = rootPart();
    String unit = copyModel(root, build);
    for (List<String> left = unread(); !left.isEmpty(); left = unread()) {
      left.forEach(part -> copyModel(part, new StringBuilder()));
    }
    Double metres = METRES.get(unit);
    if (metres == null) {
      throw source.damaged(root, "the unit " + Text.quote(unit) + " is unknown");
    }
    Transform upright = Format.FROM_Z_UP.then(Transform.scaling(metres));
    var scene = Scene.builder();
    new Model(source, Model.importOf(source, "3mf", packed()), upright)
        .forEachObject(object -> source.add(named(object), scene));
    return scene.build();
  }

  /** Assimp calls an object by its number. */
  private SceneObject named(SceneObject object) {
    String name = names.getOrDefault(object.name().replaceAll("\\D", ""), object.name());
    return new SceneObject(name, object.shape(), object.material(), object.transform());
  }

  private List<String> unread() {
    return ids.keySet().stream()
        .map(List::getFirst)
        .distinct()
        .filter(part -> !parts.contains(part))
        .sorted()
        .toList();
  }

  private String rootPart() {
    Xml in = open("_rels/.rels");
    while (in.enter()) {
      if (in.tag().get("Type").equals(MODEL_RELATION)) {
        return Archive.key(in.tag().get("Target"));
      }
      in.skip();
    }
    throw source.damaged("_rels/.rels", "it names no 3D model");
  }

  /** Returns a cursor within a part's root element. */
  private Xml open(String part) {
    byte[] content = entries.get(part);
    if (content == null) {
      throw source.damaged(part, "the package lacks this part");
    }
    var in = new Xml(Text.of(source.file(), content).string(), source);
    in.enter();
    return in;
  }

  /** Copies a model's resources and items, and returns its unit. */
  private String copyModel(String part, StringBuilder items) {
    parts.add(part);
    Xml in = open(part);
    String unit = in.tag().get("unit");
    while (in.enter()) {
      switch (in.tag().name()) {
        case "resources" -> copyChildren(in, part, resources);
        case "build" -> copyChildren(in, part, items);
        default -> in.skip();
      }
    }
    return unit;
  }

  private void copyChildren(Xml in, String part, StringBuilder out) {
    while (in.enter()) {
      Tag tag = in.tag();
      if (tag.name().equals("mesh")) {
        new ThreeMfMesh(source, id -> id(part, id), baseMaterials).copy(in, owner, out);
      } else if (PLAIN.contains(tag.name()) || PREFIXED.contains(tag.name())) {
        String name = (PREFIXED.contains(tag.name()) ? "m:" : "") + tag.name();
        renumber(tag, part);
        Xml.open(name, tag.attributes(), out);
        copyChildren(in, part, out);
        Xml.close(name, out);
      } else {
        if (!INVISIBLE.contains(tag.name())) {
          ThreeMfMesh.warnOfSkipped(tag, source);
        }
        in.skip();
      }
    }
  }

  /** Gives resources numbers that are unique across the parts, and notes what each one is. */
  private void renumber(Tag tag, String part) {
    Map<String, String> values = tag.attributes();
    String path = Archive.key(tag.get("path"));
    for (String key : List.of("id", "pid", "texid", "objectid")) {
      values.computeIfPresent(
          key, (_, id) -> id(key.equals("objectid") && !path.isEmpty() ? path : part, id));
    }
    switch (tag.name()) {
      case "basematerials" -> baseMaterials.add(tag.get("id"));
      case "object" -> {
        owner = new Tag(tag.name(), Map.copyOf(values), tag.line());
        values.keySet().removeAll(Set.of("pid", "pindex")); // the triangles get them
        names.put(
            tag.get("id"), tag.get("name").isBlank() ? "object " + tag.get("id") : tag.get("name"));
      }
      case "texture2d" -> {
        // Assimp unpacks a picture only if its name has such an ending; we go by its content.
        String name = "3D/Textures/" + tag.get("id") + ".png";
        if (entries.containsKey(path)) {
          copy.put(name, entries.get(path));
          values.put("path", "/" + name);
        }
      }
      default -> {}
    }
  }

  private String id(String part, String id) {
    return ids.computeIfAbsent(List.of(part, id.strip()), _ -> String.valueOf(ids.size() + 1));
  }

  private byte[] packed() {
    copy.put(
        MODEL,
        ("<model><resources>" + resources + "</resources><build>" + build + "</build></model>")
            .getBytes(UTF_8));
    copy.put(
        "_rels/.rels",
        ("<Relationships><Relationship Id='0' Target='/"
                + MODEL
                + "' Type='"
                + MODEL_RELATION
                + "'/></Relationships>")
            .getBytes(UTF_8));
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> entry : copy.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
