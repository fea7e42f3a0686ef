package org.hemilux.scenes.obj;

import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.read.ColourList;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.FloatList;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Tokens;

/**
 * The {@code v}, {@code vt} and {@code vn} lists of an OBJ file. They depend on no other statement,
 * so one thread reads them while another reads the faces.
 */
final class ObjVertices {
  final DoubleList positions = new DoubleList();
  final ColourList colours = new ColourList();

  // Entry 0 of these two is zero, and serves the corners that name none.
  final FloatList uvs = new FloatList();
  final FloatList normals = new FloatList();

  private final Tokens in;
  private int meaninglessLine;

  ObjVertices(Tokens in) {
    this.in = in;
    uvs.add(0);
    uvs.add(0);
    normals.add(0, 0, 0);
  }

  void read() {
    for (; in.hasMore(); in.skipStatement()) {
      if (in.accept("v")) {
        readVertex();
      } else if (in.accept("vt")) {
        uvs.add(floatOrZero());
        uvs.add(in.hasMoreInLine() ? floatOrZero() : 0);
      } else if (in.accept("vn")) {
        normals.addDirection(new Vec3(floatOrZero(), floatOrZero(), floatOrZero()));
      }
    }
    if (colours.size() > 0) {
      leaveUncoloured(positions.size() / 3);
    }
  }

  /** Passes on what {@link #read} noticed, on the load's own thread. */
  void warn(Loading loading) {
    loading.warnOfDecimalCommas(in);
    if (meaninglessLine > 0) {
      loading.warn(
          in.file(), meaninglessLine, "a 'vt' or 'vn' value that is no finite number is read as 0");
    }
  }

  private void readVertex() {
    positions.add(in.number(), in.number(), in.number());
    if (in.hasMoreInLine()) {
      double weightOrRed = in.numberOrNaN();
      double green = in.numberOrNaN();
      if (in.hasMoreInLine()) {
        leaveUncoloured(positions.size() / 3 - 1);
        colours.add(weightOrRed, green, in.numberOrNaN(), ColourList.FULL);
      }
    }
  }

  /** Makes so many vertices white, if they have no colour yet. */
  private void leaveUncoloured(int count) {
    while (colours.size() < count) {
      colours.add(ColourList.FULL, ColourList.FULL, ColourList.FULL, ColourList.FULL);
    }
  }

  private float floatOrZero() {
    if (!in.hasMoreInLine()) {
      throw in.expected("a number");
    }
    float value = (float) in.numberOrNaN();
    if (Float.isFinite(value)) {
      return value;
    }
    meaninglessLine = meaninglessLine > 0 ? meaninglessLine : in.line();
    return 0;
  }
}
