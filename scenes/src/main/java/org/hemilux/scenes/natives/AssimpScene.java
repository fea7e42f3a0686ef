package org.hemilux.scenes.natives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.natives.worker.Job;
import org.hemilux.scenes.natives.worker.MessageReader;
import org.hemilux.scenes.natives.worker.MessageWriter;

/**
 * A copy of Assimp's aiScene. No index or amount in it has been checked.
 *
 * @param complaints the warnings and errors in Assimp's log
 * @param nodes each after its parent
 */
public record AssimpScene(
    List<String> complaints,
    Map<String, String> metadata,
    List<Node> nodes,
    List<Mesh> meshes,
    List<List<Property>> materials,
    List<Texture> textures,
    List<Camera> cameras,
    List<Light> lights) {
  /** Assimp's aiProcess_JoinIdenticalVertices. */
  public static final int JOIN_VERTICES = 2;

  /** The root's parent is −1. */
  public record Node(String name, int parent, Transform transform, IntBuffer meshes) {}

  /**
   * A mesh. Each vertex has three floats in each attribute, but four in its colour; an absent
   * attribute is empty. Each face is its number of corners and then their vertices.
   */
  public record Mesh(
      String name,
      int material,
      ByteBuffer positions,
      ByteBuffer normals,
      ByteBuffer colours,
      List<ByteBuffer> uvSets,
      ByteBuffer faces,
      List<Bone> bones) {}

  /** A node that moves a mesh's vertices. Each weight is an int for the vertex, and a float. */
  public record Bone(String node, Transform meshToBone, ByteBuffer weights) {}

  /** A value of a material, or of its texture of a type and index. */
  public record Property(String key, int textureType, int textureIndex, int type, ByteBuffer data) {
    /** Reads the data as an aiString. */
    public String text() {
      var bytes = new byte[Math.max(0, data.limit() - Integer.BYTES - 1)];
      data.get(Math.min(Integer.BYTES, data.limit()), bytes);
      return decode(bytes);
    }
  }

  /** An embedded picture file. */
  @SuppressWarnings("ArrayRecordComponent") // never changed or compared
  public record Texture(String name, byte[] content) {}

  /** A camera, in the coordinates of the node of its name. Its field is in radians. */
  public record Camera(
      String name, Vec3 position, Vec3 up, Vec3 ahead, double horizontalField, double aspect) {}

  /** A light, in the coordinates of the node of its name. Its angles are in radians. */
  public record Light(
      String name,
      int type,
      Vec3 position,
      Vec3 direction,
      Vec3 attenuation,
      Vec3 colour,
      Vec3 ambient,
      double innerCone,
      double outerCone) {}

  /** Imports the content of a file. Assimp sees no other file. */
  public static AssimpScene of(String extension, byte[] content, int steps) throws NativeException {
    MessageReader in =
        NativeWorker.call(
            Job.IMPORT, new MessageWriter().text(extension).integer(steps).block(content));
    List<String> complaints = in.list(line -> WorkerProcess.oneLine(line.text()));
    var metadata = new HashMap<String, String>();
    for (int left = in.integer(); left > 0; left--) {
      metadata.put(name(in), name(in));
    }
    return new AssimpScene(
        complaints,
        metadata,
        in.list(_ -> new Node(name(in), in.integer(), matrix(in), in.block().asIntBuffer())),
        in.list(AssimpScene::mesh),
        in.list(_ -> in.list(AssimpScene::property)),
        in.list(_ -> new Texture(name(in), in.array())),
        in.list(AssimpScene::camera),
        in.list(AssimpScene::light));
  }

  private static Mesh mesh(MessageReader in) {
    return new Mesh(
        name(in),
        in.integer(),
        in.block(),
        in.block(),
        in.block(),
        in.list(MessageReader::block),
        in.block(),
        in.list(_ -> new Bone(name(in), matrix(in), in.block())));
  }

  private static Property property(MessageReader in) {
    return new Property(name(in), in.integer(), in.integer(), in.integer(), in.block());
  }

  private static Camera camera(MessageReader in) {
    String name = name(in);
    FloatBuffer v = in.block().asFloatBuffer();
    return new Camera(name, vector(v, 0, 1), vector(v, 3, 1), vector(v, 6, 1), v.get(9), v.get(12));
  }

  private static Light light(MessageReader in) {
    String name = name(in);
    int type = in.integer();
    FloatBuffer v = in.block().asFloatBuffer();
    return new Light(
        name,
        type,
        vector(v, 0, 1),
        vector(v, 3, 1),
        vector(v, 9, 1),
        vector(v, 12, 1),
        vector(v, 18, 1),
        v.get(21),
        v.get(22));
  }

  /** Reads a 4×4 matrix that is stored row by row. */
  private static Transform matrix(MessageReader in) {
    FloatBuffer m = in.block().asFloatBuffer();
    return new Transform(vector(m, 0, 4), vector(m, 1, 4), vector(m, 2, 4), vector(m, 3, 4));
  }

  private static Vec3 vector(FloatBuffer values, int start, int step) {
    return new Vec3(values.get(start), values.get(start + step), values.get(start + 2 * step));
  }

  private static String name(MessageReader in) {
    return decode(in.array());
  }

  /** Assimp passes on the bytes of a legacy code page. Latin-1 keeps them for other readings. */
  private static String decode(byte[] bytes) {
    String unicode = new String(bytes, UTF_8);
    return unicode.indexOf(0xfffd) < 0 ? unicode : new String(bytes, ISO_8859_1);
  }
}
