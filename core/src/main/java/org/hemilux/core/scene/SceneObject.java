package org.hemilux.core.scene;

import org.hemilux.core.math.Transform;

/**
 * A shape, placed and given a material. Objects may share a shape, and the parts of one thing have
 * a name in common. A mirroring transform keeps the front on the same side of the surface.
 */
public record SceneObject(String name, Shape shape, Material material, Transform transform) {
  /** Throws IllegalArgumentException unless the transform is finite. */
  public SceneObject {
    Checks.require(
        Double.isFinite(transform.determinant()) && transform.offset().isFinite(),
        "a transform must be finite");
  }

  /** Leaves the shape where its own coordinates put it. */
  public SceneObject(String name, Shape shape, Material material) {
    this(name, shape, material, Transform.IDENTITY);
  }

  /** Applies a further transform after the object's own. */
  public SceneObject transformed(Transform next) {
    return new SceneObject(name, shape, material, transform.then(next));
  }

  /** Returns a copy with another material, which shares this one's shape. */
  public SceneObject withMaterial(Material other) {
    return new SceneObject(name, shape, other, transform);
  }
}
