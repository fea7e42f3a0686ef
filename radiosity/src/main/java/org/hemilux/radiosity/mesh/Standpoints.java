package org.hemilux.radiosity.mesh;

import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;

/** Turns places of a mesh into points from which to measure light. Each thread needs its own. */
public final class Standpoints {
  // In tolerances: how far a point keeps from its element's edges, and from the surface.
  private static final double FROM_BORDER = 50;
  private static final double FROM_EDGE = 3;
  private static final double LIFT = 1.5;

  private final Scale scale;
  private final SurfaceReader reader;
  private final SideFrame frame;
  private final Traversal traversal;
  private final SurfaceInteraction point = new SurfaceInteraction();
  private final Nodes.Chooser chooser = new Nodes.Chooser();
  private final Facet home = new Facet();
  private final MutableVec3 where = new MutableVec3();
  private final MutableVec3 centre = new MutableVec3();
  private final MutableVec3 normal = new MutableVec3();
  private final Ray ray = new Ray();

  public Standpoints(Surfaces surfaces) {
    scale = surfaces.scale();
    traversal = surfaces.bvh().newTraversal();
    reader = new SurfaceReader(surfaces.world());
    frame = new SideFrame(surfaces.primitives());
  }

  /** Returns the point of a node, without its material. It is valid until the next call. */
  public SurfaceInteraction of(ElementMesh mesh, int node) {
    Nodes nodes = mesh.nodes();
    int homeCorner = nodes.home(node, chooser);
    double radius = mesh.load(homeCorner / 3, home).inscribe(where);
    MutableVec3 corner = home.corners[homeCorner % 3];
    double gap = (nodes.isOnBorder(node) ? FROM_BORDER : FROM_EDGE) * scale.tolerance(corner);
    if (gap < radius) {
      centre.set(where);
      where.subtract(corner).scale(gap / radius).add(corner);
      unbury();
    }
    return on(home.side);
  }

  /**
   * As above, but raised a little if there is room. Beside a picture that hangs just before a wall,
   * it then has the light of its element and not of the narrow gap.
   */
  public SurfaceInteraction raised(ElementMesh mesh, int node) {
    of(mesh, node);
    ray.unbounded().origin.set(point.position).addScaled(point.faceNormal, point.epsilon);
    ray.direction.set(point.faceNormal);
    ray.tMax = 2 * ContactFinder.HOVER * scale.at(where);
    traversal.closestHit(ray);
    point.epsilon += ray.tMax / 2;
    return point;
  }

  /**
   * As {@link #of(ElementMesh, int)}, for the point of an element at which its last two corners
   * have these weights.
   */
  public SurfaceInteraction of(Facet facet, double w1, double w2) {
    facet.at(w1, w2, where);
    return on(facet.side);
  }

  /** Returns the area of the element in which the latest node lies, as a share of L². */
  public double homeArea() {
    return scale.area(home);
  }

  /**
   * Returns an element's centre with its material, whose textures are averaged over the element.
   */
  public SurfaceInteraction materialOf(Facet facet) {
    ray.origin.set(facet.centre());
    facet.areaNormal(ray.direction).normalise().negate();
    ray.tMax = 0;
    ray.width = Math.sqrt(facet.area());
    reader.read(Sides.triangle(facet.side), ray, point);
    return point;
  }

  /**
   * Where no cut parts a node from the centre of its element, it may lie inside another object. It
   * then moves out, to the nearest place that the centre can see.
   */
  private void unbury() {
    double lift = LIFT * scale.tolerance(where);
    home.areaNormal(normal).normalise();
    ray.unbounded().origin.set(centre).addScaled(normal, lift);
    ray.tMax = ray.direction.set(where).subtract(centre).length();
    ray.direction.normalise();
    if (traversal.closestHit(ray) != Traversal.MISS) {
      centre.addScaled(ray.direction, 0.9 * ray.tMax);
      if (room(centre, lift) > 2 * room(where, lift)) {
        where.set(centre);
      }
    }
  }

  /** Returns the sum of the free distances in a few directions from a point of the home element. */
  private double room(MutableVec3 place, double lift) {
    double sum = 0;
    ray.origin.set(place).addScaled(normal, lift);
    for (int i = 0; i < 4; i++) {
      ray.direction.setAround(normal, 0.8, i * Math.PI / 2);
      ray.tMax = scale.at(place) / 16;
      traversal.closestHit(ray);
      sum += ray.tMax;
    }
    return sum;
  }

  private SurfaceInteraction on(int side) {
    frame.load(Sides.triangle(side));
    reader.readShape(
        Sides.triangle(side), frame.b1(where), frame.b2(where), Sides.isFront(side), point);
    point.epsilon = Math.max(point.epsilon, LIFT * scale.tolerance(where));
    return point;
  }
}
