package org.hemilux.scenes.vrml;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Pattern;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;

/** Reads a VRML97 world as a browser first shows it, before any event. */
public final class VrmlReader {
  /** Nodes that only drive behaviour or sound, which a still picture does not miss. */
  private static final Pattern BEHAVIOUR =
      Pattern.compile(".*(Sensor|Interpolator)|Script|Sound|WorldInfo");

  /** Where a node stands, and the nearest name that DEF gave it or a node above it. */
  private record Place(Transform world, String name) {}

  private final Scene.Builder scene = Scene.builder();
  private final Bindables bindables = new Bindables(scene);
  private final Geometry geometry = new Geometry();
  private final Appearances appearances;

  /** Work for after the walk, when the viewer is known and the depths of files do not add up. */
  private final Queue<Runnable> deferred = new ArrayDeque<>();

  /** For each DirectionalLight, the fewest Shapes and Inlines in a group that holds it. */
  private final Map<Node, Integer> sunScopes = new LinkedHashMap<>();

  private int shapes;

  private VrmlReader(Loading loading) {
    appearances = new Appearances(loading);
  }

  public static Scene read(Path file, Loading loading) {
    return new VrmlReader(loading).read(new Parser(file, loading, new Library(), 0).nodes());
  }

  private Scene read(List<Node> roots) {
    visitAll(roots, new Place(Transform.IDENTITY, ""));
    sunScopes.forEach(
        (sun, reach) -> {
          if (reach < shapes) {
            sun.source().warn("a DirectionalLight lights the whole scene, not only its own group");
          }
        });
    while (!deferred.isEmpty()) {
      deferred.remove().run();
    }
    if (bindables.headlight()) {
      scene.add(Lights.HEADLIGHT);
    }
    return scene.build();
  }

  private void visitAll(List<Node> nodes, Place place) {
    int before = shapes;
    for (Node node : nodes) {
      shapes += node.type().equals("Shape") || node.type().equals("Inline") ? 1 : 0;
      node.source().spend(1, 0);
      try {
        visit(node, new Place(place.world, node.name(place.name)));
      } catch (IllegalArgumentException e) {
        throw Loading.invalid(node.source().file(), node.source().line(), e);
      }
    }
    for (Node node : nodes) {
      if (node.type().equals("DirectionalLight") && node.flag("on", true)) {
        sunScopes.merge(node, shapes - before, Math::min);
      }
    }
  }

  private void visit(Node node, Place place) {
    switch (node.type()) {
      case "Group", "Anchor", "Collision" -> visitAll(node.nodes("children"), place);
      case "Transform" ->
          visitAll(
              node.nodes("children"), new Place(transform(node).then(place.world), place.name));
      case "Switch" ->
          visitOne(node.nodes("choice"), (int) node.numbers("whichChoice", -1)[0], place);
      case "LOD" -> visitOne(node.nodes("level"), 0, place);
      case "Billboard" -> deferred.add(() -> visitBillboard(node, place));
      case "Inline" -> deferred.add(() -> include(node, place));
      case "Shape" -> node.node("geometry").ifPresent(form -> addShape(node, form, place));
      case "DirectionalLight", "PointLight", "SpotLight" ->
          unlessCollapsed(node, () -> Lights.read(node, place.world).forEach(scene::add));
      case "Viewpoint" -> unlessCollapsed(node, () -> bindables.viewpoint(node, place.world));
      case "NavigationInfo" -> bindables.navigation(node);
      case "Background" -> bindables.background(node);
      default -> {
        if (!BEHAVIOUR.matcher(node.type()).matches()) {
          node.reportSkipped();
        }
      }
    }
  }

  private void visitBillboard(Node node, Place place) {
    Transform turn =
        bindables
            .viewer()
            .map(viewer -> Billboards.turn(node, place.world, viewer))
            .orElse(Transform.IDENTITY);
    visitAll(node.nodes("children"), new Place(turn.then(place.world), place.name));
  }

  private void visitOne(List<Node> nodes, int index, Place place) {
    if (index >= 0 && index < nodes.size()) {
      visitAll(List.of(nodes.get(index)), place);
    }
  }

  /** Worlds hide things with a scale of 0, which leaves a light or a view without a direction. */
  private static void unlessCollapsed(Node node, Runnable add) {
    try {
      add.run();
    } catch (IllegalArgumentException e) {
      node.source().warn("a " + node.type() + " is skipped: " + e.getMessage());
    }
  }

  /** P′ = T × C × R × SR × S × −SR × −C × P (ISO/IEC 14772-1, 6.52). */
  private static Transform transform(Node node) {
    Vec3 centre = node.vector("center", 0, 0, 0);
    double[] sr = node.numbers("scaleOrientation", 0, 0, 1, 0);
    return Transform.translation(centre.times(-1))
        .then(Node.rotation(new double[] {sr[0], sr[1], sr[2], -sr[3]}))
        .then(Transform.scaling(node.vector("scale", 1, 1, 1)))
        .then(Node.rotation(sr))
        .then(node.rotation("rotation"))
        .then(Transform.translation(centre.plus(node.vector("translation", 0, 0, 0))));
  }

  private void addShape(Node node, Node form, Place place) {
    Optional<Node> appearance = node.node("appearance", "Appearance");
    String name = place.name.isEmpty() ? form.name("") : place.name;
    for (Shape shape : geometry.shapes(form, appearances.needs(appearance))) {
      boolean coloured = shape instanceof Mesh mesh && mesh.colours() != null;
      var surface =
          new Appearances.Surface(
              coloured, form.flag("solid", true), form.type().equals("PointSet"));
      add(
          new SceneObject(name, shape, appearances.material(appearance, surface), place.world),
          node);
    }
  }

  /** The outer world alone decides the view, the background and the headlight. */
  private void include(Node node, Place place) {
    Source source = node.source();
    List<String> urls = node.strings("url");
    Optional<Path> file = urls.stream().flatMap(url -> source.resolve(url).stream()).findFirst();
    if (file.isEmpty()) {
      urls.stream()
          .limit(1)
          .forEach(
              url ->
                  source.warn("missing Inline " + FileNames.whyNotFound(url) + "; it is left out"));
      return;
    }
    Scene inner = source.loading().include(file.get());
    Transform world = place.world;
    for (SceneObject part : inner.objects()) {
      String name = part.name().isEmpty() ? place.name : part.name();
      add(new SceneObject(name, part.shape(), part.material(), part.transform().then(world)), node);
    }
    source.spend(inner.lights().size(), 0);
    inner.lights().stream()
        .filter(light -> !(light instanceof Light.Headlight))
        .forEach(light -> unlessCollapsed(node, () -> scene.add(light.transformed(world))));
  }

  private void add(SceneObject object, Node node) {
    node.source().loading().spend(node.source().file(), object);
    scene.add(object);
  }
}
