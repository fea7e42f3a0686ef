package org.hemilux.scenes.ply;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;
import org.jspecify.annotations.Nullable;

/** Reads PLY. Properties go by name, and those that we do not know are read and dropped. */
public final class PlyReader {
  private final Path file;
  private final Loading loading;
  private final List<String> textures = new ArrayList<>();

  private PlyReader(Path file, Loading loading) {
    this.file = file;
    this.loading = loading;
  }

  public static Scene read(Path file, Loading loading) {
    var reader = new PlyReader(file, loading);
    // Each step returns before the next begins, so that a large file's bytes can be freed.
    PlyModel model = reader.tables().join();
    if (model.mesh().triangleCount() == 0) {
      loading.warnOfPointCloud(file);
    }
    return model.scene(
        FileNames.stem(file),
        reader.textures.stream()
            .map(name -> reader.material(name, model.plainMaterial()))
            .toList());
  }

  /** Returns the mesh alone, for a scene format that makes its own normals and materials. */
  public static Mesh mesh(Path file, Loading loading) {
    return new PlyReader(file, loading).tables().join().mesh();
  }

  private Material material(String texture, Material plain) {
    return loading.material(
        () -> loading.image(file, 0, texture).map(PlyModel::textured).orElse(plain));
  }

  private record Tables(PlyVertices vertices, @Nullable PlyFaces faces) {
    PlyModel join() {
      return faces == null ? new PlyModel(vertices.mesh(new int[0]), null) : faces.join(vertices);
    }
  }

  private Tables tables() {
    PlyHeader header = PlyHeader.read(file);
    PlyBody body = header.body();
    header.elements().forEach(element -> element.checkFits(file, body));
    PlyElement vertexElement = find(header, "vertex");
    PlyElement faceElement = find(header, "face", "tristrips");
    PlyVertices vertices = null;
    PlyFaces faces = null;
    for (PlyElement element : header.elements()) {
      if (element.equals(vertexElement)) {
        vertices = new PlyVertices(file, element, body, faceElement == null);
      } else if (element.equals(faceElement) && vertexElement != null) {
        faces = new PlyFaces(file, element, body, vertexElement.count());
      } else {
        IntStream.range(0, element.count()).forEach(_ -> element.readRow(body));
      }
    }
    if (vertices == null || vertices.positions().size() == 0) {
      throw new InputException(file, "the file has no vertices", "Check how it was exported");
    }
    if (faces != null && faces.hasShortFaces()) {
      loading.warn(file, 0, "a face with fewer than 3 corners is left out");
    }
    if (body.hasSurplus()) {
      loading.warn(file, 0, "the file goes on after the rows that its header declares");
    }
    textures.addAll(header.textures());
    return new Tables(vertices, faces);
  }

  private static @Nullable PlyElement find(PlyHeader header, String... names) {
    return header.elements().stream()
        .filter(element -> List.of(names).contains(element.name()) && element.count() > 0)
        .findFirst()
        .orElse(null);
  }
}
