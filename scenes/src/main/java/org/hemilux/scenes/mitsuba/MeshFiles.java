package org.hemilux.scenes.mitsuba;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.VertexNormals;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Meshes;
import org.hemilux.scenes.description.Placed;
import org.hemilux.scenes.description.Tubes;
import org.hemilux.scenes.obj.ObjReader;
import org.hemilux.scenes.ply.PlyReader;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Tokens;

/**
 * Reads the shapes that lie in files of their own. Shapes that read a file alike share one mesh.
 */
final class MeshFiles {
  private static final int FEW_CURVES_BYTES = 100_000;

  private record Request(
      String type,
      Path file,
      int index,
      boolean flipV,
      boolean colours,
      boolean flat,
      double creaseAngle,
      boolean rewound) {}

  private final Document document;
  private final Map<Request, Mesh> meshes = new HashMap<>();

  /** The last serialized file, since one such holds all of a scene's meshes. */
  private Map<Path, byte[]> serialized = Map.of();

  MeshFiles(Document document) {
    this.document = document;
  }

  /** Reads an obj, ply or serialized shape. */
  Mesh mesh(Entity shape, boolean withColours) {
    shape.ignore("collapse", "srgb", "load_materials");
    boolean isObj = shape.type().equals("obj");
    var request =
        new Request(
            shape.type(),
            shape.requireFile("filename", document.file),
            isObj ? 0 : shape.integer("shape_index", 0),
            !shape.bool("flip_tex_coords", isObj),
            withColours,
            shape.bool("face_normals", false),
            shape.number("max_smooth_angle", -1),
            document.legacy && shape.transform("to_world").determinant() < 0);
    return meshes.computeIfAbsent(request, _ -> prepare(read(request, shape.loading()), request));
  }

  private Mesh read(Request request, Loading loading) {
    Path file = request.file;
    return switch (request.type) {
      case "obj" -> ObjReader.mesh(file, loading);
      case "ply" -> PlyReader.mesh(file, loading);
      default -> {
        byte[] bytes =
            Objects.requireNonNullElseGet(serialized.get(file), () -> FileBytes.read(file));
        serialized = Map.of(file, bytes);
        yield SerializedMesh.read(file, bytes, request.index);
      }
    };
  }

  private Mesh prepare(Mesh stored, Request request) {
    Mesh mesh =
        !request.colours
            ? Meshes.withoutColours(stored)
            : request.type.equals("ply") && !document.legacy
                ? Meshes.withStoredColours(stored)
                : stored;
    mesh = request.flipV ? Meshes.withFlippedV(mesh) : mesh;
    if (mesh.normals() != null && !request.flat && request.creaseAngle < 0) {
      return Meshes.facingNormals(mesh);
    }
    // Mitsuba 0.6 finds these normals after the transform, so a mirroring one turns them over.
    mesh = request.rewound ? (Mesh) Meshes.reversed(mesh.withoutNormals()) : mesh.withoutNormals();
    if (request.flat) {
      return mesh;
    }
    return request.creaseAngle < 0
        ? Meshes.smooth(mesh)
        : VertexNormals.angleWeighted()
            .withCreaseAngle(Math.min(request.creaseAngle, 180))
            .applyTo(mesh);
  }

  /**
   * Reads curves: a point on each line, with its radius unless it is hair, and an empty line after
   * each curve. The transform moves the points, and leaves the radii of all but hair.
   */
  Placed curves(Entity shape) {
    Transform toWorld = shape.transform("to_world");
    shape.ignore("angle_threshold");
    double hairRadius =
        shape.type().equals("hair") ? shape.number("radius", 0.025) * toWorld.zAxis().length() : 0;
    Tokens in =
        Text.read(shape.requireFile("filename", document.file)).tokens(Tokens.Syntax.HASH_COMMENTS);
    var tubes = new Tubes(in.remaining() < FEW_CURVES_BYTES);
    while (in.hasMore()) {
      List<Vec3> points = new ArrayList<>();
      List<Vec3> radii = new ArrayList<>(); // in x, so that the spline applies to them too
      for (; in.hasMoreInLine(); in.skipLine()) {
        points.add(toWorld.point(new Vec3(in.number(), in.number(), in.number())));
        radii.add(Vec3.X.times(hairRadius > 0 ? hairRadius : in.number()));
      }
      boolean spline = shape.type().equals("bsplinecurve");
      List<Vec3> widths = spline ? Tubes.bSpline(radii, 3) : radii;
      tubes.add(spline ? Tubes.bSpline(points, 3) : points, i -> widths.get(i).x());
    }
    return new Placed(tubes.mesh(), toWorld.inverse()); // the caller applies it to every shape
  }
}
