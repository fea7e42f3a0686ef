package org.hemilux.radiosity.refine;

import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.gather.DirectLight;
import org.hemilux.radiosity.gather.ElementLight;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.mesh.ElementMesh;
import org.hemilux.radiosity.mesh.Facet;
import org.hemilux.radiosity.mesh.Scale;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.settings.Settings;

/**
 * Tells whether Gouraud shading serves an element. A node that halves an edge measures the error
 * that the edge had, and the error falls with the square of the size. Rays tell whether another
 * surface crosses the element, and whether a shadow lies between its nodes. Each thread needs its
 * own.
 */
final class RefinementOracle {
  /** An element that cannot be split is shaded at each pixel beyond this many tolerances. */
  private static final double AT_PIXEL = 2;

  private final ElementMesh mesh;
  private final float[] nodes;
  private final Settings settings;
  private final Scale scale;
  private final SurfacePoints points;
  private final Traversal traversal;
  private final DirectLight direct;
  private final SobolSampler sampler;
  private final Facet facet = new Facet();
  private final Ray ray = new Ray();
  private final MutableVec3[] corners = {new MutableVec3(), new MutableVec3(), new MutableVec3()};
  private final MutableVec3 normal = new MutableVec3();
  private final MutableRgb value = new MutableRgb();

  RefinementOracle(SolveContext context, ElementMesh mesh, float[] nodes) {
    this.mesh = mesh;
    this.nodes = nodes;
    settings = context.settings();
    scale = context.surfaces().scale();
    points = new SurfacePoints(context.surfaces());
    traversal = context.surfaces().bvh().newTraversal();
    direct = context.newDirectLight();
    sampler = context.newSampler();
  }

  /** Gives the element's flags, and the priority of splitting it, or 0 to leave it. */
  void judge(int element, float[] out) {
    mesh.load(element, facet);
    double size = facet.longest() / scale.at(facet);
    double finest = settings.quality().finestElement;
    double area = scale.area(facet);
    if (!(area > 0) || isCrossed(element, finest * scale.at(facet) / 4)) {
      out[0] = ElementLight.OFF_MESH;
      out[1] = size > 4 * finest && area > finest * finest ? (float) area : 0;
      return;
    }
    double diffuseLight = light(element, ElementLight.SKY) + light(element, ElementLight.BOUNCED);
    double light =
        diffuseLight
            + light(element, ElementLight.PUNCTUAL)
            + light(element, ElementLight.EXTENDED);
    double punctual = error(element, ElementLight.PUNCTUAL, light);
    double extended = error(element, ElementLight.EXTENDED, light);
    double diffuse =
        error(element, ElementLight.SKY, light) + error(element, ElementLight.BOUNCED, light);
    if (extended <= 1 && hidesShadow(element)) {
      extended = 2 * AT_PIXEL;
    }
    boolean uncovered = sum(element, MeshRefiner.UNCOVERED) > 0;
    out[0] =
        (punctual > AT_PIXEL ? ElementLight.PUNCTUAL_AT_PIXEL : 0)
            | (extended > AT_PIXEL ? ElementLight.EXTENDED_AT_PIXEL : 0)
            | (diffuse > AT_PIXEL || uncovered ? ElementLight.DIFFUSE_AT_PIXEL : 0);
    // A few punctual lights are measured at each pixel anyway, so their shadows matter only to a
    // bake.
    double worst =
        Math.max(
            Math.max(
                extended,
                uncovered
                    ? 0
                    : diffuse * light / Math.max(diffuseLight, light / 16) / Settings.SMOOTH_ERROR),
            direct.hasFewPunctual() ? Math.min(punctual, 1.01) : punctual);
    out[1] =
        worst > 1 && size > finest && area > finest * finest / 16
            ? (float) (Math.min(worst, 4 * AT_PIXEL) * area)
            : 0;
  }

  /** Returns the mean of one colour's brightest channel at the nodes. */
  private double light(int element, int colour) {
    return Math.max(
            sum(element, 3 * colour),
            Math.max(sum(element, 3 * colour + 1), sum(element, 3 * colour + 2)))
        / 3;
  }

  private double sum(int element, int value) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      sum += nodes[MeshRefiner.WIDTH * mesh.node(3 * element + k) + value];
    }
    return sum;
  }

  /** Returns the error of one colour, in tolerances. */
  private double error(int element, int colour, double light) {
    double worst = 0;
    for (int k = 0; k < 3; k++) {
      int node = mesh.node(3 * element + k);
      int first = mesh.nodes().parent(node, 0);
      int second = mesh.nodes().parent(node, 1);
      if (first >= 0) {
        double shrunk = Math.min(1, facet.longest() / mesh.nodes().span(node));
        for (int c = 3 * colour; c < 3 * colour + 3; c++) {
          double between =
              (nodes[MeshRefiner.WIDTH * first + c] + nodes[MeshRefiner.WIDTH * second + c]) / 2;
          worst =
              Math.max(
                  worst, Math.abs(nodes[MeshRefiner.WIDTH * node + c] - between) * shrunk * shrunk);
        }
      }
    }
    return worst > 0 ? worst / (light * settings.quality().error) : 0;
  }

  /** Rays run from node to node, each from the surface up to a height. */
  private boolean isCrossed(int element, double height) {
    for (int k = 0; k < 3; k++) {
      SurfaceInteraction point = points.atNode(mesh, mesh.node(3 * element + k));
      corners[k].set(point.position).addScaled(point.faceNormal, point.epsilon);
    }
    facet.areaNormal(normal).normalise();
    for (int k = 0; k < 3; k++) {
      ray.unbounded().origin.set(corners[k]);
      ray.tMax =
          ray.direction
              .set(corners[(k + 1) % 3])
              .addScaled(normal, height)
              .subtract(corners[k])
              .shrinkToUnit();
      if (traversal.anyHit(ray) != Traversal.MISS) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the nodes are all lit or all dark, and a random point between them is not. */
  private boolean hidesShadow(int element) {
    int atNodes = 0;
    for (int k = 0; k < 3; k++) {
      atNodes |=
          (int) nodes[MeshRefiner.WIDTH * mesh.node(3 * element + k) + MeshRefiner.VISIBILITY];
    }
    if (atNodes != DirectLight.REACHED && atNodes != DirectLight.BLOCKED) {
      return false;
    }
    sampler.start(element, 0);
    sampler.next();
    double root = Math.sqrt(sampler.u);
    direct.extended(points.on(facet, root * (1 - sampler.v), root * sampler.v), 2, sampler, value);
    return (direct.visibility & ~atNodes) != 0;
  }
}
