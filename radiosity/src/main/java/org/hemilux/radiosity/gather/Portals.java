package org.hemilux.radiosity.gather;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Groups;
import org.hemilux.radiosity.formfactor.FormFactorSampler;
import org.hemilux.radiosity.formfactor.Hemicube;
import org.hemilux.radiosity.mesh.Scale;
import org.hemilux.radiosity.settings.Settings;

/**
 * Small spheres through which much light arrives: a skylight, the gap of a door, a patch of sun.
 * Lines of sight would mostly miss them, and sometimes be swamped. They are found where the rare,
 * bright lines of many gathers cross, and guide the later ones; see {@link PortalSampler}.
 */
public final class Portals {
  public static final Portals NONE = new Portals(List.of(), 0);

  private static final String TASK = "finding portals";

  /** The pixels across a hemicube of the search. */
  private static final int RESOLUTION = 4;

  // The floats of a bright line: its origin, its direction, its length and its luminance; and the
  // importance and the irradiance of its gather.
  private static final int LENGTH = 6;
  private static final int LUMINANCE = 7;
  private static final int IMPORTANCE = 8;
  private static final int IRRADIANCE = 9;
  private static final int WIDTH = 10;

  /**
   * A sphere.
   *
   * @param power the luminance of its bright lines, times their count
   */
  record Portal(Vec3 centre, double radius, double power) {}

  /** A cube of a grid whose spacing is 2^level. */
  private record Voxel(int level, long x, long y, long z) {
    static Voxel at(MutableVec3 p, double size) {
      int level = Math.getExponent(Math.sqrt(2) * size);
      return new Voxel(level, cell(p.x, level), cell(p.y, level), cell(p.z, level));
    }

    private static long cell(double coordinate, int level) {
      return (long) Math.floor(Math.scalb(coordinate, -level));
    }

    Portal portal(double power) {
      double size = Math.scalb(1.0, level);
      return new Portal(
          new Vec3(x + 0.5, y + 0.5, z + 0.5).times(size), Math.sqrt(3) / 2 * size, power);
    }
  }

  final List<Portal> all;

  /** The lines through them for each other line of a gather. */
  final double linesPerLine;

  private Portals(List<Portal> all, double linesPerLine) {
    this.all = all;
    this.linesPerLine = linesPerLine;
  }

  /** Searches from random points of the clusters, given how far each is enclosed by others. */
  public static Portals find(SolveContext context, ClusterRadiosity radiosity, float[] enclosed) {
    FaceClusters clusters = radiosity.light.clusters;
    var byArea =
        new Groups(
            1, new int[clusters.count()], c -> clusters.weight(c) * enclosed[c] * enclosed[c]);
    int points = (int) (Settings.PORTAL_POINTS * Math.min(1, byArea.weight(0)));
    record Meter(Gatherer gatherer, FaceClusters.PointSampler area, SobolSampler sampler) {}
    float[] lines =
        context.measure(
            TASK,
            points,
            WIDTH,
            () ->
                new Meter(
                    new Gatherer(
                        context, radiosity, new Hemicube(context.surfaces()), Secondary.NEVER),
                    clusters.newSampler(),
                    context.newSampler()),
            (meter, i, out) -> {
              meter.gatherer.gather(
                  meter.area.sample(byArea.draw(0, (i + 0.5) / points), meter.sampler, i),
                  RESOLUTION,
                  0,
                  meter.sampler);
              noteBrightLine(meter.gatherer, out);
            });
    return cover(lines, context.surfaces().scale());
  }

  /** Notes a gather's brightest line, if that is far brighter than the rest. */
  private static void noteBrightLine(Gatherer gatherer, float[] out) {
    FormFactorSampler view = gatherer.view;
    out[IMPORTANCE] = gatherer.luminance() > 0 ? (float) gatherer.importance() : 0;
    out[IRRADIANCE] = (float) gatherer.luminance();
    int line = gatherer.brightest();
    double luminance = gatherer.luminance(line);
    if (luminance > Settings.BRIGHT * gatherer.luminance() && gatherer.importance() > 0) {
      MutableVec3 direction = view.direction(line, new MutableVec3());
      double[] values = {
        view.eye.x,
        view.eye.y,
        view.eye.z,
        direction.x,
        direction.y,
        direction.z,
        view.distance(line),
        luminance
      };
      for (int k = 0; k < values.length; k++) {
        out[k] = (float) values[k];
      }
    }
  }

  /** Greedy set cover: takes the voxel that most of the remaining lines cross, again and again. */
  private static Portals cover(float[] lines, Scale scale) {
    var crossing = new LinkedHashMap<Voxel, List<Integer>>();
    for (int at = 0; at < lines.length; at += WIDTH) {
      if (lines[at + LUMINANCE] > 0) {
        for (Voxel voxel : voxels(lines, at, scale)) {
          crossing.computeIfAbsent(voxel, _ -> new ArrayList<>()).add(at);
        }
      }
    }
    var portals = new ArrayList<Portal>();
    var covered = new BitSet();
    while (portals.size() < Settings.MOST_PORTALS) {
      crossing.values().forEach(through -> through.removeIf(covered::get));
      crossing.values().removeIf(through -> through.size() < Settings.LEAST_PORTAL_LINES);
      if (crossing.isEmpty()) {
        break;
      }
      Map.Entry<Voxel, List<Integer>> best =
          Collections.max(
              crossing.entrySet(), Comparator.comparingInt(entry -> entry.getValue().size()));
      portals.add(
          best.getKey()
              .portal(best.getValue().stream().mapToDouble(at -> lines[at + LUMINANCE]).sum()));
      best.getValue().forEach(covered::set);
    }
    return portals.isEmpty()
        ? NONE
        : new Portals(portals, Math.min(1, fraction(lines, covered) / Settings.PORTAL_FRACTION));
  }

  /**
   * Returns the fraction of the points that found a portal, or of their light that came through
   * one.
   */
  private static double fraction(float[] lines, BitSet covered) {
    double points = 0;
    double light = 0;
    for (int at = 0; at < lines.length; at += WIDTH) {
      points += lines[at + IMPORTANCE];
      light += lines[at + IMPORTANCE] * lines[at + IRRADIANCE];
    }
    double through =
        covered.stream().mapToDouble(at -> lines[at + IMPORTANCE] * lines[at + IRRADIANCE]).sum();
    return Math.max(covered.cardinality() / points, through / light);
  }

  /** Returns the voxels along a line, as far as L from its origin. */
  private static Set<Voxel> voxels(float[] lines, int at, Scale scale) {
    var point = new MutableVec3().set(lines[at], lines[at + 1], lines[at + 2]);
    var direction = new MutableVec3().set(lines[at + 3], lines[at + 4], lines[at + 5]);
    var voxels = new LinkedHashSet<Voxel>();
    for (double left = Math.min(lines[at + LENGTH], scale.at(point)); left > 0; ) {
      double size = Settings.PORTAL_SIZE * scale.at(point);
      double step = Math.min(size / 3, left);
      voxels.add(Voxel.at(point.addScaled(direction, step), size));
      left -= step;
    }
    return voxels;
  }
}
