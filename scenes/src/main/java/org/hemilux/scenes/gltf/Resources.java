package org.hemilux.scenes.gltf;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.image.Image;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.ImageUse;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Uris;

/** Finds buffers and images: in the GLB's own chunk, in data URIs, or in local files. */
final class Resources {
  private final Path file;
  private final Loading loading;
  private final Optional<ByteBuffer> binaryChunk;
  private final Map<String, ByteBuffer> buffers = new HashMap<>();
  private final Map<Path, byte[]> files = new HashMap<>();
  private final MeshoptViews compressed = new MeshoptViews();

  private long bytesRead;

  Resources(Path file, Loading loading, Optional<ByteBuffer> binaryChunk) {
    this.file = file;
    this.loading = loading;
    this.binaryChunk = binaryChunk;
  }

  /** Returns the size of the buffers opened so far. */
  long bytesRead() {
    return bytesRead + compressed.size();
  }

  ByteBuffer view(Json view) {
    Json meshopt = MeshoptViews.extension(view);
    return meshopt.exists() ? compressed.get(meshopt, this::stored) : stored(view);
  }

  private ByteBuffer stored(Json view) {
    Json buffer = view.get("buffer").in("buffers");
    ByteBuffer bytes = buffers.computeIfAbsent(buffer.place(), _ -> open(buffer));
    int offset = view.get("byteOffset").integer(0);
    int length = view.get("byteLength").integer();
    long end = (long) offset + length;
    if (end > bytes.limit()) {
      throw view.error(
          "ends at byte " + end + ", but " + buffer.place() + " has " + bytes.limit(),
          "Check that the files are whole, or export them again");
    }
    return bytes.slice(offset, length);
  }

  /** Returns an sRGB colour map or a linear data map, or warns that it cannot. */
  Optional<Image> image(Json image, boolean isColour) {
    ImageUse use = isColour ? ImageUse.SRGB : ImageUse.DATA;
    Json uri = image.get("uri");
    if (uri.exists() && !isData(uri)) {
      return loading.image(file, 0, Uris.fileName(file, uri.string("")), use);
    }
    Supplier<byte[]> content =
        () -> uri.exists() ? data(uri) : toArray(view(image.get("bufferView").in("bufferViews")));
    return loading.image(file, image.place(), content, use);
  }

  static byte[] toArray(ByteBuffer buffer) {
    var bytes = new byte[buffer.limit()];
    buffer.get(0, bytes);
    return bytes;
  }

  private ByteBuffer open(Json buffer) {
    Json uri = buffer.get("uri");
    ByteBuffer bytes =
        uri.exists()
            ? ByteBuffer.wrap(isData(uri) ? data(uri) : external(uri))
            : binaryChunk.orElseThrow(
                () -> buffer.error("has no uri, and the file no binary chunk"));
    bytesRead += bytes.limit();
    return bytes;
  }

  private byte[] external(Json uri) {
    String name = Uris.fileName(file, uri.string(""));
    Optional<Path> found = loading.resolve(file, name);
    if (found.isEmpty()) {
      throw uri.error(
          "cannot find " + FileNames.whyNotFound(name), "Put the file beside the model");
    }
    return files.computeIfAbsent(found.get().normalize(), FileBytes::read);
  }

  private static boolean isData(Json uri) {
    return uri.string("").regionMatches(true, 0, "data:", 0, 5);
  }

  private static byte[] data(Json uri) {
    String text = uri.string("");
    int comma = text.indexOf(',');
    uri.require(text.regionMatches(true, comma - 6, "base64", 0, 6), "should be in base64");
    try {
      return Base64.getDecoder()
          .decode(Uris.unescape(text.substring(comma + 1)).replaceAll("\\s", ""));
    } catch (IllegalArgumentException _) {
      throw uri.error("holds broken base64");
    }
  }
}
