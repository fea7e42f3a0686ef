package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.hemilux.core.geometry.MutableVec3;

/**
 * Splits elements along contacts and makes the new edges seams, so that no element lies partly
 * under a wall. See Baum, Mann, Smith and Winget, "Making Radiosity Usable", SIGGRAPH 1991.
 */
final class DiscontinuityMesher {
  /**
   * A cut runs right across each element, so those at a short contact first shrink to L times this.
   */
  private static final double FINEST = 1.0 / 64;

  private final ElementMesh mesh;
  private final Scale scale;
  private final Facet facet = new Facet();
  private final MutableVec3 origin = new MutableVec3();
  private final MutableVec3 along = new MutableVec3();
  private final MutableVec3 aside = new MutableVec3();

  /** How far each corner lies beside the line; exactly 0 within the tolerance. */
  private final double[] offsets = new double[3];

  private int[] waiting = new int[64];
  private double length;
  private double tolerance;

  DiscontinuityMesher(ElementMesh mesh, Scale scale) {
    this.mesh = mesh;
    this.scale = scale;
  }

  void refineAround(Contact contact) {
    aim(contact);
    double longest = Math.max(4 * length, FINEST * scale.at(origin));
    forEachLeafOnLine(
        contact.side(),
        leaf -> {
          if (facet.longest() > longest) {
            mesh.bisect(leaf);
          }
        });
  }

  void cut(Contact contact) {
    aim(contact);
    forEachLeafOnLine(contact.side(), this::cutLeaf);
  }

  private void cutLeaf(int leaf) {
    for (int k = 0; k < 3; k++) {
      double here = offsets[k];
      double next = offsets[(k + 1) % 3];
      if (here * next < 0) {
        mesh.split(3 * leaf + k, Math.clamp((float) (here / (here - next)), 1e-7f, 1 - 1e-7f));
        return;
      }
      if (here == 0 && next == 0) {
        mesh.markSeam(3 * leaf + k);
      }
    }
  }

  private void aim(Contact contact) {
    origin.set(contact.from());
    length = along.set(contact.to()).subtract(origin).length();
    along.normalise();
    mesh.load(contact.side(), facet).areaNormal(aside).cross(along).normalise();
    tolerance = scale.tolerance(origin) / 2;
  }

  /** Visits the leaves that the contact touches, and any children that the action gives them. */
  private void forEachLeafOnLine(int side, IntConsumer action) {
    waiting[0] = side;
    for (int top = 1; top > 0; ) {
      int element = waiting[--top];
      if (!touches(element)) {
        continue;
      }
      if (mesh.isLeaf(element)) {
        action.accept(element);
      }
      if (!mesh.isLeaf(element)) {
        waiting = top + 2 > waiting.length ? Arrays.copyOf(waiting, 2 * top) : waiting;
        waiting[top++] = mesh.firstChild(element);
        waiting[top++] = mesh.firstChild(element) + 1;
      }
    }
  }

  private boolean touches(int element) {
    mesh.load(element, facet);
    double slack = Math.max(tolerance, 0x1p-22 * facet.longest()); // cuts are floats
    for (int k = 0; k < 3; k++) {
      double offset = facet.corners[k].dot(aside) - origin.dot(aside);
      offsets[k] = Math.abs(offset) > slack ? offset : 0;
    }
    double start = Double.POSITIVE_INFINITY;
    double end = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      int next = (k + 1) % 3;
      if (offsets[k] == 0 || offsets[k] * offsets[next] < 0) {
        double t = offsets[k] == 0 ? 0 : offsets[k] / (offsets[k] - offsets[next]);
        double at = (1 - t) * facet.corners[k].dot(along) + t * facet.corners[next].dot(along);
        start = Math.min(start, at - origin.dot(along));
        end = Math.max(end, at - origin.dot(along));
      }
    }
    return end >= -slack && start <= length + slack;
  }
}
