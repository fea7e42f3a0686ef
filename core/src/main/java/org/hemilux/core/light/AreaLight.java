package org.hemilux.core.light;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;

/** One or two {@link Emitter}s that are sampled as one light. */
sealed interface AreaLight permits AreaLight.Spherical, PlanarLight {
  /** Returns the primitives that it is made of, which all have the same mean radiance. */
  List<Emitter> parts();

  /** Tells whether every point of it has that radiance. */
  boolean isUniform();

  /** A sphere. */
  record Spherical(Emitter.Sphere sphere, boolean isUniform) implements AreaLight {
    @Override
    public List<Emitter> parts() {
      return List.of(sphere);
    }
  }

  /** Makes lights of a world's emitters. Two in a row that form a parallelogram become one. */
  static List<AreaLight> of(List<Emitter> emitters, World world) {
    var lights = new ArrayList<AreaLight>();
    for (int i = 0; i < emitters.size(); i += lights.getLast().parts().size()) {
      WorldObject object = world.objectOf(emitters.get(i).primitive());
      boolean uniform = object.solid && object.material.hasUniformEmission();
      lights.add(
          switch (emitters.get(i)) {
            case Emitter.Sphere sphere -> new Spherical(sphere, uniform);
            case Emitter.Triangle face ->
                i + 1 < emitters.size()
                        && emitters.get(i + 1) instanceof Emitter.Triangle next
                        && world.objectOf(next.primitive()).equals(object)
                    ? PlanarLight.of(face, next, uniform)
                    : PlanarLight.of(face, uniform);
          });
    }
    return lights;
  }
}
