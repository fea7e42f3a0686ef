package org.hemilux.core.world;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;

/** A point of a surface as seen from one side, with all that shading needs to know about it. */
public final class SurfacePoint {
  private static final Appearance NONE = new Appearance(Material.builder().build());

  public int primitive;

  /** The weights of a triangle's second and third corner. */
  public double b1, b2;

  public final MutableVec3 position = new MutableVec3();

  /** V: the unit direction to whoever is looking. */
  public final MutableVec3 toEye = new MutableVec3();

  /** The normal of the true surface, on the side of the eye. */
  public final MutableVec3 faceNormal = new MutableVec3();

  /** N: the interpolated and bumped normal, on the side of the eye. */
  public final MutableVec3 normal = new MutableVec3();

  /** Whether the eye sees the front. */
  public boolean front;

  /** The width of the ray's cone here, and how fast it grows. */
  public double width, spread;

  /** A distance from the surface that exceeds its rounding error. */
  public double clearance;

  /**
   * From the position to the curved surface that smooth normals pretend; shadow rays start there.
   */
  public final MutableVec3 bulge = new MutableVec3();

  public Appearance appearance = NONE;

  // The material's values here, with textures, vertex colours and the share of metal applied.
  /** Ke on the front and black on the back; for an unlit surface, its colour on both. */
  public final MutableRgb emission = new MutableRgb();

  public final MutableRgb ambient = new MutableRgb();
  public final MutableRgb diffuse = new MutableRgb();
  public final MutableRgb specular = new MutableRgb();
  public final MutableRgb mirror = new MutableRgb();
  public final MutableRgb filter = new MutableRgb();
  public double transmission;
  public double opacity;
  public double metallic;
  public double roughness;
  public double exponent;

  /** 1 or −1 if those are the values of the appearance's whole front or back, and otherwise 0. */
  int evenSide;

  /** Returns the weight of a triangle's corner 0, 1 or 2. */
  public double weight(int corner) {
    return corner == 0 ? 1 - b1 - b2 : corner == 1 ? b1 : b2;
  }

  /** Gives the share of light that goes straight on, through the surface's gaps and its glass. */
  public MutableRgb passes(Glazing glazing, MutableRgb out) {
    glazing.pass(this, out);
    double gaps = 1 - opacity;
    return out.set(gaps + opacity * out.r, gaps + opacity * out.g, gaps + opacity * out.b);
  }

  /** Dims light by Beer's law if it came here through a length of the body's inside. */
  public void absorb(double length, MutableRgb light) {
    if (!front) {
      light.absorb(appearance.absorption, length);
    }
  }

  /**
   * Mirrors a direction in the true surface if the shading normal has sent it to the wrong side.
   *
   * @param side 1 for the side of the eye, −1 for the other
   */
  public void keepToSide(MutableVec3 direction, int side) {
    double height = direction.dot(faceNormal);
    if (height * side < 0) {
      direction.addScaled(faceNormal, -2 * height);
    }
  }

  /**
   * Starts a ray, whose direction is already set, just clear of the surface. It also steps along
   * the line of sight, which keeps it on the right side of the other wall in a corner.
   */
  public void launch(Ray ray) {
    launch(ray, ray.direction.dot(faceNormal) >= 0 ? 1 : -1);
  }

  /** As above, from the side of the eye (1) or the other (−1), wherever the ray heads. */
  public void launch(Ray ray, int side) {
    stepOff(side, ray.unbounded().origin);
    ray.width = width;
    ray.spread = spread;
  }

  /** Aims a shadow ray at whatever lies a distance, perhaps infinite, along a unit direction. */
  public void launchShadow(MutableVec3 direction, double distance, Ray ray) {
    launchShadow(direction, distance, 1, ray);
  }

  /** As above, from the side of the eye (1) or the other (−1). */
  public void launchShadow(MutableVec3 direction, double distance, int side, Ray ray) {
    shadowStart(side, ray.unbounded().origin);
    ray.direction.set(direction);
    ray.width = ray.spread = 0;
    if (distance < Double.POSITIVE_INFINITY) {
      ray.tMax = ray.direction.scale(distance).add(position).subtract(ray.origin).shrinkToUnit();
    }
  }

  /** Gives the point from which shadow rays start, on the side of the eye (1) or the other (−1). */
  public MutableVec3 shadowStart(int side, MutableVec3 out) {
    return stepOff(side, out).add(bulge);
  }

  private MutableVec3 stepOff(int side, MutableVec3 out) {
    double step = side * clearance;
    return out.set(position).addScaled(faceNormal, step).addScaled(toEye, step);
  }

  /** Makes this a bare point in space that faces along a unit normal, to measure light at. */
  public void place(Vec3 where, Vec3 facing, double clearance) {
    primitive = Traversal.MISS;
    position.set(where);
    toEye.set(normal.set(faceNormal.set(facing)));
    bulge.set(0, 0, 0);
    front = true;
    this.clearance = clearance;
  }
}
