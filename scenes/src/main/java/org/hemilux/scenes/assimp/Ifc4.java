package org.hemilux.scenes.assimp;

import static org.hemilux.scenes.assimp.StepFile.items;
import static org.hemilux.scenes.assimp.StepFile.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/**
 * Restates in IFC2x3, which alone Assimp reads, what IFC4 added to a building's geometry: indexed
 * faces and curves, styles without an assignment, entities without an owner, and new kinds of
 * elements.
 */
final class Ifc4 {
  private static final double ARC_STEP_DEGREES = 10;

  /** The spatial elements of IFC2x3, and their arguments after the seven that every product has. */
  private static final Map<String, String> SPATIAL =
      Map.of(
          "IFCSITE",
          "$,.ELEMENT.,$,$,$,$,$",
          "IFCBUILDING",
          "$,.ELEMENT.,$,$,$",
          "IFCBUILDINGSTOREY",
          "$,.ELEMENT.,$",
          "IFCSPACE",
          "$,.ELEMENT.,.INTERNAL.,$");

  private static final Set<String> KEPT = Set.of("IFCANNOTATION", "IFCGRID", "IFCOPENINGELEMENT");

  /** A rooted entity's identifier, and then no owner. */
  private static final Pattern UNOWNED = Pattern.compile("\\('[\\w$]{22}',\\$,");

  private static final Set<String> INVISIBLE =
      Set.of("IFCSPATIALZONE", "IFCEXTERNALSPATIALELEMENT", "IFCVIRTUALELEMENT");

  private final StepFile file;
  private final Map<String, List<String>> pointLists = new HashMap<>();

  Ifc4(StepFile file) {
    this.file = file;
  }

  void downgrade() {
    String owner = file.add("IFCOWNERHISTORY", "$"); // must exist, but is never read
    for (String name : file.names()) {
      StepFile.Entity entity = file.get(name);
      try {
        if (UNOWNED.matcher(entity.arguments()).lookingAt()) {
          List<String> arguments = arguments(name);
          arguments.set(1, owner);
          file.replace(name, entity.type(), arguments);
        }
        restate(name, entity);
      } catch (IndexOutOfBoundsException | NumberFormatException _) {
        throw file.source()
            .damaged(entity.line(), name + " lacks a value, or refers to one that does not exist");
      }
    }
  }

  private void restate(String name, StepFile.Entity entity) {
    switch (entity.type()) {
      case "IFCTRIANGULATEDFACESET", "IFCTRIANGULATEDIRREGULARNETWORK" ->
          triangles(name, arguments(name));
      case "IFCPOLYGONALFACESET" -> polygons(name, arguments(name));
      case "IFCINDEXEDPOLYCURVE" -> curve(name, arguments(name));
      case "IFCSTYLEDITEM" -> styledItem(name, arguments(name));
      case "IFCSURFACESTYLESHADING" -> shading(name, arguments(name));
      case "IFCRELCONTAINEDINSPATIALSTRUCTURE" -> {
        items(arguments(name).get(4)).forEach(this::element);
        container(arguments(name).get(5));
      }
      case "IFCSITE", "IFCBUILDING", "IFCBUILDINGSTOREY", "IFCSPACE" -> container(name);
      case "IFCRELAGGREGATES" -> items(arguments(name).get(5)).forEach(this::element);
      case "IFCOPENINGSTANDARDCASE" -> file.replace(name, "IFCOPENINGELEMENT", arguments(name));
      default -> {}
    }
  }

  private void triangles(String name, List<String> arguments) {
    List<String> points = points(arguments.get(0), arguments.size() > 4 ? arguments.get(4) : "$");
    surface(name, items(arguments.get(3)).stream().map(corners -> face(points, corners, "$")));
  }

  private void polygons(String name, List<String> arguments) {
    List<String> points = points(arguments.get(0), arguments.get(3));
    surface(
        name,
        items(arguments.get(2)).stream()
            .map(this::arguments)
            .map(face -> face(points, face.get(0), face.size() > 1 ? face.get(1) : "$")));
  }

  private void surface(String name, Stream<String> faces) {
    String shell = file.add("IFCCONNECTEDFACESET", list(faces.toList()));
    file.replace(name, "IFCFACEBASEDSURFACEMODEL", List.of("(" + shell + ")"));
  }

  private String face(List<String> points, String outline, String holes) {
    var bounds = new ArrayList<>(List.of(bound("IFCFACEOUTERBOUND", points, outline)));
    items(holes).forEach(hole -> bounds.add(bound("IFCFACEBOUND", points, hole)));
    return file.add("IFCFACE", list(bounds));
  }

  private String bound(String type, List<String> points, String indices) {
    return file.add(type, file.add("IFCPOLYLOOP", list(chosen(points, indices))), ".T.");
  }

