package org.hemilux.tools.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;

/**
 * Turns text into outlines. Java's own text fails where there is no fontconfig, even with a font of
 * ours, so the glyphs are read without it.
 */
final class GlyphOutlines {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final TrueTypeFont FONT = load();

  private GlyphOutlines() {}

  /** Returns the letters of a line that starts at the origin, with y running down. */
  static synchronized Path2D outline(String text, double size) {
    try {
      CmapLookup characters = FONT.getUnicodeCmapLookup();
      double scale = size / FONT.getUnitsPerEm();
      AffineTransform pen = AffineTransform.getScaleInstance(scale, -scale);
      var outline = new Path2D.Double();
      for (int character : legible(text, characters).codePoints().toArray()) {
        int id = characters.getGlyphId(character);
        GlyphData glyph = FONT.getGlyph().getGlyph(id);
        if (glyph != null) {
          outline.append(glyph.getPath().getPathIterator(pen), false);
        }
        pen.translate(FONT.getAdvanceWidth(id), 0);
      }
      return outline;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double width(String text, double size) {
    return outline(text, size).getBounds2D().getMaxX();
  }

  /** Returns about the width that a viewer with fonts for every script gives the text. */
  static synchronized double widthUnescaped(String text, double size) {
    try {
      CmapLookup characters = FONT.getUnicodeCmapLookup();
      double units = 0;
      for (int character : text.codePoints().toArray()) {
        int id = characters.getGlyphId(character);
        units += id == 0 ? FONT.getUnitsPerEm() : FONT.getAdvanceWidth(id);
      }
      return units * size / FONT.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes as &lt;U+5BA4&gt; each letter that the font lacks, or that would run the wrong way. */
  private static String legible(String text, CmapLookup characters) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(
            c ->
                characters.getGlyphId(c) == 0
                        || Character.getDirectionality(c) == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                    ? "<U+%04X>".formatted(c)
                    : Character.toString(c))
        .collect(Collectors.joining());
  }

  private static TrueTypeFont load() {
    try (InputStream in =
        Objects.requireNonNull(GlyphOutlines.class.getResourceAsStream(FILE), FILE)) {
      return new TTFParser().parseEmbedded(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
