package org.hemilux.radiosity.display;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.direct.AmbientTerm;
import org.hemilux.core.material.DiffuseEquivalent;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.setup.IndirectSource;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;
import org.hemilux.radiosity.mesh.Location;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.solve.LightMap;

/**
 * A solution's indirect light, in the place of the ray tracer's ambient term. See Wallace, Cohen
 * and Greenberg, "A Two-Pass Solution to the Rendering Equation", SIGGRAPH 1987.
 */
public final class BouncedLight implements IndirectSource.Solved {
  private final Surfaces surfaces;
  private final LightMap map;
  private final World exact;
  private final Map<String, Number> statistics;

  /** How far behind a tessellated wall a point may lie, as a share of L; 0 if there is none. */
  private final double margin;

  /** For each object, its body in the tessellated world. */
  private final IdentityHashMap<SceneObject, WorldObject> twins = new IdentityHashMap<>();

  /** Serves points of the exact world from which the surfaces were tessellated. */
  public BouncedLight(
      Surfaces surfaces, LightMap map, World exact, Map<String, Number> statistics) {
    this.surfaces = surfaces;
    this.map = map;
    this.exact = exact;
    this.statistics = statistics;
    margin = exact.primitives().count() > exact.primitives().triangleCount() ? 4 * Surfaces.SAG : 0;
    surfaces.world().objects().forEach(body -> twins.put(body.sceneObject, body));
  }

  @Override
  public AmbientTerm newAmbientTerm() {
    return new Lookup();
  }

  @Override
  public Map<String, Number> statistics() {
    return statistics;
  }

  private final class Lookup implements AmbientTerm {
    private final Locator locator = new Locator(surfaces, map.subdivision());
    private final Traversal traversal = surfaces.bvh().newTraversal();
    private final Ray ray = new Ray();
    private final MutableRgb reflectance = new MutableRgb();
    private final MutableRgb irradiance = new MutableRgb();

    @Override
    public void add(SurfaceInteraction point, MutableRgb radiance) {
      int triangle =
          DiffuseEquivalent.besideRayTree(point, reflectance).isBlack()
              ? Traversal.MISS
              : triangleUnder(point);
      if (triangle != Traversal.MISS) {
        double back = margin > 0 ? retreatFromWall(point) : 0;
        Location at = locator.locate(Sides.of(triangle, point.front), point, back);
        map.subdivision().interpolate(map.indirect(), at, irradiance);
        radiance.addProduct(reflectance, irradiance, 1 / Math.PI);
      }
    }

    /**
     * The rim of a round room's floor lies beyond the tessellated wall, in the dark, and is drawn
     * back. Other points stay, or they might end up under something thin.
     */
    private double retreatFromWall(SurfaceInteraction point) {
      double length = margin * surfaces.scale().at(point.position);
      ray.direction.set(point.toEye);
      point.spawnRay(ray, 1);
      ray.tMax = length;
      return traversal.anyHit(ray) == Traversal.MISS ? 0 : length;
    }

    private int triangleUnder(SurfaceInteraction point) {
      WorldObject body = exact.objectOf(point.primitive);
      WorldObject twin = Objects.requireNonNull(twins.get(body.sceneObject));
      if (exact.primitives().isTriangle(point.primitive)) {
        return twin.firstPrimitive + point.primitive - body.firstPrimitive;
      }
      // The tessellation lies just inside its sphere or cone.
      ray.direction.set(point.faceNormal).scale(point.front == body.facesInward() ? 1 : -1);
      ray.unbounded().origin.set(point.position).addScaled(ray.direction, -4 * point.epsilon);
      int hit = traversal.closestHit(ray);
      while (hit != Traversal.MISS && !surfaces.world().objectOf(hit).equals(twin)) {
        Tracer.resume(ray, Double.POSITIVE_INFINITY);
        hit = traversal.closestHit(ray);
      }
      return hit;
    }
  }
}
