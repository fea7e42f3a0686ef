package org.hemilux.tools.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.hemilux.core.image.Image;
import org.hemilux.core.raster.Pictures;
import org.hemilux.core.raster.Raster;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.raytrace.Whitted;
import org.hemilux.scenes.Scenes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The z-buffer with Phong shading against eye rays alone, at 1920x1080 on all cores, in
 * milliseconds from a loaded scene to its picture.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RasterBenchmark {

  @Param("../shared/data/meshes/bunny/bun_zipper.ply")
  public String model;

  @Param({"1", "4"})
  public int samples;

  private final Method raster = Raster.builder().build();
  private final Method whitted = Whitted.builder().depth(1).shadows(false).build();
  private Scene scene;

  @Setup
  public void load() {
    scene = Scenes.load(Path.of(model));
  }

  @Benchmark
  public Image raster() {
    return render(raster);
  }

  @Benchmark
  public Image whitted() {
    return render(whitted);
  }

  /** A time counts only if both methods make the same picture. */
  @TearDown
  public void check() {
    double differing = Pictures.percentDiffering(raster(), whitted());
    if (differing > 0.5) {
      throw new IllegalStateException(differing + " % of the pixels differ");
    }
  }

  /** Renders a copy of the scene, as a scene keeps its BVH once that is built. */
  private Image render(Method method) {
    RenderSettings settings = RenderSettings.builder().size(1920, 1080).samples(samples).build();
    return method.render(scene.toBuilder().build(), settings).image();
  }
}
