package org.hemilux.core.raster.shadow;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.raster.shadow.Receivers.Receiver;
import org.hemilux.core.scan.TileBins;

/**
 * The edges of the casters, projected from the light, split each visible span of a scan line into
 * lit and shadowed parts. See Bouknight and Kelley, "An Algorithm for Producing Half-Tone Computer
 * Graphics Presentations with Shadows and Movable Light Sources", 1970.
 */
public final class ScanLineShadows implements Supplier<Shadows> {
  /** A span of a smooth mesh follows the curved surface in straight pieces of so many pixels. */
  private static final int CURVED_SPAN = 4;

  private final ShadowScene shadowScene;
  private final Primitives primitives;
  private final List<CasterGrid> grids;

  public ScanLineShadows(ShadowScene shadowScene) {
    this.shadowScene = shadowScene;
    primitives = shadowScene.context.world().primitives();
    grids = shadowScene.forEachSource(source -> new CasterGrid(shadowScene, source));
  }

  @Override
  public Shadows get() {
    return new Shadows(shadowScene, new Pass());
  }

  private final class Pass implements ShadowPass {
    private final CasterGrid.Selection casters = new CasterGrid.Selection(primitives);
    private final ShadowAttenuator attenuator = new ShadowAttenuator(shadowScene.context.world());
    private final BitSet done = new BitSet();
    private final MutableVec3[] corners = {new MutableVec3(), new MutableVec3(), new MutableVec3()};
    private final MutableVec3 normal = new MutableVec3();
    private final MutableVec3 scratch = new MutableVec3();

    // The span is the points start + s·along for s from 0 to 1; its receivers lie at places[i].
    private final Receiver[] span = new Receiver[TileBins.TILE_SIZE];
    private final double[] places = new double[TileBins.TILE_SIZE];
    private final MutableVec3 start = new MutableVec3();
    private final MutableVec3 along = new MutableVec3();
    private int length;

    // The part of the span that is still in the current caster's shadow.
    private double from, to;

    @Override
    public void cast(int index, Receivers receivers) {
      Source source = shadowScene.sources.get(index);
      done.clear();
      for (int i = 0; i < receivers.count(); i = done.nextClearBit(i)) {
        gatherSpan(receivers, receivers.get(i));
        casters.clear();
        for (int k = 0; k < length; k++) {
          casters.addCastersOn(span[k].position, grids.get(index));
        }
        int lit = length;
        for (int k = 0; k < casters.count() && lit > 0; k++) {
          lit -= split(casters.get(k), source) ? attenuate(casters.get(k), source) : 0;
        }
      }
    }

    /** Follows a triangle along its scan line for as long as it is visible. */
    private void gatherSpan(Receivers receivers, Receiver first) {
      int most = first.curved ? CURVED_SPAN : span.length;
      length = 0;
      for (Receiver r = first;
          r != null && length < most && !done.get(r.number);
          r = receivers.rightOf(r)) {
        done.set(r.number);
        span[length++] = r;
      }
      start.set(first.position);
      along.set(span[length - 1].position).subtract(start);
      double square = Math.max(along.dot(along), Double.MIN_NORMAL);
      for (int k = 0; k < length; k++) {
        places[k] = scratch.set(span[k].position).subtract(start).dot(along) / square;
      }
    }

    /** Narrows the span to the part behind a caster and within its three projected edges. */
    private boolean split(int caster, Source source) {
      for (int k = 0; k < 3; k++) {
        primitives.corner(caster, k, corners[k]);
      }
      from = Double.NEGATIVE_INFINITY;
      to = Double.POSITIVE_INFINITY;
      primitives.areaNormal(caster, normal);
      double side = Math.signum(source.from(corners[0], scratch).dot(normal));
      boolean left = keep(corners[0], normal.scale(-side));
      for (int k = 0; k < 3 && left; k++) {
        normal.set(corners[(k + 1) % 3]).subtract(corners[k]);
        left = keep(corners[k], normal.cross(source.from(corners[k], scratch)).scale(-side));
      }
      return left;
    }

    /** Keeps the part before a plane, and tells whether any of the span is left. */
    private boolean keep(MutableVec3 point, MutableVec3 inwards) {
      double height = scratch.set(start).subtract(point).dot(inwards);
      double rise = along.dot(inwards);
      if (rise > 0) {
        from = Math.max(from, -height / rise);
      } else if (rise < 0) {
        to = Math.min(to, -height / rise);
      }
      return rise == 0 ? height > 0 : from < to && from <= 1 && to > 0;
    }

    /**
     * Attenuates the receivers in that part, and returns how many of them this left in the dark.
     */
    private int attenuate(int caster, Source source) {
      int darkened = 0;
      for (int k = 0; k < length; k++) {
        if (places[k] >= from && places[k] < to && !span[k].passed.isBlack()) {
          attenuator.attenuate(caster, source, span[k]);
          darkened += span[k].passed.isBlack() ? 1 : 0;
        }
      }
      return darkened;
    }
  }
}
