package org.hemilux.core.image.exr;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hemilux.core.colour.cie.Chromaticities;
import org.hemilux.core.image.codec.ImageSource;

/** The attributes of one part of a file. See "OpenEXR File Layout". */
final class Header {
  private static final int MAX_NAME = 255;
  private static final int MAX_CHANNELS = 1024;

  private final ImageSource source;
  private final Map<String, ByteBuffer> attributes = new HashMap<>();

  /** A rectangle of pixels. */
  record Window(long x, long y, long width, long height) {}

  /** Reads attributes up to the empty name that ends them. */
  Header(ImageSource source, ByteBuffer in) {
    this.source = source;
    for (String name = readName(in); !name.isEmpty(); name = readName(in)) {
      readName(in); // The type, which the name implies.
      int size = in.getInt();
      if (size < 0 || size > in.remaining()) {
        throw new BufferUnderflowException();
      }
      attributes.put(name, in.slice(in.position(), size));
      in.position(in.position() + size);
    }
  }

  boolean isEmpty() {
    return attributes.isEmpty();
  }

  boolean isDeep() {
    return type().startsWith("deep");
  }

  boolean isTiled() {
    return type().equals("tiledimage");
  }

  private String type() {
    return attributes.containsKey("type")
        ? StandardCharsets.ISO_8859_1.decode(value("type")).toString()
        : "";
  }

  long chunkCount() {
    return Integer.toUnsignedLong(value("chunkCount").getInt());
  }

  Window window(String name) {
    ByteBuffer box = value(name);
    long x = box.getInt();
    long y = box.getInt();
    return new Window(x, y, box.getInt() - x + 1, box.getInt() - y + 1);
  }

  Window tile() {
    ByteBuffer tiles = value("tiles");
    var tile = new Window(0, 0, tiles.getInt(), tiles.getInt());
    if (tile.width < 1 || tile.height < 1) {
      throw source.damaged("header", "the tiles have no area");
    }
    return tile;
  }

  /** Returns the primaries, which are those of Rec. 709 unless the file says otherwise. */
  Chromaticities chromaticities() {
    if (!attributes.containsKey("chromaticities")) {
      return Chromaticities.REC_709;
    }
    ByteBuffer xy = value("chromaticities");
    return Chromaticities.of(IntStream.range(0, 8).mapToDouble(_ -> xy.getFloat()).toArray());
  }

  Compression compression() {
    int code = Byte.toUnsignedInt(value("compression").get());
    Compression[] known = Compression.values();
    if (code >= known.length || !known[code].isSupported()) {
      throw source.refused(
          (code < known.length ? known[code] + " compression" : "compression " + code)
              + " is not supported",
          "Save it with ZIP or PIZ, as by: oiiotool IN.exr --compression zip -o OUT.exr");
    }
    return known[code];
  }

  List<Channel> channels() {
    ByteBuffer in = value("channels");
    var channels = new ArrayList<Channel>();
    for (String name = readName(in); !name.isEmpty(); name = readName(in)) {
      int type = in.getInt();
      byte linearity = (byte) in.getInt(); // Three reserved bytes follow it.
      int stepX = in.getInt();
      int stepY = in.getInt();
      if (type < Channel.UNSIGNED || type > Channel.FLOAT) {
        throw source.damaged("header", "a channel has the unknown type " + type);
      }
      channels.add(new Channel(name, type, linearity, stepX != 1 || stepY != 1));
    }
    if (channels.isEmpty() || channels.size() > MAX_CHANNELS) {
      throw source.refused(
          "it has " + channels.size() + " channels, not 1 to " + MAX_CHANNELS, "Save it as RGB");
    }
    return channels;
  }

  private ByteBuffer value(String name) {
    ByteBuffer value = attributes.get(name);
    if (value == null) {
      throw source.damaged("header", "the attribute " + name + " is missing");
    }
    return value.duplicate().order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Bytes beyond ASCII become question marks: names are only matched, and must keep their size. */
  private String readName(ByteBuffer in) {
    var name = new StringBuilder();
    for (byte next = in.get(); next != 0; next = in.get()) {
      if (name.length() == MAX_NAME) {
        throw source.damaged("header", "a name is longer than " + MAX_NAME + " bytes");
      }
      name.append(next > 0 ? (char) next : '?');
    }
    return name.toString();
  }
}
