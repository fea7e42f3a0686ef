package org.hemilux.radiosity.gather;

import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.sampling.Warp;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.SiteSearch;
import org.hemilux.radiosity.cluster.Sites;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Location;
import org.hemilux.radiosity.mesh.Locator;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.Subdivision;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Light that is interpolated between the nodes of an element where that is accurate, and otherwise
 * read from the irradiance cache or measured by shadow rays.
 *
 * @param patchLight the mean irradiance of each patch
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record CachedLight(
    ElementLight elements, IrradianceCache cache, Sites patches, float[] patchLight)
    implements SurfaceLight {
  /** The longest step out of a corner, in L. */
  private static final double CORNER_STEP = 1e-3;

  /** The rays of a point for which no record stands. */
  private static final int GAP_RAYS = 8;

  @Override
  public Subdivision mesh() {
    return elements.mesh();
  }

  @Override
  public int patchCount() {
    return patches.count();
  }

  @Override
  public boolean separatesLights() {
    return true;
  }

  @Override
  public Lookup newLookup(SolveContext context) {
    return new Reader(this, context, new RadianceProbe(context, new Reader(this, context, null)));
  }

  private static final class Reader implements Lookup {
    private final CachedLight light;
    private final Settings settings;
    private final Locator locator;
    private final SurfacePoints points;
    private final DirectLight direct;
    private final IrradianceCache.Lookup records;
    private final SiteSearch patches;
    private final @Nullable RadianceProbe inGaps;
    private final Traversal traversal;
    private final Ray back = new Ray();
    private final MutableVec3 direction = new MutableVec3();
    private final MutableRgb scratch = new MutableRgb();
    private SurfaceInteraction point = new SurfaceInteraction();
    private Location at = new Location();
    private int flags;

    Reader(CachedLight light, SolveContext context, @Nullable RadianceProbe inGaps) {
      this.light = light;
      this.inGaps = inGaps;
      settings = context.settings();
      locator = new Locator(context.surfaces(), light.mesh());
      points = new SurfacePoints(context.surfaces());
      direct = context.newDirectLight();
      records = light.cache.newLookup();
      patches = new SiteSearch(light.patches);
      traversal = context.surfaces().bvh().newTraversal();
    }

    @Override
    public int locate(SurfaceInteraction next) {
      point = next;
      at = locator.locate(point);
      flags =
          point.material.hasBumps() ? ElementLight.OFF_MESH : light.elements.flags()[at.element];
      return at.element;
    }

    @Override
    public MutableRgb punctual(MutableRgb out) {
      return direct.hasFewPunctual() || (flags & ElementLight.PUNCTUAL_AT_PIXEL) != 0
          ? direct.punctual(point, out)
          : light.elements.interpolate(ElementLight.PUNCTUAL, at, out);
    }

    @Override
    public MutableRgb extended(int samples, SobolSampler sampler, MutableRgb out) {
      return (flags & ElementLight.EXTENDED_AT_PIXEL) != 0
          ? direct.extended(point, samples, sampler, out)
          : light.elements.interpolate(ElementLight.EXTENDED, at, out);
    }

    @Override
    public void diffuse(SobolSampler sampler, MutableRgb sky, MutableRgb bounced) {
      if ((flags & ElementLight.DIFFUSE_AT_PIXEL) == 0) {
        light.elements.interpolate(ElementLight.SKY, at, sky);
        light.elements.interpolate(ElementLight.BOUNCED, at, bounced);
      } else if (locateRecords()) {
        records.face(point.normal);
        records.colour(IrradianceCache.SKY, sky);
        records.colour(IrradianceCache.BOUNCED, bounced);
      } else {
        gatherInGap(sampler, sky, bounced);
      }
    }

    @Override
    public MutableRgb earlier(SobolSampler sampler, MutableRgb out) {
      if (settings.bounces() != Settings.ENDLESS && locateRecords()) {
        return records.colour(IrradianceCache.EARLIER, out);
      }
      var bounced = new MutableRgb();
      diffuse(sampler, out, bounced);
      return settings.bounces() > 1 ? out.add(bounced) : out;
    }

    @Override
    public int patch() {
      return patches.from(withoutBumps()).nearest(light.patches.metric().support());
    }

    @Override
    public MutableRgb ofPatch(int patch, MutableRgb out) {
      return Colours.get(light.patchLight, patch, out);
    }

    /**
     * In the very corner of a room, every path may graze a wall. A step towards the eye clears it.
     */
    private boolean locateRecords() {
      SurfaceInteraction plain = withoutBumps();
      if (records.locate(plain)) {
        return true;
      }
      double step = CORNER_STEP * light.cache.sites().surfaces().scale().at(plain.position);
      back.unbounded().origin.set(plain.position);
      back.direction.set(plain.toEye);
      back.tMax = 2 * Math.min(point.width, step);
      traversal.closestHit(back); // the eye's ray may have started on a wall nearby
      back.pointAt(back.tMax / 2, plain.position);
      return records.locate(plain);
    }

    private SurfaceInteraction withoutBumps() {
      return points.seenAlong(
          Sides.of(point.primitive, point.front),
          point.position,
          direction.set(point.toEye).negate());
    }

    /** Tiny parts and crevices may have no record, and would otherwise be black. */
    private void gatherInGap(SobolSampler sampler, MutableRgb sky, MutableRgb bounced) {
      sky.set(0);
      bounced.set(0);
      for (int i = 0; inGaps != null && i < GAP_RAYS; i++) {
        sampler.next();
        point.keepToSide(Warp.cosineHemisphere(point.normal, sampler.u, sampler.v, direction), 1);
        sky.addScaled(inGaps.trace(point, direction, sampler, scratch), Math.PI / GAP_RAYS);
        bounced.addScaled(scratch, settings.bounces() > 0 ? Math.PI / GAP_RAYS : 0);
      }
    }
  }
}
