package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.assimp.Xml.Tag;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/**
 * Reads X3D in XML. Assimp reads its shapes, but drops viewpoints and most kinds of groups, and
 * misplaces lights. So it gets a copy in which all groups are plain, and in which each node for
 * {@link X3dNodes} is an empty group whose place it reports.
 */
public final class X3dReader {
  private static final String MARKER = "hemilux:";

  private static final Set<String> GROUPS =
      Set.of(
          "Group",
          "StaticGroup",
          "Anchor",
          "Collision",
          "CADAssembly",
          "CADLayer",
          "CADFace",
          "ViewpointGroup");
  private static final Pattern SHAPE_PARTS =
      Pattern.compile(
          "Appearance|Material|ImageTexture|TextureTransform|Box|Cone|Cylinder|Sphere|ElevationGrid|Extrusion|(Indexed)?(Face|Line|Triangle(Fan|Strip)?)Set|PointSet|\\w+2D|Coordinate|Color(RGBA)?|Normal|TextureCoordinate");

  /** Nodes that a still picture does not miss. */
  private static final Pattern BEHAVIOUR =
      Pattern.compile(
          "\\w*(Sensor|Interpolator|Sequencer|Trigger|Chaser|Damper)(2D)?|Metadata\\w+|Boolean\\w+|Script|Sound|WorldInfo|NavigationInfo|ROUTE|(Extern)?ProtoDeclare|IMPORT|EXPORT");

  private final Source source;
  private final Xml in;
  private final StringBuilder out = new StringBuilder();
  private final Map<String, Tag> markers = new LinkedHashMap<>();
  private final Map<String, Tag> definitions = new HashMap<>();

  private double metres = 1;
  private double radians = 1;

  private X3dReader(Source source) {
    this.source = source;
    in = new Xml(Text.read(source.file()).string(), source);
  }

  public static Scene read(Path file, Loading loading) {
    return new X3dReader(new Source(file, Format.X3D, loading)).read();
  }

  private Scene read() {
    if (!in.enter() || !in.tag().name().equals("X3D")) {
      throw source.damaged(1, "this is not X3D: its first element is not <X3D>");
    }
    out.append("<X3D><Scene><Group>");
    while (in.enter()) {
      switch (in.tag().name()) {
        case "head" -> head();
        case "Scene" -> children();
        default -> in.skip();
      }
    }
    byte[] copy = out.append("</Group></Scene></X3D>").toString().getBytes(UTF_8);
    var model = new Model(source, Model.importOf(source, "x3d", copy), Transform.scaling(metres));
    Scene.Builder scene = model.objects();
    var nodes = new X3dNodes(source, model, scene, radians);
    markers.forEach((name, tag) -> model.places(name).forEach(world -> nodes.add(tag, world)));
    return scene.build();
  }

  private void head() {
    while (in.enter()) {
      Tag tag = in.tag();
      if (tag.name().equals("unit")) {
        double factor = X3dNodes.numbers(tag, "conversionFactor", source, 1)[0];
        metres = tag.get("category").equals("length") ? factor : metres;
        radians = tag.get("category").equals("angle") ? factor : radians;
      }
      in.skip();
    }
  }

  private void children() {
    while (in.enter()) {
      Tag tag = in.tag();
      String type = tag.name();
      if (GROUPS.contains(type) || type.equals("Billboard")) {
        if (type.equals("Billboard")) {
          warn(tag, "a Billboard is not turned towards the viewer");
        }
        group("Group", tag);
      } else if (type.equals("Transform") || type.equals("CADPart")) {
        group("Transform", withRadians(withRadians(tag, "rotation"), "scaleOrientation"));
      } else if (type.equals("Switch") || type.equals("LOD")) {
        tag.attributes().putIfAbsent("whichChoice", type.equals("LOD") ? "0" : "-1");
        group("Switch", tag);
      } else if (type.equals("Shape") && !tag.get("containerField").equals("proxy")) {
        shape(tag);
      } else {
        other(tag);
      }
    }
  }

  private void group(String type, Tag tag) {
    Xml.open(type, tag.attributes(), out);
    children();
    Xml.close(type, out);
  }

  private Tag withRadians(Tag tag, String field) {
    if (radians != 1) {
      double[] r = X3dNodes.numbers(tag, field, source, 0, 0, 1, 0);
      tag.attributes().put(field, r[0] + " " + r[1] + " " + r[2] + " " + r[3] * radians);
    }
    return tag;
  }

  private void shape(Tag tag) {
    Xml.open(tag.name(), tag.attributes(), out);
    while (in.enter()) {
      Tag part = in.tag();
      if (SHAPE_PARTS.matcher(part.name()).matches()) {
        shape(part);
      } else {
        skip(part);
      }
    }
    Xml.close(tag.name(), out);
  }

  /** Every child leaves a group behind, so that a Switch counts as it did. */
  private void other(Tag tag) {
    String name = MARKER + out.length();
    if (X3dNodes.TYPES.contains(tag.name())) {
      definitions.put(tag.get("DEF"), tag);
      markers.put(
          name, tag.get("USE").isEmpty() ? tag : definitions.getOrDefault(tag.get("USE"), tag));
      in.skip();
    } else {
      skip(tag);
    }
    if (!tag.name().matches("Metadata\\w+|ROUTE|Shape|(Extern)?ProtoDeclare")) {
      Xml.open("Group", Map.of("DEF", name), out);
      Xml.close("Group", out);
    }
  }

  private void skip(Tag tag) {
    if (!BEHAVIOUR.matcher(tag.name()).matches() && !tag.name().equals("Shape")) {
      warn(
          tag,
          Text.quote(tag.name())
              + " nodes are not supported, and are skipped. To keep them, export the model as glTF");
    }
    in.skip();
  }

  private void warn(Tag tag, String warning) {
    source.loading().warn(source.file(), tag.line(), warning);
  }
}
