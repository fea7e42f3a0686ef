package org.hemilux.scenes.gltf;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.hemilux.scenes.natives.Meshopt;
import org.hemilux.scenes.natives.NativeException;

/** Decodes the buffer views of EXT_meshopt_compression and KHR_meshopt_compression, each once. */
final class MeshoptViews {
  /** The vertex codec spends at least 2 bits on 4 bytes of 256 elements. */
  private static final long MAX_INFLATION = 4096;

  private final Map<String, ByteBuffer> decoded = new HashMap<>();

  private long size;

  /** Returns the extension of a view or a buffer, by either of its names. */
  static Json extension(Json owner) {
    return owner
        .extension("KHR_meshopt_compression")
        .or(owner.extension("EXT_meshopt_compression"));
  }

  /** Returns the bytes decoded so far. */
  long size() {
    return size;
  }

  /** Decodes an extension, whose compressed bytes {@code source} finds. */
  ByteBuffer get(Json extension, Function<Json, ByteBuffer> source) {
    return decoded.computeIfAbsent(
        extension.place(), _ -> decode(extension, source.apply(extension)));
  }

  private ByteBuffer decode(Json json, ByteBuffer data) {
    String mode = json.get("mode").string("");
    String filter = json.get("filter").string("NONE");
    int count = json.get("count").integer();
    int stride = json.get("byteStride").integer();
    json.require(
        isValid(mode, filter, count, stride),
        "has a mode, filter, count and byteStride that do not go together");
    json.require(
        (long) count * stride <= MAX_INFLATION * data.limit(),
        "has a count far beyond what its bytes can hold");
    try {
      ByteBuffer bytes = Meshopt.decode(mode, filter, count, stride, Resources.toArray(data));
      size += bytes.limit();
      return bytes;
    } catch (NativeException e) {
      throw json.error(e.reason(), e.remedy());
    }
  }

  /** The extension's own rules, which the library takes on trust. */
  private static boolean isValid(String mode, String filter, int count, int stride) {
    boolean indices = filter.equals("NONE") && (stride == 2 || stride == 4);
    return switch (mode) {
      case "TRIANGLES" -> indices && count % 3 == 0;
      case "INDICES" -> indices;
      case "ATTRIBUTES" ->
          switch (filter) {
            case "NONE", "EXPONENTIAL" -> stride > 0 && stride <= 256 && stride % 4 == 0;
            case "OCTAHEDRAL", "COLOR" -> stride == 4 || stride == 8;
            case "QUATERNION" -> stride == 8;
            default -> false;
          };
      default -> false;
    };
  }
}
