package org.hemilux.scenes.assimp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hemilux.scenes.assimp.Xml.Tag;
import org.hemilux.scenes.read.Text;

/**
 * Copies a mesh of 3MF for Assimp, which has one material for a mesh and one colour for a vertex.
 * So the mesh is split by material, and a vertex by the values that its triangles give it.
 */
final class ThreeMfMesh {
  /** The triangles of one material or one group of properties. */
  private record Piece(
      Map<List<String>, Integer> numbers, StringBuilder vertices, StringBuilder triangles) {}

  private final Source source;
  private final UnaryOperator<String> renumbering;
  private final Set<String> baseMaterials;
  private final List<String> vertices = new ArrayList<>();
  private final Map<List<String>, Piece> pieces = new LinkedHashMap<>();

  ThreeMfMesh(Source source, UnaryOperator<String> renumbering, Set<String> baseMaterials) {
    this.source = source;
    this.renumbering = renumbering;
    this.baseMaterials = baseMaterials;
  }

  static void warnOfSkipped(Tag tag, Source source) {
    source.warn(
        Text.quote(tag.name())
            + " elements are not supported, and are skipped. To keep them, export the model as glTF");
  }

  /** Copies the mesh that was just entered, whose triangles take their defaults from an object. */
  void copy(Xml in, Tag object, StringBuilder out) {
    read(in, object);
    for (Piece piece : pieces.values()) {
      out.append("<mesh><vertices>").append(piece.vertices).append("</vertices><triangles>");
      out.append(piece.triangles).append("</triangles></mesh>");
    }
  }

  private void read(Xml in, Tag object) {
    while (in.enter()) {
      Tag tag = in.tag();
      switch (tag.name()) {
        case "vertex" -> {
          var vertex = new StringBuilder();
          Xml.open("vertex", tag.attributes(), vertex);
          vertices.add(vertex + "</vertex>");
        }
        case "triangle" -> triangle(tag, object);
        case "vertices", "triangles" -> {
          read(in, object);
          continue;
        }
        default -> warnOfSkipped(tag, source);
      }
      in.skip();
    }
  }

  private void triangle(Tag tag, Tag object) {
    String group = tag.get("pid").isEmpty() ? object.get("pid") : renumbering.apply(tag.get("pid"));
    String first = tag.get("p1").isEmpty() ? object.get("pindex") : tag.get("p1");
    boolean isMaterial = baseMaterials.contains(group);
    Piece piece =
        pieces.computeIfAbsent(
            List.of(group, isMaterial ? first : ""),
            _ -> new Piece(new HashMap<>(), new StringBuilder(), new StringBuilder()));
    var copy = new LinkedHashMap<String, String>();
    for (int corner = 1; corner <= 3; corner++) {
      String value = isMaterial || tag.get("p" + corner).isEmpty() ? first : tag.get("p" + corner);
      copy.put("v" + corner, String.valueOf(number(tag, tag.get("v" + corner), value, piece)));
      if (!group.isEmpty() && !value.isEmpty()) {
        copy.put("pid", group);
        copy.put("p" + corner, value);
      }
    }
    Xml.open("triangle", copy, piece.triangles);
    Xml.close("triangle", piece.triangles);
  }

  private int number(Tag triangle, String vertex, String value, Piece piece) {
    return piece.numbers.computeIfAbsent(
        List.of(vertex, value),
        _ -> {
          try {
            piece.vertices.append(vertices.get(Integer.parseInt(vertex.strip())));
          } catch (NumberFormatException | IndexOutOfBoundsException _) {
            throw source.damaged(
                "line " + triangle.line() + " of the model",
                "a triangle uses vertex "
                    + Text.quote(vertex)
                    + ", but there are only "
                    + vertices.size());
          }
          return piece.numbers.size();
        });
  }
}
