package org.hemilux.radiosity.bake;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hemilux.core.colour.cie.Srgb;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Vec3;

/** Writes a baked mesh as binary glTF with one unlit material. */
public final class GlbWriter {
  /**
   * One buffer holds positions, colours and radiance, each of the same length, and then indices.
   */
  @SuppressWarnings("InlineFormatString") // a whole document reads better on its own
  private static final String DOCUMENT =
      """
      {"asset": {"version": "2.0", "generator": "hemilux"},
       "extensionsUsed": ["KHR_materials_unlit"],
       "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0, "translation": %1$s}],
       "materials": [{"name": "baked", "pbrMetallicRoughness": {"metallicFactor": 0},
                      "extensions": {"KHR_materials_unlit": {}}}],
       "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "COLOR_0": 1, "_RADIANCE": 2},
                                   "indices": 3, "material": 0}]}],
       "accessors": [
        {"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": %2$s, "min": %3$s, "max": %4$s},
        {"bufferView": 1, "componentType": 5126, "type": "VEC3", "count": %2$s},
        {"bufferView": 2, "componentType": 5126, "type": "VEC3", "count": %2$s},
        {"bufferView": 3, "componentType": 5125, "type": "SCALAR", "count": %5$s}],
       "bufferViews": [
        {"buffer": 0, "target": 34962, "byteLength": %6$s},
        {"buffer": 0, "target": 34962, "byteLength": %6$s, "byteOffset": %6$s},
        {"buffer": 0, "target": 34962, "byteLength": %6$s, "byteOffset": %7$s},
        {"buffer": 0, "target": 34963, "byteLength": %9$s, "byteOffset": %8$s}],
       "buffers": [{"byteLength": %10$s}]}
      """;

  private GlbWriter() {}

  public static void write(BakedMesh mesh, OutputStream out) throws IOException {
    int attribute = Float.BYTES * mesh.positions().length;
    int indices = Integer.BYTES * mesh.corners().length;
    int binary = Math.toIntExact(3L * attribute + indices);
    Bounds bounds = mesh.bounds();
    String json =
        DOCUMENT.formatted(
            list(mesh.origin()),
            mesh.vertexCount(),
            list(bounds.min()),
            list(bounds.max()),
            mesh.corners().length,
            attribute,
            2 * attribute,
            3 * attribute,
            indices,
            binary);
    json += " ".repeat(-json.length() & 3);

    var file = ByteBuffer.allocate(28 + json.length() + binary).order(ByteOrder.LITTLE_ENDIAN);
    file.put(ascii("glTF")).putInt(2).putInt(file.capacity());
    file.putInt(json.length()).put(ascii("JSON")).put(ascii(json));
    file.putInt(binary).put(ascii("BIN\0"));
    for (float coordinate : mesh.positions()) {
      file.putFloat(coordinate);
    }
    for (byte encoded : mesh.srgb()) {
      file.putFloat((float) Srgb.decode(Byte.toUnsignedInt(encoded) / 255.0));
    }
    for (float radiance : mesh.radiance()) {
      file.putFloat(radiance);
    }
    file.asIntBuffer().put(mesh.corners());
    out.write(file.array());
  }

  private static List<Double> list(Vec3 v) {
    return List.of(v.x(), v.y(), v.z());
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
