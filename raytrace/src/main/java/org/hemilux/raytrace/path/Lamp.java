package org.hemilux.raytrace.path;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.scene.Material;
import org.hemilux.core.world.Body;
import org.hemilux.core.world.World;

/** What a path picks when it samples the surfaces that emit. */
sealed interface Lamp permits Lamp.Globe, Panel {
  /** Returns the primitives that it is made of, which all have the same mean radiance. */
  List<Emitter> parts();

  /** Tells whether every point of it has that radiance. */
  boolean isEven();

  /** A sphere. */
  record Globe(Emitter.Sphere sphere, boolean isEven) implements Lamp {
    @Override
    public List<Emitter> parts() {
      return List.of(sphere);
    }
  }

  /** Makes lamps of a world's emitters. Two in a row that form a parallelogram become one. */
  static List<Lamp> of(List<Emitter> emitters, World world) {
    var lamps = new ArrayList<Lamp>();
    for (int i = 0; i < emitters.size(); i += lamps.getLast().parts().size()) {
      Body body = world.body(emitters.get(i).primitive());
      boolean even = body.solid && body.appearance.pattern(Material.Channel.EMISSION) == null;
      lamps.add(
          switch (emitters.get(i)) {
            case Emitter.Sphere sphere -> new Globe(sphere, even);
            case Emitter.Triangle face ->
                i + 1 < emitters.size()
                        && emitters.get(i + 1) instanceof Emitter.Triangle next
                        && world.body(next.primitive()).equals(body)
                    ? Panel.of(face, next, even)
                    : Panel.of(face, even);
          });
    }
    return lamps;
  }
}