  /** Returns an entity for each point of a list, in the order of an optional list of indices. */
  private List<String> points(String name, String order) {
    List<String> all =
        pointLists.computeIfAbsent(
            name,
            _ ->
                items(arguments(name).get(0)).stream()
                    .map(xyz -> file.add("IFCCARTESIANPOINT", xyz))
                    .toList());
    return order.startsWith("(") ? chosen(all, order) : all;
  }

  private static List<String> chosen(List<String> points, String indices) {
    return items(indices).stream().map(index -> points.get(Integer.parseInt(index) - 1)).toList();
  }

  /**
   * A segment is IFCLINEINDEX((1,2,...)) or IFCARCINDEX((1,2,3)), and starts where the last ended.
   */
  private void curve(String name, List<String> arguments) {
    List<String> points = points(arguments.get(0), "$");
    var line = new ArrayList<String>();
    for (String segment : items(arguments.get(1))) {
      List<String> own = chosen(points, items(segment.substring(segment.indexOf('('))).get(0));
      List<String> all = segment.startsWith("IFCARC") ? arc(own) : own;
      line.addAll(all.subList(line.isEmpty() ? 0 : 1, all.size()));
    }
    file.replace(name, "IFCPOLYLINE", List.of(list(line.isEmpty() ? points : line)));
  }

  /**
   * Returns points along the circle from the first of three points through the second to the last.
   */
  private List<String> arc(List<String> three) {
    Vec3 start = position(three.get(0));
    Vec3 u = position(three.get(1)).minus(start);
    Vec3 v = position(three.get(2)).minus(start);
    Vec3 normal = u.cross(v);
    if (!(normal.length() > 1e-9 * u.length() * v.length())) {
      return three;
    }
    Vec3 toCentre =
        v.times(u.dot(u)).minus(u.times(v.dot(v))).cross(normal).times(0.5 / normal.dot(normal));
    // By the inscribed angle theorem, the arc turns twice as far as the path through its points.
    double sweep = 2 * Math.toDegrees(Math.atan2(normal.length(), u.dot(v.minus(u))));
    int steps = (int) Math.ceil(sweep / ARC_STEP_DEGREES);
    boolean flat = items(arguments(three.get(0)).get(0)).size() == 2;
    var points = new ArrayList<>(List.of(three.get(0)));
    for (int i = 1; i < steps; i++) {
      Vec3 p =
          start
              .plus(toCentre)
              .minus(Transform.rotation(normal, sweep * i / steps).direction(toCentre));
      points.add(
          file.add(
              "IFCCARTESIANPOINT", "(" + p.x() + "," + p.y() + (flat ? "" : "," + p.z()) + ")"));
    }
    points.add(three.get(2));
    return points;
  }

  private Vec3 position(String point) {
    List<Double> xyz = items(arguments(point).get(0)).stream().map(Double::valueOf).toList();
    return new Vec3(xyz.get(0), xyz.get(1), xyz.size() > 2 ? xyz.get(2) : 0);
  }

  private void styledItem(String name, List<String> arguments) {
    List<String> styles =
        items(arguments.get(1)).stream()
            .map(
                style ->
                    file.get(style).type().endsWith("ASSIGNMENT")
                        ? style
                        : file.add("IFCPRESENTATIONSTYLEASSIGNMENT", "(" + style + ")"))
            .toList();
    file.replace(name, "IFCSTYLEDITEM", List.of(arguments.get(0), list(styles), arguments.get(2)));
  }

  /** In IFC2x3, only a rendering has a transparency. */
  private void shading(String name, List<String> arguments) {
    String transparency = arguments.size() > 1 ? arguments.get(1) : "$";
    file.replace(
        name,
        "IFCSURFACESTYLERENDERING",
        List.of(arguments.get(0), transparency, "$", "$", "$", "$", "$", "$", ".NOTDEFINED."));
  }

  /** Roads, bridges and their parts become storeys. */
  private void container(String name) {
    String type =
        SPATIAL.containsKey(file.get(name).type()) ? file.get(name).type() : "IFCBUILDINGSTOREY";
    product(name, type, SPATIAL.getOrDefault(type, ""));
  }

  private void element(String name) {
    String type = file.get(name).type();
    if (!KEPT.contains(type) && !SPATIAL.containsKey(type)) {
      product(name, "IFCBUILDINGELEMENTPROXY", "$,$");
    }
  }

  /** Every product begins with the same seven arguments, the last of which is its shape. */
  private void product(String name, String type, String rest) {
    List<String> arguments = arguments(name);
    if (arguments.size() >= 7) {
      var common = new ArrayList<>(arguments.subList(0, 6));
      common.addAll(
          List.of(INVISIBLE.contains(file.get(name).type()) ? "$" : arguments.get(6), rest));
      file.replace(name, type, common);
    }
  }

  private List<String> arguments(String name) {
    return items(file.get(name).arguments());
  }
}
