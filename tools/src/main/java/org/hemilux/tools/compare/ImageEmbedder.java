package org.hemilux.tools.compare;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.codec.JpegWriter;
import org.hemilux.core.image.codec.PngWriter;
import org.hemilux.core.image.codec.SrgbRows;
import org.hemilux.core.render.RenderSettings;

/**
 * Packs pictures into the text of a page that stays small enough to send by mail.
 *
 * @param factor by which the pictures of the view are reduced
 */
record ImageEmbedder(int factor) {
  private static final double MOST_PIXELS = 2_500_000;

  /** A larger PNG is noisy or textured, and there JPEG's loss does not show. */
  private static final int MOST_PNG_BYTES = 200_000;

  static ImageEmbedder of(RenderSettings view, int pictures) {
    double pixels = (double) pictures * view.width() * view.height();
    return new ImageEmbedder((int) Math.ceil(Math.sqrt(pixels / MOST_PIXELS)));
  }

  Image reduced(Image image) {
    return ImageMath.reduced(image, factor);
  }

  /** Returns a data URI, without loss if that is small. */
  static String picture(Image image, Display display) {
    byte[] srgb = display.toSrgb(image);
    int stride = 3 * image.width();
    SrgbRows rows = (y, row, at) -> System.arraycopy(srgb, y * stride, row, at, stride);
    byte[] png = bytes(out -> PngWriter.write(image.width(), image.height(), rows, Map.of(), out));
    return png.length <= MOST_PNG_BYTES
        ? "data:image/png;base64," + base64(png)
        : jpeg(image, display);
  }

  static String jpeg(Image image, Display display) {
    return "data:image/jpeg;base64,"
        + base64(
            bytes(
                out ->
                    JpegWriter.write(image.width(), image.height(), display.toSrgb(image), out)));
  }

  static byte[] bytes(AtomicFile.Content content) {
    var out = new ByteArrayOutputStream();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
