package org.hemilux.scenes.ply;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hemilux.core.files.FileBytes;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Tokens;
import org.hemilux.scenes.read.Tokens.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * What a PLY file declares, and the body that follows.
 *
 * @param textures the images that MeshLab's {@code TextureFile} comments name
 */
record PlyHeader(List<PlyElement> elements, List<String> textures, PlyBody body) {
  static PlyHeader read(Path file) {
    byte[] bytes = FileBytes.read(file);
    Tokens in = Text.of(file, bytes).tokens(Syntax.DECIMAL_COMMAS);
    if (!in.hasMore() || !in.accept("ply")) {
      throw in.error("the file does not start with 'ply'", "Check that it is a PLY model");
    }
    var elements = new ArrayList<PlyElement>();
    var textures = new ArrayList<String>();
    ByteOrder order = null;
    for (; !(in.hasMore() && in.accept("end_header")); in.skipLine()) {
      if (in.accept("format")) {
        order = byteOrder(in);
      } else if (in.accept("element")) {
        elements.add(element(in));
      } else if (in.accept("property")) {
        addColumn(in, elements);
      } else if (in.accept("comment") || in.accept("obj_info")) {
        if (in.accept("texturefile")) {
          textures.add(in.restOfLine());
        }
      } else if (in.remaining() == 0) {
        throw in.expected("'end_header'");
      } else {
        refuseDamagedKeyword(in);
      }
    }
    if (order == null) {
      return new PlyHeader(elements, textures, new PlyBody.Ascii(in));
    }
    var body =
        ByteBuffer.wrap(bytes).order(order).position(Math.min(in.startOfBinary(), bytes.length));
    return new PlyHeader(elements, textures, new PlyBody.Binary(file, body));
  }

  /** Other unknown lines are stray comments, but without one of these the rows would be misread. */
  private static void refuseDamagedKeyword(Tokens in) {
    String word = in.word();
    if (word.matches(
        "(?i).*(element|property|format)\\P{Graph}.*|.*\\P{Graph}\\S*(element|property|format).*")) {
      throw in.error("expected a keyword but found " + Text.quote(word), "Retype the line");
    }
  }

  /** Returns the order of a binary file's bytes, or null for text. */
  private static @Nullable ByteOrder byteOrder(Tokens in) {
    if (in.accept("binary_little_endian")) {
      return ByteOrder.LITTLE_ENDIAN;
    }
    if (in.accept("binary_big_endian")) {
      return ByteOrder.BIG_ENDIAN;
    }
    if (in.accept("ascii")) {
      return null;
    }
    throw in.expected("ascii, binary_little_endian or binary_big_endian");
  }

  private static PlyElement element(Tokens in) {
    String name = in.word().toLowerCase(Locale.ROOT);
    double count = in.number();
    if (count < 0 || count != Math.rint(count)) {
      throw in.error("an element's count is " + count, "Give a whole number of at least 0");
    }
    return new PlyElement(name, (long) count, in.line());
  }

  private static void addColumn(Tokens in, List<PlyElement> elements) {
    if (elements.isEmpty()) {
      throw in.error("a property comes before any element", "Put an 'element' line first");
    }
    PlyType lengthType = in.accept("list") ? PlyType.read(in) : null;
    PlyType type = PlyType.read(in);
    elements.getLast().add(new PlyElement.Column(in.word(), lengthType, type));
  }
}
