package org.hemilux.scenes.ply;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.ply.PlyElement.Column;
import org.hemilux.scenes.read.FloatList;
import org.hemilux.scenes.read.IntList;
import org.hemilux.scenes.read.PolygonList;
import org.hemilux.scenes.read.PolygonList.Triangles;
import org.jspecify.annotations.Nullable;

/** The faces of a PLY file, from polygons or from triangle strips. */
final class PlyFaces {
  private final PlyBody body;
  private final int vertexCount;
  private final PolygonList polygons;
  private final FloatList cornerUvs = new FloatList();
  private final IntList textureNumbers = new IntList();
  private final @Nullable PlyColours colourList;
  private boolean hasShortFaces;

  PlyFaces(Path file, PlyElement element, PlyBody body, int vertexCount) {
    this.body = body;
    this.vertexCount = vertexCount;
    Column vertices = element.find("vertex_indices", "vertex_index");
    if (vertices == null) {
      throw new InputException(
          file, element.line(), "the faces have no list of vertices", "Declare 'vertex_indices'");
    }
    boolean strips = element.name().equals("tristrips");
    Column uvs = element.find("texcoord");
    Column texture = element.find("texnumber");
    polygons = new PolygonList((int) Math.min(element.count(), body.remaining() / 4));
    colourList = strips ? null : PlyColours.of(element);
    for (int row = 0; row < element.count(); row++) {
      element.readRow(body);
      if (strips) {
        addStrips(vertices);
        continue;
      }
      addPolygon(vertices);
      for (int i = 0; uvs != null && i < 2 * vertices.length(); i++) {
        cornerUvs.addOrZero(i < uvs.length() ? uvs.value(i) : 0);
      }
      if (texture != null) {
        textureNumbers.add((int) texture.value());
      }
      if (colourList != null) {
        colourList.addRow();
      }
    }
  }

  boolean hasShortFaces() {
    return hasShortFaces;
  }

  /** Joins the vertices. What faces say of colours and texture coordinates overrides them. */
  PlyModel join(PlyVertices vertices) {
    Triangles triangles = polygons.triangulate(vertices.positions());
    Mesh mesh = vertices.mesh(triangles.vertices());
    if (triangles.count() > 0 && cornerUvs.size() > 0) {
      int[] everyCorner = IntStream.range(0, polygons.cornerCount()).toArray();
      mesh = mesh.withUvs(cornerUvs.toArray(), triangles.byCorner(everyCorner));
    }
    if (triangles.count() > 0 && colourList != null) {
      mesh = mesh.withColours(colourList.colours().linear(), triangles.facetIndices());
    }
    boolean numbered = textureNumbers.size() > 0;
    return new PlyModel(mesh, numbered ? triangles.byPolygon(textureNumbers.toArray()) : null);
  }

  private void addPolygon(Column vertices) {
    for (int i = 0; i < vertices.length(); i++) {
      addCorner(vertices.value(i));
    }
    hasShortFaces |= polygons.close() < 3;
  }

  /** An index of −1 starts a new strip, and every second triangle of a strip is wound back. */
  private void addStrips(Column vertices) {
    for (int i = 0, start = 0; i < vertices.length(); i++) {
      if (vertices.value(i) == -1) {
        start = i + 1;
      } else if (i - start >= 2) {
        int odd = (i - start) % 2;
        addCorner(vertices.value(i - 2 + odd));
        addCorner(vertices.value(i - 1 - odd));
        addCorner(vertices.value(i));
        polygons.close();
      }
    }
  }

  private void addCorner(double index) {
    int vertex = (int) index;
    if (vertex != index || vertex < 0 || vertex >= vertexCount) {
      String shown = vertex == index ? Integer.toString(vertex) : Double.toString(index);
      throw body.error(
          "a face has the index " + shown + ", but the vertices number " + vertexCount,
          "Correct the index; they count from 0");
    }
    polygons.addCorner(vertex);
  }
}
