package org.hemilux.raytrace.whitted;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.bvh.CandidateList;
import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Tile;
import org.hemilux.core.film.TileRenderer;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.direct.AmbientTerm;
import org.hemilux.core.light.direct.LocalModel;
import org.hemilux.core.light.direct.LocalShading;
import org.hemilux.core.light.direct.Visibility;
import org.hemilux.core.material.MirrorRay;
import org.hemilux.core.material.RayTreeWeights;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;

/**
 * I = local + kr·Ir + kt·It, summed over the tree of rays that grows from each eye ray. The trees
 * of a block of pixels grow together, a {@link RayPacket} at a time.
 */
public final class RayTree implements TileRenderer {
  /** How hits are shaded, and how far the tree grows. */
  public record Rules(LocalModel local, int depth, double cutoff, boolean shadows) {}

  /** A packet takes about 70 kB for each level, so trees deeper than this grow in small blocks. */
  private static final int DEEP = 64;

  private final Rules rules;
  private final int block;
  private final MirrorRay mirrorRay;

  /** Whether rays must keep track of the bodies that they are in. */
  private final boolean hasBodies;

  private final Tracer tracer;
  private final PacketShadows shadows;
  private final LocalShading shading;
  private final BackgroundTiles backgroundTiles;
  private final CandidateList candidates;
  private final Shaft shaft = new Shaft();
  private final RayStats rayStats = new RayStats();
  private final MutableRgb radiance = new MutableRgb();

  /** One for each level of the tree that has been reached. */
  private final List<RayPacket> packets = new ArrayList<>();

  /** The first level whose light counts: 0, except for {@link DepthCutoff}. */
  private final int firstLitLevel;

  /** How many more rays may be traced from that level on. */
  private long raysLeft = Long.MAX_VALUE;

  private double[] sums = new double[0];

  public RayTree(RenderContext context, Rules rules, AmbientTerm ambient) {
    this(context, rules, ambient, 0);
  }

  RayTree(RenderContext context, Rules rules, AmbientTerm ambient, int firstLitLevel) {
    this.rules = rules;
    this.firstLitLevel = firstLitLevel;
    mirrorRay = ambient.tracesGloss() ? MirrorRay.SMOOTH : MirrorRay.FADING;
    block = rules.depth <= DEEP ? 8 : 2;
    tracer = context.newTracer();
    hasBodies = tracer.hasBodies();
    candidates = tracer.newCandidateList(shaft);
    shadows = new PacketShadows(context.lighting(), tracer, rayStats);
    shading =
        new LocalShading(
            context.lighting(), rules.local, rules.shadows ? shadows : Visibility.FULL, ambient);
    backgroundTiles = new BackgroundTiles(context, tracer, shading);
    packets.add(RayPacket.fromEye(context, block * block));
  }

  @Override
  public RayStats rayStats() {
    return rayStats;
  }

  /** Renders a tile, but lets its trees stop growing after so many lit rays. */
  void render(Tile tile, double[] sums, long mostRays) {
    raysLeft = mostRays;
    render(tile, sums);
  }

  @Override
  public void render(Tile tile, double[] sums) {
    if (firstLitLevel == 0 && backgroundTiles.fills(tile)) {
      backgroundTiles.paint(tile, sums);
      rayStats.eye += (long) tile.width() * tile.height() * tile.samples();
      return;
    }
    this.sums = sums;
    RayPacket roots = packets.getFirst();
    for (int sample = tile.firstSample(); sample < tile.firstSample() + tile.samples(); sample++) {
      roots.startSample(sample);
      for (int top = 0; top < tile.height(); top += block) {
        for (int left = 0; left < tile.width(); left += block) {
          aim(roots, tile, left, top, sample);
          rayStats.eye += roots.count;
          follow(0);
        }
      }
    }
  }

  private void aim(RayPacket roots, Tile tile, int left, int top, int sample) {
    int columns = Math.min(block, tile.width() - left);
    roots.count = columns * Math.min(block, tile.height() - top);
    for (int i = 0, x = left, y = top; i < roots.count; i++) {
      TreeRay root = roots.get(i);
      root.cameraRays.aim(tile.x() + x, tile.y() + y, sample);
      root.cameraRays.defocus();
      root.weight.set(1);
      if (hasBodies) {
        tracer.locate(root.ray.origin, root.medium);
      }
      root.pixel = 3 * (y * tile.width() + x);
      if (++x == left + columns) {
        x = left;
        y++;
      }
    }
  }

