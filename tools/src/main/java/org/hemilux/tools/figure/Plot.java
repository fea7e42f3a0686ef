package org.hemilux.tools.figure;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import org.hemilux.tools.figure.Canvas.Anchor;
import org.hemilux.tools.figure.Canvas.Typeface;

/** Measured points with error bars, straight guides through them, and a legend below. */
public record Plot(String title, Axis x, Axis y, List<Series> series, List<Guide> guides) {
  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  private static final int GRID = 0xe4e6e9;
  private static final int WIDTH = 680;
  private static final int LEFT = 76;
  private static final int RIGHT = WIDTH - 24;
  private static final int TOP = 66;
  private static final int BOTTOM = 380;
  private static final int LEGEND = BOTTOM + 68;
  private static final int LEGEND_ROW = 20;

  /** A point with the half-widths of its error bars. A hollow one is in doubt. */
  public record Mark(double x, double y, double xError, double yError, boolean hollow) {}

  /** Marks that are joined in one colour. */
  public record Series(String label, int colour, List<Mark> marks) {}

  /** A dashed line between two points in the plot's own units. */
  public record Guide(String label, int colour, Point2D from, Point2D to) {}

  public static int colour(int index) {
    return COLOURS[index % COLOURS.length];
  }

  /** Writes {@code NAME.png} and {@code NAME.svg}. */
  public void write(Path folder, String name) {
    int height = LEGEND + LEGEND_ROW * (series.size() + guides.size());
    drawnOn(new PixelCanvas(WIDTH, height, 2)).write(folder.resolve(name + ".png"));
    drawnOn(new SvgCanvas(WIDTH, height)).write(folder.resolve(name + ".svg"));
  }

  private Canvas drawnOn(Canvas canvas) {
    canvas.text(title, LEFT, 28, new Typeface(16, Canvas.INK, Anchor.START, RIGHT - LEFT));
    drawAxes(canvas);
    int row = 0;
    for (Series one : series) {
      drawSeries(canvas, one);
      drawKey(canvas, row++, one.label, one.colour, false);
    }
    for (Guide guide : guides) {
      canvas.line(List.of(at(guide.from), at(guide.to)), guide.colour, 1, true);
      drawKey(canvas, row++, guide.label, guide.colour, true);
    }
    return canvas;
  }

  private void drawAxes(Canvas canvas) {
    double room = (RIGHT - LEFT) / (x.ticks().size() + 1.0);
    for (Axis.Tick tick : x.ticks()) {
      Point2D foot = at(tick.value(), y.low());
      canvas.line(List.of(foot, at(tick.value(), y.high())), GRID, 1, false);
      canvas.text(
          tick.label(),
          foot.getX(),
          BOTTOM + 18,
          new Typeface(12, Canvas.FAINT_INK, Anchor.MIDDLE, room));
    }
    for (Axis.Tick tick : y.ticks()) {
      Point2D start = at(x.low(), tick.value());
      canvas.line(List.of(start, at(x.high(), tick.value())), GRID, 1, false);
      canvas.text(
          tick.label(),
          LEFT - 8,
          start.getY() + 4,
          new Typeface(12, Canvas.FAINT_INK, Anchor.END, LEFT - 12));
    }
    canvas.line(
        List.of(at(x.low(), y.high()), at(x.low(), y.low()), at(x.high(), y.low())),
        Canvas.FAINT_INK,
        1,
        false);
    canvas.text(
        x.title(),
        (LEFT + RIGHT) / 2.0,
        BOTTOM + 40,
        new Typeface(13, Canvas.INK, Anchor.MIDDLE, RIGHT - LEFT));
    canvas.text(
        y.title(), LEFT, TOP - 10, new Typeface(13, Canvas.INK, Anchor.START, RIGHT - LEFT));
  }

  private void drawSeries(Canvas canvas, Series one) {
    List<Mark> marks = one.marks.stream().filter(m -> x.shows(m.x) && y.shows(m.y)).toList();
    if (marks.size() > 1) {
      canvas.line(marks.stream().map(m -> at(m.x, m.y)).toList(), one.colour, 1.6, false);
    }
    for (Mark m : marks) {
      canvas.line(List.of(at(m.x - m.xError, m.y), at(m.x + m.xError, m.y)), one.colour, 1, false);
      canvas.line(List.of(at(m.x, m.y - m.yError), at(m.x, m.y + m.yError)), one.colour, 1, false);
      canvas.dot(at(m.x, m.y), 3.5, one.colour);
      if (m.hollow) {
        canvas.dot(at(m.x, m.y), 2.3, Canvas.PAPER);
      }
    }
  }

  private static void drawKey(Canvas canvas, int row, String label, int colour, boolean dashed) {
    double level = LEGEND + LEGEND_ROW * row;
    canvas.line(
        List.of(new Point2D.Double(LEFT, level - 4), new Point2D.Double(LEFT + 24, level - 4)),
        colour,
        dashed ? 1 : 1.6,
        dashed);
    canvas.text(
        label, LEFT + 32, level, new Typeface(12, Canvas.INK, Anchor.START, RIGHT - LEFT - 32));
  }

  private Point2D at(Point2D value) {
    return at(value.getX(), value.getY());
  }

  private Point2D at(double xValue, double yValue) {
    return new Point2D.Double(
        LEFT + (RIGHT - LEFT) * x.fraction(xValue), BOTTOM - (BOTTOM - TOP) * y.fraction(yValue));
  }
}
