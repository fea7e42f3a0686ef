package org.hemilux.scenes.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.scenes.read.Loading;

/** What an entry of {@code objects} or {@code lights} adds to the scene. */
record Parts(List<SceneObject> objects, List<Light> lights, Map<String, Camera> cameras) {
  static final Parts NONE = new Parts(List.of(), List.of(), Map.of());

  static Parts of(Light light) {
    return new Parts(List.of(), List.of(light), Map.of());
  }

  /** Reads each entry of a list and joins them. */
  static Parts of(Value list, Function<Value, Parts> reader) {
    return join(list.list().stream().map(entry -> entry.read(reader)).toList());
  }

  static Parts of(List<? extends Shape> shapes, Material material) {
    return new Parts(
        shapes.stream().map(shape -> new SceneObject("", shape, material)).toList(),
        List.of(),
        Map.of());
  }

  /** Joins parts. Of two cameras with one name, the first stays. */
  static Parts join(List<Parts> all) {
    var cameras = new LinkedHashMap<String, Camera>();
    all.forEach(parts -> parts.cameras.forEach(cameras::putIfAbsent));
    return new Parts(
        all.stream().flatMap(parts -> parts.objects.stream()).toList(),
        all.stream().flatMap(parts -> parts.lights.stream()).toList(),
        cameras);
  }

  Parts withEach(UnaryOperator<SceneObject> change) {
    return new Parts(objects.stream().map(change).toList(), lights, cameras);
  }

  Parts named(String name) {
    return withEach(part -> new SceneObject(name, part.shape(), part.material(), part.transform()));
  }

  Parts transformed(Transform transform) {
    if (transform.equals(Transform.IDENTITY)) {
      return this;
    }
    var moved = new LinkedHashMap<String, Camera>();
    cameras.forEach((name, camera) -> moved.put(name, camera.transformed(transform)));
    return new Parts(
        objects.stream().map(part -> part.transformed(transform)).toList(),
        lights.stream().map(light -> light.transformed(transform)).toList(),
        moved);
  }

  /** Counts copies of these parts against the limits on instancing, before they are made. */
  void spend(int copies, Value place, Loading loading) {
    long count = Math.max(1, objects.size() + lights.size() + cameras.size());
    loading.spend(place.file(), copies * count, 0);
    objects.forEach(part -> loading.spend(place.file(), part.shape()));
  }
}
