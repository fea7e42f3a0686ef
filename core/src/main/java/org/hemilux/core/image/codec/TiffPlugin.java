package org.hemilux.core.image.codec;

import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads TIFF through TwelveMonkeys' plug-in.
 *
 * <p>The plug-in clamps floats to 1, and leaves associated alpha in the colours. So it is given a
 * copy that declares whole numbers and unassociated alpha, and their meaning is restored here.
 */
public final class TiffPlugin {
  private static final int BITS_PER_SAMPLE = 258;
  private static final int COMPRESSION = 259;
  private static final int EXTRA_SAMPLES = 338;
  private static final int SAMPLE_FORMAT = 339;
  private static final int ASSOCIATED = 1;
  private static final int UNASSOCIATED = 2;
  private static final int UNSIGNED = 1;
  private static final int FLOAT = 3;
  private static final Map<Integer, String> UNSUPPORTED =
      Map.of(
          34676,
          "LogL",
          34677,
          "LogLuv",
          34712,
          "JPEG 2000",
          34887,
          "LERC",
          34925,
          "LZMA",
          50000,
          "Zstandard",
          50001,
          "WebP",
          50002,
          "JPEG XL");

  private TiffPlugin() {}

  public static boolean recognises(ImageSource source) {
    return Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(source::startsWith);
  }

  public static Pixels read(ImageSource source, Encoding encoding) {
    byte[] copy = source.bytes().clone();
    boolean floats;
    boolean associated;
    try {
      var fields = new TiffDirectory(copy);
      floats = fields.first(SAMPLE_FORMAT) == FLOAT;
      associated = fields.first(EXTRA_SAMPLES) == ASSOCIATED;
      checkSupported(fields, floats, source);
      if (floats) {
        fields.setAll(SAMPLE_FORMAT, UNSIGNED);
      }
      if (associated) {
        fields.setAll(EXTRA_SAMPLES, UNASSOCIATED);
      }
    } catch (IndexOutOfBoundsException e) {
      throw source.damaged("header", "the picture is damaged or cut short");
    }
    return ImageIoReader.decode(
        ImageSource.of(copy, source.name()),
        picture ->
            floats
                ? asFloats(picture.getRaster(), associated, source)
                : Rasters.toPixels(associated ? premultiplied(picture) : picture, encoding));
  }

  private static void checkSupported(TiffDirectory fields, boolean floats, ImageSource source) {
    String compression = UNSUPPORTED.get(fields.first(COMPRESSION));
    if (compression != null) {
      throw source.refused(
          "TIFF with " + compression + " compression is not supported", "Save it with LZW or ZIP");
    }
    int bits = fields.first(BITS_PER_SAMPLE);
    if (floats && bits != 16 && bits != 32) {
      throw source.refused(
          "TIFF with " + bits + "-bit floats is not supported", "Save it with 32-bit floats");
    }
  }

  private static BufferedImage premultiplied(BufferedImage picture) {
    if (!(picture.getColorModel() instanceof ComponentColorModel model && model.hasAlpha())) {
      return picture;
    }
    var declared =
        new ComponentColorModel(
            model.getColorSpace(),
            model.getComponentSize(),
            true,
            true,
            model.getTransparency(),
            model.getTransferType());
    return new BufferedImage(declared, picture.getRaster(), true, null);
  }

  private static Pixels asFloats(Raster raster, boolean associated, ImageSource source) {
    int bands = raster.getNumBands();
    if (bands > 4) {
      throw source.refused("it has " + bands + " channels, not 1 to 4", "Save it as RGB");
    }
    boolean half = raster.getTransferType() != DataBuffer.TYPE_INT;
    var row = new int[bands * raster.getWidth()];
    var samples = new float[row.length * raster.getHeight()];
    for (int y = 0, at = 0; y < raster.getHeight(); y++) {
      for (int bits : raster.getPixels(0, y, raster.getWidth(), 1, row)) {
        samples[at++] = half ? Float.float16ToFloat((short) bits) : Float.intBitsToFloat(bits);
      }
    }
    for (int i = 0; associated && i < samples.length; i++) {
      int alpha = i - i % bands + bands - 1;
      if (i != alpha && samples[alpha] > 0) {
        samples[i] /= samples[alpha];
      }
    }
    return new Pixels.Floats(raster.getWidth(), raster.getHeight(), bands, samples);
  }
}
