package org.hemilux.radiosity.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.store.Bytes;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.display.NodalLight;
import org.hemilux.radiosity.gather.CachedLight;
import org.hemilux.radiosity.gather.SurfaceLight;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Transport;
import org.hemilux.radiosity.solve.RadiositySolve;

/** Writes and reads what a solve found, for an {@code .hlx} file and for a checkpoint. */
public final class ResultCodec {
  /** The version of {@code .hlx} whose layout is written. */
  static final int VERSION = 3;

  /** The last version that holds a {@link NodalLight}, in which such a solution is stored again. */
  static final int NODAL = 2;

  /** A result, with the surfaces that it lies on. */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  public record Solved(int[] segments, Surfaces surfaces, RadiositySolve.Result result) {}

  private ResultCodec() {}

  /**
   * Returns the bytes that a checkpoint keeps. They name their version, so that they stay readable.
   */
  public static byte[] toBytes(Solved solved) {
    return Bytes.of(
        out -> {
          out.count(VERSION);
          write(solved, out);
        });
  }

  /** Reads those for the same scene, unless a later release wrote them. */
  public static Optional<Solved> fromBytes(byte[] bytes, Scene scene, World world, int threads) {
    return Bytes.value(
        bytes,
        in ->
            in.count() == VERSION
                ? Optional.of(read(in, VERSION, scene, world, threads))
                : Optional.empty());
  }

  static void write(Solved solved, Output out) throws IOException {
    RadiositySolve.Result result = solved.result;
    out.ints(solved.segments);
    if (result.light() instanceof NodalLight nodal) {
      NodalLightCodec.write(nodal, out);
    } else {
      CachedLightCodec.write((CachedLight) result.light(), out);
    }
    out.number((double) result.hemicubes());
    out.doubles(result.residuals().stream().mapToDouble(Double::doubleValue).toArray());
    out.flag(solved.surfaces.transport() == Transport.FULL);
    if (result.light() instanceof CachedLight) {
      out.number(result.error());
    }
  }

  static Solved read(Input in, int version, Scene scene, World world, int threads)
      throws IOException {
    int[] segments = in.ints();
    Input.require(segments.length == scene.objects().size(), "its light belongs to another scene");
    Surfaces surfaces = Surfaces.of(scene, world, segments, threads);
    SurfaceLight light =
        version <= NODAL ? NodalLightCodec.read(in) : CachedLightCodec.read(in, surfaces);
    Input.require(
        light.mesh().size() >= 2 * surfaces.primitives().triangleCount(),
        "its light belongs to another scene");
    long hemicubes = (long) in.number();
    List<Double> residuals = Arrays.stream(in.doubles()).boxed().toList();
    Transport transport = version >= 2 && in.flag() ? Transport.FULL : Transport.PLAIN;
    double error = version > NODAL ? in.number() : Double.NaN;
    return new Solved(
        segments,
        transport == Transport.FULL ? surfaces : surfaces.with(transport),
        new RadiositySolve.Result(light, hemicubes, residuals, error));
  }
}
