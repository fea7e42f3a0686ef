package org.hemilux.core.light;

import java.util.Arrays;
import java.util.List;
import org.hemilux.core.world.World;
import org.jspecify.annotations.Nullable;

/** The area lights of a world, as the leaves of a {@link LightTree}. */
final class AreaLights {
  final LightTree tree;

  /** In the order of the leaves. */
  private final AreaLight[] lights;

  /** For each primitive, the leaf of its light, or −1. */
  private final int[] leaves;

  /** Takes one or more emitters of a world. */
  AreaLights(List<Emitter> emitters, World world) {
    List<AreaLight> all = AreaLight.of(emitters, world);
    tree = LightTree.ofGroups(all.stream().map(AreaLight::parts).toList());
    lights = new AreaLight[all.size()];
    leaves = new int[world.primitives().count()];
    Arrays.fill(leaves, -1);
    tree.forEachLeaf(0, (first, leaf) -> leaves[first.primitive()] = leaf);
    for (AreaLight light : all) {
      int leaf = leaves[light.parts().getFirst().primitive()];
      lights[leaf] = light;
      light.parts().forEach(part -> leaves[part.primitive()] = leaf);
    }
  }

  /** Returns the leaf of the light that a primitive is part of, or −1. */
  int leafOf(int primitive) {
    return leaves[primitive];
  }

  /** Returns the light at a leaf; there is none at −1. */
  @Nullable AreaLight at(int leaf) {
    return leaf < 0 ? null : lights[leaf];
  }
}
