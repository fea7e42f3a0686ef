package org.hemilux.radiosity.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.store.Envelope;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;
import org.hemilux.core.store.SceneReader;
import org.hemilux.core.store.SceneWriter;
import org.hemilux.radiosity.mesh.Transport;
import org.hemilux.radiosity.solve.LightMap;

/** The content of an {@code .hlx} file: a scene, its light, and how the solving went. */
public record HlxFile(
    Scene scene, LightMap map, Transport transport, long hemicubes, List<Double> residuals) {
  // "HLX" among bytes that, as in PNG, show a transfer that changed line ends or the eighth bit.
  private static final Envelope FORMAT =
      new Envelope(
          0x89_48_4c_58_0d_0a_1a_0aL,
          2,
          "solution",
          "Copy the file again, or solve the scene again");

  public void write(OutputStream stream) throws IOException {
    FORMAT.write(stream, this::writeBody);
  }

  public static HlxFile read(Path file) {
    return FORMAT.read(file, HlxFile::readBody);
  }

  private void writeBody(Output out) throws IOException {
    new SceneWriter(out).scene(scene);
    LightMapCodec.write(map, out);
    out.number((double) hemicubes);
    out.doubles(residuals.stream().mapToDouble(Double::doubleValue).toArray());
    out.flag(transport == Transport.FULL);
  }

  private static HlxFile readBody(Input in, int version) throws IOException {
    Scene scene = new SceneReader(in).scene();
    LightMap map = LightMapCodec.read(in);
    Input.require(
        map.segments().length == scene.objects().size(), "its light belongs to another scene");
    long hemicubes = (long) in.number();
    List<Double> residuals = Arrays.stream(in.doubles()).boxed().toList();
    Transport transport = version >= 2 && in.flag() ? Transport.FULL : Transport.PLAIN;
    return new HlxFile(scene, map, transport, hemicubes, residuals);
  }
}
