package org.hemilux.core.image.codec;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.hemilux.core.report.InputException;

/**
 * Reads PNG, JPEG and the other formats of ImageIO. TwelveMonkeys adds WebP, and unusual JPEGs and
 * TIFFs.
 */
public final class ImageIoReader {
  /** Deflate packs at most 1032 bytes into one, and a byte holds at most 8 pixels. */
  private static final int PIXELS_PER_BYTE = 1032 * 8;

  private ImageIoReader() {}

  public static Pixels read(ImageSource source, Encoding encoding) {
    return decode(source, picture -> Rasters.toPixels(picture, encoding));
  }

  /** Decodes the first picture, and gives any failure of that or of its use as damage. */
  static Pixels decode(ImageSource source, Function<BufferedImage, Pixels> use) {
    String place = "header";
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(source.bytes()))) {
      ImageReader reader = readerFor(in, source);
      try {
        // A lossless WebP of one colour spends no bits on its pixels.
        int density = source.startsWith("RIFF") ? ImageSource.MAX_PIXELS : PIXELS_PER_BYTE;
        source.checkSize(reader.getWidth(0), reader.getHeight(0), density);
        place = reader.getFormatName().toUpperCase(Locale.ROOT) + " data";
        return use.apply(decode(reader));
      } finally {
        reader.dispose();
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) { // On damaged data, ImageIO throws all sorts.
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      String detail =
          e instanceof IOException && e.getMessage() != null ? " (" + e.getMessage() + ")" : "";
      throw source.damaged(place, "the picture is damaged or cut short" + detail);
    }
  }

  private static ImageReader readerFor(ImageInputStream in, ImageSource source) {
    for (Iterator<ImageReader> readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
      ImageReader reader = readers.next();
      // WBMP and TGA have no signature, so their readers claim many a file that begins with zeros.
      List<String> names = List.of(reader.getOriginatingProvider().getFormatNames());
      if (!names.contains("wbmp") && !names.contains("tga")) {
        reader.setInput(in, true, true);
        return reader;
      }
    }
    throw source.refused(
        source.bytes().length == 0 ? "the file is empty" : "this is no picture that hemilux reads",
        "Save it as PNG, JPEG, EXR, HDR or PFM");
  }

  /** The JPEG decoder only warns when its data run out, and paints the rest grey. */
  private static BufferedImage decode(ImageReader reader) throws IOException {
    var warnings = new ArrayList<String>();
    reader.addIIOReadWarningListener((_, warning) -> warnings.add(warning));
    BufferedImage picture = reader.read(0);
    for (String warning : warnings) {
      if (warning.contains("premature end of data")) {
        throw new IOException(warning);
      }
    }
    return picture;
  }
}
