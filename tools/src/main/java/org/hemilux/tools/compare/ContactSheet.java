package org.hemilux.tools.compare;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.tools.figure.Canvas;
import org.hemilux.tools.figure.Canvas.Anchor;
import org.hemilux.tools.figure.Canvas.Typeface;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.figure.PixelCanvas;

/**
 * Sets the pictures side by side with their names. It shows no times, so one seed gives one sheet.
 */
final class ContactSheet {
  private static final int MOST_IN_A_ROW = 5;
  private static final int SHORTEST_SIDE = 256;
  private static final int LONGEST_SIDE = 1024;

  private ContactSheet() {}

  static void write(List<Column> columns, Display display, Path file) {
    Image first = columns.getFirst().result().image();
    int factor = ImageMath.factorFor(first.width(), first.height(), LONGEST_SIDE);
    int zoom = Math.ceilDiv(SHORTEST_SIDE, Math.max(first.width(), first.height()));
    int width = Math.max(SHORTEST_SIDE, zoom * Math.ceilDiv(first.width(), factor));
    int height = zoom * Math.ceilDiv(first.height(), factor);
    int em = width / 16;
    int gap = em / 2;
    int rows = Math.ceilDiv(columns.size(), MOST_IN_A_ROW);
    int across = Math.ceilDiv(columns.size(), rows);
    int rowHeight = height + 4 * em;

    var canvas = new PixelCanvas(gap + across * (width + gap), gap + rows * rowHeight, 1);
    var heading = new Typeface(em, Canvas.INK, Anchor.START, width);
    var small = new Typeface(0.7 * em, Canvas.FAINT_INK, Anchor.START, width);
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      int left = gap + i % across * (width + gap);
      int top = gap + i / across * rowHeight;
      canvas.picture(ImageMath.reduced(column.result().image(), factor), display, left, top, zoom);
      canvas.text(column.name(), left, top + height + 1.3 * em, heading);
      canvas.text(column.summary(), left, top + height + 2.35 * em, small);
      canvas.text(figures(column), left, top + height + 3.3 * em, small);
    }
    canvas.write(file);
  }

  private static String figures(Column column) {
    return column.isReference()
        ? "reference, " + column.result().settings().samples() + " samples a pixel"
        : "FLIP "
            + Numbers.brief(column.scores().flip())
            + " · relMSE "
            + Numbers.brief(column.scores().relMse());
  }
}
