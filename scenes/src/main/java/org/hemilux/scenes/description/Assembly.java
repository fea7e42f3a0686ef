package org.hemilux.scenes.description;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Volume;

/**
 * Gathers the objects, lights and cameras of a file into a scene. Our cameras are right-handed, so
 * for a left-handed one, as pbrt's usually is, the whole scene is mirrored in x.
 */
public final class Assembly {
  private static final Transform MIRROR = Transform.scaling(new Vec3(-1, 1, 1));

  /** At a bump scale of 1, white stands this fraction of the pattern's size above black. */
  private static final double BUMP_UNIT = 0.01;

  private final Scene.Builder scene = Scene.builder();
  private final Map<Appearance, Material> materials = new HashMap<>();
  private final Set<Volume> bounded = new HashSet<>();
  private final Map<Volume, Entity> exteriors = new LinkedHashMap<>();
  private Volume cameraMedium = Volume.VACUUM;
  private int cameras;
  private boolean mirrored;

  public Settings settings() {
    return new Settings(scene);
  }

  /** Adds a camera. The first must come before all objects and lights, and is in the medium. */
  public void add(String name, Viewpoint viewpoint, Volume medium) {
    if (cameras++ == 0) {
      mirrored = viewpoint.leftHanded();
      cameraMedium = medium;
    }
    scene.camera(
        name.isEmpty() ? (cameras == 1 ? "main" : "camera" + cameras) : name,
        mirrored ? viewpoint.camera().transformed(MIRROR) : viewpoint.camera());
  }

  public void add(Light light) {
    scene.add(mirrored ? light.transformed(MIRROR) : light);
  }

  public void add(SceneObject object) {
    scene.add(mirrored ? object.transformed(MIRROR) : object);
  }

  /** Returns placed copies of some objects, which share their shapes. */
  public static List<SceneObject> instance(
      Entity instance, List<SceneObject> objects, Transform transform) {
    objects.forEach(object -> instance.loading().spend(instance.file(), object));
    return objects.stream().map(object -> object.transformed(transform)).toList();
  }

  /** Makes an object, unless there is nothing to see. */
  public Optional<SceneObject> object(Entity shape, String name, Placed placed, Appearance look) {
    boolean bare = look.material().equals(Bsdfs.INTERFACE) && look.radiance().isBlack();
    if ((bare && look.interior().equals(look.exterior()))
        || (placed.shape() instanceof Mesh mesh && mesh.triangleCount() == 0)) {
      return Optional.empty();
    }
    if (!Media.isVacuum(look.exterior())
        && !look.exterior().equals(cameraMedium)
        && !bounded.contains(look.exterior())) {
      if (bare && Media.isVacuum(look.interior())) { // a medium lies behind its boundary here
        return object(
            shape,
            name,
            placed.reversedIf(true),
            new Appearance(
                look.material(),
                look.radiance(),
                false,
                look.opacity(),
                look.exterior(),
                look.interior()));
      }
      exteriors.putIfAbsent(look.exterior(), shape);
    }
    if (!look.interior().equals(look.exterior()) && Appearance.transmits(look.material())) {
      bounded.add(look.interior());
    }
    Material material = materials.computeIfAbsent(look, _ -> look.compile(shape));
    return Optional.of(
        new SceneObject(
            name.isEmpty() ? material.name() : name,
            placed.shape(),
            withBumpsScaled(material, placed),
            placed.transform()));
  }

  public Scene build() {
    exteriors.forEach(
        (medium, shape) -> {
          if (!bounded.contains(medium)) {
            shape.warn(
                "has a medium outside it that is neither the camera's nor inside a shape, so it is left out. Give it to one of those");
          }
        });
    // A camera inside a closed shape is in that shape's medium already.
    return scene.medium(bounded.contains(cameraMedium) ? Volume.VACUUM : cameraMedium).build();
  }

  /** Turns heights in scene units into heights relative to the pattern's mean size on a shape. */
  private static Material withBumpsScaled(Material material, Placed placed) {
    Texture heights = material.textures().get(Channel.BUMP);
    if (heights == null) {
      return material;
    }
    Transform pattern = heights.placement();
    double size =
        heights instanceof Texture.Noise
            ? Math.cbrt(Math.abs(placed.transform().determinant() / pattern.determinant()))
            : Math.sqrt(
                Meshes.area(placed.shape(), placed.transform())
                    / (Meshes.uvArea(placed.shape())
                        * Math.abs(pattern.xAxis().cross(pattern.yAxis()).z())));
    return material.toBuilder()
        .bumpScale(size > 0 ? Math.clamp(material.bumpScale() / (BUMP_UNIT * size), -1e6, 1e6) : 0)
        .build();
  }
}
