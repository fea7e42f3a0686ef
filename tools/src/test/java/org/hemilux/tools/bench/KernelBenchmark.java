package org.hemilux.tools.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.hemilux.core.bvh.Bvh;
import org.hemilux.core.bvh.Kernel;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.setup.RenderContext;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The vector kernel against its scalar twin on one thread, in rays per microsecond. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(RaySet.COUNT)
public class KernelBenchmark {
  @Param("../shared/data/meshes/bunny/bun_zipper.ply")
  public String model;

  @Param({"true", "false"})
  public boolean coherent;

  @Param({"VECTOR", "SCALAR"})
  public Kernel kernel;

  private final float[] results = new float[RaySet.COUNT];
  private Bvh bvh;
  private Traversal traversal;
  private RaySet rays;

  @Setup
  public void prepare() {
    RenderContext context = RaySet.contextOf(Path.of(model));
    bvh = context.world().bvh(1);
    traversal = bvh.newTraversal(kernel);
    rays = new RaySet(context, traversal, coherent);
  }

  /** A timing counts only if both kernels find the same hits. */
  @TearDown
  public void checkAgainstTheOtherKernel() {
    Traversal other = bvh.newTraversal(kernel == Kernel.VECTOR ? Kernel.SCALAR : Kernel.VECTOR);
    assertArrayEquals(rays.closestHits(other, new float[RaySet.COUNT]), closestHit());
  }

  @Benchmark
  public float[] closestHit() {
    return rays.closestHits(traversal, results);
  }

  @Benchmark
  public float[] occlusion() {
    return rays.occlusions(traversal, results);
  }
}
