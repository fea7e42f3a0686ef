package org.hemilux.core.image.exr;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hemilux.core.colour.cie.Chromaticities;
import org.hemilux.core.image.codec.Encoding;
import org.hemilux.core.image.codec.ImageSource;
import org.hemilux.core.image.codec.Pixels;
import org.hemilux.core.image.exr.Header.Window;

/** Reads the main layer of an OpenEXR file, at full resolution, into its display window. */
public final class ExrReader {
  private static final int VERSION = 2;
  private static final int TILED = 0x200;
  private static final int DEEP = 0x800;
  private static final int MULTIPART = 0x1000;

  /** PXR24 does best: deflate's 1032 to 1, on three bytes out of four. */
  private static final int MAX_RATIO = 1400;

  /** A display window costs no data, so it may be far larger than they are. */
  private static final int DISPLAY_PIXELS_PER_BYTE = 1 << 14;

  private static final int MAX_BLOCK_BYTES = 1 << 30;

  private final ImageSource source;
  private final ByteBuffer in;
  private final boolean multipart;
  private final Header header;
  private final List<Channel> channels;
  private final Compression compression;
  private final boolean tiled;
  private final Window data;
  private final Window display;

  /** The size of a whole block; those at the far edges are cut. */
  private final Window grid;

  /** Where the part's table of block offsets starts. */
  private final long table;

  private ExrReader(ImageSource source) {
    this.source = source;
    in = ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN).position(4);
    int flags = in.getInt();
    if ((flags & 0xff) != VERSION) {
      throw source.damaged("header", "the EXR version is " + (flags & 0xff) + ", not " + VERSION);
    }
    multipart = (flags & MULTIPART) != 0;
    List<Header> parts = readHeaders();
    header = mainPart(parts, !multipart && (flags & DEEP) != 0);
    table =
        in.position()
            + Long.BYTES
                * parts.subList(0, parts.indexOf(header)).stream()
                    .mapToLong(Header::chunkCount)
                    .sum();
    channels = header.channels();
    compression = header.compression();
    tiled = multipart ? header.isTiled() : (flags & TILED) != 0;
    data = header.window("dataWindow");
    display = header.window("displayWindow");
    grid = tiled ? header.tile() : new Window(0, 0, data.width(), compression.rows);
  }

  public static boolean recognises(ImageSource source) {
    return source.startsWith("v/1\001");
  }

  /** Reads colours, which are converted to Rec. 709, or data, which come as stored. */
  public static Pixels read(ImageSource source, Encoding encoding) {
    TinyExr.require(source.name());
    try {
      var reader = new ExrReader(source);
      Pixels.Floats pixels = reader.readPixels();
      Chromaticities primaries = reader.header.chromaticities();
      return encoding == Encoding.SRGB && primaries.needConversion()
          ? pixels.convert(primaries.toRec709())
          : pixels;
    } catch (BufferUnderflowException e) {
      throw source.damaged("header", "an attribute is cut short");
    }
  }

  /** Returns the primaries of a file that {@link #read} has read. */
  public static Chromaticities chromaticities(ImageSource source) {
    return new ExrReader(source).header.chromaticities();
  }

  private List<Header> readHeaders() {
    var parts = new ArrayList<>(List.of(new Header(source, in)));
    while (multipart) {
      var next = new Header(source, in);
      if (next.isEmpty()) {
        break;
      }
      parts.add(next);
    }
    return parts;
  }

  private Header mainPart(List<Header> parts, boolean allDeep) {
    return parts.stream()
        .filter(part -> !allDeep && !part.isDeep())
        .max(Comparator.comparingInt(part -> ChannelChoice.rank(part.channels())))
        .orElseThrow(() -> source.refused("deep EXR is not supported", "Flatten the picture"));
  }

  private Pixels.Floats readPixels() {
    if (channels.stream().anyMatch(Channel::subsampled)) {
      throw source.refused(
          "subsampled (luminance and chroma) channels are not supported", "Save it as RGB");
    }
    source.checkSize(data.width(), data.height(), MAX_RATIO);
    source.checkSize(display.width(), display.height(), DISPLAY_PIXELS_PER_BYTE);
    List<Block> blocks = findBlocks();
    int[] chosen = ChannelChoice.of(channels);
    int width = (int) display.width();
    int height = (int) display.height();
    var picture =
        new Pixels.Floats(width, height, chosen.length, new float[chosen.length * width * height]);
    Optional<Block> unsound =
        blocks.parallelStream()
            .filter(block -> !block.decode(source.bytes(), channels, compression, chosen, picture))
            .findFirst();
    if (unsound.isPresent()) {
      throw source.damaged(
          "byte " + unsound.get().offset(), "the " + compression + " data are damaged");
    }
    return picture;
  }

  /** The table lists the full-resolution blocks first, row by row, in whatever order they lie. */
  private List<Block> findBlocks() {
    var blocks = new ArrayList<Block>();
    long stored = 0;
    for (long row = 0; row * grid.height() < data.height(); row++) {
      for (long column = 0; column * grid.width() < data.width(); column++) {
        seek(table + (long) Long.BYTES * blocks.size(), Long.BYTES);
        Block block = readBlock(in.getLong(), column, row);
        blocks.add(block);
        stored += block.size();
        if (stored > in.limit()) {
          throw source.damaged("byte " + block.offset(), "blocks of pixels overlap");
        }
      }
    }
    return blocks;
  }

  private Block readBlock(long offset, long column, long row) {
    long x = column * grid.width();
    long y = row * grid.height();
    long[] label = tiled ? new long[] {column, row, 0, 0} : new long[] {data.y() + y};
    seek(offset + (multipart ? Integer.BYTES : 0), Integer.BYTES * (label.length + 1));
    for (long expected : label) {
      if (in.getInt() != expected) {
        throw source.damaged("byte " + offset, "a block of pixels is missing or out of place");
      }
    }
    int size = in.getInt();
    seek(in.position(), size);
    int width = (int) Math.min(grid.width(), data.width() - x);
    int height = (int) Math.min(grid.height(), data.height() - y);
    var block =
        new Block(
            data.x() - display.x() + x,
            data.y() - display.y() + y,
            width,
            height,
            in.position(),
            size);
    checkSize(block);
    return block;
  }

  private void checkSize(Block block) {
    long raw = block.rawSize(channels);
    long ratio = compression == Compression.NONE ? 1 : MAX_RATIO;
    if (raw > ratio * block.size()) {
      throw source.damaged("byte " + block.offset(), "a block is too small for its pixels");
    }
    if (raw > MAX_BLOCK_BYTES) {
      throw source.refused("a tile holds more than 1 GiB", "Save it with smaller tiles");
    }
  }

  /** Moves to a place where the file must hold so many bytes. */
  private void seek(long offset, int size) {
    if (offset < 0 || size < 0 || offset > in.limit() - size) {
      throw source.damaged("byte " + in.limit(), "the file ends before its last pixel");
    }
    in.position((int) offset);
  }
}
