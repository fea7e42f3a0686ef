package org.hemilux.radiosity.store;

import java.io.IOException;
import java.util.stream.IntStream;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;
import org.hemilux.radiosity.mesh.Subdivision;

/** Writes and reads a {@link Subdivision}. */
final class SubdivisionCodec {
  private SubdivisionCodec() {}

  static void write(Subdivision mesh, Output out) throws IOException {
    out.ints(mesh.children());
    out.bytes(mesh.edges());
    out.floats(mesh.cuts());
    out.ints(mesh.nodes());
  }

  static Subdivision read(Input in) throws IOException {
    var mesh = new Subdivision(in.ints(), in.bytes(), in.floats(), in.ints());
    int size = mesh.size();
    Input.require(
        mesh.edges().length == size
            && mesh.cuts().length == size
            && mesh.nodes().length == 3L * size,
        "its arrays differ in length");
    return mesh;
  }

  /** Checks a mesh against the count of its nodes. Elements without nodes name node 0. */
  static void check(Subdivision mesh, int nodes) {
    Input.require(
        IntStream.range(0, mesh.size())
            .allMatch(element -> isSound(mesh, element, Math.max(1, nodes))),
        "an element points outside the mesh");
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
