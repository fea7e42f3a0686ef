package org.hemilux.tools.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.image.ImageOptions;

/** A canvas for PNG files. */
public final class PixelCanvas implements Canvas {
  private final BufferedImage sheet;
  private final Graphics2D pen;

  /** Makes a canvas with {@code scale} pixels to each unit of its width and height. */
  public PixelCanvas(int width, int height, int scale) {
    sheet = new BufferedImage(scale * width, scale * height, BufferedImage.TYPE_3BYTE_BGR);
    pen = sheet.createGraphics();
    pen.scale(scale, scale);
    pen.setColor(new Color(PAPER));
    pen.fillRect(0, 0, width, height);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Draws a picture with each of its pixels as a square of side {@code zoom}. */
  public void picture(Image image, Display display, int left, int top, int zoom) {
    byte[] srgb = display.toSrgb(image);
    var shown = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_3BYTE_BGR);
    shown.getRaster().setDataElements(0, 0, image.width(), image.height(), srgb);
    pen.drawImage(shown, left, top, zoom * image.width(), zoom * image.height(), null);
  }

  @Override
  public void line(List<Point2D> points, int colour, double width, boolean dashed) {
    var path = new Path2D.Double();
    path.moveTo(points.getFirst().getX(), points.getFirst().getY());
    points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    float[] dashes = dashed ? new float[] {5, 4} : null;
    pen.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    pen.setColor(new Color(colour));
    pen.draw(path);
  }

  @Override
  public void dot(Point2D centre, double radius, int colour) {
    pen.setColor(new Color(colour));
    pen.fill(
        new Ellipse2D.Double(
            centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(String text, double x, double baseline, Typeface face) {
    Path2D outline =
        GlyphOutlines.outline(text, face.sizeFor(GlyphOutlines.width(text, face.size())));
    double width = outline.getBounds2D().getMaxX();
    double left =
        switch (face.anchor()) {
          case START -> x;
          case MIDDLE -> x - width / 2;
          case END -> x - width;
        };
    outline.transform(AffineTransform.getTranslateInstance(left, baseline));
    pen.setColor(new Color(face.colour()));
    pen.fill(outline);
  }

  @Override
  public void write(Path file) {
    int width = sheet.getWidth();
    var srgb = (byte[]) sheet.getRaster().getDataElements(0, 0, width, sheet.getHeight(), null);
    ImageFiles.write(
        Image.ofSrgb(width, sheet.getHeight(), srgb),
        file,
        ImageOptions.builder().display(Display.PLAIN).build());
  }
}
