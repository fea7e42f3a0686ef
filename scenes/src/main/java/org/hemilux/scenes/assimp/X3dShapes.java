package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.VertexNormals;
import org.hemilux.scenes.assimp.Xml.Tag;
import org.hemilux.scenes.read.Text;

/** Gathers the Shapes of an X3D file into a flat one, and has Assimp turn them into objects. */
final class X3dShapes {
  private static final Pattern GEOMETRY =
      Pattern.compile(
          "Box|Cone|Cylinder|Sphere|ElevationGrid|Extrusion|(Indexed)?(Face|Line|Triangle(Fan|Strip)?)Set|PointSet|\\w+2D");
  private static final Pattern PROPERTIES =
      Pattern.compile(
          "Material|ImageTexture|TextureTransform|Coordinate|Color(RGBA)?|Normal|TextureCoordinate");
  private static final Pattern CREASED = Pattern.compile("IndexedFaceSet|ElevationGrid|Extrusion");

  /** An Appearance or geometry, whose children have none, or such a child. */
  record Part(Tag tag, List<Part> children) {
    Optional<Part> child(String type) {
      return children.stream().filter(part -> part.tag.name().equals(type)).findFirst();
    }
  }

  private record Smoothed(Mesh mesh, double creaseAngle) {}

  private final Source source;
  private final Xml in;
  private final Consumer<Tag> skip;
  private final Map<String, Part> definitions = new HashMap<>();

  /** The name of each different Shape, by its parts. */
  private final Map<List<Part>, String> names = new LinkedHashMap<>();

  /** The action {@code skip} leaves a node that is not read. */
  X3dShapes(Source source, Xml in, Consumer<Tag> skip) {
    this.source = source;
    this.in = in;
    this.skip = skip;
  }

  /** Reads the Shape that was just entered. Returns its name, which is empty without geometry. */
  String read() {
    List<Part> parts = children(true);
    return parts.stream().anyMatch(X3dShapes::isGeometry)
        ? names.computeIfAbsent(parts, _ -> "shape " + names.size())
        : "";
  }

  /** Returns the object of each name that has one. */
  Map<String, SceneObject> objects(double radians) {
    var objects = new HashMap<String, SceneObject>();
    if (names.isEmpty()) {
      return objects;
    }
    var out = new StringBuilder("<X3D><Scene>");
    var creaseAngles = new HashMap<String, Double>();
    names.forEach(
        (parts, name) -> {
          out.append("<Group DEF='").append(name).append("'><Shape>");
          for (Part part : parts) {
            write(
                part.tag.name().equals("IndexedFaceSet") ? X3dFaceSet.unshared(part, source) : part,
                out);
            if (CREASED.matcher(part.tag.name()).matches() && part.child("Normal").isEmpty()) {
              double degrees = new X3dFields(part.tag, source, radians).degrees("creaseAngle", 0);
              creaseAngles.put(name, degrees > 0 ? Math.min(degrees, 180) : 0);
            }
          }
          // Without an Appearance, Assimp would give it the first Shape's.
          boolean bare = parts.stream().allMatch(X3dShapes::isGeometry);
          out.append(bare ? "<Appearance/>" : "").append("</Shape></Group>");
        });
    byte[] file = out.append("</Scene></X3D>").toString().getBytes(UTF_8);
    var smoothed = new HashMap<Smoothed, Mesh>();
    new Model(source, Model.importOf(source, "x3d", file), Transform.IDENTITY)
        .forEachObject(
            object -> objects.put(object.name(), creased(object, creaseAngles, smoothed)));
    return objects;
  }

  private static SceneObject creased(
      SceneObject object, Map<String, Double> angles, Map<Smoothed, Mesh> known) {
    Double angle = angles.get(object.name());
    if (angle == null || !(object.shape() instanceof Mesh mesh)) {
      return object;
    }
    Mesh smooth =
        known.computeIfAbsent(
            new Smoothed(mesh, angle),
            _ ->
                angle == 0
                    ? mesh.withoutNormals()
                    : VertexNormals.angleWeighted().withCreaseAngle(angle).applyTo(mesh));
    return new SceneObject(object.name(), smooth, object.material());
  }

  private List<Part> children(boolean ofShape) {
    var parts = new ArrayList<Part>();
    while (in.enter()) {
      Tag tag = in.tag();
      boolean known =
          ofShape
              ? tag.name().equals("Appearance") || GEOMETRY.matcher(tag.name()).matches()
              : PROPERTIES.matcher(tag.name()).matches();
      Part used = definitions.get(tag.name() + " " + tag.get("USE"));
      if (!known) {
        skip.accept(tag);
      } else if (tag.get("USE").isEmpty()) {
        parts.add(define(tag, ofShape));
      } else if (used == null) {
        throw source.damaged(
            tag.line(),
            "USE " + Text.quote(tag.get("USE")) + " comes before any DEF of such a node");
      } else {
        parts.add(used);
        in.skip();
      }
    }
    return parts;
  }

  private Part define(Tag tag, boolean hasChildren) {
    if (!hasChildren) {
      in.skip();
    }
    var part = new Part(tag, hasChildren ? children(false) : List.of());
    definitions.put(tag.name() + " " + tag.get("DEF"), part);
    tag.attributes().remove("DEF");
    tag.attributes()
        .replaceAll(
            (key, value) -> key.equals("url") ? escapedUrl(tag) : value.replace(',', ' ').strip());
    return part;
  }

  /** Assimp would split a list of URLs at the wrong places. */
  private String escapedUrl(Tag tag) {
    return new X3dFields(tag, source, 1).url().replace("%", "%25").replace(" ", "%20");
  }

  private static boolean isGeometry(Part part) {
    return GEOMETRY.matcher(part.tag.name()).matches();
  }

  private static void write(Part part, StringBuilder out) {
    Xml.open(part.tag.name(), part.tag.attributes(), out);
    part.children.forEach(child -> write(child, out));
    Xml.close(part.tag.name(), out);
  }
}
