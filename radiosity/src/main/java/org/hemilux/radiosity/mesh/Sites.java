package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.world.SurfaceInteraction;

/**
 * Points that stand for their neighbourhood: for all surface within a radius that faces much the
 * same way and has a free path to them. So nothing is ever shared through a wall.
 */
public final class Sites {

  /** What a search returns when it finds no site. */
  public static final int NONE = -1;

  /** Hears of a site, and how well it stands for a point, from 0 to 1. */
  public interface Neighbour {
    void accept(int site, double weight);
  }

  /** Sites that were founded one after another tend to lie on one part of a model. */
  private static final int RECENT = 64;

  private final Surfaces surfaces;
  private final double reach;

  /** What a difference of normals is multiplied by, to be 1 at the widest angle. */
  private final double perTurn;

  /** What the square of a step counts for, beyond its part in the distance. */
  private final double stepWeight;

  private final SiteTree tree;

  /** How far each site lies above its surface. */
  private double[] heights = new double[64];

  /**
   * Makes an empty set whose sites reach at most a share of L, and an angle in degrees.
   *
   * @param flatness how many times less far they reach over a step, to a surface before or behind
   */
  public Sites(Surfaces surfaces, double reach, double degrees, double flatness) {
    stepWeight = flatness * flatness - 1;
    this.surfaces = surfaces;
    this.reach = reach;
    perTurn = 1 / (2 * Math.sin(Math.toRadians(degrees) / 2));
    Bounds bounds = surfaces.world().bounds();
    Vec3 margin = new Vec3(1, 1, 1).times(surfaces.scale().largest() / 8);
    tree = new SiteTree(bounds.min().minus(margin), bounds.max().plus(margin));
  }

  public int count() {
    return tree.count();
  }

  public Search newSearch() {
    return new Search();
  }

  /** One thread's way to find the sites near a point. */
  public final class Search implements SiteTree.Seeker {
    /**
     * A path that a bulge blocks is tried again through a point this share of its length higher.
     */
    private static final double ARCH = 0.3;

    /** A point in a crevice would otherwise try every site around it in vain. */
    private static final int MOST_TRIED = 10;

    private final Traversal traversal = surfaces.bvh().newTraversal();
    private final Ray ray = new Ray();
    private final MutableVec3 here = new MutableVec3();
    private final MutableVec3 normal = new MutableVec3();
    private final MutableVec3 there = new MutableVec3();

    private final MutableVec3 apex = new MutableVec3();
    private final int[] best = new int[MOST_TRIED];
    private final double[] weights = new double[MOST_TRIED];
    private final double[] centre = new double[SiteTree.AXES];
    private double perLength;
    private double height;

    /** How many of the best sites are wanted, and the weight that one must exceed. */
    private int wanted;

    private double least;
    private int found;
    private int known;

    private Search() {}

    /** Starts from a point. */
    public Search from(SurfaceInteraction point) {
      here.set(point.position).addScaled(point.faceNormal, point.epsilon);
      normal.set(point.normal);
      centre[0] = here.x;
      centre[1] = here.y;
      centre[2] = here.z;
      centre[3] = normal.x;
      centre[4] = normal.y;
      centre[5] = normal.z;
      height = point.epsilon;
      perLength = 1 / (reach * surfaces.scale().at(here));
      return this;
    }

    /** Makes the point a site, and returns its number. No other search may run meanwhile. */
    public int settle() {
      if (count() == heights.length) {
        heights = Arrays.copyOf(heights, 2 * count());
      }
      heights[count()] = height;
      return tree.add(this);
    }

    /**
     * Returns a site that has more than a weight and a free path, or NONE. One of the latest is
     * likeliest to be in sight, as the nearest may lie inside another object.
     */
    public int any(double leastWeight) {
      int tried = 0;
      for (int site = count() - 1;
          site >= Math.max(0, count() - RECENT) && tried < MOST_TRIED;
          site--) {
        if (weight(site) > leastWeight) {
          if (hasPath(site)) {
            return site;
          }
          tried++;
        }
      }
      return best(leastWeight);
    }

