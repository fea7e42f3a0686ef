package org.hemilux.scenes.gltf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The two parts of a file: its JSON, and the binary chunk of a GLB.
 *
 * <p>Jackson's tree is used alone, since jgltf logs and can open URLs, and a scene may do neither.
 */
record Container(Json root, Optional<ByteBuffer> binary) {
  private static final int HEADER_BYTES = 12;
  private static final int CHUNK_HEADER_BYTES = 8;
  private static final String DAMAGED = "Check that the file is whole, or export it again";

  // A data URI may be as long as the file, and Python writes NaN.
  private static final JsonMapper JSON =
      new JsonMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .build());

  /** Opens either form; the content decides, whatever the name. */
  static Container open(Path file, Loading loading) {
    byte[] bytes = FileBytes.read(file);
    if (!tag(bytes, 0).equals("glTF")) {
      return new Container(parse(file, bytes, loading), Optional.empty());
    }
    ByteBuffer glb = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length >= HEADER_BYTES && glb.getInt(4) != 2) {
      throw new InputException(
          file,
          "byte 4",
          "binary glTF " + glb.getInt(4) + " is not supported",
          "Convert it to glTF 2.0");
    }
    ByteBuffer json = chunk(file, glb, HEADER_BYTES);
    if (!tag(bytes, HEADER_BYTES + 4).equals("JSON")) {
      throw new InputException(file, "byte 16", "the first chunk is not JSON", DAMAGED);
    }
    int next = HEADER_BYTES + CHUNK_HEADER_BYTES + json.limit();
    Optional<ByteBuffer> binary =
        tag(bytes, next + 4).equals("BIN\0")
            ? Optional.of(chunk(file, glb, next))
            : Optional.empty();
    return new Container(parse(file, Resources.toArray(json), loading), binary);
  }

  private static String tag(byte[] bytes, int at) {
    return at + 4 <= bytes.length ? new String(bytes, at, 4, ISO_8859_1) : "";
  }

  private static ByteBuffer chunk(Path file, ByteBuffer glb, int at) {
    int start = at + CHUNK_HEADER_BYTES;
    if (start > glb.limit() || Integer.toUnsignedLong(glb.getInt(at)) > glb.limit() - start) {
      throw new InputException(
          file, "byte " + at, "a chunk runs past the end of the file", DAMAGED);
    }
    return glb.slice(start, glb.getInt(at));
  }

  private static Json parse(Path file, byte[] bytes, Loading loading) {
    JsonNode tree;
    try {
      tree = JSON.readTree(Text.of(file, bytes).string());
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      // Jackson's own advice, after the bracket or colon, is meant for programmers.
      String why = String.valueOf(e.getOriginalMessage()).split(" \\(|: ", 2)[0];
      String cause = "the JSON is broken (" + why.replaceAll("\\p{Cc}", "?") + ")";
      throw at == null || at.getLineNr() < 1
          ? new InputException(file, cause, DAMAGED)
          : new InputException(
              file, at.getLineNr(), cause + " at column " + at.getColumnNr(), DAMAGED);
    }
    // Before 2.0, "asset" was optional and the top-level collections were objects.
    if (!tree.has("asset") && !tree.path("meshes").isObject()) {
      throw new InputException(file, "this is not glTF: it has no \"asset\"", DAMAGED);
    }
    return new Json(tree, file, loading);
  }
}
