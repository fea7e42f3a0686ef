package org.hemilux.scenes.assimp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.assimp.Xml.Tag;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/**
 * Reads X3D in XML. Assimp makes the meshes and materials, from a file that holds each Shape once.
 * They are placed here, since it drops viewpoints and most kinds of groups, and breaks at a USE.
 */
public final class X3dReader {
  private static final int MAX_DEPTH = 400;

  /** A node of the scene graph. A Shape has the name under which Assimp gets it. */
  private record Node(Tag tag, Transform transform, List<Node> children, String shape, int depth) {
    Node(Tag tag, String shape) {
      this(tag, Transform.IDENTITY, List.of(), shape, 0);
    }
  }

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

  /** Nodes that a still picture does not miss. */
  private static final Pattern BEHAVIOUR =
      Pattern.compile(
          "\\w*(Sensor|Interpolator|Sequencer|Trigger|Chaser|Damper)(2D)?|Metadata\\w+|Boolean\\w+|Script|Sound|WorldInfo|NavigationInfo|ROUTE|(Extern)?ProtoDeclare|IMPORT|EXPORT");

  private final Source source;
  private final Xml in;
  private final X3dShapes shapes;
  private final Map<String, Node> definitions = new HashMap<>();
  private final Map<String, SceneObject> objects = new HashMap<>();
  private final Scene.Builder scene = Scene.builder();

  private double metres = 1;
  private double radians = 1;

  private X3dReader(Source source) {
    this.source = source;
    in = new Xml(Text.read(source.file()).string(), source);
    shapes = new X3dShapes(source, in, this::skip);
  }

  public static Scene read(Path file, Loading loading) {
    return new X3dReader(new Source(file, Format.X3D, loading)).read();
  }

  private Scene read() {
    if (!in.enter() || !in.tag().name().equals("X3D")) {
      throw source.damaged(1, "this is not X3D: its first element is not <X3D>");
    }
    var roots = new ArrayList<Node>();
    while (in.enter()) {
      switch (in.tag().name()) {
        case "head" -> head();
        case "Scene" -> roots.addAll(children());
        default -> in.skip();
      }
    }
    objects.putAll(shapes.objects(radians));
    var others = new X3dNodes(source, scene, radians);
    roots.forEach(
        root -> place(root, Transform.scaling(metres), FileNames.stem(source.file()), others));
    return scene.build();
  }

  /** An object takes the nearest DEF name at or above its Shape. */
  private void place(Node node, Transform outer, String outerName, X3dNodes others) {
    source.loading().spend(source.file(), 1, 0);
    Transform world = node.transform.then(outer);
    String name = node.tag.get("DEF").isBlank() ? outerName : node.tag.get("DEF");
    SceneObject part = objects.get(node.shape);
    if (part != null) {
      source.add(new SceneObject(name, part.shape(), part.material(), world), scene);
    }
    if (X3dNodes.TYPES.contains(node.tag.name())) {
      others.add(node.tag, world);
    }
    node.children.forEach(child -> place(child, world, name, others));
  }

  private void head() {
    while (in.enter()) {
      Tag tag = in.tag();
      if (tag.name().equals("unit")) {
        double factor = numbers(tag, "conversionFactor", 1)[0];
        metres = tag.get("category").equals("length") ? factor : metres;
        radians = tag.get("category").equals("angle") ? factor : radians;
      }
      in.skip();
    }
  }

  private List<Node> children() {
    var children = new ArrayList<Node>();
    while (in.enter()) {
      Tag tag = in.tag();
      Node node = tag.get("USE").isEmpty() ? node(tag) : use(tag);
      definitions.put(tag.get("DEF"), node);
      if (!tag.get("containerField").equals("proxy")
          && !tag.name().matches("Metadata\\w+|ROUTE|(Extern)?ProtoDeclare")) {
        children.add(node);
      }
    }
    return children;
  }

  private Node use(Tag tag) {
    Node known = definitions.get(tag.get("USE"));
    if (known == null) {
      warn(
          tag,
          "USE " + Text.quote(tag.get("USE")) + " names no node that was read, and is skipped");
    }
    in.skip();
    return known == null ? new Node(new Tag("Group", Map.of(), tag.line()), "") : known;
  }

  private Node node(Tag tag) {
    return switch (tag.name()) {
      case "Transform", "CADPart" -> group(tag, transform(tag), children());
      case "Switch" -> choice(tag, numbers(tag, "whichChoice", -1)[0]);
      case "LOD" -> choice(tag, 0);
      case "Shape" -> new Node(tag, shapes.read());
      case "Billboard" -> {
        warn(tag, "a Billboard is not turned towards the viewer");
        yield group(tag, Transform.IDENTITY, children());
      }
      case String type when GROUPS.contains(type) -> group(tag, Transform.IDENTITY, children());
      default -> {
        skip(tag);
        yield new Node(tag, "");
      }
    };
  }

  private Node choice(Tag tag, double index) {
    List<Node> all = children();
    return group(
        tag,
        Transform.IDENTITY,
        index >= 0 && index < all.size() ? List.of(all.get((int) index)) : List.of());
  }

  private Node group(Tag tag, Transform transform, List<Node> children) {
    int depth = 1 + children.stream().mapToInt(Node::depth).max().orElse(0);
    if (depth > MAX_DEPTH) { // USE can nest deeper than the text does
      throw new InputException(
          source.file(),
          tag.line(),
          "nodes are nested more than " + MAX_DEPTH + " deep",
          "Flatten the scene");
    }
    return new Node(tag, transform, children, "", depth);
  }

  /** Scales along turned axes, and turns, both about a centre, and then moves. */
  private Transform transform(Tag tag) {
    var fields = new X3dFields(tag, source, radians);
    Vec3 centre = fields.vector("center", 0, 0, 0);
    Transform axes = fields.rotation("scaleOrientation");
    return Stream.of(
            axes.inverse(),
            Transform.scaling(fields.vector("scale", 1, 1, 1)),
            axes,
            fields.rotation("rotation"),
            Transform.translation(fields.vector("translation", 0, 0, 0).plus(centre)))
        .reduce(Transform.translation(centre.times(-1)), Transform::then);
  }

  private void skip(Tag tag) {
    if (!BEHAVIOUR.matcher(tag.name()).matches() && !X3dNodes.TYPES.contains(tag.name())) {
      warn(
          tag,
          Text.quote(tag.name())
              + " nodes are not supported, and are skipped. To keep them, export the model as glTF");
    }
    in.skip();
  }

  private double[] numbers(Tag tag, String field, double fallback) {
    return new X3dFields(tag, source, radians).numbers(field, fallback);
  }

  private void warn(Tag tag, String warning) {
    source.loading().warn(source.file(), tag.line(), warning);
  }
}
