package org.hemilux.tools.figure;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;

/** A white sheet to draw on. Colours are 0xRRGGBB, and y runs down. */
public interface Canvas {
  int INK = 0x1c1e21;
  int FAINT_INK = 0x5c6168;
  int PAPER = 0xffffff;

  /** The part of a line of text that stands at the given place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** How text is set. It shrinks where it would be wider than its room. */
  record Typeface(double size, int colour, Anchor anchor, double room) {
    /** Returns the size for a text that has this width at the full size. */
    double sizeFor(double width) {
      return size * Math.min(1, room / Math.max(width, 1));
    }
  }

  void line(List<Point2D> points, int colour, double width, boolean dashed);

  void dot(Point2D centre, double radius, int colour);

  void text(String text, double x, double baseline, Typeface face);

  /** Writes the sheet, whole or not at all. */
  void write(Path file);
}
