package org.hemilux.radiosity.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.store.Envelope;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;
import org.hemilux.core.store.SceneReader;
import org.hemilux.core.store.SceneWriter;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.display.NodalLight;
import org.hemilux.radiosity.settings.Settings;
import org.hemilux.radiosity.solve.RadiositySolve;

/**
 * The content of an {@code .hlx} file: a scene, its light, and how that was found.
 *
 * @param seed that of the solving
 */
public record HlxFile(Scene scene, ResultCodec.Solved solved, Settings settings, long seed) {
  // "HLX" among bytes that, as in PNG, show a transfer that changed line ends or the eighth bit.
  private static final long MAGIC = 0x89_48_4c_58_0d_0a_1a_0aL;

  public void write(OutputStream stream) throws IOException {
    envelope(isNodal() ? ResultCodec.NODAL : ResultCodec.VERSION).write(stream, this::writeBody);
  }

  public static HlxFile read(Path file) {
    return envelope(ResultCodec.VERSION).read(file, HlxFile::readBody);
  }

  public RadiositySolve.Result result() {
    return solved.result();
  }

  private boolean isNodal() {
    return result().light() instanceof NodalLight;
  }

  private static Envelope envelope(int version) {
    return new Envelope(
        MAGIC, version, "solution", "Copy the file again, or solve the scene again");
  }

  private void writeBody(Output out) throws IOException {
    new SceneWriter(out).scene(scene);
    ResultCodec.write(solved, out);
    if (!isNodal()) {
      out.text(settings.quality().name());
      out.number(settings.patchSize());
      out.count(settings.bounces());
      out.text(Long.toString(seed));
    }
  }

  private static HlxFile readBody(Input in, int version) throws IOException {
    Scene scene = new SceneReader(in).scene();
    ResultCodec.Solved solved =
        ResultCodec.read(
            in,
            version,
            scene,
            World.of(scene).expanded(),
            Runtime.getRuntime().availableProcessors());
    if (solved.result().light() instanceof NodalLight nodal) {
      // All that matters of the bounces is whether there were none, some or all.
      int bounces =
          nodal.earlier().length == 0
              ? 0
              : Arrays.equals(nodal.earlier(), nodal.indirect()) ? Settings.ENDLESS : 2;
      return new HlxFile(
          scene,
          solved,
          settings(Settings.Limits.NORMAL, Settings.Limits.NORMAL.patchSize, bounces),
          0);
    }
    Settings.Limits quality = Settings.Limits.valueOf(in.text());
    double patchSize = in.number();
    Input.require(patchSize >= 0.01 && patchSize <= 1, "its patch size is out of range");
    Settings settings = settings(quality, patchSize, in.count());
    return new HlxFile(scene, solved, settings, Long.parseLong(in.text()));
  }

  private static Settings settings(Settings.Limits quality, double patchSize, int bounces) {
    return new Settings(quality, patchSize, 0, false, bounces, quality.residual);
  }
}
