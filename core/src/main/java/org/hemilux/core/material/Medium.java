package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Volume;
import org.jspecify.annotations.Nullable;

/**
 * Where a path is: the {@link Body bodies} that it has entered, and the medium that fills the space
 * there.
 */
public final class Medium {
  /** What fills the space between the bodies, and the sphere at which that ends. */
  private record Surroundings(HomogeneousMedium medium, Vec3 centre, double radius) {}

  private static final Surroundings NOTHING =
      new Surroundings(HomogeneousMedium.VACUUM, Vec3.ZERO, 0);

  private Surroundings around = NOTHING;
  private BodyStack stack = BodyStack.EMPTY;
  private HomogeneousMedium current = HomogeneousMedium.VACUUM;

  /** The index here, over that where the path started. */
  private double index = 1;

  private double startIndex = 1;

  /**
   * Each colour's part of what the media have left of the path, by which it draws the distances.
   */
  private final MutableRgb probabilities = new MutableRgb().set(1.0 / 3);

  private final MutableRgb weight = new MutableRgb();

  /** Fills the space between the bodies, within a sphere that holds them all. */
  public Medium surround(Volume volume, Vec3 centre, double radius) {
    around = new Surroundings(HomogeneousMedium.of(volume), centre, radius);
    return restart();
  }

  /** Starts a path outside all bodies. */
  public Medium restart() {
    stack = BodyStack.EMPTY;
    current = around.medium;
    index = startIndex = 1;
    probabilities.set(1.0 / 3);
    return this;
  }

  /** Lets the path that was just started start inside a body as well. */
  public void startIn(Body body) {
    BodyStack inside = stack.with(body, body.medium);
    startIndex = inside.index * inside.ratio;
    moveTo(inside);
  }

  public Medium set(Medium other) {
    around = other.around;
    stack = other.stack;
    current = other.current;
    index = other.index;
    startIndex = other.startIndex;
    probabilities.set(other.probabilities);
    return this;
  }

  /** Tells whether light goes on here as it does in empty space. */
  public boolean isVacuum() {
    return index == 1 && current.isVacuum();
  }

  public boolean scatters() {
    return !current.scattering().isBlack();
  }

  /** Tells whether the path is on a {@link Subsurface} walk. */
  public boolean isSubsurface() {
    return current.subsurface();
  }

  public boolean isIn(Body body) {
    return stack.contains(body);
  }

  /** Starts to find what lies beyond a point on the surface of a body. */
  public void approach(ShadingPoint point) {
    point.beyond = stack;
  }

  /** Adds the front or the back of a body to the faces that lie at that point. */
  public static void addFace(ShadingPoint point, Body body, boolean front) {
    if (!body.isEnteredFrom(front)) {
      point.beyond = point.beyond.without(body);
    } else {
      boolean ownColour = body.medium.subsurface() && body.material.equals(point.material);
      point.beyond = point.beyond.with(body, ownColour ? Subsurface.under(point) : body.medium);
    }
  }

  /**
   * Tells whether the surface of the point's own body parts two substances there, and gives the
   * point their relative index.
   */
  public boolean isInterface(ShadingPoint point, Body body) {
    if (!body.nests) {
      return true;
    }
    double before = stack.index;
    double after = point.beyond.index;
    if (body.cavity && before == 1 && after == 1) {
      return true; // with no body around it, it is an object whose faces are flipped
    }
    if (!body.isEnteredFrom(point.front) && !isIn(body)) { // the path got in through a hole
      point.relativeIndex = body.cavity || before == body.index ? 0 : body.index / before;
      return true;
    }

    point.relativeIndex = point.front ? after / before : before / after;
    return !isSameSubstance(stack.nested, point.beyond.nested) || !point.emission.isBlack();
  }

  /**
   * Follows the path through a surface, which has been {@link #approach approached} if it bounds a
   * body.
   */
  public void cross(ShadingPoint point) {
    if (point.material.boundsBody) {
      moveTo(point.beyond);
    }
  }

  /** Dims light by absorption alone, over the length of a ray that ends at a point. */
  public void absorb(double length, ShadingPoint end, MutableRgb light) {
    light.absorb(
        endsInUnknownBody(end) ? end.material.absorption : current.absorption(),
        Math.max(length, 0));
  }

  /**
   * Dims light by extinction along a ray, from a distance to its end, which is a point or nothing.
   */
  public void attenuate(Ray ray, double from, @Nullable ShadingPoint end, MutableRgb light) {
    if (end != null && endsInUnknownBody(end)) {
      end.absorb(ray.tMax - from, light);
    } else if (!current.isVacuum()) {
      light.absorb(current.extinction(), Math.max(0, last(ray) - first(ray, from)));
    }
  }

  /**
   * Draws where a ray scatters between a distance and its end, and weighs the throughput. If it
   * does, this shortens the ray, makes the point one in the medium, and returns true.
   */
  public boolean scatter(
      Ray ray, double from, double u, double v, MutableRgb throughput, ShadingPoint point) {
    double first = first(ray, from);
    double distance =
        current.sampleDistance(u, v, Math.max(0, last(ray) - first), probabilities, weight);
    throughput.multiply(weight);
    weight.multiply(probabilities);
    double sum = weight.r + weight.g + weight.b;
    if (sum > 0) {
      probabilities.set(weight.r / sum, weight.g / sum, weight.b / sum);
    }
    if (distance == Double.POSITIVE_INFINITY) {
      return false;
    }
    ray.tMax = first + distance;
    point.toEye.set(ray.direction).negate();
    point.setInMedium(current.asymmetry());
    return true;
  }

  /** Returns 1/n², which turns radiance here into the basic radiance L/n² that paths carry. */
  public double basicRadianceFactor() {
    return index > 1 ? 1 / (index * index) : 1;
  }

  private void moveTo(BodyStack bodies) {
    stack = bodies;
    current = bodies.filling == null ? around.medium : bodies.filling;
    index = bodies.index * bodies.ratio / startIndex;
  }

  private static boolean isSameSubstance(@Nullable Body one, @Nullable Body other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return one.cavity == other.cavity && (one.cavity || one.material.equals(other.material));
  }

  /** A ray that ends on the back of an absorbing object was inside it, however it got there. */
  private boolean endsInUnknownBody(ShadingPoint end) {
    return !end.front && !end.material.absorption.isBlack() && !stack.contains(end.material);
  }

  private double first(Ray ray, double from) {
    return stack.isEmpty() ? Math.max(from, onSphere(ray, -1)) : from;
  }

  /**
   * A ray that escapes from inside a body has left it by a hole; only a medium that scatters goes
   * on.
   */
  private double last(Ray ray) {
    if (!stack.isEmpty() && ray.tMax < Double.POSITIVE_INFINITY) {
      return ray.tMax;
    }
    return stack.isEmpty() || scatters() ? Math.min(ray.tMax, onSphere(ray, 1)) : 0;
  }

  /** Returns where a ray enters (−1) or leaves (1) the sphere; the two are equal if it misses. */
  private double onSphere(Ray ray, int side) {
    Vec3 centre = around.centre;
    double nearest = ray.direction.dot(centre) - ray.direction.dot(ray.origin);
    double square =
        around.radius * around.radius
            + nearest * nearest
            - ray.origin.distanceSquared(centre.x(), centre.y(), centre.z());
    return nearest + side * Math.sqrt(Math.max(square, 0));
  }
}
