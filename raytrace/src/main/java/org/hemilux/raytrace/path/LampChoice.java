package org.hemilux.raytrace.path;

import java.util.Arrays;
import java.util.List;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.light.LightTree;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.World;
import org.jspecify.annotations.Nullable;

/** Draws one lamp by what it is likely to give a point, and tells how likely any one was. */
public final class LampChoice {
  /** What {@link #draw} found. */
  static final class Draw {
    double probability;

    /** What is left of the random number: again uniform, and as well stratified. */
    double rest;
  }

  private final LightTree root;

  /** The lamps from the leftmost leaf to the rightmost. */
  private final Lamp[] leaves;

  /** For each primitive, the place of its lamp among the leaves, or −1. */
  private final int[] places;

  /** Takes one or more emitters of a world. */
  LampChoice(List<Emitter> emitters, World world) {
    List<Lamp> lamps = Lamp.of(emitters, world);
    root = LightTree.ofGroups(lamps.stream().map(Lamp::parts).toList());
    leaves = new Lamp[lamps.size()];
    places = new int[world.primitives().count()];
    Arrays.fill(places, -1);
    number(root, 0);
    for (Lamp lamp : lamps) {
      int place = places[lamp.parts().getFirst().primitive()];
      leaves[place] = lamp;
      lamp.parts().forEach(part -> places[part.primitive()] = place);
    }
  }

  private void number(LightTree node, int first) {
    if (node.left != null && node.right != null) {
      number(node.left, first);
      number(node.right, first + node.left.size);
    } else if (node.emitter != null) {
      places[node.emitter.primitive()] = first;
    }
  }

  /** Returns the lamp that a primitive is part of, if any. */
  @Nullable Lamp lamp(int primitive) {
    return places[primitive] < 0 ? null : leaves[places[primitive]];
  }

  /** Maps a number from 0 to 1 to a lamp, or to none where the tree sees that none can shine. */
  @Nullable Lamp draw(double u, MutableVec3 position, MutableVec3 normal, Draw out) {
    LightTree node = root;
    int place = 0;
    out.probability = 1;
    out.rest = u;
    while (node.left != null && node.right != null) {
      double share = leftShare(node.left, node.right, position, normal);
      if (Double.isNaN(share)) {
        return null;
      }
      if (out.rest < share || share == 1) {
        out.probability *= share;
        out.rest /= share;
        node = node.left;
      } else {
        out.probability *= 1 - share;
        out.rest = (out.rest - share) / (1 - share);
        place += node.left.size;
        node = node.right;
      }
    }
    return leaves[place];
  }

  /** Returns the probability that {@link #draw} gives the lamp that a primitive is part of. */
  double probability(int primitive, MutableVec3 position, MutableVec3 normal) {
    LightTree node = root;
    int place = places[primitive];
    double probability = 1;
    while (node.left != null && node.right != null) {
      double share = leftShare(node.left, node.right, position, normal);
      if (place < node.left.size) {
        probability *= share;
        node = node.left;
      } else {
        probability *= 1 - share;
        place -= node.left.size;
        node = node.right;
      }
    }
    return Double.isNaN(probability) ? 0 : probability;
  }

  /** Returns NaN if neither branch can give anything. */
  private static double leftShare(
      LightTree left, LightTree right, MutableVec3 position, MutableVec3 normal) {
    double importance = left.importance(position, normal);
    return importance / (importance + right.importance(position, normal));
  }
}
