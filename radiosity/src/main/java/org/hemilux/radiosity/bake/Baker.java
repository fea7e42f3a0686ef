package org.hemilux.radiosity.bake;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.core.material.DiffuseEquivalent;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Facet;
import org.hemilux.radiosity.mesh.LeafWalk;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.solve.LightMap;

/** Turns the elements of a solution into a {@link BakedMesh}. */
public final class Baker {
  /** A side with less than this share of the other side's light is left out. */
  private static final double DIM = 0.02;

  /** A back that is kept beside its front moves out by this share of the scene, or they flicker. */
  private static final double GAP = 2e-5;

  /** A node is one vertex, except where the colour of the surface changes at it. */
  private record Vertex(int node, int surface, boolean lifted) {}

  private final World world;
  private final LightMap map;
  private final LeafWalk leaves;
  private final SurfaceReader reader;
  private final Map<Vertex, Integer> vertices = new HashMap<>();
  private final DoubleStream.Builder positions = DoubleStream.builder();
  private final DoubleStream.Builder colours = DoubleStream.builder();
  private final IntStream.Builder corners = IntStream.builder();
  private final SurfaceInteraction point = new SurfaceInteraction();
  private final Ray ray = new Ray();
  private final MutableRgb irradiance = new MutableRgb();
  private final MutableRgb radiance = new MutableRgb();

  private Baker(World world, LightMap map) {
    this.world = world;
    this.map = map;
    leaves = new LeafWalk(world.primitives(), map.subdivision());
    reader = new SurfaceReader(world);
  }

  /** Bakes the light of a tessellated world, with a display whose exposure is fixed. */
  public static BakedMesh bake(World world, LightMap map, Display display) {
    var baker = new Baker(world, map);
    IntStream.range(0, world.primitives().triangleCount()).forEach(baker::addTriangle);
    float[] radiance = floats(baker.colours);
    if (radiance.length == 0) {
      throw new InputException("The scene has no surfaces to bake", "Solve a scene that has faces");
    }
    byte[] srgb = display.toSrgb(Image.of(1, radiance.length / 3, radiance));
    return new BakedMesh(
        world.origin(), floats(baker.positions), radiance, srgb, baker.corners.build().toArray());
  }

  private void addTriangle(int triangle) {
    double front = power(Sides.of(triangle, true));
    double back = power(Sides.of(triangle, false));
    boolean keepFront = front >= DIM * back;
    if (keepFront) {
      leaves.forEach(Sides.of(triangle, true), leaf -> addLeaf(leaf, false));
    }
    if (back > DIM * front) {
      leaves.forEach(Sides.of(triangle, false), leaf -> addLeaf(leaf, keepFront));
    }
  }

  private double power(int side) {
    var power = new MutableRgb();
    leaves.forEach(side, leaf -> power.addScaled(radianceAt(leaf, 0), leaf.area()));
    return power.luminance();
  }

  private void addLeaf(Facet leaf, boolean lifted) {
    WorldObject body = world.objectOf(Sides.triangle(leaf.side));
    boolean painted = ((Mesh) body.shape).colours() != null;
    for (int k = 0; k < 3; k++) {
      var vertex =
          new Vertex(
              map.subdivision().node(leaf.element, k),
              painted ? Sides.triangle(leaf.side) : body.firstPrimitive,
              lifted);
      if (vertices.putIfAbsent(vertex, vertices.size()) == null) {
        MutableRgb colour = radianceAt(leaf, k);
        colours.add(colour.r).add(colour.g).add(colour.b);
        MutableVec3 p =
            point
                .position
                .set(leaf.corners[k])
                .addScaled(point.faceNormal, lifted ? GAP * world.bounds().size().length() : 0);
        positions.add(p.x).add(p.y).add(p.z);
      }
      corners.add(Objects.requireNonNull(vertices.get(vertex)));
    }
  }

  /** Returns Ke + ρ·E/π at a corner, with textures averaged over the size of the element. */
  private MutableRgb radianceAt(Facet leaf, int corner) {
    int triangle = Sides.triangle(leaf.side);
    world
        .primitives()
        .areaNormal(triangle, ray.direction)
        .normalise()
        .scale(Sides.isFront(leaf.side) ? -1 : 1);
    ray.origin.set(leaf.corners[corner]);
    ray.tMax = 0;
    ray.width = Math.sqrt(leaf.area());
    reader.read(triangle, ray, point);
    int node = map.subdivision().node(leaf.element, corner);
    Colours.addScaled(map.indirect(), node, 1, Colours.get(map.direct(), node, irradiance));
    return DiffuseEquivalent.reflectance(point, radiance)
        .multiply(irradiance)
        .scale(1 / Math.PI)
        .add(point.emission);
  }

  private static float[] floats(DoubleStream.Builder builder) {
    double[] values = builder.build().toArray();
    var floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
