package org.hemilux.scenes.obj;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.read.ColourList;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.MeshParts;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Tokens;
import org.hemilux.scenes.read.Tokens.Syntax;

/** Reads the statements of an OBJ file. Each pair of a name and a material becomes an object. */
public final class ObjReader {
  private record Part(String name, String material) {}

  private final Tokens in;
  private final Loading loading;
  private final boolean geometryOnly;
  private final ObjVertices vertices;
  private final ObjFaces faces;
  private final MtlLibraries libraries;
  private final Map<Part, Integer> parts = new LinkedHashMap<>();
  private final Map<String, Integer> firstUses = new HashMap<>();
  private String object = "";
  private String group = "";
  private String material = "";

  /** The number of the part that faces now go to, or −1 if it must be looked up. */
  private int part = -1;

  private ObjReader(Path file, Loading loading, boolean geometryOnly) {
    this.loading = loading;
    this.geometryOnly = geometryOnly;
    Text text = Text.read(file);
    in = tokens(text);
    vertices = new ObjVertices(tokens(text));
    faces = new ObjFaces(in, loading);
    libraries = new MtlLibraries(file, loading);
  }

  public static Scene read(Path file, Loading loading) {
    return new ObjReader(file, loading, false).scene();
  }

  /** Returns all faces as one mesh, for a scene format that makes its own normals and materials. */
  public static Mesh mesh(Path file, Loading loading) {
    return new ObjReader(file, loading, true).whole();
  }

  /** Applies the syntax that OBJ and MTL have in common. */
  static Tokens tokens(Text text) {
    return text.tokens(Syntax.HASH_COMMENTS, Syntax.CONTINUED_LINES, Syntax.DECIMAL_COMMAS);
  }

  private Mesh whole() {
    ForkJoinTask<?> verticesRead = ForkJoinTask.adapt(vertices::read).fork();
    try {
      for (; in.hasMore(); in.skipStatement()) {
        statement();
      }
    } finally {
      verticesRead.join();
    }
    vertices.warn(loading);
    Mesh whole = faces.mesh(vertices, !geometryOnly);
    if (whole.vertexCount() == 0) {
      throw new InputException(
          in.file(), "the file has no vertices", "Check that it is an OBJ model");
    }
    return whole;
  }

  private Scene scene() {
    Mesh whole = whole();
    if (whole.triangleCount() == 0) {
      loading.warnOfPointCloud(in.file());
      return Scene.builder()
          .add(new SceneObject(name(), whole, ColourList.materialFor(whole)))
          .build();
    }
    return objects(whole);
  }

  private void statement() {
    if (in.accept("f")) {
      face();
    } else if (!faces.acceptEntry()) {
      rareStatement(in.word());
    }
  }

  private void face() {
    if (part < 0) {
      part = parts.computeIfAbsent(new Part(name(), material), _ -> parts.size());
    }
    faces.readFace(part);
  }

  private void rareStatement(String keyword) {
    int line = in.line();
    switch (keyword.toLowerCase(Locale.ROOT)) {
      case "s" -> faces.readSmoothingGroup();
      case "o" -> rename(in.restOfLine(), "");
      case "g" -> rename(object, in.restOfLine());
      case "mtllib" -> {
        if (!geometryOnly) {
          libraries.add(in.restOfLine(), line);
        }
      }
      case "usemtl" -> {
        material = in.restOfLine();
        firstUses.putIfAbsent(material, line);
        part = -1;
      }
      default -> {
        String what = Text.quote(keyword) + " is skipped, as are all lines, points, curves";
        loading.warn(in.file(), line, "skipped", what + " and unknown statements");
      }
    }
  }

  private void rename(String newObject, String newGroup) {
    object = newObject;
    group = newGroup;
    part = -1;
    faces.markNewName();
  }

  private String name() {
    boolean ungrouped = List.of("", "default", "(null)", "off").contains(group);
    return ungrouped && !object.isEmpty() ? object : group;
  }

  private Scene objects(Mesh whole) {
    List<Part> keys = List.copyOf(parts.keySet());
    List<Material> materials =
        keys.stream()
            .map(Part::material)
            .map(
                name ->
                    libraries.material(
                        name, firstUses.getOrDefault(name, 0), ColourList.materialFor(whole)))
            .toList();
    List<String> names = keys.stream().map(Part::name).toList();
    return MeshParts.split(whole, faces.partOfEachTriangle(), names, materials);
  }
}
