package org.hemilux.core.light;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;

/** Finds the primitives of a world that emit light. */
final class Emitters {
  /** A textured triangle's mean comes from this many points along each side. */
  private static final int GRID = 6;

  private Emitters() {}

  static List<Emitter> of(World world) {
    record Place(Vec3 sumOfCorners, Vec3 areaNormal) {}
    var emitters = new ArrayList<Emitter>();
    // A face that is stored twice shines once: the later one, which is the one that rays meet.
    var triangles = new LinkedHashMap<Place, Emitter>();
    var backs = new LinkedHashMap<Place, Emitter>();
    var reader = new SurfaceReader(world);
    Primitives primitives = world.primitives();
    for (WorldObject object : world.objects()) {
      CompiledMaterial material = object.material;
      if (!material.isAreaLight()) {
        continue;
      }

      for (int p = object.firstPrimitive; p < object.firstPrimitive + object.primitiveCount; p++) {
        if (!primitives.isTriangle(p)) {
          Rgb radiance = material.meanEmission();
          emitters.add(new Emitter.Sphere(p, radiance, (Quadric.Sphere) primitives.quadric(p)));
          continue;
        }
        Vec3 a = primitives.corner(p, 0);
        Vec3 b = primitives.corner(p, 1);
        Vec3 c = primitives.corner(p, 2);
        Vec3 normal =
            primitives.areaNormal(p, new MutableVec3()).toVec3().plus(Vec3.ZERO); // −0 becomes 0
        if (normal.length() > 0) {
          Rgb radiance =
              material.hasUniformEmission() && object.solid
                  ? material.emission
                  : meanRadiance(reader, p);
          triangles.put(
              new Place(a.plus(b).plus(c), normal),
              new Emitter.Triangle(p, radiance, a, b, c, normal.normalised(), normal.length() / 2));
          if (CompiledMaterial.emitsFromBack(material.source)) {
            Vec3 back = Vec3.ZERO.minus(normal);
            backs.put(
                new Place(a.plus(b).plus(c), back),
                new Emitter.Triangle(p, radiance, a, c, b, back.normalised(), normal.length() / 2));
          }
        }
      }
    }
    backs.forEach(triangles::putIfAbsent); // a ray meets a front before a back that lies in it
    emitters.addAll(triangles.values());
    emitters.removeIf(emitter -> emitter.radiance().isBlack());
    return emitters;
  }

  private static Rgb meanRadiance(SurfaceReader reader, int triangle) {
    var point = new SurfaceInteraction();
    var sum = new MutableRgb();
    for (int i = 0; i < GRID; i++) {
      for (int j = 0; j < GRID; j++) {
        // The centres of the GRID² equal triangles that tile it.
        double b1 = (i + 1.0 / 3) / GRID;
        double b2 = (j + 1.0 / 3) / GRID;
        reader.read(triangle, i + j < GRID ? b1 : 1 - b1, i + j < GRID ? b2 : 1 - b2, true, point);
        sum.addScaled(point.emission, point.opacity / (GRID * GRID));
      }
    }
    return sum.toRgb();
  }
}
