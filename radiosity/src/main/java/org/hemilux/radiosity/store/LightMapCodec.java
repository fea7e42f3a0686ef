package org.hemilux.radiosity.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;
import org.hemilux.radiosity.mesh.Subdivision;
import org.hemilux.radiosity.solve.LightMap;

/** Writes and reads a {@link LightMap}. */
final class LightMapCodec {
  private LightMapCodec() {}

  static void write(LightMap map, Output out) throws IOException {
    Subdivision mesh = map.subdivision();
    out.ints(map.segments());
    out.ints(mesh.children());
    out.bytes(mesh.edges());
    out.floats(mesh.cuts());
    out.ints(mesh.nodes());
    out.ints(map.patches());
    out.floats(map.direct());
    out.floats(map.indirect());
    boolean converged = Arrays.equals(map.earlier(), map.indirect());
    out.flag(converged);
    if (!converged) {
      out.floats(map.earlier());
    }
    out.bytes(map.unsettled().toByteArray());
  }

  static LightMap read(Input in) throws IOException {
    int[] segments = in.ints();
    var mesh = new Subdivision(in.ints(), in.bytes(), in.floats(), in.ints());
    int[] patches = in.ints();
    float[] direct = in.floats();
    float[] indirect = in.floats();
    float[] earlier = in.flag() ? indirect : in.floats();
    int size = mesh.size();
    Input.require(
        mesh.edges().length == size
            && mesh.cuts().length == size
            && mesh.nodes().length == 3L * size
            && patches.length == size
            && indirect.length == direct.length
            && (earlier.length == 0 || earlier.length == direct.length),
        "its arrays differ in length");
    int nodes = Math.max(1, direct.length / 3); // faces without area name node 0, and never read it
    Input.require(
        IntStream.range(0, size).allMatch(element -> isSound(mesh, element, nodes)),
        "an element points outside the mesh");
    return new LightMap(
        segments, mesh, patches, direct, indirect, earlier, BitSet.valueOf(in.bytes()));
  }

  private static boolean isSound(Subdivision mesh, int element, int nodes) {
    int child = mesh.children()[element];
    return child == Subdivision.LEAF
        ? IntStream.range(0, 3)
            .map(k -> mesh.node(element, k))
            .allMatch(node -> node >= 0 && node < nodes)
        : child > element
            && child < mesh.size() - 1
            && mesh.edges()[element] >= 0
            && mesh.edges()[element] < 3;
  }
}
