package org.hemilux.radiosity.bake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.core.material.DiffuseEquivalent;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.WorldObject;
import org.hemilux.radiosity.display.Shader;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Facet;
import org.hemilux.radiosity.mesh.LeafWalk;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;

/** Turns the elements of a solution into a {@link BakedMesh}. */
public final class Baker {
  /** A side with less than this fraction of the other side's light is left out. */
  private static final double DIM = 0.02;

  /**
   * A back that is kept beside its front moves out by this fraction of the scene, or they flicker.
   */
  private static final double GAP = 2e-5;

  /** A corner is measured this far towards the centre, which clears the wall of a sharp wedge. */
  private static final double INSET = 0.01;

  /** Corners that agree in all of this are one vertex. */
  private record Vertex(Vec3 position, Vec3 normal, int node, int surface, boolean lifted) {}

  /** A corner of an element, at which a vertex gets its light. */
  private record Corner(int side, Vec3 position, Vec3 inside, double width, boolean lifted) {}

  private final Shader.Source source;
  private final Surfaces surfaces;
  private final LeafWalk leaves;
  private final SurfacePoints points;
  private final Map<Vertex, Integer> vertices = new HashMap<>();
  private final List<Corner> corners = new ArrayList<>();
  private final IntStream.Builder indices = IntStream.builder();

  private Baker(Shader.Source source) {
    this.source = source;
    surfaces = source.context().surfaces();
    leaves = new LeafWalk(surfaces.primitives(), source.light().mesh());
    points = new SurfacePoints(surfaces);
  }

  /** Bakes a solution, with a display whose exposure is fixed. */
  public static BakedMesh bake(Shader.Source source, Display display) {
    return new Baker(source).bake(display);
  }

  private BakedMesh bake(Display display) {
    var power = new double[2 * surfaces.primitives().triangleCount()];
    surfaces
        .loop()
        .forEach(
            power.length, () -> new Meter(64), (meter, side) -> power[side] = meter.power(side));
    for (int front = 0; front < power.length; front += 2) {
      boolean keepFront = power[front] >= DIM * power[front + 1];
      if (keepFront) {
        leaves.forEach(front, leaf -> addLeaf(leaf, false));
      }
      if (power[front + 1] > DIM * power[front]) {
        leaves.forEach(front + 1, leaf -> addLeaf(leaf, keepFront));
      }
    }
    if (corners.isEmpty()) {
      throw new InputException("The scene has no surfaces to bake", "Solve a scene that has faces");
    }
    var positions = new float[3 * corners.size()];
    var radiance = new float[positions.length];
    surfaces
        .loop()
        .forEach(
            corners.size(),
            () -> new Meter(2),
            (meter, i) -> meter.measure(i, positions, radiance));
    byte[] srgb = display.toSrgb(Image.of(1, corners.size(), radiance));
    return new BakedMesh(
        surfaces.world().origin(), positions, radiance, srgb, indices.build().toArray());
  }

  private void addLeaf(Facet leaf, boolean lifted) {
    WorldObject object = surfaces.world().objectOf(Sides.triangle(leaf.side));
    boolean painted = ((Mesh) object.shape).colours() != null;
    for (int k = 0; k < 3; k++) {
      SurfaceInteraction point = points.atCorner(leaf, k);
      Vec3 position = leaf.corners[k].toVec3();
      var vertex =
          new Vertex(
              rounded(position, surfaces.scale().largest() * Settings.TOLERANCE),
              rounded(point.normal.toVec3(), 1.0 / 16),
              source.light().mesh().node(leaf.element, k),
              painted ? Sides.triangle(leaf.side) : object.firstPrimitive,
              lifted);
      if (vertices.putIfAbsent(vertex, corners.size()) == null) {
        corners.add(
            new Corner(
                leaf.side,
                position,
                point.position.toVec3().times(1 - INSET).plus(leaf.centre().toVec3().times(INSET)),
                Math.sqrt(leaf.area()),
                lifted));
      }
      indices.add(Objects.requireNonNull(vertices.get(vertex)));
    }
  }

  private static Vec3 rounded(Vec3 v, double step) {
    return new Vec3(
        (double) Math.round(v.x() / step),
        (double) Math.round(v.y() / step),
        (double) Math.round(v.z() / step));
  }

  /** One thread's way to find Ke + ρ·E/π. */
  private final class Meter {
    private final Shader shader;
    private final LeafWalk walk = new LeafWalk(surfaces.primitives(), source.light().mesh());
    private final SurfacePoints shapes = new SurfacePoints(surfaces);
    private final SurfacePoints materials = new SurfacePoints(surfaces);
    private final SobolSampler sampler = source.context().newSampler();
    private final MutableVec3 where = new MutableVec3();
    private final MutableRgb irradiance = new MutableRgb();
    private final MutableRgb radiance = new MutableRgb();

    /** Spends a pixel's shadow rays over so many points. */
    Meter(int points) {
      shader = new Shader(source, points);
    }

    double power(int side) {
      var power = new MutableRgb();
      walk.forEach(
          side,
          leaf ->
              power.addScaled(
                  radiance(side, where.set(leaf.centre()), Math.sqrt(leaf.area())), leaf.area()));
      return power.luminance();
    }

    void measure(int vertex, float[] positions, float[] colours) {
      Corner corner = corners.get(vertex);
      Colours.set(colours, vertex, radiance(corner.side, where.set(corner.inside), corner.width));
      double gap = corner.lifted ? GAP * surfaces.world().bounds().size().length() : 0;
      MutableVec3 normal = shapes.on(corner.side, where).faceNormal;
      where.set(corner.position).addScaled(normal, gap);
      positions[3 * vertex] = (float) where.x;
      positions[3 * vertex + 1] = (float) where.y;
      positions[3 * vertex + 2] = (float) where.z;
    }

    private MutableRgb radiance(int side, MutableVec3 position, double width) {
      sampler.start(-1, 0); // the same rays everywhere make no mottle
      shader.irradiance(shapes.on(side, position), sampler, irradiance);
      SurfaceInteraction surface = materials.withMaterial(side, position, width);
      return DiffuseEquivalent.reflectance(surface, radiance)
          .multiply(irradiance)
          .scale(1 / Math.PI)
          .add(surface.emission);
    }
  }
}
