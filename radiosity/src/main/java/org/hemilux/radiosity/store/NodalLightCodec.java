package org.hemilux.radiosity.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;
import org.hemilux.radiosity.display.NodalLight;
import org.hemilux.radiosity.mesh.Subdivision;

/** Writes and reads a {@link NodalLight}. */
final class NodalLightCodec {
  private NodalLightCodec() {}

  static void write(NodalLight light, Output out) throws IOException {
    SubdivisionCodec.write(light.mesh(), out);
    out.ints(light.patches());
    out.floats(light.direct());
    out.floats(light.indirect());
    boolean converged = Arrays.equals(light.earlier(), light.indirect());
    out.flag(converged);
    if (!converged) {
      out.floats(light.earlier());
    }
    out.bytes(light.unsettled().toByteArray());
  }

  static NodalLight read(Input in) throws IOException {
    Subdivision mesh = SubdivisionCodec.read(in);
    int[] patches = in.ints();
    float[] direct = in.floats();
    float[] indirect = in.floats();
    float[] earlier = in.flag() ? indirect : in.floats();
    Input.require(
        patches.length == mesh.size()
            && indirect.length == direct.length
            && (earlier.length == 0 || earlier.length == direct.length),
        "its arrays differ in length");
    SubdivisionCodec.check(mesh, direct.length / 3);
    return new NodalLight(mesh, patches, direct, indirect, earlier, BitSet.valueOf(in.bytes()));
  }
}
