package org.hemilux.radiosity.solve;

import java.io.IOException;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Subdivision;

/** Writes the inputs and results of batches, which a checkpoint may keep or a cluster find. */
final class Parcels {
  private Parcels() {}

  static void write(MutableRgb colour, Output out) throws IOException {
    out.count(Float.floatToRawIntBits(Colours.narrow(colour.r)));
    out.count(Float.floatToRawIntBits(Colours.narrow(colour.g)));
    out.count(Float.floatToRawIntBits(Colours.narrow(colour.b)));
  }

  /** Reads a colour into its place among others. */
  static void read(float[] colours, int index, Input in) throws IOException {
    for (int i = 3 * index; i < 3 * index + 3; i++) {
      colours[i] = Float.intBitsToFloat(in.count());
    }
  }

  /** Writes a mesh, and which of its nodes or patches a batch is about. */
  static void describe(Subdivision mesh, int[] items, Output out) throws IOException {
    out.ints(mesh.children());
    out.bytes(mesh.edges());
    out.floats(mesh.cuts());
    out.ints(mesh.nodes());
    out.ints(items);
  }
}
