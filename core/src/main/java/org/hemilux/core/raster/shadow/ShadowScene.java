package org.hemilux.core.raster.shadow;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hemilux.core.exec.ParallelLoop;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.PunctualLight;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scan.Figure;
import org.hemilux.core.scan.ItemBuffer;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;

/**
 * What all shadow techniques start from: the sources, the casters, and where the eye is looking.
 */
public final class ShadowScene {
  /** The side, in pixels, of a depth prepass whose points the shadow maps are fitted to. */
  private static final int PREPASS_SIZE = 96;

  final RenderContext context;
  final List<PunctualLight> punctual;
  final List<Source> sources;
  final Projection camera;
  private final Predicate<WorldObject> casts;
  private final List<Vec3> visible = new ArrayList<>();

  /**
   * Takes a context whose world has only triangles.
   *
   * @param samples the sources that stand for the area lights
   * @param casts the objects that cast shadows
   */
  public ShadowScene(RenderContext context, int samples, Predicate<WorldObject> casts) {
    this.context = context;
    this.casts = casts;
    punctual = context.lighting().punctual();
    sources = Sources.of(context, samples);
    camera = Projection.of(context.view());
    Projection prepass = camera.window(0, 0, camera.width(), camera.height(), PREPASS_SIZE);
    var buffer = new ItemBuffer(context.world().primitives(), prepass);
    buffer.clear(prepass);
    collectVisiblePoints(buffer, object -> object.opaque);
    collectVisiblePoints(buffer, object -> !object.opaque);
  }

  private void collectVisiblePoints(ItemBuffer buffer, Predicate<WorldObject> chosen) {
    World world = context.world();
    Figure filled = Figure.filled(world);
    IntConsumer fill = buffer::fill;
    var corner = new MutableVec3();
    for (int triangle = 0; triangle < world.primitives().triangleCount(); triangle++) {
      if (chosen.test(world.objectOf(triangle))
          && !camera.isCutByNearPlane(world.primitives(), triangle, corner)) {
        filled.draw(triangle, buffer.scan(), fill);
      }
    }
    Projection prepass = buffer.scan().projection();
    for (int y = 0; y < prepass.height(); y++) {
      for (int x = 0; x < prepass.width(); x++) {
        int pixel = buffer.index(x, y);
        int item = buffer.items()[pixel];
        if (item != ItemBuffer.NONE && chosen.test(world.objectOf(item))) {
          visible.add(prepass.pointAt(x + 0.5, y + 0.5, buffer.depth(pixel)));
        }
      }
    }
  }

  /** Makes something for each source, on all threads. */
  <T> List<T> forEachSource(Function<Source, T> make) {
    var made = new ConcurrentSkipListMap<Integer, T>();
    Monitor monitor = context.settings().monitor();
    new ParallelLoop(context.settings().threads())
        .forEach(
            sources.size(),
            i -> {
              monitor.progress("shadows", (double) i / sources.size(), "");
              made.put(i, make.apply(sources.get(i)));
            });
    monitor.progress("shadows", 1, "");
    return List.copyOf(made.values());
  }

  /**
   * Tells whether a source is one of the many that stand for an area light or an infinite light.
   */
  boolean isSample(Source source) {
    return source.light() >= punctual.size();
  }

  /**
   * Returns visible points that the source shines on, such as those in the cone of a spot light.
   */
  List<Vec3> litBy(Source source) {
    if (isSample(source)) {
      return visible;
    }
    PunctualLight light = punctual.get(source.light());
    var sample = new LightSample();
    var at = new MutableVec3();
    var lit = new ArrayList<Vec3>();
    for (Vec3 point : visible) {
      light.sampleLi(at.set(point), sample);
      if (!sample.irradiance.isBlack() || !sample.specular.isBlack()) {
        lit.add(point);
      }
    }
    return lit;
  }

  /**
   * Returns the triangles that can shadow anything. That leaves out floors and outer walls, which
   * have the whole scene on the side of the light, and a ceiling that the source is set in.
   */
  int[] castersFor(Source source) {
    World world = context.world();
    Vec3 centre = world.bounds().centre();
    Vec3 half = world.bounds().size().times(0.5);
    var n = new MutableVec3();
    var corner = new MutableVec3();
    var toLight = new MutableVec3();
    IntStream.Builder casters = IntStream.builder();
    for (int triangle = 0; triangle < world.primitives().triangleCount(); triangle++) {
      world.primitives().areaNormal(triangle, n).normalise();
      world.primitives().corner(triangle, 0, corner);
      double height = source.from(corner, toLight).dot(n);
      double rounding =
          SurfaceReader.ROUNDING
              * (source.distant() ? 1 : source.place().length() + 1e-2 * toLight.length());
      n.scale(Math.signum(height));
      double reach = Math.abs(n.x) * half.x() + Math.abs(n.y) * half.y() + Math.abs(n.z) * half.z();
      double behind = reach + corner.dot(n) - n.dot(centre);
      if (Math.abs(height) > rounding
          && behind > SurfaceReader.ROUNDING * reach
          && casts.test(world.objectOf(triangle))) {
        casters.add(triangle);
      }
    }
    return casters.build().toArray();
  }
}