    /** Tells whether a site has more than a weight and a free path. */
    public boolean isServedBy(int site, double leastWeight) {
      return weight(site) > leastWeight && hasPath(site);
    }

    /** As {@link #any}, trying only the best sites. */
    public int best(double leastWeight) {

      rank(1, leastWeight, NONE);
      if (found == 0) {
        return NONE;
      }
      if (hasPath(best[0])) {
        return best[0];
      }
      rank(MOST_TRIED - 1, leastWeight, best[0]);
      for (int i = 0; i < found; i++) {
        if (hasPath(best[i])) {
          return best[i];
        }
      }
      return NONE;
    }

    /**
     * Visits a site that is known to serve the point, and the best others that have a free path.
     */
    public void around(int serving, Neighbour neighbour) {
      neighbour.accept(serving, weight(serving));
      rank(MOST_TRIED, 0, serving);
      for (int i = 0; i < found; i++) {
        if (hasPath(best[i])) {
          neighbour.accept(best[i], weights[i]);
        }
      }
    }

    /** Lists up to so many of the best sites, apart from one. */
    private void rank(int most, double leastWeight, int except) {
      wanted = most;
      least = leastWeight;
      known = except;
      found = 0;
      tree.search(this);
    }

    @Override
    public void offer(int site) {
      double weight = weight(site);
      if (weight > least && site != known) {
        found = Math.min(found + 1, wanted);
        int place = found - 1;
        for (; place > 0 && weights[place - 1] < weight; place--) {
          weights[place] = weights[place - 1];
          best[place] = best[place - 1];
        }
        weights[place] = weight;
        best[place] = site;
        least = found == wanted ? weights[found - 1] : least;
      }
    }

    @Override
    public double[] centre() {
      return centre;
    }

    @Override
    public double metric(int axis) {
      return axis < 3 ? perLength : perTurn;
    }

    @Override
    public double range() {
      return 1 - least;
    }

    /**
     * Returns 1 less the squares of how far the site differs in place, in normal and in height. A
     * point in a gap could not be raised like those outside, and its light is not theirs.
     */
    public double weight(int site) {
      double lower = (height - heights[site]) / Math.max(height, heights[site]);
      double weight = 1 - 2 * lower * lower;
      for (int axis = 0; axis < SiteTree.AXES; axis++) {
        double apart = (tree.coordinate(site, axis) - centre[axis]) * metric(axis);
        weight -= apart * apart;
      }
      double step = stepTo(site) * perLength;
      return weight - stepWeight * step * step;
    }

    /** Returns how far a site lies along the mean of the two normals: 0 on a plane or a ball. */
    private double stepTo(int site) {
      double twice = 0;
      for (int axis = 0; axis < 3; axis++) {
        twice +=
            (tree.coordinate(site, axis) - centre[axis])
                * (tree.coordinate(site, 3 + axis) + centre[3 + axis]);
      }
      return twice / 2;
    }

    private boolean hasPath(int site) {
      there.set(tree.coordinate(site, 0), tree.coordinate(site, 1), tree.coordinate(site, 2));
      if (isFree(here, there, 0)) {
        return true;
      }
      apex.set(tree.coordinate(site, 3), tree.coordinate(site, 4), tree.coordinate(site, 5))
          .add(normal)
          .scale(ARCH * ray.tMax)
          .add(here)
          .add(there)
          .scale(0.5);
      double overlap =
          surfaces.scale().tolerance(apex); // or a wall could hide between the two legs
      return isFree(here, apex, overlap) && isFree(there, apex, overlap);
    }

    private boolean isFree(MutableVec3 from, MutableVec3 to, double beyond) {
      ray.origin.set(from);
      ray.tMax = ray.direction.set(to).subtract(from).length() + beyond;
      ray.direction.normalise();
      return ray.tMax == beyond || traversal.anyHit(ray) == Traversal.MISS;
    }
  }
}
