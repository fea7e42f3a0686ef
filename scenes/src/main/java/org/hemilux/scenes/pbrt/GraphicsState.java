package org.hemilux.scenes.pbrt;

import java.util.List;
import java.util.function.Supplier;
import org.hemilux.core.math.Transform;
import org.hemilux.scenes.description.Entity;
import org.jspecify.annotations.Nullable;

/**
 * What AttributeBegin saves, but for the transform. It is copied before each change, so that the
 * shapes which hold it keep what they saw.
 */
final class GraphicsState {
  @Nullable Supplier<Entity> material;
  @Nullable Entity areaLight;
  @Nullable Supplier<Entity> insideMedium;
  @Nullable Supplier<Entity> outsideMedium;
  boolean reverseOrientation;
  Transform colourSpace = Transform.IDENTITY;

  /**
   * The Attribute statements, whose types are the kinds that they give defaults to; the latest
   * first.
   */
  List<Entity> attributes = List.of();

  GraphicsState copy() {
    var copy = new GraphicsState();
    copy.material = material;
    copy.areaLight = areaLight;
    copy.insideMedium = insideMedium;
    copy.outsideMedium = outsideMedium;
    copy.reverseOrientation = reverseOrientation;
    copy.colourSpace = colourSpace;
    copy.attributes = attributes;
    return copy;
  }
}