  /** Adds the weighted radiance along one level's rays. */
  private void follow(int level) {
    RayPacket packet = packets.get(level);
    boolean lit = level >= firstLitLevel;
    raysLeft -= lit ? packet.count : 0;
    for (boolean fresh = true; packet.count > 0; fresh = false) {
      trace(packet, level == 0, lit);
      rayStats.eyeHits += level == 0 && fresh ? packet.count : 0;
      for (int from = 0, to; from < packet.count; from = to) {
        to = packet.groupCoherent(from);
        boolean recurses = level + 1 < rules.depth && raysLeft > 0;
        if (shade(packet, from, to, recurses, lit)) {
          reflect(packet, from, to, packetAfter(level));
          follow(level + 1);
          refract(packet, from, to, packetAfter(level));
          follow(level + 1);
        }
      }
      packet.passThroughGaps();
    }
  }

  /** Leaves in the packet the rays that meet a surface; the others see the background. */
  private void trace(RayPacket packet, boolean fromCamera, boolean lit) {
    if (packet.count < CandidateList.FEWEST_RAYS) {
      candidates.widen();
    } else {
      packet.enclose(shaft);
      candidates.narrow();
    }
    int hits = 0;
    for (int i = 0; i < packet.count; i++) {
      TreeRay treeRay = packet.get(i);
      if (findSurface(treeRay, fromCamera)) {
        packet.swap(hits++, i);
      } else if (lit) {
        add(treeRay, shading.background(treeRay.ray.direction, radiance), 1);
      }
    }
    packet.count = hits;
  }

  /**
   * Finds a ray's next surface, past the faces of bodies that part nothing, and absorbs on the way.
   */
  private boolean findSurface(TreeRay treeRay, boolean fromCamera) {
    Ray ray = treeRay.ray;
    SurfaceInteraction point = treeRay.point;
    for (double from = ray.tMin;
        tracer.trace(ray, fromCamera, candidates, point);
        from = ray.tMin) {
      treeRay.medium.absorb(ray.tMax - from, point, treeRay.weight);
      if (tracer.isInterface(ray, treeRay.medium, point)) {
        return true;
      }
      treeRay.medium.cross(point);
      point.resumeBeyond(ray, Double.POSITIVE_INFINITY);
    }
    return false;
  }

  /** Adds the local term of some rays, and tells whether any of them spawns. */
  private boolean shade(RayPacket packet, int from, int to, boolean recurses, boolean lit) {
    shadows.serve(packet, from, to);
    boolean spawns = false;
    for (int i = from; i < to; i++) {
      TreeRay treeRay = packet.get(i);
      SurfaceInteraction point = treeRay.point;

      if (lit) {
        shading.shade(
            point, recurses ? mirrorRay : MirrorRay.NONE, treeRay.cameraRays.sampler, radiance);
        add(treeRay, radiance, point.opacity);
      }
      spawns |= RayTreeWeights.spawnsRays(point);
    }
    return spawns && recurses;
  }

  private void reflect(RayPacket packet, int from, int to, RayPacket next) {
    for (int i = from; i < to; i++) {
      TreeRay treeRay = packet.get(i);
      SurfaceInteraction point = treeRay.point;
      treeRay.weights.set(point, mirrorRay);
      if (RayTreeWeights.spawnsRays(point)
          && next.spawn(treeRay, treeRay.weights.kr, rules.cutoff)) {
        Ray ray = next.last().ray;
        point.keepToSide(ray.direction.setReflection(point.toEye, point.normal), 1);
        if (hasBodies) {
          next.last().medium.set(treeRay.medium);
        }
        point.spawnRay(ray);
      }
    }
    rayStats.reflection += next.count;
  }

  private void refract(RayPacket packet, int from, int to, RayPacket next) {
    for (int i = from; i < to; i++) {
      TreeRay treeRay = packet.get(i);
      SurfaceInteraction point = treeRay.point;
      if (treeRay.weights.refracts && next.spawn(treeRay, treeRay.weights.kt, rules.cutoff)) {
        Ray ray = next.last().ray;
        RayTreeWeights.refract(point, ray.direction);
        next.last().medium.set(treeRay.medium).cross(point);
        point.spawnRay(ray);
      }
    }
    rayStats.refraction += next.count;
  }

  private RayPacket packetAfter(int level) {
    if (level + 1 == packets.size()) {
      packets.add(packets.getFirst().newLevel());
    }
    return packets.get(level + 1);
  }

  private void add(TreeRay treeRay, MutableRgb light, double fraction) {
    light.multiply(treeRay.weight).scale(fraction).addTo(sums, treeRay.pixel);
  }
}
