package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.hemilux.core.geometry.MutableVec3;

/**
 * The places at which light is known. The corners around a point share one node, unless seams part
 * them. Light is measured just inside one of those corners, the node's home, so that a node on a
 * seam gets the light of its own side.
 */
public final class Nodes {
  /** Picks the widest and bluntest of some corners. Each thread needs its own. */
  static final class Chooser {
    private final Facet facet = new Facet();
    private final MutableVec3 centre = new MutableVec3();
    private float roominess;
    private int best;

    private void start() {
      roominess = -1;
    }

    private void offer(ElementMesh mesh, int corner) {
      double radius = mesh.load(corner / 3, facet).inscribe(centre);
      double room = radius * radius / centre.subtract(facet.corners[corner % 3]).length();
      if (room > roominess || roominess < 0) {
        roominess = room > 0 ? (float) room : 0;
        best = corner;
      }
    }
  }

  private final ElementMesh mesh;
  private final BitSet border = new BitSet();

  /**
   * The home of each node; or ~e while it is still to be chosen among the elements from e on, which
   * were made with the node. That is left to whichever thread asks first, and not to the one that
   * splits. Two that ask at once write the same.
   */
  private int[] homes = new int[16];

  private int[] parents = new int[32];
  private float[] spans = new float[16];
  private int count;

  private Nodes(ElementMesh mesh) {
    this.mesh = mesh;
  }

  /** Writes the node of each corner of each leaf. */
  static Nodes number(ElementMesh mesh, int[] nodeOfCorner) {
    var nodes = new Nodes(mesh);
    var numbered = new BitSet();
    var chooser = new Chooser();
    mesh.forEachLeaf(
        leaf -> {
          for (int corner = 3 * leaf.element; corner < 3 * leaf.element + 3; corner++) {
            if (!numbered.get(corner)) {
              nodes.numberFan(corner, nodeOfCorner, numbered, chooser);
            }
          }
        });
    return nodes;
  }

  /** Turns around a point in one direction and, if a seam is met, then in the other. */
  private void numberFan(int start, int[] nodeOfCorner, BitSet numbered, Chooser chooser) {
    int node = addBetween(-1, -1, false, 0, 0);
    chooser.start();
    for (int corner = start; !numbered.get(corner); ) {
      claim(node, corner, nodeOfCorner, numbered, chooser);
      int twin = mesh.across(corner);
      if (twin == ElementMesh.NONE) {
        border.set(node);
      } else {
        corner = ElementMesh.next(twin);
      }
    }
    for (int corner = before(start);
        corner != ElementMesh.NONE && !numbered.get(corner);
        corner = before(corner)) {
      claim(node, corner, nodeOfCorner, numbered, chooser);
    }
    homes[node] = chooser.best;
  }

  private int before(int corner) {
    return mesh.across(ElementMesh.next(ElementMesh.next(corner)));
  }

  private void claim(int node, int corner, int[] nodeOfCorner, BitSet numbered, Chooser chooser) {
    numbered.set(corner);
    nodeOfCorner[corner] = node;
    chooser.offer(mesh, corner);
  }

  /** Adds a node halfway between two others, with the two or four elements from one on. */
  int addBetween(int first, int second, boolean onBorder, int firstElement, double span) {
    if (count == homes.length) {
      homes = Arrays.copyOf(homes, 2 * count);
      parents = Arrays.copyOf(parents, 4 * count);
      spans = Arrays.copyOf(spans, 2 * count);
    }
    spans[count] = (float) span;
    parents[2 * count] = first;
    parents[2 * count + 1] = second;
    homes[count] = ~firstElement;
    if (onBorder) {
      border.set(count);
    }
    return count++;
  }

  /** Returns an end, 0 or 1, of the edge that a node halved; −1 for a node of the first mesh. */
  public int parent(int node, int which) {
    return parents[2 * node + which];
  }

  /** Returns the length of that edge. */
  public double span(int node) {
    return spans[node];
  }

  public int count() {
    return count;
  }

  /** Returns the corner in which a node's light is measured; its element may be split by now. */
  int home(int node, Chooser chooser) {
    int home = homes[node];
    if (home >= 0) {
      return home;
    }
    chooser.start();
    // The node is the second corner of a first child, and the first corner of a second one.
    for (int k = 0; k < (isOnBorder(node) ? 2 : 4); k++) {
      chooser.offer(mesh, 3 * (~home + k) + 1 - k % 2);
    }
    homes[node] = chooser.best;
    return chooser.best;
  }

  boolean isOnBorder(int node) {
    return border.get(node);
  }
}
