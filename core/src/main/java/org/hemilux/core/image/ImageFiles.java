package org.hemilux.core.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.image.codec.Encoding;
import org.hemilux.core.image.codec.HdrReader;
import org.hemilux.core.image.codec.HdrWriter;
import org.hemilux.core.image.codec.ImageIoReader;
import org.hemilux.core.image.codec.ImageSource;
import org.hemilux.core.image.codec.JpegSegments;
import org.hemilux.core.image.codec.JpegWriter;
import org.hemilux.core.image.codec.Ktx2Reader;
import org.hemilux.core.image.codec.Pfm;
import org.hemilux.core.image.codec.PngWriter;
import org.hemilux.core.image.codec.TgaPlugin;
import org.hemilux.core.image.codec.TiffPlugin;
import org.hemilux.core.image.exr.ExrReader;
import org.hemilux.core.image.exr.ExrWriter;
import org.hemilux.core.image.exr.TinyExr;
import org.hemilux.core.report.InputException;

/**
 * Reads and writes PNG, JPEG, OpenEXR, Radiance HDR and PFM.
 *
 * <p>Reading goes by content, which may be gzipped, and also takes TGA, BMP, GIF, TIFF, WebP and
 * uncompressed KTX2. A file that cannot be read, or has more than 2^28 pixels, gets an {@link
 * InputException}. Floats may be negative, infinite or NaN. Colours come in Rec. 709, whatever
 * primaries an EXR or HDR file or profile a JPEG has; data come as stored.
 */
public final class ImageFiles {
  private enum Format {
    PNG,
    JPG,
    JPEG,
    EXR,
    HDR,
    PFM
  }

  private ImageFiles() {}

  /** Reads colours: 8-bit and 16-bit samples are decoded from sRGB. */
  public static Image read(Path file) {
    return decode(ImageSource.of(file), Encoding.SRGB);
  }

  /** Reads colours from the content of a file. */
  public static Image read(byte[] bytes, Path nameForErrors) {
    return decode(ImageSource.of(bytes, nameForErrors), Encoding.SRGB);
  }

  /** Reads heights, normals, roughness or other data: all samples are taken as linear. */
  public static Image readData(Path file) {
    return decode(ImageSource.of(file), Encoding.LINEAR);
  }

  /** Reads data from the content of a file. */
  public static Image readData(byte[] bytes, Path nameForErrors) {
    return decode(ImageSource.of(bytes, nameForErrors), Encoding.LINEAR);
  }

  /** Writes a picture with {@link ImageOptions#DEFAULT}. */
  public static void write(Image image, Path file) {
    write(image, file, ImageOptions.DEFAULT);
  }

  /**
   * Writes a picture, without alpha, in the format that the file's extension names: {@code .png},
   * {@code .jpg}, {@code .exr}, {@code .hdr} or {@code .pfm}. It appears whole or not at all.
   *
   * @throws InputException if {@link #checkWritable} refuses the path
   * @throws java.io.UncheckedIOException if writing fails, as on a full disk; a previous file is
   *     kept
   */
  public static void write(Image image, Path file, ImageOptions options) {
    checkWritable(file);
    Format format = formatOf(file);
    AtomicFile.write(file, out -> encode(image, format, options, out));
  }

  /** Throws an {@link InputException} now for a file that could not be written after rendering. */
  public static void checkWritable(Path file) {
    if (formatOf(file) == Format.EXR) {
      TinyExr.require(file);
    }
    AtomicFile.checkWritable(file);
  }

  private static Image decode(ImageSource source, Encoding encoding) {
    if (ExrReader.recognises(source)) {
      return new Image(ExrReader.read(source, encoding));
    }
    if (HdrReader.recognises(source)) {
      return new Image(HdrReader.read(source, encoding));
    }
    if (Pfm.recognises(source)) {
      return new Image(Pfm.read(source));
    }
    if (Ktx2Reader.recognises(source)) {
      return new Image(Ktx2Reader.read(source, encoding));
    }
    if (TiffPlugin.recognises(source)) {
      return new Image(TiffPlugin.read(source, encoding));
    }
    if (TgaPlugin.recognises(source)) {
      return new Image(TgaPlugin.read(source, encoding));
    }
    ImageSource stored = encoding == Encoding.LINEAR ? JpegSegments.withoutProfile(source) : source;
    return new Image(ImageIoReader.read(stored, encoding));
  }

  private static void encode(Image image, Format format, ImageOptions options, OutputStream out)
      throws IOException {
    int width = image.width();
    int height = image.height();
    Display display = options.display();
    switch (format) {
      case PNG -> PngWriter.write(width, height, display.rows(image), options.metadata(), out);
      case JPG, JPEG -> JpegWriter.write(width, height, display.toSrgb(image), out);
      case EXR -> writeExr(image, options, out);
      case HDR -> HdrWriter.write(image.pixels(), options.metadata(), out);
      case PFM -> Pfm.write(image.pixels(), out);
    }
  }

  private static void writeExr(Image image, ImageOptions options, OutputStream out)
      throws IOException {
    var writer = new ExrWriter(image.pixels());
    options.layers().forEach((name, layer) -> writer.addLayer(name, layer.pixels()));
    writer.write(options.metadata(), out);
  }

  private static Format formatOf(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (Format format : Format.values()) {
      if (name.endsWith("." + format)) {
        return format;
      }
    }
    throw new InputException(
        file, "the extension names no picture format", "Use .png, .jpg, .exr, .hdr or .pfm");
  }
}
