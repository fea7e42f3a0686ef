package org.hemilux.core.image.codec;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Reads Truevision TGA, a common texture format of OBJ models, through TwelveMonkeys' plug-in.
 *
 * <p>The plug-in refuses or misreads 15-bit pixels, grey with alpha, right-to-left rows, palettes
 * that do not start at 0, tiny files and alpha that the header does not declare. So it is asked
 * only for the raw value of each pixel, whose meaning is given here.
 */
public final class TgaPlugin {
  private static final int MAX_RUN = 128;

  /** The plug-in looks for a footer of this size. Zeros tell it that there is none. */
  private static final int FOOTER_BYTES = 26;

  private final ImageSource source;
  private final TgaHeader header;
  private final ByteBuffer in;

  private TgaPlugin(ImageSource source) {
    this.source = source;
    header = TgaHeader.of(source.bytes());
    in = ByteBuffer.wrap(source.bytes());
  }

  public static boolean recognises(ImageSource source) {
    return TgaHeader.begins(source.bytes());
  }

  public static Pixels read(ImageSource source, Encoding encoding) {
    try {
      return new TgaPlugin(source).readPixels(encoding);
    } catch (BufferUnderflowException e) {
      throw source.damaged("byte " + source.bytes().length, "the file ends before its last pixel");
    }
  }

  private Pixels readPixels(Encoding encoding) {
    int width = header.width();
    source.checkSize(width, header.height(), header.hasRuns() ? MAX_RUN : 1);
    skip(TgaHeader.BYTES + header.commentBytes());
    int[] palette = IntStream.range(0, header.entries()).map(_ -> readEntry()).toArray();
    BufferedImage raw = decode(rawFile());
    var rgba = ByteBuffer.allocate(4 * width * header.height());
    var row = new int[width];
    int anyBits = 0;
    for (int y = 0; y < header.height(); y++) {
      if (header.pixelBytes() <= 2) {
        raw.getRaster().getSamples(0, y, width, 1, 0, row);
      } else {
        raw.getRGB(0, y, width, 1, row, 0, width);
      }
      for (int x = 0; x < width; x++) {
        int value = row[header.isRightToLeft() ? width - 1 - x : x];
        int argb = argb(header.pixelBytes() == 3 ? value & 0xffffff : value, palette);
        anyBits |= argb;
        rgba.putInt(Integer.rotateLeft(argb, 8));
      }
    }
    // Many programs leave an unused fourth byte at 0.
    return anyBits >>> 24 != 0
        ? new Pixels.Bytes(width, header.height(), 4, rgba.array(), encoding)
        : new Pixels.Bytes(width, header.height(), 3, withoutAlpha(rgba.array()), encoding);
  }

  /** Returns the pixels as a file of their own, once they are known to be all there. */
  private byte[] rawFile() {
    int start = in.position();
    // The plug-in would fill a run that is cut short with the pixel before, without a word.
    for (int left = header.width() * header.height(); left > 0; ) {
      int packet = header.hasRuns() ? in.get() : 0;
      int count = header.hasRuns() ? Math.min(left, (packet & (MAX_RUN - 1)) + 1) : left;
      skip(header.pixelBytes() * (packet < 0 ? 1 : count));
      left -= count;
    }
    int length = in.position() - start;
    ByteBuffer file = ByteBuffer.allocate(TgaHeader.BYTES + length + FOOTER_BYTES);
    header.writeRaw(file);
    return file.put(TgaHeader.BYTES, in, start, length).array();
  }

  private BufferedImage decode(byte[] file) {
    var readers = ImageIO.getImageReadersByFormatName("tga");
    if (!readers.hasNext()) {
      throw source.refused("the library for TGA, imageio-tga, is missing", "Save it as PNG");
    }
    ImageReader reader = readers.next();
    try (var stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      reader.setInput(stream);
      return reader.read(0);
    } catch (IOException e) {
      throw source.damaged("TGA data", "the picture is damaged (" + e.getMessage() + ")");
    } finally {
      reader.dispose();
    }
  }

  private void skip(int bytes) {
    if (bytes > in.remaining()) {
      throw new BufferUnderflowException();
    }
    in.position(in.position() + bytes);
  }

  private int readEntry() {
    int value = 0;
    for (int shift = 0; shift < header.entryBits(); shift += 8) {
      value |= Byte.toUnsignedInt(in.get()) << shift;
    }
    return trueColour(value, header.entryBits());
  }

  private int argb(int value, int[] palette) {
    return switch (header.kind()) {
      case TgaHeader.PALETTE -> {
        if (value < header.firstEntry() || value - header.firstEntry() >= palette.length) {
          throw source.damaged("TGA data", "a pixel lies outside the palette");
        }
        yield palette[value - header.firstEntry()];
      }
      case TgaHeader.GREY -> (value >> 8 << 24) | (value & 0xff) * 0x010101;
      default -> trueColour(value, header.pixelBits());
    };
  }

  private static int trueColour(int value, int bits) {
    return bits > 16 ? value : (widen(value >> 10) << 16) | (widen(value >> 5) << 8) | widen(value);
  }

  private static int widen(int fiveBits) {
    return Math.round((fiveBits & 31) * 255f / 31);
  }

  private static byte[] withoutAlpha(byte[] rgba) {
    var rgb = new byte[rgba.length / 4 * 3];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = rgba[i + i / 3];
    }
    return rgb;
  }
}
