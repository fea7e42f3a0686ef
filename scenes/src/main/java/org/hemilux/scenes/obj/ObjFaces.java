package org.hemilux.scenes.obj;

import java.util.Arrays;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.read.FloatList;
import org.hemilux.scenes.read.IntList;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.PolygonList;
import org.hemilux.scenes.read.PolygonList.Triangles;
import org.hemilux.scenes.read.Tokens;

/** Reads the faces of an OBJ file into one mesh, so that materials leave no seams. */
final class ObjFaces {
  private final Tokens in;
  private final Loading loading;
  private final ObjIndices vertexIndices;
  private final ObjIndices uvIndices;
  private final ObjIndices normalIndices;
  private final ObjSmoothing smoothing = new ObjSmoothing();

  private final PolygonList faces = new PolygonList();
  private final IntList cornerUvs = new IntList();
  private final IntList cornerNormals = new IntList();
  private final IntList faceParts = new IntList();
  private int[] triangleParts = new int[0];

  ObjFaces(Tokens in, Loading loading) {
    this.in = in;
    this.loading = loading;
    vertexIndices = new ObjIndices(in, "v");
    uvIndices = new ObjIndices(in, "vt");
    normalIndices = new ObjIndices(in, "vn");
  }

  /** Takes v, vt or vn if it is next, and counts it for the sake of negative indices. */
  boolean acceptEntry() {
    return vertexIndices.acceptEntry() || uvIndices.acceptEntry() || normalIndices.acceptEntry();
  }

  void readSmoothingGroup() {
    smoothing.select(in.word());
  }

  void markNewName() {
    smoothing.markNewName();
  }

  void readFace(int part) {
    int usedBefore = vertexIndices.highest();
    int lowest = Integer.MAX_VALUE;
    while (in.hasMoreInLine()) {
      lowest = Math.min(lowest, readCorner());
    }
    if (faces.close() < 3) {
      loading.warn(in.file(), in.line(), "a face with fewer than 3 corners is left out");
    }
    faceParts.add(part);
    smoothing.addFace(lowest > usedBefore);
  }

  /** Returns all faces as triangles, or a point cloud if there are none. */
  Mesh mesh(ObjVertices vertices, boolean makeNormals) {
    vertexIndices.check(vertices.positions.size() / 3);
    Triangles triangles = faces.triangulate(vertices.positions);
    triangleParts = triangles.byPolygon(faceParts.toArray());
    Mesh mesh = Mesh.of(vertices.positions.toArray(), triangles.vertices());
    if (vertices.colours.size() > 0) {
      mesh = mesh.withColours(vertices.colours.linear());
    }
    if (triangles.count() == 0) {
      return mesh;
    }
    if (uvIndices.isUsable(vertices.uvs.size() / 2 - 1, loading)) {
      mesh = mesh.withUvs(vertices.uvs.toArray(), triangles.byCorner(atEveryCorner(cornerUvs)));
    }
    return normalIndices.isUsable(vertices.normals.size() / 3 - 1, loading)
        ? withGivenNormals(mesh, triangles, vertices.normals)
        : makeNormals ? smoothing.applyTo(mesh, triangles) : mesh;
  }

  /** Returns the part of each triangle of the {@link #mesh} last made. */
  int[] partOfEachTriangle() {
    return triangleParts;
  }

  private Mesh withGivenNormals(Mesh mesh, Triangles triangles, FloatList normals) {
    int[] indices = triangles.byCorner(atEveryCorner(cornerNormals));
    boolean complete = Arrays.stream(indices).allMatch(index -> index > 0);
    Mesh.Attribute made = complete ? null : smoothing.applyTo(mesh, triangles).normals();
    if (made != null) {
      for (int corner = 0; corner < indices.length; corner++) {
        if (indices[corner] == 0) {
          indices[corner] = normals.size() / 3;
          normals.add(made.get(corner, 0), made.get(corner, 1), made.get(corner, 2));
        }
      }
    }
    return mesh.withNormals(normals.toArray(), indices);
  }

  private int[] atEveryCorner(IntList indices) {
    if (indices.size() < faces.cornerCount()) {
      indices.addAt(faces.cornerCount() - 1, 0);
    }
    return indices.toArray();
  }

  /** Reads v, v/vt, v//vn or v/vt/vn, and returns v. */
  private int readCorner() {
    int vertex = vertexIndices.read();
    if (vertex == 0) {
      throw in.error("a face has the vertex index 0", "Count vertices from 1");
    }
    int corner = faces.cornerCount();
    faces.addCorner(vertex - 1);
    if (in.acceptChar('/')) {
      if (!in.acceptChar('/') && !in.atWordEnd()) {
        cornerUvs.addAt(corner, uvIndices.read());
        if (!in.acceptChar('/')) {
          return vertex;
        }
      }
      if (!in.atWordEnd()) {
        cornerNormals.addAt(corner, normalIndices.read());
      }
    }
    return vertex;
  }
}
