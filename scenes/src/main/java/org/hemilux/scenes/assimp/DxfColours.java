package org.hemilux.scenes.assimp;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;

/** AutoCAD's colours, as one number: an index from 1 to 255, or else {@link #TRUE} + 0xRRGGBB. */
final class DxfColours {
  static final int BY_BLOCK = 0;
  static final int PLAIN = 7;
  static final int BY_LAYER = 256;

  private static final int TRUE = 1 << 24;
  private static final int[] FIRST = {
    0, 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0, 0x808080, 0xc0c0c0
  };
  private static final double[] BRIGHTNESS = {1, 0.8, 0.6, 0.5, 0.3};

  private DxfColours() {}

  static int of(DxfEntity entity, int fallback) {
    int rgb = entity.integer(420, -1);
    return rgb >= 0
        ? TRUE | (rgb & 0xffffff)
        : Math.clamp(Math.abs((long) entity.integer(62, fallback)), 0, BY_LAYER);
  }

  /** Colour 7 is black or white, whichever shows on the screen, and so stands for none. */
  static Rgb linear(int colour) {
    if (colour == PLAIN || colour == BY_BLOCK || colour == BY_LAYER) {
      return Material.NEUTRAL.diffuse().rgb();
    }
    return Format.DXF.linear(colour >= TRUE ? unpacked(colour) : indexed(colour));
  }

  /** From 10 on come 24 hues, each in five shades of a full and a pale tint, and then six greys. */
  private static Rgb indexed(int index) {
    if (index < FIRST.length) {
      return unpacked(FIRST[index]);
    }
    if (index >= 250) {
      return Rgb.grey(0.2 + 0.16 * (index - 250));
    }
    int hue = index / 10 - 1;
    var full = new Rgb(primary(hue, 0), primary(hue, 8), primary(hue, 16));
    return (index % 2 == 0 ? full : full.plus(Rgb.WHITE).times(0.5))
        .times(BRIGHTNESS[index % 10 / 2]);
  }

  /** A primary is full within 4 hues of its own, and absent from 8 on. */
  private static double primary(int hue, int own) {
    int distance = Math.min(Math.abs(hue - own), 24 - Math.abs(hue - own));
    return Math.clamp((8 - distance) / 4.0, 0, 1);
  }

  private static Rgb unpacked(int rgb) {
    return new Rgb((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255).times(1 / 255.0);
  }
}
