package org.hemilux.core.world;

import java.util.stream.IntStream;
import org.hemilux.core.bvh.Instances;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.jspecify.annotations.Nullable;

/**
 * An object of the scene as the world holds it: a run of triangles, one quadric, or an instance.
 */
public final class WorldObject {
  public final SceneObject sceneObject;
  public final CompiledMaterial material;

  /** The object's shape, or the mesh that stands in for it. */
  public final Shape shape;

  /** From the shape's coordinates to the world's. */
  public final Transform toWorld;

  /** For every instance, {@link Instances#FIRST_TRIANGLE}. */
  public final int firstPrimitive;

  public final int primitiveCount;

  /** Whether every part of it is there: its opacity is 1 throughout. */
  public final boolean solid;

  /** Whether it stops all light. */
  public final boolean opaque;

  /** Whether its material has the same values at every point. */
  public final boolean uniform;

  /** What {@link ShadowRule#TINT} lets through it, if that is the same for every ray. */
  final @Nullable Rgb constantTint;

  /** The body that it bounds, if any, once {@link World#bodies} has found it. */
  Bodies.@Nullable Placed placed;

  final Transform normalsToWorld;
  final Transform toObject;
  final boolean mirrored;
  private final boolean inward;

  WorldObject(
      SceneObject sceneObject,
      CompiledMaterial material,
      Shape shape,
      Transform toWorld,
      int firstPrimitive,
      boolean hasVertexOpacity) {
    this.sceneObject = sceneObject;
    this.material = material;
    this.shape = shape;
    this.toWorld = toWorld;
    this.firstPrimitive = firstPrimitive;
    primitiveCount = shape instanceof Mesh mesh ? mesh.triangleCount() : 1;
    normalsToWorld = toWorld.forNormals();
    toObject = toWorld.inverse();
    mirrored = toWorld.determinant() < 0;
    inward = facesInward(shape);
    solid = material.isSolid() && !hasVertexOpacity;

    opaque = solid && !material.transmits();
    uniform = !material.textured && !(shape instanceof Mesh mesh && mesh.colours() != null);
    constantTint = uniform ? material.constantTint() : null;
  }

  /** Returns the mesh's corner for corner 0, 1 or 2 of a world triangle; mirroring swaps two. */
  public int meshCorner(int triangle, int corner) {
    return 3 * (triangle - firstPrimitive) + (mirrored ? (3 - corner) % 3 : corner);
  }

  boolean isInstance() {
    return firstPrimitive == Instances.FIRST_TRIANGLE;
  }

  /** Tells whether the front of a quadric is its inside. */
  public boolean facesInward() {
    return inward;
  }

  static boolean facesInward(Shape shape) {
    return switch (shape) {
      case Shape.Sphere sphere -> sphere.radius() < 0;
      case Shape.Cone cone -> cone.baseRadius() + cone.apexRadius() < 0;
      case Mesh _ -> false;
    };
  }

  static boolean hasVertexOpacity(Shape shape) {
    if (!(shape instanceof Mesh mesh)) {
      return false;
    }
    Mesh.Attribute colours = mesh.colours();
    return colours != null
        && IntStream.range(0, 3 * mesh.triangleCount())
            .anyMatch(corner -> colours.get(corner, 3) < 1);
  }
}
