package org.hemilux.tools.figure;

import com.samskivert.mustache.Escapers;
import java.awt.geom.Point2D;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hemilux.core.files.AtomicFile;

/** A canvas for SVG files, whose text stays text. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();

  SvgCanvas(int width, int height) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' font-family='Liberation Sans, Arial, sans-serif'>",
        width, height);
    add("<rect width='100%%' height='100%%' fill='#%06x'/>", PAPER);
  }

  @Override
  public void line(List<Point2D> points, int colour, double width, boolean dashed) {
    String places =
        points.stream()
            .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point.getX(), point.getY()))
            .collect(Collectors.joining(" "));
    add(
        "<polyline points='%s' fill='none' stroke='#%06x' stroke-width='%.1f'%s/>",
        places, colour, width, dashed ? " stroke-dasharray='5 4'" : "");
  }

  @Override
  public void dot(Point2D centre, double radius, int colour) {
    add(
        "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='#%06x'/>",
        centre.getX(), centre.getY(), radius, colour);
  }

  @Override
  public void text(String text, double x, double baseline, Typeface face) {
    add(
        "<text x='%.1f' y='%.1f' font-size='%.1f' fill='#%06x' text-anchor='%s'>%s</text>",
        x,
        baseline,
        face.sizeFor(GlyphOutlines.widthUnescaped(text, face.size())),
        face.colour(),
        face.anchor().name().toLowerCase(Locale.ROOT),
        Escapers.HTML.escape(text.replaceAll("[\\p{Cc}\\p{Cn}]", "?")));
  }

  @Override
  public void write(Path file) {
    AtomicFile.write(file, out -> out.write((svg + "</svg>\n").getBytes(StandardCharsets.UTF_8)));
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
