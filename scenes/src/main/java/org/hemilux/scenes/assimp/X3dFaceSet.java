package org.hemilux.scenes.assimp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hemilux.scenes.assimp.X3dShapes.Part;
import org.hemilux.scenes.assimp.Xml.Tag;
import org.hemilux.scenes.read.IntList;

/**
 * Gives each corner of an IndexedFaceSet a vertex of its own. Assimp keeps one normal, colour and
 * pair of texture coordinates for a vertex, whatever the faces around it say.
 */
final class X3dFaceSet {
  /**
   * A kind of child: its field, the numbers in each entry, and the prefix of its parent's fields.
   */
  private record Table(String type, String field, int size, String prefix) {}

  private static final List<Table> TABLES =
      List.of(
          new Table("Coordinate", "point", 3, "coord"),
          new Table("Normal", "vector", 3, "normal"),
          new Table("Color", "color", 3, "color"),
          new Table("ColorRGBA", "color", 4, "color"),
          new Table("TextureCoordinate", "point", 2, "texCoord"));

  private final Source source;
  private final X3dFields fields;
  private final double[] coordIndex;

  // For each corner in its new order: its place in coordIndex, and its face.
  private final IntList places = new IntList();
  private final IntList faces = new IntList();

  private X3dFaceSet(Tag tag, Source source) {
    this.source = source;
    fields = new X3dFields(tag, source, 1);
    coordIndex = fields.numbers("coordIndex");
  }

  static Part unshared(Part set, Source source) {
    var copy = new X3dFaceSet(set.tag(), source);
    var tag = new Tag("IndexedFaceSet", Map.of("coordIndex", copy.renumber()), set.tag().line());
    var children = new ArrayList<Part>();
    TABLES.forEach(
        table ->
            set.child(table.type)
                .ifPresent(child -> children.add(copy.expand(table, child.tag()))));
    return new Part(tag, children);
  }

  /** Lists the corners, anticlockwise, and returns the new coordIndex. */
  private String renumber() {
    boolean clockwise = fields.tag().get("ccw").equalsIgnoreCase("false");
    var indices = new StringJoiner(" ");
    for (int start = 0, end = 0, face = 0; start < coordIndex.length; start = ++end, face++) {
      while (end < coordIndex.length && coordIndex[end] >= 0) {
        end++;
      }
      for (int i = start; i < end && end - start >= 3; i++) {
        indices.add(places.size() + (i == end - 1 ? " -1" : ""));
        places.add(clockwise ? start + end - 1 - i : i);
        faces.add(face);
      }
    }
    return indices.toString();
  }

  private Part expand(Table table, Tag child) {
    double[] values = new X3dFields(child, source, 1).numbers(table.field);
    double[] own = fields.numbers(table.prefix + "Index");
    boolean perFace = fields.tag().get(table.prefix + "PerVertex").equalsIgnoreCase("false");
    double[] indices = own.length > 0 || perFace ? own : coordIndex;
    var expanded = new StringJoiner(" ");
    for (int corner = 0; corner < places.size(); corner++) {
      int at = perFace ? faces.get(corner) : places.get(corner);
      double entry = indices.length == 0 ? at : at < indices.length ? indices[at] : -1;
      if (!(entry >= 0 && (entry + 1) * table.size <= values.length)) {
        throw source.damaged(
            fields.tag().line(),
            "face " + faces.get(corner) + " uses an entry that its " + table.type + " lacks");
      }
      for (int i = 0; i < table.size; i++) {
        expanded.add(Float.toString((float) values[table.size * (int) entry + i]));
      }
    }
    return new Part(
        new Tag(table.type, Map.of(table.field, expanded.toString()), child.line()), List.of());
  }
}
