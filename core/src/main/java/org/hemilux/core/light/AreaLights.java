package org.hemilux.core.light;

import java.util.Arrays;
import java.util.List;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.world.World;
import org.jspecify.annotations.Nullable;

/** The area lights of a world, as the leaves of a {@link LightTree}. */
final class AreaLights {
  final LightTree tree;

  /** In the order of the leaves. */
  private final AreaLight[] lights;

  /** For each primitive, the leaf of the light on its front, or −1. */
  private final int[] leaves;

  /** The same for the backs; empty if none emits. */
  private final int[] backLeaves;

  /** Takes one or more emitters of a world. */
  AreaLights(List<Emitter> emitters, World world) {
    List<AreaLight> all = AreaLight.of(emitters, world);
    tree = LightTree.ofGroups(all.stream().map(AreaLight::parts).toList());
    lights = new AreaLight[all.size()];
    leaves = new int[world.primitives().count()];
    Primitives primitives = world.primitives();
    backLeaves =
        new int
            [emitters.stream().anyMatch(emitter -> isBack(emitter, primitives))
                ? leaves.length
                : 0];
    Arrays.fill(leaves, -1);
    Arrays.fill(backLeaves, -1);
    tree.forEachLeaf(
        0,
        (first, leaf) ->
            (isBack(first, primitives) ? backLeaves : leaves)[first.primitive()] = leaf);
    for (AreaLight light : all) {
      int[] side = isBack(light.parts().getFirst(), primitives) ? backLeaves : leaves;
      int leaf = side[light.parts().getFirst().primitive()];
      lights[leaf] = light;
      light.parts().forEach(part -> side[part.primitive()] = leaf);
    }
  }

  private static boolean isBack(Emitter emitter, Primitives primitives) {
    return emitter instanceof Emitter.Triangle face && !face.isFront(primitives);
  }

  /** Returns the leaf of the light that a ray along a direction meets on a primitive, or −1. */
  int leafOf(int primitive, MutableVec3 direction) {
    if (primitive >= leaves.length) {
      return -1; // no instance is a light
    }
    boolean onBack =
        backLeaves.length > 0
            && at(backLeaves[primitive]) instanceof PlanarLight back
            && direction.dot(back.first.normal()) < 0;
    return (onBack ? backLeaves : leaves)[primitive];
  }

  /** Returns the light at a leaf; there is none at −1. */
  @Nullable AreaLight at(int leaf) {
    return leaf < 0 ? null : lights[leaf];
  }
}
