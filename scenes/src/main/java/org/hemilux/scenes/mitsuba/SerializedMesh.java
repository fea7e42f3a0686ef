package org.hemilux.scenes.mitsuba;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.description.Meshes;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.FloatList;
import org.hemilux.scenes.read.IntList;

/** Reads one mesh of a {@code .serialized} file, in version 3, 4 or 5 of that format. */
final class SerializedMesh {
  private static final short MAGIC = 0x041c;
  private static final int MAX_INFLATED = 2_000_000_000;

  // The flags. From version 5 on, a vertex is a record of 8 floats, and a face one of 4 integers.
  private static final int NORMALS = 0x1,
      UVS = 0x2,
      COLOURS = 0x8,
      FACE_NORMALS = 0x10,
      DOUBLES = 0x2000;
  private static final int PACKED_FRAMES = 0x2, PACKED_UVS = 0x4;

  private final ByteBuffer in;
  private final int flags;

  private SerializedMesh(byte[] inflated) {
    in = ByteBuffer.wrap(inflated).order(ByteOrder.LITTLE_ENDIAN);
    flags = in.getInt();
  }

  /**
   * Returns a mesh with Mitsuba's own (u, v). Where the file asks for flat shading, its normals are
   * zero.
   */
  static Mesh read(Path file, byte[] bytes, int index) {
    ByteBuffer whole = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int version = bytes.length >= 8 && whole.getShort(0) == MAGIC ? whole.getShort(2) : 0;
    if (version < 3 || version > 5) {
      throw new InputException(
          file, "byte 0", "this is not a serialized mesh of version 3, 4 or 5", "Export it again");
    }
    int start =
        index == 0 ? 0 : offset(file, whole, index, version == 3 ? Integer.BYTES : Long.BYTES);
    long limit = Math.clamp(200L * bytes.length, 64 << 20, MAX_INFLATED);
    try (var packed =
        new InflaterInputStream(
            new ByteArrayInputStream(bytes, start + 4, bytes.length - start - 4))) {
      var mesh = new SerializedMesh(packed.readNBytes((int) limit));
      return version == 5 ? mesh.records() : mesh.arrays(version == 4);
    } catch (IOException | BufferUnderflowException | IllegalArgumentException e) {
      throw new InputException(
          file,
          "byte " + start,
          "mesh " + index + " is cut short or damaged",
          "Copy or export it again");
    }
  }

  /** The file ends with the offset of each mesh, and their number. */
  private static int offset(Path file, ByteBuffer whole, int index, int size) {
    int count = whole.getInt(whole.limit() - Integer.BYTES);
    long entry = whole.limit() - Integer.BYTES - (long) size * (count - (long) index);
    long start =
        index < 0 || index >= count || entry < 0
            ? -1
            : size == Long.BYTES ? whole.getLong((int) entry) : whole.getInt((int) entry);
    if (start < 0 || start > whole.limit() - 8) {
      throw new InputException(
          file,
          "there is no mesh " + index,
          "Correct shape_index, and check that the file is whole");
    }
    return (int) start;
  }

  private Mesh arrays(boolean named) {
    boolean inName = named;
    while (inName) {
      inName = in.get() != 0;
    }
    int vertices = count(in.getLong(), 12);
    int triangles = count(in.getLong(), 12);
    double[] positions = reals(3 * vertices);
    float[] normals = Meshes.floats(reals(has(NORMALS) ? 3 * vertices : 0));
    float[] uvs = Meshes.floats(reals(has(UVS) ? 2 * vertices : 0));
    double[] colours = reals(has(COLOURS) ? 3 * vertices : 0);
    var corners = new int[3 * triangles];
    in.asIntBuffer().get(corners);
    Mesh mesh = assemble(positions, corners, normals, uvs);
    return colours.length == 0
        ? mesh
        : mesh.withColours(
            Meshes.floats(
                IntStream.range(0, 4 * vertices)
                    .mapToDouble(i -> i % 4 == 3 ? 1 : colours[i - i / 4])
                    .toArray()));
  }

  private Mesh records() {
    in.get(new byte[count(in.getInt(), 1)]); // the name
    int vertices = count(in.getLong(), 32);
    int triangles = count(in.getLong(), 16);
    in.get(new byte[2 * Long.BYTES]); // the counts of distinct positions and normals
    var positions = new DoubleList();
    var normals = new FloatList();
    var uvs = new FloatList();
    for (int vertex = 0; vertex < vertices; vertex++) {
      double[] v = reals(8);
      positions.add(v[0], v[1], v[2]);
      if (has(NORMALS)) {
        normals.addDirection(
            has(PACKED_FRAMES)
                ? normalOfFrame(new Vec3(v[3], v[4], v[5]))
                : new Vec3(v[3], v[4], v[5]));
      }
      if (has(PACKED_UVS)) {
        uvs.addOrZero(v[6]);
        uvs.addOrZero(v[7]);
      }
    }
    var corners = new IntList();
    for (int triangle = 0; triangle < triangles; triangle++) {
      corners.add(in.getInt(), in.getInt(), in.getInt());
      in.getInt();
    }
    return assemble(positions.toArray(), corners.toArray(), normals.toArray(), uvs.toArray());
  }

  /** A frame is a rotation by modified Rodrigues parameters: its axis times tan(angle/4). */
  private static Vec3 normalOfFrame(Vec3 p) {
    return Transform.rotation(p, Math.toDegrees(4 * Math.atan(p.length()))).zAxis();
  }

  private Mesh assemble(double[] positions, int[] corners, float[] normals, float[] uvs) {
    Mesh mesh = Mesh.of(positions, corners);
    mesh =
        has(FACE_NORMALS)
            ? mesh.withNormals(new float[positions.length])
            : normals.length > 0 ? mesh.withNormals(normals) : mesh;
    return uvs.length > 0 ? mesh.withUvs(uvs) : mesh;
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** Checks a declared count against the bytes that are left. */
  private int count(long declared, int bytesEach) {
    if (declared < 0 || declared > in.remaining() / bytesEach) {
      throw new BufferUnderflowException();
    }
    return (int) declared;
  }

  private double[] reals(int count) {
    var values = new double[count];
    Arrays.setAll(values, _ -> has(DOUBLES) ? in.getDouble() : in.getFloat());
    return values;
  }
}
