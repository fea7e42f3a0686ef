package org.hemilux.scenes.description;

import java.util.function.UnaryOperator;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Shape;

/** A shape, and the transform from its own coordinates. */
public record Placed(Shape shape, Transform transform) {
  public Placed(Shape shape) {
    this(shape, Transform.IDENTITY);
  }

  public Placed then(Transform next) {
    return new Placed(shape, transform.then(next));
  }

  /** Swaps the front and the back, if asked to. */
  public Placed reversedIf(boolean asked) {
    return asked ? new Placed(Meshes.reversed(shape), transform) : this;
  }

  /** Changes the shape if it is a mesh. */
  public Placed mapMesh(UnaryOperator<Mesh> change) {
    return shape instanceof Mesh mesh ? new Placed(change.apply(mesh), transform) : this;
  }
}
