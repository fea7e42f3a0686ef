package org.hemilux.tools.checkpoint;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.store.Envelope;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;

/**
 * The stored form of a checkpoint. It knows nothing of any method: what a stage saved is opaque,
 * and its {@link Fingerprint} tells whether it still serves, so old files open whatever changes.
 *
 * @param stages by the place of each in the work
 */
record CheckpointFile(Purpose purpose, Map<String, Progress> stages) {
  private static final Envelope ENVELOPE =
      new Envelope(
          0x8948_4c43_4b50_0d0aL, // \x89HLCKP\r\n
          1,
          "checkpoint",
          "Name another file, or delete this one to start again");

  /** How far a stage has come: so many jobs are merged in the state. */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  record Progress(int onlyForSamples, String fingerprint, long jobs, byte[] state) {}

  static CheckpointFile read(Path file) {
    return ENVELOPE.read(file, (in, _) -> read(in));
  }

  void write(Path file) {
    AtomicFile.write(file, stream -> ENVELOPE.write(stream, this::write));
  }

  private static CheckpointFile read(Input in) throws IOException {
    String command = in.text();
    String scene = in.text();
    var flags = new LinkedHashMap<String, String>();
    for (int left = in.count(); left > 0; left--) {
      flags.put(in.text(), in.text());
    }
    var stages = new LinkedHashMap<String, Progress>();
    for (int left = in.count(); left > 0; left--) {
      stages.put(in.text(), new Progress(in.count(), in.text(), (long) in.number(), in.bytes()));
    }
    return new CheckpointFile(new Purpose(command, scene, flags), stages);
  }

  private void write(Output out) throws IOException {
    out.text(purpose.command());
    out.text(purpose.scene());
    out.count(purpose.flags().size());
    for (var flag : purpose.flags().entrySet()) {
      out.text(flag.getKey());
      out.text(flag.getValue());
    }
    out.count(stages.size());
    for (var stage : stages.entrySet()) {
      Progress progress = stage.getValue();
      out.text(stage.getKey());
      out.count(progress.onlyForSamples);
      out.text(progress.fingerprint);
      out.number((double) progress.jobs);
      out.bytes(progress.state);
    }
  }
}
