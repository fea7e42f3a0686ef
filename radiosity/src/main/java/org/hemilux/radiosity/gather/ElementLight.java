package org.hemilux.radiosity.gather;

import java.util.Arrays;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Location;
import org.hemilux.radiosity.mesh.Subdivision;

/**
 * Irradiance at the nodes of a mesh, for Gouraud shading.
 *
 * @param values the {@link #COLOURS} of each node
 * @param flags for each element, which kinds of light its nodes do not give well enough
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record ElementLight(Subdivision mesh, float[] values, byte[] flags) {
  public static final int PUNCTUAL = 0, EXTENDED = 1, SKY = 2, BOUNCED = 3, COLOURS = 4;
  public static final int PUNCTUAL_AT_PIXEL = 1, EXTENDED_AT_PIXEL = 2, DIFFUSE_AT_PIXEL = 4;

  /** The flags of an element that has no nodes, or that another surface crosses. */
  public static final int OFF_MESH = 15;

  /** Returns a mesh of so many triangles that has no nodes at all. */
  public static ElementLight none(int triangles) {
    var flags = new byte[2 * triangles];
    Arrays.fill(flags, (byte) OFF_MESH);
    return new ElementLight(Subdivision.undivided(triangles), new float[0], flags);
  }

  /** Gives one colour at a place of an element. Beyond an edge, it stays level. */
  public MutableRgb interpolate(int colour, Location at, MutableRgb out) {
    out.set(0);
    double total = 0;
    for (int k = 0; k < 3; k++) {
      double weight = at.weight(k) > 0 ? at.weight(k) : 0;
      Colours.addScaled(values, COLOURS * mesh.node(at.element, k) + colour, weight, out);
      total += weight;
    }
    return total > 0 && total < Double.POSITIVE_INFINITY ? out.scale(1 / total) : out.set(0);
  }
}
