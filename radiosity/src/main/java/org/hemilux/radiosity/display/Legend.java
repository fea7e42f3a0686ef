package org.hemilux.radiosity.display;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.image.Image;
import org.hemilux.radiosity.mesh.Colours;

/** Draws the bands of a {@link FalseColour} and their limits down the left edge of a picture. */
final class Legend {
  // Glyphs of three by five dots, an octal digit to a row. A server may have no font at all.
  private static final String LETTERS = "0123456789.E-+";
  private static final int[] GLYPHS = {
    075557, 026227, 071747, 071717, 055711, 074717, 074757, 071122, 075757, 075717, 000002, 074647,
    000700, 002720
  };

  // In dots.
  private static final int BAND_HEIGHT = 8;
  private static final int BAND_WIDTH = 7;
  private static final int MARGIN = 3;
  private static final int HEIGHT = (FalseColour.BANDS + 1) * BAND_HEIGHT + 3 * MARGIN;

  private final int width;
  private final int height;
  private final int dot;
  private final float[] rgb;

  private Legend(Image image) {
    width = image.width();
    height = image.height();
    dot = Math.max(1, 2 * height / (5 * HEIGHT));
    rgb = new float[3 * width * height];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = image.get(i / 3 % width, i / 3 / width, i % 3);
    }
  }

  static Image drawnOn(Image image, FalseColour scale) {
    var legend = new Legend(image);
    List<String> labels =
        IntStream.rangeClosed(0, FalseColour.BANDS)
            .mapToObj(band -> label(scale.top() * band / FalseColour.BANDS))
            .toList();
    int longest = labels.stream().mapToInt(String::length).max().orElseThrow();
    legend.fill(0, 0, BAND_WIDTH + 4 * longest + 3 * MARGIN - 1, HEIGHT, Rgb.grey(0.01));
    for (int band = 0; band <= FalseColour.BANDS; band++) {
      int top = MARGIN + (FalseColour.BANDS - band) * BAND_HEIGHT;
      legend.fill(MARGIN, top, BAND_WIDTH, BAND_HEIGHT, FalseColour.band(band));
      legend.write(labels.get(band), 2 * MARGIN + BAND_WIDTH, top + BAND_HEIGHT - 3);
    }
    return Image.of(legend.width, legend.height, legend.rgb);
  }

  private static String label(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
    return rounded.toPlainString().length() <= 7 ? rounded.toPlainString() : rounded.toString();
  }

  private void write(String text, int left, int top) {
    for (int i = 0; i < text.length(); i++) {
      int glyph = GLYPHS[LETTERS.indexOf(text.charAt(i))];
      for (int bit = 0; bit < 15; bit++) {
        if ((glyph >> (14 - bit) & 1) == 1) {
          fill(left + 4 * i + bit % 3, top + bit / 3, 1, 1, Rgb.WHITE);
        }
      }
    }
  }

  /** Fills a rectangle of dots; the legend stands in the bottom corner. */
  private void fill(int left, int top, int columns, int rows, Rgb colour) {
    var paint = new MutableRgb().set(colour);
    int shift = height - dot * HEIGHT;
    for (int y = Math.max(0, shift + dot * top); y < shift + dot * (top + rows); y++) {
      for (int x = dot * left; x < Math.min(width, dot * (left + columns)); x++) {
        Colours.set(rgb, y * width + x, paint);
      }
    }
  }
}
