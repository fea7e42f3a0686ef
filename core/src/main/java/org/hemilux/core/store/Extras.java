package org.hemilux.core.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Volume;

/**
 * The table of the fields that a stored scene has beyond its fixed layout. A scene that sets none
 * of them has the bytes of that layout alone, so a new field changes no checkpoint's fingerprint.
 */
record Extras(
    List<Extra<Shape, ?>> shape,
    List<Extra<Material, ?>> material,
    List<Extra<SceneObject, ?>> object,
    List<Extra<Light, ?>> light,
    List<Extra<Camera, ?>> camera,
    List<Extra<Scene, ?>> scene) {

  /**
   * A new field is one row in its owner's list.
   *
   * {@snippet :
   * new Extra<>("camera.aspect", Codec.NUMBER, 0.0, Camera::aspect, Camera::withAspect)
   * }
   */
  static final Extras KNOWN =
      new Extras(
          MeshExtras.ROWS,
          MaterialExtras.ROWS,
          /* object= */ List.of(),
          /* light= */ List.of(),
          /* camera= */ List.of(
              new Extra<>("camera.aspect", Codec.NUMBER, 0.0, Camera::aspect, Camera::withAspect),
              new Extra<>(
                  "camera.far",
                  Codec.NUMBER,
                  Double.POSITIVE_INFINITY,
                  Camera::far,
                  (camera, far) -> camera.withClipping(camera.near(), far)),
              new Extra<>(
                  "camera.near",
                  Codec.NUMBER,
                  0.0,
                  Camera::near,
                  (camera, near) -> camera.withClipping(near, camera.far()))),
          /* scene= */ List.of(
              new Extra<>(
                  "scene.medium",
                  Codec.VOLUME,
                  Volume.VACUUM,
                  Scene::medium,
                  (scene, volume) -> scene.toBuilder().medium(volume).build())));

  /** Returns the rows that some part of a scene sets. */
  Extras usedBy(Scene whole) {
    List<Material> materials = whole.objects().stream().map(SceneObject::material).toList();
    return new Extras(
        select(
            shape, row -> whole.objects().stream().map(SceneObject::shape).anyMatch(row::isSetIn)),
        select(material, row -> materials.stream().anyMatch(row::isSetIn)),
        select(object, row -> whole.objects().stream().anyMatch(row::isSetIn)),
        select(light, row -> whole.lights().stream().anyMatch(row::isSetIn)),
        select(camera, row -> whole.cameras().values().stream().anyMatch(row::isSetIn)),
        select(scene, row -> row.isSetIn(whole)));
  }

  /** Returns the rows that a file names, or throws {@link UnknownTagException}. */
  Extras named(List<String> tags) {
    for (String tag : tags) {
      if (!tags().contains(tag)) {
        throw new UnknownTagException(tag);
      }
    }
    return new Extras(
        select(shape, row -> tags.contains(row.tag())),
        select(material, row -> tags.contains(row.tag())),
        select(object, row -> tags.contains(row.tag())),
        select(light, row -> tags.contains(row.tag())),
        select(camera, row -> tags.contains(row.tag())),
        select(scene, row -> tags.contains(row.tag())));
  }

  /** Returns the tags of all rows, sorted. */
  List<String> tags() {
    var rows = new ArrayList<Extra<?, ?>>(material);
    rows.addAll(shape);
    rows.addAll(object);
    rows.addAll(light);
    rows.addAll(camera);
    rows.addAll(scene);
    return rows.stream().map(Extra::tag).sorted().toList();
  }

  /** Sorts by tag, so that the bytes do not depend on the order of the table. */
  private static <T> List<Extra<T, ?>> select(
      List<Extra<T, ?>> rows, Predicate<Extra<T, ?>> chosen) {
    return rows.stream().filter(chosen).sorted(Comparator.comparing(Extra::tag)).toList();
  }
}
