package org.hemilux.scenes.ply;

import org.hemilux.scenes.ply.PlyElement.Column;
import org.hemilux.scenes.read.ColourList;
import org.jspecify.annotations.Nullable;

/** The colours of an element's rows. */
record PlyColours(
    Column red, Column green, Column blue, @Nullable Column alpha, ColourList colours) {
  /** Returns null if the element has no colours. */
  static @Nullable PlyColours of(PlyElement element) {
    Column red = element.find("red", "r", "diffuse_red", "color_0");
    Column green = element.find("green", "g", "diffuse_green", "color_1");
    Column blue = element.find("blue", "b", "diffuse_blue", "color_2");
    return red == null || green == null || blue == null
        ? null
        : new PlyColours(red, green, blue, element.find("alpha", "a"), new ColourList());
  }

  void addRow() {
    double opacity = alpha == null ? ColourList.FULL : alpha.colour();
    colours.add(red.colour(), green.colour(), blue.colour(), opacity);
  }
}
