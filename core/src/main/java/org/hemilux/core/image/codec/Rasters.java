package org.hemilux.core.image.codec;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;

/** Takes the samples out of AWT's pictures, as they stood in the file. */
final class Rasters {
  private Rasters() {}

  static Pixels toPixels(BufferedImage picture, Encoding encoding) {
    if (!holdsPlainSamples(picture.getColorModel())) {
      return throughColourModel(picture, encoding);
    }
    // getRGB would take grey for linear, and turn 128 into 188.
    picture.coerceData(false);
    Raster raster = picture.getRaster();
    int width = raster.getWidth();
    int height = raster.getHeight();
    int bands = raster.getNumBands();
    return switch (raster.getDataElements(0, 0, width, height, null)) {
      case byte[] bytes -> new Pixels.Bytes(width, height, bands, bytes, encoding);
      case short[] shorts -> new Pixels.Shorts(width, height, bands, shorts, encoding);
      case int[] ints -> new Pixels.Shorts(width, height, bands, highHalves(ints), encoding);
      case float[] floats -> new Pixels.Floats(width, height, bands, floats);
      default -> throughColourModel(picture, encoding);
    };
  }

  private static short[] highHalves(int[] samples) {
    var halves = new short[samples.length];
    for (int i = 0; i < samples.length; i++) {
      halves[i] = (short) (samples[i] >>> 16);
    }
    return halves;
  }

  private static boolean holdsPlainSamples(ColorModel model) {
    int space = model.getColorSpace().getType();
    return model instanceof ComponentColorModel
        && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
        && model.getComponentSize(0) == DataBuffer.getDataTypeSize(model.getTransferType());
  }

  /** For palettes, packed pixels and CMYK. */
  private static Pixels throughColourModel(BufferedImage picture, Encoding encoding) {
    int width = picture.getWidth();
    int bands = picture.getColorModel().hasAlpha() ? 4 : 3;
    var samples = new byte[bands * width * picture.getHeight()];
    var row = new int[width];
    for (int y = 0, at = 0; y < picture.getHeight(); y++) {
      picture.getRGB(0, y, width, 1, row, 0, width);
      for (int argb : row) {
        int rgba = Integer.rotateLeft(argb, 8);
        for (int band = 0; band < bands; band++) {
          samples[at++] = (byte) (rgba >> (24 - 8 * band));
        }
      }
    }
    return new Pixels.Bytes(width, picture.getHeight(), bands, samples, encoding);
  }
}
