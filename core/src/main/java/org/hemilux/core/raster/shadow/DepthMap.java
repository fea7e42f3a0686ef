package org.hemilux.core.raster.shadow;

import java.util.Arrays;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.raster.shadow.Receivers.Receiver;
import org.hemilux.core.scan.Fragments;
import org.hemilux.core.scan.ItemBuffer;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/**
 * One view from a source: the depth of the nearest opaque caster in each texel, and a list of the
 * transparent ones before it.
 */
final class DepthMap {
  /** Bounds the bias on surfaces that the light only grazes. */
  private static final double STEEPEST = 30;

  final Projection view;
  private final float[] depths;
  private final Fragments transparent = new Fragments();

  DepthMap(World world, Projection view, int[] casters) {
    this.view = view;
    var buffer = new ItemBuffer(world.primitives(), view);
    buffer.clear(view);
    Arrays.stream(casters).filter(c -> world.objectOf(c).opaque).forEach(buffer::draw);
    depths = new float[view.width() * view.height()];
    for (int texel = 0; texel < depths.length; texel++) {
      boolean empty = buffer.items()[texel] == ItemBuffer.NONE;
      depths[texel] = empty ? Float.POSITIVE_INFINITY : (float) buffer.depth(texel);
    }
    int[] others = Arrays.stream(casters).filter(c -> !world.objectOf(c).opaque).toArray();
    transparent.clear(others.length > 0 ? depths.length : 0);
    for (int caster : others) {
      if (buffer.scan().load(world.primitives(), caster)) {
        buffer.list(caster, transparent);
      }
    }
  }

  /** Returns a texel's depth, which is infinite if it is empty. Beyond the edges, they repeat. */
  float depth(int x, int y) {
    return depths[
        Math.clamp(y, 0, view.height() - 1) * view.width() + Math.clamp(x, 0, view.width() - 1)];
  }

  /** Returns the depth of the nearest caster of any kind. */
  double nearest(int x, int y) {
    double depth = depth(x, y);
    for (int f = firstTransparent(x, y); f != Fragments.END; f = transparent.next(f)) {
      depth = Math.min(depth, transparent.depth(f));
    }
    return depth;
  }

  /** Returns by how many texel widths a surface's depth changes from one texel to the next. */
  double slope(MutableVec3 at, MutableVec3 normal, MutableVec3 scratch) {
    double right = normal.dot(view.right());
    double up = normal.dot(view.up());
    double facing = Math.abs(view.direction(at.x, at.y, scratch).dot(normal));
    return Math.min(Math.sqrt(right * right + up * up) / facing, STEEPEST);
  }

  /**
   * Returns the fraction of the texels around a located point that do not hide it. See Reeves,
   * Salesin and Cook, "Rendering Antialiased Shadows with Depth Maps", SIGGRAPH 1987.
   */
  double percentageCloser(MutableVec3 at, double slope, ShadowMaps.Settings settings) {
    int taps = settings.filter();
    double left = at.x - (taps - 1) / 2.0;
    double top = at.y - (taps - 1) / 2.0;
    int firstX = (int) Math.floor(left);
    int firstY = (int) Math.floor(top);
    double lit = 0;
    double all = 0;
    for (int j = 0; j < taps; j++) {
      for (int i = 0; i < taps; i++) {
        double weight = overlap(i, taps, left - firstX) * overlap(j, taps, top - firstY);
        double limit = biased(at, firstX + i, firstY + j, slope, settings.bias());
        lit += depth(firstX + i, firstY + j) >= limit ? weight : 0;
        all += weight;
      }
    }
    return lit / all;
  }

  /** Returns how much of a tap lies under a box that is one texel narrower than all the taps. */
  private static double overlap(int tap, int taps, double shift) {
    return tap == 0 ? 1 - shift : tap == taps - 1 ? shift : 1;
  }

  /** Returns z − bias·w·(1 + slope·d), for texels of width w and one at a distance of d texels. */
  private double biased(MutableVec3 at, int x, int y, double slope, double bias) {
    double across = x + 0.5 - at.x;
    double down = y + 0.5 - at.y;
    double texel = view.pixelSize() * view.w(at.z);
    double rounding = SurfaceReader.ROUNDING * at.z;
    return at.z
        - bias * (rounding + texel * (1 + slope * Math.sqrt(across * across + down * down)));
  }

  /** Attenuates a receiver by the transparent casters that lie before it in its own texel. */
  void tint(
      MutableVec3 at,
      double slope,
      double bias,
      ShadowAttenuator attenuator,
      Source source,
      Receiver receiver) {
    double limit = biased(at, (int) at.x, (int) at.y, slope, bias);
    for (int f = firstTransparent((int) at.x, (int) at.y);
        f != Fragments.END;
        f = transparent.next(f)) {
      if (transparent.depth(f) < limit) {
        attenuator.attenuate(transparent.triangle(f), source, receiver);
      }
    }
  }

  private int firstTransparent(int x, int y) {
    return transparent.count() == 0 ? Fragments.END : transparent.first(y * view.width() + x);
  }
}
